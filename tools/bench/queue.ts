// The service against the clock, in real processes. These are wall times, so they need an idle machine.
// BENCH_FILES sets the number of workbooks, and TEST_REDIS_URL puts the queue on Redis.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RecheckView } from '@pipeaudit/service/answers';
import { writeDraft } from '@pipeaudit/workbook';
import { district } from '../examples/district';
import { atMost, type Measurement, median } from './measure';
import { bareProcessor, finished, pipeaudit, Rig, type Sample, secondsOf } from './queue-rig';

const PIPES = 200;
const TENTH = Math.ceil(Number(process.env.BENCH_FILES ?? 1000) / 10);
const FILES = 10 * TENTH;

/** It makes every pipe of every design fail, which is the most that a re-check has to record. */
const PACK = `
id: bench
title: { ja: 計測用, en: Bench }
extends: irrigation-r3
amendments:
  - id: deeper-cover
    clause: bench
    before: { ja: 0.6 m, en: 0.6 m }
    after: { ja: 1.3 m, en: 1.3 m }
    parameters:
      cover.least: { value: 1.3, unit: m, clause: bench, basis: printed }
`;

interface Run {
  seconds: number;
  samples: Sample[];
  recheckSeconds: number;
  /** The size of each large table after the first check. */
  bytes: Record<string, number>;
}

/** Ten folders of different workbooks. */
async function writeInputs(home: string): Promise<string[]> {
  const folders = Array.from({ length: 10 }, (_, index) => join(home, `in-${index}`));
  for (const folder of folders) await mkdir(folder);
  for (let n = 0; n < FILES; n++)
    await writeFile(join(folders[n % 10], `${n}.xlsx`), await writeDraft(district(PIPES, n), 'ja'));
  return folders;
}

/** The folders, shared out evenly between two processes. */
function inPlainProcesses(home: string, folders: string[]): Promise<number> {
  const shares = [0, 1].map((share) => folders.filter((_, n) => n % 2 === share));
  return secondsOf(() =>
    Promise.all(shares.map((share, n) => finished(bareProcessor(join(home, `out-${n}`), share)))),
  );
}

/** From the start of the upload until the last report is stored; then, if asked, a re-check of them all. */
async function throughQueue(home: string, folders: string[], recheck = false): Promise<Run> {
  const rig = new Rig(await mkdtemp(join(home, 'data-')));
  const count = folders.length * TENTH;
  try {
    await rig.start();
    const seconds = await secondsOf(async () => rig.ended(`batches/${await rig.submit(folders)}`, count));
    const run = { seconds, samples: rig.samples, bytes: await rig.tableSizes() };
    if (!recheck) return { ...run, recheckSeconds: NaN };
    await rig.client.send('packs', { text: PACK });
    const recheckSeconds = await secondsOf(async () =>
      rig.ended(`rechecks/${(await rig.client.send<RecheckView>('rechecks')).id}`, count),
    );
    return { ...run, recheckSeconds };
  } finally {
    await rig.stop();
  }
}

const totalMb = ({ workerMb, processorMb }: Sample): number => workerMb + processorMb;
const peakMb = ({ samples }: Run): number => Math.max(...samples.map(totalMb));

export async function measure(): Promise<Measurement[]> {
  const home = await mkdtemp(join(tmpdir(), 'pipeaudit-bench-'));
  try {
    const folders = await writeInputs(home);
    const command = await secondsOf(() =>
      finished(pipeaudit(['check', ...folders, '--jobs', '2', '--out', join(home, 'out')])),
    );
    const bare = await inPlainProcesses(home, folders);
    const all = await throughQueue(home, folders, true);
    const tenth = await throughQueue(home, folders.slice(0, 1));
    const quarterMb = (index: number): number =>
      median(all.samples.slice((index * FILES) / 4, ((index + 1) * FILES) / 4).map(totalMb));
    const peaks = (['workerMb', 'processorMb'] as const).map((key) =>
      Math.max(...all.samples.map((one) => one[key])),
    );
    const perDesign = Object.entries(all.bytes).map(
      ([table, bytes]) => `${table} ${Math.round(bytes / FILES / 1000)}`,
    );
    console.log(`On disk for each design, in kB: ${perDesign.join(', ')}`);
    return [
      atMost(
        `${FILES} workbooks through the queue / the same work in two plain processes`,
        1.25,
        all.seconds,
        bare,
      ),
      atMost('The same / the check command, which stores no result', 1.25, all.seconds, command),
      atMost('Re-check after an amendment / first check', 0.2, all.recheckSeconds, all.seconds),
      atMost(`Time of ${FILES} workbooks / ${TENTH}`, 12, all.seconds, tenth.seconds),
      atMost(`Memory of ${FILES} workbooks / ${TENTH}`, 10, peakMb(all), peakMb(tenth), 'MB'),
      {
        ...atMost("Peak memory of a worker's largest process / 500 MB", 1, Math.max(...peaks), 500),
        detail: `${peaks[0]} MB for the worker itself, and ${peaks[1]} MB for a processor`,
      },
      atMost('Their memory in the last quarter / the second', 1.1, quarterMb(3), quarterMb(1), 'MB'),
    ];
  } finally {
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
