import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as SheetJs from '@e965/xlsx';
import { checkWorkbook } from '@pipeaudit/checker';
import { renderBatchReport, renderLetter, renderReport } from '@pipeaudit/report';
import { bundleFiles } from '@pipeaudit/workbook';
import { Workbook } from 'exceljs';

const DESIGN = readFileSync(join(__dirname, '../cases/loop-network.xlsx'));
const CAUSE = /照査報告書であり、設計ではありません.* \/ .*a report that pipeaudit wrote/;

const check = async (bytes: Uint8Array) => (await checkWorkbook(bytes, { file: 'a.xlsx' })).result;

async function edited(bytes: Buffer, edit: (book: Workbook) => void): Promise<Buffer> {
  const book = await new Workbook().xlsx.load(bytes as any);
  edit(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

describe.each([
  ['report', 'ja'],
  ['report', 'en'],
  ['letter', 'ja'],
  ['letter', 'en'],
  ['batch report', 'ja'],
  ['batch report', 'en'],
] as const)('a %s in %s is no design', (kind, lang) => {
  let report: Buffer;
  beforeAll(async () => {
    const { result } = await checkWorkbook(DESIGN, { file: 'a.xlsx', lang });
    report = await (kind === 'batch report'
      ? renderBatchReport([], { lang })
      : (kind === 'letter' ? renderLetter : renderReport)(result));
  });

  it('as it was written', async () => {
    expect(await check(report)).toMatchObject({ verdict: 'unreadable', error: expect.stringMatching(CAUSE) });
  });

  it('without its first sheet', async () => {
    const bytes = await edited(report, (book) => book.removeWorksheet(book.worksheets[0].id));
    expect((await check(bytes)).error).toMatch(CAUSE);
  });

  it.each(['xlsx', 'biff8', 'ods'] as const)('saved as %s without its properties', async (bookType) => {
    const { SheetNames, Sheets } = SheetJs.read(report);
    const bytes = SheetJs.write({ SheetNames, Sheets }, { type: 'buffer', bookType, bookSST: true });
    expect((await check(bytes)).error).toMatch(CAUSE);
  });

  it('among the files of a submission', async () => {
    const bytes = bundleFiles([
      { name: 'a.xlsx', bytes: DESIGN },
      { name: 'reply.xlsx', bytes: report },
    ]);
    expect((await check(bytes)).error).toContain('reply.xlsx: The file is a report');
  });
});

it.each(['指摘事項', '未照査'])(
  'the sheet %s is no design when it is copied to a new workbook',
  async (name) => {
    const { Sheets } = SheetJs.read(await renderReport(await check(DESIGN)));
    const bytes = SheetJs.write({ SheetNames: ['回答'], Sheets: { 回答: Sheets[name] } }, { type: 'buffer' });
    expect((await check(bytes)).error).toMatch(CAUSE);
  },
);

it('reads a design that has a summary sheet of its own', async () => {
  const bytes = await edited(DESIGN, (book) => book.addWorksheet('総括').addRow(['北地区 照査報告書']));
  expect((await check(bytes)).verdict).toBe('deficient');
});
