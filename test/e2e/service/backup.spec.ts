import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createLog } from '@pipeaudit/service';
import { restore as restoreInto } from '@pipeaudit/store';
import { connectDatabase } from '../../../libs/store/src/database';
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
  // Valid JSON that PostgreSQL's own JSON functions refuse.
  await service.sql('update runs set summary = $1 where recheck_id is null', ['"\\u0000\\ud800"']);
  const paths = [
    ...['', '/result', '/overview', '/history'].map((part) => `submissions/${id}${part}`),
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

it('restores the first format into a later database, and migrates a database of the first format whole', async () => {
  const { url } = await ownDatabase();
  const db = connectDatabase(url, createLog('silent'));
  const service = new Service({ DATABASE_URL: url });
  try {
    await migrate(db);
    await restoreInto(db, FIRST_FORMAT);
    await migrate(db, FORMATS[0]);
  } finally {
    await db.destroy();
  }
  const submissions = () => service.sql('select * from submissions order by position');
  const before = await submissions();
  expect(before).toHaveLength(4);
  expect(before[0]).not.toHaveProperty('scope');

  await service.start();
  expect(await submissions()).toMatchObject(before.map((row) => ({ ...row, scope: null, together: false })));
  const fields = { previous: before[3].id, scope: 'ground' };
  expect(await service.check({ 'v3.xlsx': await covered(1.5) }, fields)).toMatchObject([
    { state: 'done', scope: ['ground'], designId: before[3].design_id },
  ]);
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
