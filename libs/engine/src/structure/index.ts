export * from './buried-ring';
export * from './ring';
export * from './strength';
