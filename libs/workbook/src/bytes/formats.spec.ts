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
    expect(cells.A3.raw).toBe('150200');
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

  it('has the serial number of a date', () => {
    expect(cells.D5.raw).toBe(45_293);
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

// formulas.xlsx was written without results. LibreOffice calculated it, and saved it as the other two.
describe.each(['xlsx', 'xls', 'ods'])('the same formulas as .%s', (type) => {
  let sheets: Sheet[];
  let cells: Record<string, Cell>;

  beforeAll(async () => {
    sheets = await readSheets(
      readFileSync(join(__dirname, `../../../../test/cases/formats/formulas.${type}`)),
    );
    const [{ lines, blanks = [] }] = sheets;
    cells = Object.fromEntries(
      [...lines.flatMap(ownCells), ...blanks].map((cell) => [addressOf('', cell).slice(1), cell]),
    );
  });

  it.each([
    ['A1', 'Flow*2+Gravity'],
    ['A2', 'SUM(管路:v!A1:B2)'],
    ['A3', 'SUM(管路!A:A,管路!$1:$2)'],
    ['A4', '-(1+2)^2%&"a""管"'],
    ['A6', 'SUM({1,2;3,4})'],
    ['A7', `${type === 'xls' ? '_xlfn.' : ''}IFERROR(EDATE(C3,1),0)`],
    ['A5', type === 'ods' ? '' : 'CHOOSE(2,1.5,A1:A2 A2:B2,IF(C1<>"",,3))'],
    ['A8', type === 'xls' ? '' : '#REF!+1'],
    ['A11', "'[a b.xlsx]My sheet'!$A$1+1"],
    ['B3', `'t 2'!A3*'t 2'!$B3+D$9&"DN100"`],
    ['D1', ''],
    ['E2', ''],
  ])('has in %s %j', (at, formula) => {
    expect(cells[at].formula).toBe(formula);
  });

  it('has its times and its blank cells', () => {
    expect([cells.C2.raw, cells.C3.raw]).toEqual([0.75, 45_293.25]);
    expect(sheets[0].blanks).toContainEqual({ row: 1, col: 3, value: '  ' });
    if (type === 'xlsx') return;
    expect(sheets[0].blanks).toContainEqual({ row: 9, col: 1, value: '', formula: 'IF(1,"",2)' });
    expect(sheets[0].blanks).toContainEqual({ row: 10, col: 1, value: ' ', formula: 'IF(1," ",2)' });
  });

  it('has its names, and rounds as shown', () => {
    expect(Object.fromEntries(sheets[0].names!)).toEqual({ FLOW: "'t 2'!$A$1", GRAVITY: "9.8*'t 2'!$A$1" });
    expect(sheets[2].names!.get('FLOW')).toBe('管路!$A$1:$A$2');
    expect(sheets[0].roundsAsShown).toBe(true);
  });
});
