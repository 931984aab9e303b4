// KILL_UPLOADS=2000 npm test -- kills runs the long form.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { copies, twoPipes } from './support/designs';
import { until } from './support/processes';
import { BACKENDS, ownDatabase, Service } from './support/service';

const UPLOADS = Number(process.env.KILL_UPLOADS ?? 40);
const AT_ONCE = 5;
const PARTS = ['worker', 'api', 'database'] as const;

it.each(BACKENDS)(
  `ends each of ${UPLOADS} uploads in one result while the worker, the API and the database are killed, on %s`,
  async (_, env) => {
    const database = await ownDatabase();
    const shared = { ...env, DATABASE_URL: database.url };
    const api = await Service.start({ ...shared, PIPEAUDIT_ROLE: 'api' });
    const worker = await Service.start({ ...shared, PIPEAUDIT_ROLE: 'worker', PIPEAUDIT_PROCESSORS: '2' });
    const design = await twoPipes();
    const count = (where: string) =>
      api.sql(`select count(*)::int from submissions where ${where}`).then(
        ([row]) => row.count as number,
        () => NaN,
      );
    const waiting = () => count("state in ('queued', 'running')");

    const accepted: string[] = [];
    async function upload() {
      while (accepted.length < UPLOADS) {
        // Uploads keep just ahead of the worker, so that kills meet both for the whole run.
        const isDue = (await waiting()) < 4 * AT_ONCE;
        const answer = isDue && (await api.send(copies(AT_ONCE, 'design', design)).catch(() => undefined));
        if (answer && answer.status === 202)
          accepted.push(...answer.body.submissions.map(({ id }: any) => id));
        else await sleep(200);
      }
    }

    const kills = { worker: 0, api: 0, database: 0 };
    async function kill() {
      const pauses = fc.sample(fc.integer({ min: 0, max: 6000 }), { seed: 19, numRuns: 100 });
      for (let n = 0; n < PARTS.length || accepted.length < UPLOADS; n++) {
        await sleep(n < PARTS.length ? 300 : pauses[n % 100]);
        const part = PARTS[n % PARTS.length];
        if (part === 'database') {
          process.kill(
            parseInt(readFileSync(join(database.folder, 'postgres/data/postmaster.pid'), 'utf8')),
            'SIGKILL',
          );
          await sleep(500);
          await until(async () => (await waiting()) >= 0);
        } else {
          const service = { worker, api }[part];
          await service.program.stop('SIGKILL');
          await service.start();
        }
        kills[part]++;
      }
    }

    await Promise.all([upload(), kill()]);
    await until(async () => (await waiting()) === 0);
    // An upload whose answer was lost is sent again, so there may be more submissions than were accepted.
    const all = await api.sql(
      'select id, state, (select count(*)::int from runs where submission_id = s.id) as results from submissions s',
    );
    expect(all.filter(({ state, results }) => state !== 'done' || results !== 1)).toEqual([]);
    const recorded = new Set(all.map(({ id }) => id));
    expect(accepted.filter((id) => !recorded.has(id))).toEqual([]);
    if (process.env.KILL_UPLOADS) console.log({ accepted: accepted.length, recorded: recorded.size, kills });
    await Promise.all([api, worker].map(({ program }) => program.stop()));
  },
  400_000 + 1000 * UPLOADS,
);
