import { unzipSync } from 'fflate';
import { excelFaults } from '../../../libs/report/src/testing/excel-faults';
import { covered, leastCover, pack } from './support/designs';
import { Service } from './support/service';

let service: Service;
let designs: any[];
let recheckId: string;

const names = async (query: string) =>
  (await service.get(`submissions?sort=oldest&${encodeURI(query)}`)).items.map(({ fileName }) =>
    fileName.split('/').at(-1),
  );

// The standard asks for 1.2 m of cover under a public road, and the office's pack for 1.3 m.
beforeAll(async () => {
  service = await Service.start();
  designs = await service.check({
    '移行/東/幹線.xlsx': await covered(1.25, { name: '=東地区' }),
    '移行/西/幹線.xlsx': await covered(1.25, { name: '西地区' }),
    '移行/浅い.xlsx': await covered(1),
    '移行/深い.xlsx': await covered(1.5),
    '移行/メモ.xlsx': Buffer.from('junk'),
  });
  await service.sql(
    "update submissions set review_state = 'signed-off', assignee = '審査担当A' where id = $1",
    [designs[0].id],
  );
  await service.sql("update submissions set review_state = 'sent', assignee = '審査担当A' where id = $1", [
    designs[2].id,
  ]);
  await service.post('packs', { text: pack('office', [leastCover(1.3)]) }).expect(201);
  recheckId = (await service.digest()).recheck.id;
});

it('shows the last re-check that took a design, the flagged designs, the reviews and the commonest faults', async () => {
  await service.digest();
  await service.digest('previews', { text: pack('office', [leastCover(2)]) });
  const home = await service.get('home');
  expect(home).toMatchObject({
    designs: 4,
    problems: 1,
    rechecks: [
      {
        id: recheckId,
        total: 4,
        checked: 4,
        designsNewlyFailing: 2,
        worst: [{ newlyFailing: 1 }, { newlyFailing: 1 }],
      },
    ],
    flagged: { total: 1, items: [{ id: designs[0].id, review: 'signed-off', flagged: true }] },
    reviews: [
      { assignee: '審査担当A', states: { open: 0, sent: 1, answered: 0, 'signed-off': 1 } },
      { assignee: null, states: { open: 2, sent: 0, answered: 0, 'signed-off': 0 } },
    ],
  });
  expect(home.faults).toContainEqual({ rule: 'cover.minimum', title: expect.anything(), designs: 3 });

  await service.sql(
    "insert into rechecks (id, trigger, scheduled_for, finished_at) values (gen_random_uuid(), 'schedule', now(), now())",
  );
  expect((await service.get('home')).rechecks).toMatchObject([
    { trigger: 'schedule', total: 0 },
    { id: recheckId },
  ]);
});

it.each([
  ['review=open', ['幹線.xlsx', '深い.xlsx']],
  ['assignee=審査担当A', ['幹線.xlsx', '浅い.xlsx']],
  ['assignee=審査担当A&review=sent', ['浅い.xlsx']],
  ['unassigned=true&failing=cover.minimum', ['幹線.xlsx']],
  ['flagged=true', ['幹線.xlsx']],
  ['voided=true', []],
  ['search=浅', ['浅い.xlsx']],
])('filters the archive by %s', async (query, expected) => {
  expect(await names(query)).toEqual(expected);
});

it('downloads the archive as it is filtered, with titles for ids and text as text', async () => {
  const path = 'archive/report?failing=cover.minimum&sort=oldest';
  const { body, headers } = await service.download(path);
  expect(excelFaults(body)).toEqual([]);
  expect(decodeURIComponent(headers['content-disposition'])).toMatch(/設計一覧_\d{4}-\d\d-\d\d\.xlsx/);
  const { 設計一覧: sheet } = await service.sheets(path);
  expect(sheet).toMatch(/3 件。絞り込み: 不適合の照査項目「.*土かぶり.*」/);
  expect(sheet).toMatch(/=東地区\|不適合\|[^|]*完了後[^|]*\|審査担当A\|.*事務所基準/);
  expect(sheet).not.toMatch(/深い|cover\.minimum/);
  expect((await service.sheets('archive/report?lang=en&search=none')).Archive).toContain('No design matches');
  await service.call('get', '/api/archive/report?review=closed').expect(400);
});

