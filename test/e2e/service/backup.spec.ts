import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createLog } from '@pipeaudit/service';
import { backUp, restore as restoreInto, runningEmbeddedUrl } from '@pipeaudit/store';
import { sql } from 'kysely';
import { connectDatabase, type Database } from '../../../libs/store/src/database';
import { FORMATS, migrate } from '../../../libs/store/src/migrations';
import { covered, leastCover, pack } from './support/designs';
import { pipeaudit, scratch } from './support/processes';
import { ownDatabase, Service } from './support/service';

it('restores a backup of a running service whole, with its unfinished work, or not at all', async () => {
  const service = await Service.start();
  const [{ id }] = await service.check({ '幹線\\1.xlsx': await covered(1.25, { name: 'Line\u2028one' }) });
  await service.post('packs', { text: pack('office', [leastCover(1.3)]) }).expect(201);
  const { recheck } = await service.digest();
  await service
    .post(`submissions/${id}/acceptances`, {
      rule: 'cover.minimum',
      subject: 'P1',
      reason: '防護工\n"あり"',
    })
    .expect(201);
  await service.post(`submissions/${id}/own-findings`, { message: '空気弁がない' }).expect(201);
  await service.post(`submissions/${id}/comments`, { numbers: ['1'], text: '確認中' }).expect(201);
  await service.call('put', `/api/submissions/${id}/review/state`).send({ state: 'sent' }).expect(200);
  // Valid JSON that PostgreSQL's own JSON functions refuse.
  await service.sql('update runs set summary = $1 where recheck_id is null', ['"\\u0000\\ud800"']);
  const paths = [
    ...['', '/result', '/overview', '/history', '/items', '/review', '/activity'].map(
      (part) => `submissions/${id}${part}`,
    ),
    `rechecks/${recheck.id}/digest`,
  ];
  const answers = (from: Service) => Promise.all(paths.map((path) => from.get(path)));
  const before = await answers(service);
  const unfinished = await service.upload({ 'held.xlsx': await covered(1.5) });

  const file = join(scratch(), 'pipeaudit.backup');
  expect(await pipeaudit(['backup', file, '--data', service.data])).toMatchObject({ code: 0 });
  expect((await pipeaudit(['backup', file, '--data', service.data])).stderr).toContain('--force');
  service.mend();
  await service.program.stop();

  const copy = new Service();
  const restore = (from: string) => pipeaudit(['restore', from, '--data', copy.data]);
  const lines = gunzipSync(readFileSync(file)).toString().split('\n');
  for (const damaged of [gzipSync(lines.slice(0, -3).join('\n')), readFileSync(file).subarray(0, -200)]) {
    writeFileSync(`${file}.damaged`, damaged);
    expect(await restore(`${file}.damaged`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^pipeaudit: .*(cut short|cannot be read).*\n$/),
    });
  }
  expect(await restore(file)).toMatchObject({ code: 0 });
  expect((await restore(file)).stderr).toContain('already holds data');

  copy.mend();
  await copy.start();
  expect(await answers(copy)).toEqual(before);
  expect(Object.values(await copy.sheets(`submissions/${id}/report`)).join()).toContain('防護工');
  expect(await copy.ended(`batches/${unfinished.batchId}`)).toMatchObject({ done: 1 });
  expect(await copy.check({ 'next.xlsx': await covered(1.5) })).toMatchObject([{ standard: 'office' }]);
  await copy.program.stop();
});

// The fixture was written by release 0.1.0 and is never made again: every later release must open it.
const FIRST_FORMAT = join(__dirname, 'first-format.backup');

/** Fills a database of the first format with the fixture's rows, and gives each table's. */
async function loadFirstFormat(db: Database) {
  await migrate(db, FORMATS[0]);
  const tables: Record<string, any[]> = {};
  await db.transaction().execute(async (tx) => {
    await sql`set constraints all deferred`.execute(tx);
    for (const line of gunzipSync(readFileSync(FIRST_FORMAT)).toString().split('\n').slice(1, -2)) {
      const [, table, json] = /^(\w+) (.*)$/s.exec(line)!;
      (tables[table] ??= []).push(JSON.parse(json));
      await tx
        .insertInto(table as any)
        .values(JSON.parse(json))
        .execute();
    }
    await sql`select setval('submissions_position_seq', 100)`.execute(tx);
  });
  return tables;
}

