// The program of the processors that `check` starts.
import { type Input } from '@pipeaudit/workbook';
import { serveTasks } from '../../../worker/src/sandbox/serve-tasks';
import { checkOne, type Outcome } from './check-one';
import { type CheckFlags, type Settings, settingsOf } from './settings';

/** A processor serves one run, so the flags never change. */
let settings: Promise<Settings> | undefined;

async function check({
  file,
  bytes,
  flags,
}: {
  file: string;
  bytes: Uint8Array;
  flags: CheckFlags;
}): Promise<Outcome> {
  const input: Input = { name: file, bytes };
  return checkOne(input, await (settings ??= settingsOf(flags)));
}

export type CheckTasks = { check: typeof check };
serveTasks({ check });
