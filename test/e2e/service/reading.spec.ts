import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { grid, xlsx } from '../../../libs/workbook/src/testing/books';
import { split } from '../split';
import { caseFile } from './support/designs';
import { pipeaudit, scratch, until } from './support/processes';
import { Service } from './support/service';

let service: Service;
beforeAll(async () => void (service = await Service.start()));

/** The compliant example with C = 170 in 管路!I2, under a header that each test makes its own. */
async function firms(header: string, cells: Record<string, string | number | null> = {}) {
  const book = await new ExcelJS.Workbook().xlsx.load(caseFile('as-sent/15_unknown_header.xlsx') as never);
  for (const [address, value] of Object.entries({ '管路!I1': header, ...cells })) {
    const [sheet, cell] = address.split('!');
    book.getWorksheet(sheet)!.getCell(cell).value = value;
  }
  return Buffer.from(await book.xlsx.writeBuffer());
}

const AS_C = { columns: [{ cell: '管路!I1', meaning: 'pipes.c' }] };
const NO_BEDDING = { '設計条件!B21': null };

const check = async (bytes: Buffer, fields?: Record<string, string>) =>
  (await service.check({ 'a.xlsx': bytes }, fields))[0];
const resultOf = (id: string, query = '') => service.get(`submissions/${id}/result${query}`);
const columnsOf = ({ sheets }) => sheets.flatMap(({ parts }) => parts.flatMap(({ columns }) => columns));
const mappingNamed = async (name: string) => (await service.get('mappings')).find((one) => one.name === name);

/** The statuses of the C value's findings. */
async function statuses(id: string, query = '') {
  const { findings } = await resultOf(id, query);
  return [
    ...new Set(findings.filter(({ rule }) => rule === 'hydraulics.c-value').map(({ status }) => status)),
  ];
}

async function teach(id: string, body: object) {
  const answer = await service.post(`submissions/${id}/reading`, body).expect(202);
  await until(async () => (await service.get(`submissions/${id}`)).state === 'done');
  return answer.body;
}

async function readAllAgain() {
  await service.sql("update designs set reader_version = 'old'");
  await service.sql("update runs set stamp = 'old'");
  await service.digest();
}

it('checks the same design again with a corrected column, and keeps its runs and decisions', async () => {
  const { id, runId } = await check(await firms('ＨＷ値'));
  expect(await statuses(id)).toEqual(['not-checked']);
  const unread = columnsOf(await service.get(`submissions/${id}/reading`)).filter(({ meaning }) => !meaning);
  expect(unread).toMatchObject([
    { cell: '管路!I1', header: 'ＨＷ値', samples: expect.arrayContaining(['170']) },
  ]);
  const waiver = { rule: 'hydraulics.c-value', subject: 'M1', reason: '別途確認' };
  await service.post(`submissions/${id}/acceptances`, waiver).expect(201);

  await teach(id, { ...AS_C, runId, keep: false });
  expect(await statuses(id)).toContain('fail');
  expect((await resultOf(id)).taught).toMatchObject([{ source: 'correction', cells: ['管路!I1'] }]);
  expect(await service.get(`submissions/${id}/history`)).toMatchObject([{ id, runs: [{}, {}] }]);
  expect((await service.get(`submissions/${id}/overview`)).acceptances).toHaveLength(1);
  expect(await service.get('mappings')).toEqual([]);
  await service.post(`submissions/${id}/reading`, { ...AS_C, runId }).expect(409);

  // Each run keeps its own reading, in the other language too.
  expect(await statuses(id, '?lang=en')).toContain('fail');
  expect(await resultOf(id, `?lang=en&run=${runId}`)).toMatchObject({ lang: 'en', verdict: 'incomplete' });
  expect(columnsOf(await service.get(`submissions/${id}/reading?run=${runId}`))).toContainEqual(unread[0]);
  await readAllAgain();
  expect(await statuses(id)).toContain('fail');
  const next = await check(await firms('ＨＷ値', { '管路!N1': '備考' }), { previous: id });
  expect(await statuses(next.id)).toContain('fail');
  await service.post(`submissions/${id}/reading`, {}).expect(409);
});