it('opens a data folder of the first format and its backup whole, with two acceptances of one finding', async () => {
  const service = new Service();
  const [old, later] = [await ownDatabase(service.data), await ownDatabase()];
  const [db, laterDb] = [old, later].map(({ url }) => connectDatabase(url, createLog('silent')));
  const {
    acceptances: [accepted],
    events,
    ...kept
  } = await loadFirstFormat(db);
  const twin = { ...JSON.parse(accepted.acceptance), by: 'Reviewer B', reason: 'Agreed\0too' };
  await sql`insert into acceptances (id, design_id, acceptance)
    values (gen_random_uuid(), ${accepted.design_id}, ${JSON.stringify(twin)})`.execute(db);
  const contents = async (from: Database) => {
    const tables: Record<string, unknown[]> = {};
    for (const [table, [row]] of Object.entries(kept)) {
      const columns = sql.join(Object.keys(row).map((name) => sql`${sql.id(name)}::text`));
      tables[table] = (
        await sql`select ${columns} from ${sql.table(table)} order by 1, 2`.execute(from)
      ).rows;
    }
    return tables;
  };
  const before = await contents(db);
  expect([before.submissions.length, events.length > 0]).toEqual([4, true]);

  const file = join(scratch(), 'first.backup');
  await backUp(db, file);
  await migrate(laterDb);
  await restoreInto(laterDb, file);
  expect(await contents(laterDb)).toEqual(before);
  expect(await laterDb.selectFrom('decisions').select('id').execute()).toHaveLength(2);
  await Promise.all([db.destroy(), laterDb.destroy()]);
  await Promise.all([old.stop(), later.stop()]);

  await service.start();
  const opened = connectDatabase((await runningEmbeddedUrl(service.data))!, createLog('silent'));
  expect(await contents(opened).finally(() => opened.destroy())).toEqual(before);
  const [{ id, designId }] = (await service.get('submissions?search=v2')).items;
  const waived = async () => (await service.get(`submissions/${id}/items?decision=waived`)).items;
  expect((await service.get(`submissions/${id}/overview`)).acceptances).toMatchObject([
    { ...JSON.parse(accepted.acceptance), id: accepted.id, state: 'in-force' },
    { ...twin, state: 'in-force' },
  ]);
  expect(await waived()).toMatchObject([
    { finding: { rule: 'cover.minimum' }, decision: { by: 'Reviewer B' } },
  ]);
  const uploads = (await service.get(`submissions/${id}/activity`)).filter(
    (one: any) => one.action === 'uploaded',
  );
  expect(uploads.map((one: any) => one.by)).toEqual([kept.batches[0].created_by, kept.batches[0].created_by]);
  // Withdrawing either leaves none hidden in force.
  await service.call('delete', `/api/submissions/${id}/acceptances/${accepted.id}`).expect(204);
  expect(await waived()).toEqual([]);
  expect(
    await service.check({ 'v3.xlsx': await covered(1.5) }, { previous: id, scope: 'ground' }),
  ).toMatchObject([{ state: 'done', scope: ['ground'], designId }]);
  await service.program.stop();
});

it('opens the data of the first format', async () => {
  const service = new Service();
  expect(await pipeaudit(['restore', FIRST_FORMAT, '--data', service.data])).toMatchObject({ code: 0 });
  await service.start();
  const { items } = await service.get('submissions?sort=oldest');
  expect(items).toMatchObject([
    { fileName: '管網.xlsx', verdict: 'deficient', standard: 'office-2027', scope: null, together: false },
    { fileName: 'junk.xlsx', verdict: 'unreadable' },
    { fileName: 'line v2.xlsx', verdict: 'deficient' },
  ]);
  const line = `submissions/${items[2].id}`;
  const expectReview = async () => {
    const { acceptances, previous } = await service.get(`${line}/overview`);
    expect(acceptances).toMatchObject([
      { rule: 'cover.minimum', subject: 'P1', reason: 'Slab above', state: 'in-force' },
    ]);
    expect(previous.file).toBe('line v1.xlsx');
    expect(Object.values(await service.sheets(`${line}/report`)).join()).toContain('Slab above');
  };
  await expectReview();
  // Its last run carried this rule over from the one before.
  const { findings } = await service.get(`submissions/${items[0].id}/result`);
  expect(findings.filter(({ status }) => status === 'fail')).toMatchObject(
    ['6', '10', '11', '12'].map((subject) => ({
      rule: 'hydraulics.c-value',
      subject,
      limit: 140,
      revision: { change: 'unchanged' },
    })),
  );
  expect(await service.sheets(`batches/${items[0].batchId}/report?lang=en`)).toHaveProperty('Summary');
  const [run] = (await service.get('rechecks')).items;
  expect((await service.get(`rechecks/${run.id}/digest`)).amendments).toEqual([
    { id: 'deeper-cover', designs: 1 },
  ]);

  await service.sql("update runs set stamp = 'earlier'");
  const { recheck } = await service.digest();
  expect(recheck.failed).toBe(0);
  expect(recheck.checked).toBeGreaterThanOrEqual(2);
  await expectReview();
});
