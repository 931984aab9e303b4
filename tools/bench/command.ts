// `pipeaudit check` against the clock, in real processes. These are wall times, so they need an idle machine.
import { spawn } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeDraft } from '@pipeaudit/workbook';
import { district } from '../examples/district';
import { atMost, type Measurement, median } from './measure';
import { finished, pipeaudit, secondsOf } from './queue-rig';

const SMALL = join(__dirname, '..', '..', '..', 'examples', 'ja', 'compliant.xlsx');
const FILES = 60;

/** The median wall time of each task, in seconds. They take turns. */
async function wallTimes(tasks: readonly (() => Promise<unknown>)[], rounds: number): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, task] of tasks.entries()) times[index].push(await secondsOf(task));
  return times.map(median);
}

export async function measure(): Promise<Measurement[]> {
  const home = await mkdtemp(join(tmpdir(), 'pipeaudit-bench-'));
  const check = (...args: string[]): Promise<string> =>
    finished(pipeaudit(['check', ...args, '--out', join(home, 'out')]));
  const bare = (): Promise<string> =>
    finished(spawn(process.execPath, [join(__dirname, 'bare-exceljs.js'), SMALL, join(home, 'bare.xlsx')]));
  try {
    const [cold, floor] = await wallTimes([() => check(SMALL), bare], 9);
    const folder = join(home, 'in');
    await mkdir(folder);
    for (let n = 0; n < FILES; n++)
      await writeFile(join(folder, `${n}.xlsx`), await writeDraft(district(200, n), 'ja'));
    const [together, alone] = await wallTimes([() => check(folder), () => check(folder, '--jobs', '1')], 1);
    return [
      atMost(
        'check of one small workbook from a cold start / a bare exceljs read and write',
        2.5,
        cold,
        floor,
      ),
      atMost(`check of a folder of ${FILES} / the same with --jobs 1`, 0.65, together, alone),
    ];
  } finally {
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