it("applies a firm's mapping to the same headers only, says so, and lets it be changed and removed", async () => {
  const earlier = await check(await firms('乙値'));
  const { mappings } = await teach((await check(await firms('乙値'))).id, { ...AS_C, name: 'B社' });
  expect(mappings).toMatchObject([{ name: 'B社' }]);
  const { id } = await check(await firms('乙値', { '管路!D2': 321 }));
  expect(await statuses(id)).toContain('fail');
  expect((await resultOf(id)).taught).toMatchObject([{ source: 'mapping', mappingId: mappings[0].id }]);
  expect(Object.values(await service.sheets(`submissions/${id}/report`))[0]).toContain('対応表「B社」');
  const other = await check(await firms('乙値', { '管路!N1': '備考' }));
  expect(await statuses(other.id)).toEqual(['not-checked']);
  const explicit = await check(await firms('乙値'), { mapping: 'headers:\n  乙値: ignore' });
  expect(await statuses(explicit.id)).not.toContain('fail');

  const { revision, ...listed } = await mappingNamed('B社');
  expect(listed).toMatchObject({ corrections: [{ header: '乙値', meaning: 'pipes.c' }], designs: [{ id }] });
  const put = (body: object) => service.call('put', `/api/mappings/${listed.id}`).send(body);
  await put({ corrections: [{ header: '乙値', meaning: 'pipes.cover' }] }).expect(400);
  await put({ corrections: [{ header: '乙値', meaning: 'ignore' }], revision }).expect(204);
  await put({ name: 'C社', revision }).expect(409);
  expect((await resultOf((await check(await firms('乙値'))).id)).taught[0].statement).toContain(
    '読み取りません',
  );
  await service.call('delete', `/api/mappings/${listed.id}`).expect(204);
  expect(await statuses((await check(await firms('乙値'))).id)).toEqual(['not-checked']);

  // No stored design changes its reading by itself.
  await readAllAgain();
  expect(await statuses(earlier.id)).toEqual(['not-checked']);
  expect(await statuses(id)).toContain('fail');
  expect((await mappingNamed('B社')).designs).toContainEqual({ id, fileName: 'a.xlsx', isOutdated: true });
  expect((await service.get(`submissions/${id}/reading`)).changedMappings).toEqual(['B社']);
  await teach(id, {});
  expect(await statuses(id)).toEqual(['not-checked']);
});

it('keeps a supplied value with its own design, and with no other', async () => {
  const bytes = await firms('丙値', NO_BEDDING);
  const { id } = await check(bytes);
  const supply = (value?: string) => ({ conditions: [{ meaning: 'pipes.bedding', value }] });
  const refused = await service.post(`submissions/${id}/reading`, { ...AS_C, ...supply('手品') }).expect(400);
  expect(refused.body.text.ja).toContain('「手品」を解釈できません');
  expect(await service.get(`submissions/${id}/history`)).toMatchObject([{ runs: [{}] }]);

  await teach(id, { ...AS_C, ...supply('砂質土') });
  const sources = async (of: string) => (await resultOf(of)).taught.map(({ source }) => source);
  expect(await sources(id)).toEqual(['correction', 'supplied']);
  expect(JSON.stringify((await resultOf(id)).findings)).toContain('審査者の入力!基礎材料');
  expect(await sources((await check(bytes)).id)).toEqual(['mapping']);

  const again = await check(bytes, { previous: id });
  expect(await sources(again.id)).toEqual(['correction', 'supplied']);
  const stated = await check(await firms('丙値'), { previous: id });
  expect((await service.get(`submissions/${stated.id}/reading`)).supplied).toMatchObject([{ isUsed: false }]);
  await teach(stated.id, supply());
  expect((await service.get(`submissions/${stated.id}/reading`)).supplied).toEqual([]);
});

it('makes a design of an unreadable file, and forgets that design if it is taken back', async () => {
  const bytes = await xlsx({ 一覧: grid('ラベル|こちら|あちら|スパン\nP1|A|B|250\nP2|B|C|400') });
  const { id, verdict } = await check(bytes);
  expect(verdict).toBe('unreadable');
  const cells = columnsOf(await service.get(`submissions/${id}/reading`)).map(({ cell }) => ({ cell }));
  const meanings = [['pipes.id'], ['pipes.from'], ['pipes.to'], ['pipes.length', 'm']];
  await teach(id, { columns: meanings.map(([meaning, unit], at) => ({ ...cells[at], meaning, unit })) });
  expect((await resultOf(id)).verdict).not.toBe('unreadable');
  expect((await check(bytes)).verdict).not.toBe('unreadable');

  await teach(id, { columns: cells });
  expect((await resultOf(id, '?lang=en')).verdict).toBe('unreadable');
  expect((await check(bytes)).verdict).toBe('unreadable');
  const junk = await check(Buffer.alloc(9));
  expect(await service.get(`submissions/${junk.id}/reading`)).toMatchObject({ sheets: [], error: {} });
});

it('corrects a column of one of several files, and parses them in a processor', async () => {
  const [{ id }] = await service.check(await split(await firms('丁値')), { together: 'true' });
  const { cell } = columnsOf(await service.get(`submissions/${id}/reading`)).find(({ meaning }) => !meaning);
  expect(cell).toMatch(/^\[.+\.xlsx\]管路!I1$/);
  await teach(id, { columns: [{ cell, meaning: 'pipes.c' }], name: 'D社' });
  expect(await statuses(id)).toContain('fail');
  expect(service.tasks().map(({ name }) => name)).toContain('reading');
});

it('restores mappings and corrections from a backup', async () => {
  const { id } = await check(await firms('戊値'));
  await teach(id, { ...AS_C, name: 'E社' });
  const [file, restored] = [join(scratch(), 'backup'), new Service()];
  await pipeaudit(['backup', file, '--data', service.data]);
  await pipeaudit(['restore', file, '--data', restored.data]);
  service = await restored.start();
  await readAllAgain();
  expect(await statuses(id)).toContain('fail');
  expect(await statuses((await check(await firms('戊値'))).id)).toContain('fail');
  await service.call('delete', `/api/mappings/${(await mappingNamed('E社')).id}`).expect(204);
  expect(await statuses((await check(await firms('戊値'))).id)).toEqual(['not-checked']);
});
