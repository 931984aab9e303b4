import { join } from 'node:path';
import { readSettings } from '@pipeaudit/service/settings';
import { type Input } from '@pipeaudit/workbook';
import { TaskFailure } from '../../../worker/src/sandbox/child';
import { Pool } from '../../../worker/src/sandbox/pool';
import { brokeDown, checkOne, type Outcome } from './check-one';
import type { CheckTasks } from './processor';
import { type Settings } from './settings';

/** Where the checks of a run are made. */
export interface Checkers {
  /** How many checks can run at once. */
  size: number;
  check(input: Input): Promise<Outcome>;
  close(): void;
}

/** Processors like the worker's, with the same settings for their number, deadline and memory cap. */
export function processorsFor(settings: Settings): Checkers {
  const { flags } = settings;
  const { PIPEAUDIT_JOB_SECONDS, PIPEAUDIT_JOB_MEMORY_MB } = process.env;
  const PIPEAUDIT_PROCESSORS = flags.jobs?.toString() ?? process.env.PIPEAUDIT_PROCESSORS;
  const limits = readSettings({ PIPEAUDIT_PROCESSORS, PIPEAUDIT_JOB_SECONDS, PIPEAUDIT_JOB_MEMORY_MB });
  const pool = new Pool<CheckTasks>(join(__dirname, 'processor.js'), limits);
  const check = async (input: Input): Promise<Outcome> => {
    if ('error' in input) return checkOne(input, settings);
    try {
      return await pool.run('check', { file: input.name, bytes: input.bytes, flags });
    } catch (error) {
      const reason = error instanceof TaskFailure ? error.reason : brokeDown(error);
      return checkOne({ name: input.name, error: reason }, settings);
    }
  };
  return { size: limits.processors, check, close: () => pool.close() };
}
