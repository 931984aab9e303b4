export * from './closed-forms';
export { WORK_LIMIT as TRANSIENT_WORK_LIMIT } from './plan';
export type * from './problem';
export { simulateTransient } from './simulate';
