import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { addressOf, type Cell, ownCells, type Sheet } from './grid';
import { parseFormat } from './number-format';
import { readSheets } from './sheets';

// marks.xlsx was written by exceljs, and LibreOffice saved it as the other two.
describe.each(['xlsx', 'xls', 'ods'])('the same workbook as .%s', (type) => {
  let sheets: Sheet[];
  let cells: Record<string, Cell>;
  const each = (pick: (cell: Cell) => unknown) =>
    Object.fromEntries(
      Object.entries(cells).flatMap(([at, cell]) => (pick(cell) === undefined ? [] : [[at, pick(cell)]])),
    );

  beforeAll(async () => {
    const bytes = readFileSync(join(__dirname, `../../../../test/cases/formats/marks.${type}`));
    // The bytes begin at an odd place in their buffer, as they may in a message from another process.
    sheets = await readSheets(Buffer.concat([Buffer.alloc(1), bytes]).subarray(1));
    cells = Object.fromEntries(
      sheets[0].lines.flatMap(ownCells).map((cell) => [addressOf('', cell).slice(1), cell]),
    );
  });

  it('has its values, without what is struck out of a text', () => {
    expect(each(({ value }) => value)).toEqual({
      ...{ A1: 'plain', B1: 1.5, C1: 2, D1: 3, A2: 'struck', B2: 1.5, C2: 2, D2: 3 },
      ...{ A3: '200', B3: '廃止', C3: '新', A4: 'あ'.repeat(9000), B4: 'after' },
      ...{ A5: 5.25, B5: 8, C5: { error: '#DIV/0!' }, D5: { date: '2024-01-02' } },
      ...{ A6: expect.anything(), A7: expect.anything(), B7: 'two  words\nand a line', D7: 9 },
    });
  });

  it('has its strike-through', () => {
    expect(each(({ struck }) => struck)).toEqual({ A2: true, B2: true, C2: true, B3: true });
    expect(each(({ struckPart }) => struckPart)).toEqual({ A3: '150', C3: '旧', B4: 'い'.repeat(5000) });
  });

  it('has its formulas, shared ones too', () => {
    expect(each(({ formula }) => formula)).toEqual({
      A5: 'IF(B1>0,SUM(B1:C1)*$B$1,"DN100")',
      A6: 'IF(B2>0,SUM(B2:C2)*$B$1,"DN100")',
      A7: 'IF(B3>0,SUM(B3:C3)*$B$1,"DN100")',
      B5: "'b 2'!A1+1",
      C5: '1/0',
    });
  });

  it('has its number formats', () => {
    expect(['B1', 'C1', 'D1', 'B2'].map((at) => parseFormat(cells[at].format!))).toMatchObject([
      { step: 0.001 },
      { step: 0.1, suffix: 'm' },
      { step: 0.001, percent: true },
      { step: 0.01 },
    ]);
    expect(cells.C2.format).toBeUndefined();
  });

  it('has its merges, and its hidden rows and sheets', () => {
    expect(sheets.map(({ name, hidden }) => [name, hidden])).toEqual([
      ['管路', false],
      ['b 2', true],
    ]);
    expect(sheets[0].lines.filter(({ hidden }) => hidden).map(({ row }) => row)).toEqual([6]);
    expect(sheets[0].lines[6].cells.get(3)).toBe(cells.B7);
  });
});
