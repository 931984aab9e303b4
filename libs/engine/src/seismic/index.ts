export * from './buried-pipe';
export * from './ground-motion';
export * from './liquefaction';
