// The service against the clock, in real processes. These are wall times, so they need an idle machine.
// BENCH_FILES sets the number of workbooks, and TEST_REDIS_URL puts the queue on Redis.
import { type ChildProcess } from 'node:child_process';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BatchView, RecheckView } from '@pipeaudit/service/answers';
import { writeDraft } from '@pipeaudit/workbook';
import { district } from '../examples/district';
import { type Measurement, median } from './measure';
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
}

/** Ten folders of different workbooks. */
async function writeInputs(home: string): Promise<string[]> {
  const folders = Array.from({ length: 10 }, (_, index) => join(home, `in-${index}`));
  for (const folder of folders) await mkdir(folder);
  for (let n = 0; n < FILES; n++)
    await writeFile(join(folders[n % 10], `${n}.xlsx`), await writeDraft(district(PIPES, n), 'ja'));
  return folders;
}

const checkCommand = (out: string, folders: string[]): ChildProcess =>
  pipeaudit(['check', ...folders, '--out', out]);

/** The folders, shared out evenly among that many processes. */
async function withoutQueue(
  home: string,
  folders: string[],
  start: (out: string, folders: string[]) => ChildProcess,
  processes: number,
): Promise<number> {
  const out = await mkdtemp(join(home, 'out-'));
  const shares = Array.from({ length: processes }, (_, share) =>
    folders.filter((_, n) => n % processes === share),
  );
  const seconds = await secondsOf(() =>
    Promise.all(shares.map((share, n) => finished(start(join(out, String(n)), share)))),
  );
  await rm(out, { recursive: true });
  return seconds;
}

/** From the start of the upload until the last report is stored; then, if asked, a re-check of them all. */
async function throughQueue(
  home: string,
  folders: string[],
  processors: number,
  recheck = false,
): Promise<Run> {
  const rig = new Rig(await mkdtemp(join(home, 'data-')));
  const count = folders.length * TENTH;
  try {
    await rig.startApart(processors);
    const seconds = await secondsOf(async () => rig.ended(`batches/${await rig.submit(folders)}`, count));
    if (!recheck) return { seconds, samples: rig.samples, recheckSeconds: NaN };
    await rig.client.send('packs', { text: PACK });
    const recheckSeconds = await secondsOf(async () =>
      rig.ended(`rechecks/${(await rig.client.send<RecheckView>('rechecks')).id}`, count),
    );
    return { seconds, samples: rig.samples, recheckSeconds };
  } finally {
    await rig.stop();
  }
}

/** From the restart after a kill -9 until the very jobs that were cut short have their results. */
async function resumeSeconds(home: string, folder: string): Promise<number> {
  const rig = new Rig(await mkdtemp(join(home, 'data-')));
  try {
    await rig.startWhole();
    const batch = `batches/${await rig.submit([0, 10, 20, 30].slice(0, TENTH).map((n) => join(folder, `${n}.xlsx`)))}`;
    let view: BatchView;
    while ((view = await rig.client.get<BatchView>(batch)).queued === view.total) await sleep(10);
    if (view.running === 0) throw new Error('No job was under way to be cut short.');
    await rig.stop('SIGKILL');
    return await secondsOf(async () => {
      await rig.startWhole();
      await rig.ended(batch, view.total);
    });
  } finally {
    await rig.stop();
  }
}

const totalMb = ({ workerMb, processorMb }: Sample): number => workerMb + processorMb;
const peakMb = ({ samples }: Run): number => Math.max(...samples.map(totalMb));

function times(
  name: string,
  bound: 'max' | 'min',
  target: number,
  a: number,
  b: number,
  unit = 's',
): Measurement {
  return {
    name,
    bound,
    target,
    ratio: a / b,
    detail: `${a.toFixed(1)} ${unit} against ${b.toFixed(1)} ${unit}`,
  };
}

export async function measure(): Promise<Measurement[]> {
  const home = await mkdtemp(join(tmpdir(), 'pipeaudit-bench-'));
  try {
    const folders = await writeInputs(home);
    const commands = await withoutQueue(home, folders, checkCommand, 2);
    const bare = await withoutQueue(home, folders, bareProcessor, 2);
    const all = await throughQueue(home, folders, 2, true);
    const one = await throughQueue(home, folders, 1);
    const bareOne = await withoutQueue(home, folders, bareProcessor, 1);
    const tenth = await throughQueue(home, folders.slice(0, 1), 2);
    const quarterMb = (index: number): number =>
      median(all.samples.slice((index * FILES) / 4, ((index + 1) * FILES) / 4).map(totalMb));
    const peaks = (['workerMb', 'processorMb'] as const).map((key) =>
      Math.max(...all.samples.map((one) => one[key])),
    );
    return [
      times(
        `${FILES} workbooks through the queue / the same work in two plain processes`,
        'max',
        1.25,
        all.seconds,
        bare,
      ),
      times('The same / two check commands, which store no result', 'max', 1.25, all.seconds, commands),
      times(`One processor / two, ${FILES} workbooks`, 'min', 1.6, one.seconds, all.seconds),
      times('The same with no queue: one plain process / two', 'min', 1.6, bareOne, bare),
      times('First check / re-check', 'min', 5, all.seconds, all.recheckSeconds),
      times(`Time of ${FILES} workbooks / ${TENTH}`, 'max', 12, all.seconds, tenth.seconds),
      times(`Memory of ${FILES} workbooks / ${TENTH}`, 'max', 10, peakMb(all), peakMb(tenth), 'MB'),
      {
        ...times("Peak memory of a worker's largest process / 500 MB", 'max', 1, Math.max(...peaks), 500),
        detail: `${peaks[0]} MB for the worker itself, and ${peaks[1]} MB for a processor`,
      },
      times('Their memory in the last quarter / the second', 'max', 1.1, quarterMb(3), quarterMb(1), 'MB'),
      times('Resuming after kill -9 / 15 s', 'max', 1, await resumeSeconds(home, folders[0]), 15),
    ];
  } finally {
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
