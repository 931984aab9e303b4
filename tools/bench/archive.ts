// The same requests to two services, one with 1,000 stored designs and one with 100,000 (or BENCH_DESIGNS). They take
// turns, and each time is that of a whole HTTP request.
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BatchView, HomeView, Paged, SubmissionView } from '@pipeaudit/service/answers';
import { runningEmbeddedUrl } from '@pipeaudit/store';
import { cloneDesigns, type DiskSpace, RARE_WORD } from './archive-rows';
import { atMost, type Measurement, median } from './measure';
import { Rig, secondsOf } from './queue-rig';

const SIZES = [1000, Number(process.env.BENCH_DESIGNS ?? 100_000)];
const EXAMPLES = join(__dirname, '..', '..', '..', 'examples', 'ja');
const ROUNDS = 15;

type Requests = Record<string, () => Promise<unknown>>;

/** Checks the examples, and copies them until the archive has that size. */
async function fill(rig: Rig, data: string, size: number): Promise<DiskSpace> {
  await rig.start();
  await rig.ended(`batches/${await rig.submit([EXAMPLES])}`, (await readdir(EXAMPLES)).length);
  return cloneDesigns((await runningEmbeddedUrl(data))!, size);
}

/** A rule and an amendment that the same designs have, so that filtering by both finds some. */
async function commonPair(client: Rig['client']): Promise<{ rule: string; amendment: string }> {
  for (const { rule } of (await client.get<HomeView>('home')).faults) {
    const { items } = await client.get<Paged<SubmissionView>>(`submissions?rule=${rule}`);
    const amendment = items.flatMap(({ amendments }) => amendments).at(0);
    if (amendment) return { rule, amendment };
  }
  throw new Error('No example has both a failure and an amendment.');
}

async function requestsOf({ client }: Rig, size: number): Promise<Requests> {
  const { rule, amendment } = await commonPair(client);
  const [migration] = (await client.get<Paged<BatchView>>(`batches?pageSize=1&page=${size / 2 + 1}`)).items;
  const list = (filter: Record<string, string>) => (): Promise<unknown> =>
    client.get(`submissions?${new URLSearchParams(filter).toString()}`);
  return {
    'the list': list({}),
    'its last page': list({ page: String(size / 50) }),
    'sorted by name': list({ sort: 'name' }),
    'sorted worst first': list({ sort: 'severity' }),
    'a search that finds one design': list({ search: '第000777号' }),
    'a search for two kanji, which finds 20': list({ search: RARE_WORD }),
    'a search that finds nothing': list({ search: '排水機場' }),
    'a search that finds one design in 50': list({ search: '第7地区' }),
    'a search that finds every design': list({ search: '幹線' }),
    'filtered by verdict': list({ verdict: 'deficient' }),
    'filtered by rule': list({ rule }),
    'filtered by amendment': list({ amendment }),
    'filtered by rule and amendment': list({ rule, amendment }),
    'filtered by assignee and review': list({ assignee: '審査担当1', review: 'open' }),
    'filtered to nothing': list({ voided: 'true' }),
    'a batch of half the archive': list({ batchId: migration.id, sort: 'severity' }),
    'the home page': () =>
      Promise.all(['home', 'batches?pageSize=10', 'packs'].map((path) => client.get(path))),
    'choosing what to re-check, when nothing has changed': () => client.send('rechecks', {}),
  };
}

function diskLine({ workbook, design, result, rows }: DiskSpace): string {
  const kb = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
  const parts = `workbook ${kb(workbook)}, design ${kb(design)}, result ${kb(result)}, rows and indexes ${kb(rows)}`;
  return `Disk space for each design like the examples: ${kb(workbook + design + result + rows)} (${parts})`;
}

async function compare(name: string, sides: Requests[]): Promise<Measurement> {
  const times = sides.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [side, requests] of sides.entries())
      times[side].push(1000 * (await secondsOf(requests[name])));
  }
  const [few, many] = times.map(median);
  const [small, large] = SIZES.map((size) => size.toLocaleString('en'));
  return atMost(`archive, ${large} designs / ${small}: ${name}`, 3, many, few, 'ms');
}

export async function measure(): Promise<Measurement[]> {
  const home = await mkdtemp(join(tmpdir(), 'pipeaudit-bench-'));
  const folders = SIZES.map((_, side) => join(home, `data-${side}`));
  const rigs = folders.map((folder) => new Rig(folder));
  try {
    const sides: Requests[] = [];
    for (const [side, size] of SIZES.entries()) {
      const space = await fill(rigs[side], folders[side], size);
      if (side > 0) console.log(diskLine(space));
      sides.push(await requestsOf(rigs[side], size));
    }
    const measurements: Measurement[] = [];
    for (const name of Object.keys(sides[0])) measurements.push(await compare(name, sides));
    return measurements;
  } finally {
    for (const rig of rigs) await rig.stop();
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
