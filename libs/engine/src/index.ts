export * from './ground';
export * from './hydraulics';
export * from './loads';
export * from './seismic';
export * from './sewer';
export * from './structure';
export * from './transient';