it('downloads the digest', async () => {
  const path = `rechecks/${recheckId}/report`;
  expect(excelFaults((await service.download(path)).body)).toEqual([]);
  const sheets = await service.sheets(path);
  expect(sheets.総括).toContain('対象の設計|4|不適合が生じた設計|2|');
  expect(sheets.変化のあった設計).toMatch(/東\/幹線.*西\/幹線/);
  expect(sheets.変化した項目).toMatch(
    /新たに不適合\|[^|]*土かぶり[^|]*\|管路: P1\|適合\|1\.25\|1\.2\|不適合\|1\.25\|1\.3\|m/,
  );
});

it('lists every design in the digest, but not the findings of all when there are very many', async () => {
  const count = (findings: number) =>
    service.sql('update recheck_items set newly_failing = $1 where submission_id = $2 and recheck_id = $3', [
      findings,
      designs[0].id,
      recheckId,
    ]);
  await count(50_000);
  const sheets = await service.sheets(`rechecks/${recheckId}/report`);
  await count(1);
  expect(sheets.変化のあった設計).toMatch(/東\/幹線.*最初の 1 項目.*西\/幹線.*画面で確認/);
  expect(sheets.変化した項目).not.toContain('西/幹線');
});

it('names a batch after its folder, or as it is told, and renames it', async () => {
  const path = `batches/${designs[0].batchId}`;
  expect(await service.get(path)).toMatchObject({ name: '移行' });
  const rename = (name: string) => service.call('put', `/api/${path}/name`).send({ name });
  for (const wrong of ['', ' ', 'a'.repeat(201)]) await rename(wrong).expect(400);
  expect((await rename(' 令和8年度/移行 ').expect(200)).body.name).toBe('令和8年度/移行');
  const { batchId } = await service.upload({ 'a.xlsx': Buffer.from('junk') }, { name: '北部' });
  expect(await service.ended(`batches/${batchId}`)).toMatchObject({ name: '北部' });
});

const zipped = async () =>
  Object.keys(unzipSync((await service.download(`batches/${designs[0].batchId}/reports`)).body));

it("streams a batch's reports as one zip, with names that Windows reads", async () => {
  const { body, headers } = await service.download(`batches/${designs[0].batchId}/reports`);
  expect(headers['transfer-encoding']).toBe('chunked');
  expect(decodeURIComponent(headers['content-disposition'])).toContain('令和8年度_移行.reports.zip');
  const files = unzipSync(body);
  expect(Object.keys(files)).toEqual([
    'batch-report.xlsx',
    '東/幹線.report.xlsx',
    '西/幹線.report.xlsx',
    '浅い.report.xlsx',
    '深い.report.xlsx',
  ]);
  // Bit 11 of an entry's flags says that its name is in UTF-8. Without it, Windows reads the name as Shift_JIS.
  expect(body.readUInt16LE(body.indexOf('東/幹線') - 24) & 0x800).toBe(0x800);
  expect(excelFaults(files['浅い.report.xlsx'])).toEqual([]);
  const open = (await service.post('batches').expect(201)).body;
  await service.call('get', `/api/batches/${open.id}/reports`).expect(409);
});

it('leaves a voided design out of the home page, the digest, the batch and its zip, until it is restored', async () => {
  const before = await service.get('home');
  await service.post(`submissions/${designs[0].id}/void`).expect(204);
  const home = await service.get('home');
  expect(home).toMatchObject({ designs: 3, flagged: { total: 0 } });
  expect(home.rechecks[1]).toMatchObject({
    total: 3,
    designsNewlyFailing: 1,
    worst: [{ submissionId: designs[1].id }],
  });
  expect(await service.get(`rechecks/${recheckId}/digest`)).toMatchObject({
    total: 1,
    amendments: [{ designs: 1 }],
  });
  expect(await service.get(`batches/${designs[0].batchId}`)).toMatchObject({
    total: 5,
    voidedFiles: 1,
    voided: false,
  });
  expect(await zipped()).toEqual([
    'batch-report.xlsx',
    '幹線.report.xlsx',
    '浅い.report.xlsx',
    '深い.report.xlsx',
  ]);
  expect((await service.get('submissions?voided=true')).items).toMatchObject([
    { id: designs[0].id, voided: true, superseded: false },
  ]);
  await service.post(`submissions/${designs[0].id}/restore`).expect(204);
  expect(await service.get('home')).toEqual(before);
});
