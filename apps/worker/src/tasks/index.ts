import { firstCheck, recheck } from './check';
import { batchReport, report, translation } from './render';

/** What a processor can be asked to do. */
export const TASKS = { firstCheck, recheck, report, translation, batchReport };
export type Tasks = typeof TASKS;
