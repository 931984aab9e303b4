import { cells } from './cells';
import { firstCheck, recheck } from './check';
import { archiveBook, digestBook } from './lists';
import { reading } from './reading';
import { batchReport, letter, marked, report, returned, translation } from './render';

/** What a processor can be asked to do. */
export const TASKS = {
  firstCheck,
  recheck,
  reading,
  report,
  letter,
  returned,
  marked,
  translation,
  batchReport,
  archiveBook,
  digestBook,
  cells,
};
export type Tasks = typeof TASKS;
