import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Lang, LANGS } from '@pipeaudit/design';
import { checkWorkbook, renderMarked, summarise, writeTemplate } from '@pipeaudit/checker';
import { renderBatchReport, renderLetter, renderReport } from '@pipeaudit/report';
import { writeDraft } from '@pipeaudit/workbook';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { excelFaults } from '../../libs/report/src/testing/excel-faults';
import { open } from '../../libs/report/src/testing/read';
import { finding, result } from '../../libs/report/src/testing/results';
import { EXAMPLES } from '../../tools/examples';
import { FIRMS } from '../../tools/examples/firms';

const read = (path: string) => readFileSync(join(__dirname, '../cases', path));
const check = async (bytes: Buffer, lang: Lang) => (await checkWorkbook(bytes, { file: 'a', lang })).result;
const marked = async (bytes: Buffer, lang: Lang) =>
  (await renderMarked(bytes, await check(bytes, lang)))[0].bytes;

const ODD = `=<&"'\u0000\u000b\ud800\uffff_x0041_${'長'.repeat(40_000)}`;
const odd = (lang: Lang) =>
  result({
    lang,
    file: '&'.repeat(300),
    project: ODD,
    findings: [finding({ subject: ODD, message: ODD, value: NaN })],
    calculations: ["'a/b[1]'", 'History', 'x'.repeat(40), 'X'.repeat(41)].map((sheet) => ({
      id: sheet,
      sheet,
      title: ODD,
      notes: [],
      columns: [{ header: ODD }],
      rows: [{ cells: [Infinity] }],
    })),
  });

async function withFilter(bytes: Uint8Array): Promise<Buffer> {
  const book = await open(Buffer.from(bytes));
  book.worksheets[1].autoFilter = 'A1:C4';
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** Every kind of workbook that we write. */
const KINDS: Record<string, (lang: Lang) => Promise<Uint8Array>> = {
  report: async (lang) => renderReport(await check(read('revision.xlsx'), lang)),
  'report of odd text': (lang) => renderReport(odd(lang)),
  'report of an unreadable file': async (lang) => renderReport(await check(Buffer.from('?'), lang)),
  letter: async (lang) => renderLetter(await check(read('revision.xlsx'), lang), { reference: 'a' }),
  'letter of odd text': (lang) => renderLetter(odd(lang), {}, { addressee: ODD }),
  'batch report': (lang) => renderBatchReport([{ file: ODD, summary: summarise(odd(lang)) }], { lang }),
  'empty batch report': (lang) => renderBatchReport([], { lang }),
  template: (lang) => writeTemplate(lang, { standards: ['a,b', 'c'] }),
  'sewer template': (lang) => writeTemplate(lang, { discipline: 'sewer' }),
  'marked copy': (lang) => marked(read('as-sent/01_station.xlsx'), lang),
  'marked copy of a sheet with a filter': async (lang) =>
    marked(await withFilter(await KINDS.example(lang)), lang),
  'values copy': (lang) => marked(read('as-sent/02_branches.xls'), lang),
  example: (lang) => writeDraft(EXAMPLES['pumped-main'](lang), lang),
};

describe.each(LANGS)('in %s, Excel has nothing to repair in', (lang) => {
  it.each(Object.keys(KINDS))('the %s', async (kind) => {
    expect(excelFaults(await KINDS[kind](lang))).toEqual([]);
  });
});

it.each(Object.keys(FIRMS).filter((name) => name.endsWith('.xlsx')))('nor in %s', async (name) => {
  expect(excelFaults(await FIRMS[name]())).toEqual([]);
});

describe('the test itself', () => {
  const sound = renderReport(result());
  const SHEET = 'xl/worksheets/sheet2.xml';
  it.each([
    ['has no view', 'xl/workbook.xml', /<bookViews>.*<\/bookViews>/, ''],
    ['_FilterDatabase', 'xl/workbook.xml', /_FilterDatabase/g, 'Criteria'],
    ['wrong sheet', 'xl/workbook.xml', 'localSheetId="1"', 'localSheetId="0"'],
    ['no legal name', 'xl/workbook.xml', 'name="Summary"', 'name="a:b"'],
    ['out of order', SHEET, /(<autoFilter[^>]*>)(<mergeCells.*<\/mergeCells>)/, '$2$1'],
    ['merged cells overlap', SHEET, '</mergeCells>', '<mergeCell ref="B1:B2"/>$&'],
    ['style is absent', SHEET, / s="\d+"/, ' s="999"'],
    ['relationship rId9', SHEET, '</worksheet>', '<drawing r:id="rId9"/>$&'],
    ['is not XML', 'xl/sharedStrings.xml', 'Deficiencies', '\u0001'],
    ['too long', 'xl/sharedStrings.xml', 'Deficiencies', 'x'.repeat(32_768)],
    ['no content type', '[Content_Types].xml', /<Override PartName="\/xl\/styles[^>]*>/, ''],
  ])('finds: %s', async (fault, part, from, to) => {
    const parts = unzipSync(await sound);
    parts[part] = strToU8(strFromU8(parts[part]).replace(from, to));
    expect(excelFaults(zipSync(parts)).join()).toContain(fault);
  });
});
