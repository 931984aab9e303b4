import { cells } from './cells';
import { firstCheck, recheck } from './check';
import { reading } from './reading';
import { batchReport, marked, report, translation } from './render';

/** What a processor can be asked to do. */
export const TASKS = { firstCheck, recheck, reading, report, marked, translation, batchReport, cells };
export type Tasks = typeof TASKS;
