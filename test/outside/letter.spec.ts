import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { checkWorkbook } from '@pipeaudit/checker';
import { renderLetter, renderReport } from '@pipeaudit/report';
import { glanceAt, openReturnedFile } from '@pipeaudit/workbook';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { open } from '../../libs/report/src/testing/read';
import { answered } from '../e2e/service/support/replies';
import { saveAs, scratch } from './office';

const reference = '0b1f6c1e-7a34-4c57-9d1e-0123456789ab';
const checked = async (lang: 'ja' | 'en') =>
  (await checkWorkbook(readFileSync(join(__dirname, '../cases/revision.xlsx')), { file: 'a.xlsx', lang }))
    .result;

function converted(format: string, bytes: Uint8Array, from = 'xlsx'): Buffer {
  writeFileSync(join(scratch, `a.${from}`), bytes);
  return readFileSync(join(saveAs(format, [join(scratch, `a.${from}`)]), `a.${format}`));
}

describe.each(['ja', 'en'] as const)('the letter in %s, in LibreOffice', (lang) => {
  let letter: Buffer;
  beforeAll(async () => void (letter = await renderLetter(await checked(lang), { reference })));

  it('prints on A4 at 9 pt or more', () => {
    const pdf = converted('pdf', letter).toString('latin1');
    const pages = [...pdf.matchAll(/\/MediaBox ?\[0 0 ([\d.]+) ([\d.]+)/g)].map(([, ...size]) =>
      size.map((pt) => Math.round(Number(pt))).join(),
    );
    expect([...new Set(pages)]).toEqual(['842,595']);
    const streams = [...pdf.matchAll(/FlateDecode>>\s*stream\r?\n([^]*?)endstream/g)];
    const drawn = streams
      .map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')).toString('latin1'))
      .join();
    const sizes = [...drawn.matchAll(/\/F\d+ ([\d.]+) Tf/g)].map(([, pt]) => Number(pt));
    expect(sizes.length).toBeGreaterThan(100);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(9);
  });

  it('cuts off no text: each row is as tall as LibreOffice would make it', async () => {
    const parts = unzipSync(letter);
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/ ht="\d+" customHeight="1"/g, ''));
    // LibreOffice fits the rows when it opens a file of its own format.
    const [ours, fitted] = [
      (await open(letter)).worksheets[0],
      (await open(converted('xlsx', converted('ods', zipSync(parts)), 'ods'))).worksheets[0],
    ];
    const listed = ours.getRows(1, ours.rowCount)!.filter((row) => /^Q?\d+$/.test(row.getCell(1).text));
    expect(fitted.getRow(listed[0].number).height).toBeGreaterThan(30);
    expect(
      listed
        .filter(({ number, height }) => fitted.getRow(number).height > height)
        .map(({ number }) => number),
    ).toEqual([]);
  });
});

it.each(['xlsx', 'xls', 'ods'])('replies survive saving as .%s', async (format) => {
  const letter = await renderLetter(await checked('ja'), { reference });
  const saved = converted(
    format,
    await answered(letter, (row) => `${row.split('|')[0]} に回答します。\n以上`),
  );
  expect(await glanceAt(saved)).toBe('perhaps-returned');
  const { returned } = await openReturnedFile(saved);
  expect(returned!.reference).toBe(reference);
  expect(returned!.rows.length).toBeGreaterThan(10);
  for (const { number, reply } of returned!.rows) expect(reply).toBe(`${number} に回答します。\n以上`);
});

it('LibreOffice shows every filter of a report', async () => {
  const report = await renderReport(await checked('ja'));
  const filters = (await open(report)).worksheets.filter(({ autoFilter }) => autoFilter).length;
  const content = strFromU8(unzipSync(converted('ods', report))['content.xml']);
  expect(filters).toBeGreaterThan(5);
  expect(content.match(/display-filter-buttons="true"/g)).toHaveLength(filters);
});
