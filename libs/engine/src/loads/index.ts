export * from './earth';
export * from './traffic';
