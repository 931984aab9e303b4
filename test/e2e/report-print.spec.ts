import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkWorkbook, summarise } from '@pipeaudit/checker';
import { renderBatchReport, renderLetter, renderReport } from '@pipeaudit/report';
import { RULES } from '@pipeaudit/rules';
import { type Worksheet } from 'exceljs';
import { open } from '../../libs/report/src/testing/read';

const DESIGN = readFileSync(join(__dirname, '../cases/revision.xlsx'));
const checked = checkWorkbook(DESIGN, { file: 'a.xlsx', lang: 'ja' }).then(({ result }) => result);

function shownCells(sheet: Worksheet) {
  const cells = sheet
    .getRows(1, sheet.rowCount)!
    .flatMap((row) => sheet.columns.map((_, at) => row.getCell(at + 1)));
  return cells.filter((cell) => cell.value && !sheet.getColumn(cell.col).hidden);
}

/** A4 is 842 pt long, and a unit of width is a digit of Arial at 10 pt, which is 5.56 pt. */
function smallestPrintPt(sheet: Worksheet): number {
  const { left, right } = sheet.pageSetup.margins!;
  const width = sheet.columns.reduce((sum, { hidden, width = 9 }) => sum + (hidden ? 0 : width), 0);
  const scale = Math.min(1, (842 - 72 * (left + right)) / (5.56 * width));
  return scale * Math.min(...shownCells(sheet).map(({ font }) => font.size!));
}

it('the letter and the deficiencies print on A4 at 9 pt or more', async () => {
  const result = await checked;
  const previous = {
    file: '',
    comparison: {
      fixed: [],
      stillOpen: [],
      unverified: [],
      new: [{ ...result.findings.find(({ status }) => status === 'fail')!, title: '' }],
    },
  };
  const sheets = [
    (await open(renderLetter(result, { reference: 'a' }))).worksheets[0],
    (await open(renderReport(result, { reference: 'a', previous }))).getWorksheet('指摘事項')!,
  ];
  for (const sheet of sheets) {
    expect(sheet.pageSetup).toMatchObject({ paperSize: 9, orientation: 'landscape', fitToHeight: 0 });
    expect(smallestPrintPt(sheet)).toBeGreaterThanOrEqual(9);
  }
});

it('no sheet of a Japanese report, batch report or letter shows an id', async () => {
  const result = await checked;
  const { amendments, packs, unconfirmed } = result;
  const ids = [...RULES, ...amendments, ...packs]
    .map(({ id }) => id)
    .concat(unconfirmed.map(({ key }) => key));
  const batch = ['irrigation-r3', 'waterworks-1966'].map((id) => ({
    file: 'a.xlsx',
    summary: summarise({ ...result, standard: id }),
  }));
  const books = [
    renderReport(result),
    renderLetter(result),
    renderBatchReport(batch, { lang: 'ja', amendments }),
  ];
  const sheets = (await Promise.all(books.map(open))).flatMap(({ worksheets }) => worksheets);
  const words = sheets
    .flatMap(shownCells)
    .map(({ text }) => text)
    .join('\n');
  expect([...ids, 'waterworks-1966'].filter((id) => words.includes(id))).toEqual([]);
});
