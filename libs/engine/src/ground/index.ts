export * from './consolidation';
export * from './flotation';
export * from './frost';
export * from './soil-column';
export * from './thrust';
export * from './thrust-resistance';
