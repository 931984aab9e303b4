import { type Finding } from '@pipeaudit/audit';
import { ValueType } from 'exceljs';
import { renderReport } from './report';
import { open, rowsOf, sheetOf, textOf } from './testing/read';
import { finding, result } from './testing/results';

const many = (count: number, overrides: Partial<Finding>) =>
  Array.from({ length: count }, (_, i) => finding({ subject: `P${i + 1}`, ...overrides }));

describe('the deficiencies', () => {
  it('show cell, clause, arithmetic and remedy, with numbers as numbers and an empty reply', async () => {
    const book = await open(renderReport(result()));
    expect(rowsOf(book, 'Deficiencies')).toEqual([
      expect.objectContaining({
        Status: 'Fail',
        'Rule id': 'cover.minimum',
        Subject: 'P1',
        'Source cell': 'Pipes!K2',
        Value: 0.9,
        Limit: 1.2,
        Unit: 'm',
        Clause: '5.2',
        Working: 'H = 0.9 m < 1.2 m',
        Remedy: 'Lay the pipe deeper.',
        Reply: null,
      }),
    ]);
  });

  it('come worst first, and inherited errors after their causes', async () => {
    const findings = [
      finding({ subject: 'advice', status: 'advisory', value: 0.1 }),
      finding({ subject: 'inherited', value: 0.1, inheritedFrom: 'far' }),
      finding({ subject: 'near', value: 1.1 }),
      finding({ subject: 'fine', status: 'pass' }),
      finding({ subject: 'far', value: 0.3 }),
    ];
    const rows = rowsOf(await open(renderReport(result({ findings }))), 'Deficiencies');
    expect(rows.map((row) => row.Subject)).toEqual(['far', 'near', 'inherited', 'advice']);
    expect(rows[2].Finding).toContain('Inherited from far');
  });

  it('never print a failing value as equal to its limit', async () => {
    const book = await open(renderReport(result({ findings: [finding({ value: 1.19996 })] })));
    expect(sheetOf(book, 'Deficiencies').getCell('G4').numFmt).toBe('#,##0.00000_ ');
  });

  it('have a frozen, filterable header that repeats on A4 landscape', async () => {
    const sheet = sheetOf(await open(renderReport(result())), 'Deficiencies');
    expect(sheet.views[0]).toMatchObject({ state: 'frozen', ySplit: 3 });
    expect(sheet.autoFilter).toBe('A3:M4');
    expect(sheet.pageSetup).toMatchObject({
      paperSize: 9,
      orientation: 'landscape',
      fitToPage: true,
      fitToHeight: 0,
      printTitlesRow: '3:3',
    });
  });

  it('run on into further rows when the working is taller than a row can be', async () => {
    const working = Array.from({ length: 70 }, (_, i) => `step ${i}`).join('\n');
    const book = await open(renderReport(result({ findings: [finding({ working })] })));
    expect(
      rowsOf(book, 'Deficiencies')
        .map((row) => row.Working)
        .join(''),
    ).toBe(working);
    sheetOf(book, 'Deficiencies').eachRow((row) => expect(row.height).toBeLessThanOrEqual(409));
  });
});

describe('the revision', () => {
  const revised = result({
    baseline: 'old',
    amendments: [
      { id: 'words', clause: '1', before: 'a', after: 'b', movesFindings: false },
      { id: 'deeper', clause: '5.2', before: '0.6 m', after: '1.2 m', movesFindings: true },
    ],
    findings: [
      ...many(50, {
        status: 'pass',
        value: 2,
        revision: { change: 'changed', baselineStatus: 'pass', baselineLimit: 0.6, amendments: ['deeper'] },
      }),
      finding({
        subject: 'X',
        revision: {
          change: 'newly-failing',
          baselineStatus: 'pass',
          baselineLimit: 0.6,
          amendments: ['deeper'],
        },
      }),
    ],
  });

  it('is named in words on each row that it moves', async () => {
    const [row] = rowsOf(await open(renderReport(revised)), 'Deficiencies');
    expect(row.Revision).toBe('◆ Newly failing\n5.2');
  });

  it('is shown before and after, with harmless changes in one row', async () => {
    const book = await open(renderReport(revised));
    expect(rowsOf(book, 'Revision impact')).toMatchObject([
      { 'Before:\nstatus': 'Pass', 'Before:\nlimit': 0.6, 'After:\nstatus': 'Fail', 'After:\nlimit': 1.2 },
      { Revision: '◆ Changed', Subject: expect.stringContaining('and 38 more') },
    ]);
    expect(rowsOf(book, 'Amendments')).toMatchObject([
      { 'Amendment title': '5.2: 1.2 m', 'Newly failing': 1, Changed: 50 },
      { 'Amendment title': '1: b', 'This design': 'Wording only' },
    ]);
  });
});

it('sums the deficiencies up on the first sheet, by their numbers, and lists every check that ran', async () => {
  const findings = [
    ...many(3, {}),
    finding({ rule: 'b', value: 1.1 }),
    finding({ subject: 'P9', status: 'advisory' }),
    finding({ rule: 'c', status: 'pass' }),
  ];
  const book = await open(renderReport(result({ findings })));
  expect(textOf(book, 'Summary')).toContain(
    'Least cover\nPipe: P1, P2, P3, P9\n1–3, 5\n3\n1\nb\nPipe: P1\n4\n1\n0',
  );
  expect(rowsOf(book, 'Checks')).toMatchObject([
    { Fail: 3, Advisory: 1 },
    { Fail: 1 },
    { 'Rule id': 'c', Pass: 1 },
  ]);
});

it('asks by column and by cause, for a result that was stored without questions', async () => {
  const [cover, soil] = ['Cover (m)', 'Soil'].map((column) => ({ sheet: 'Pipes', column }));
  const unsolved = { status: 'not-checked', message: 'No source.', remedy: 'Give a fixed head.' } as const;
  const findings = [
    ...many(5, { status: 'not-checked', rule: 'load', missing: [soil, cover] }),
    ...many(200, { status: 'not-checked', missing: [cover] }),
    ...many(3, { ...unsolved, rule: 'head' }),
    ...many(3, { ...unsolved, rule: 'speed' }),
  ];
  const book = await open(renderReport(result({ verdict: 'incomplete', findings })));
  const rows = rowsOf(book, 'Not checked');
  expect(rows.map((row) => [row['Column to fill in, or remedy'], row.Count])).toEqual([
    ['Pipes: Cover (m)', 205],
    ['Pipes: Soil', 5],
    ['Give a fixed head.', 6],
  ]);
  expect(rows[0]['Checks that wait on it']).toBe('load, Least cover');
  expect(textOf(book, 'Summary')).toContain('cannot be called compliant');
});

it('lists assumptions, unconfirmed values and columns that were not read', async () => {
  const book = await open(
    renderReport(
      result({
        assumptions: [{ statement: 'Soil weighs 18 kN/m³.', subjects: ['P1'], cells: [] }],
        unconfirmed: [{ key: 'v', title: 'Speed', value: 5, clause: '3', basis: 'unconfirmed', rules: [] }],
        ignored: [{ cell: 'Pipes!Z1', header: 'Colour' }],
      }),
    ),
  );
  expect(rowsOf(book, 'Assumptions')).toMatchObject([
    { Kind: 'Assumption' },
    { Kind: 'Unconfirmed', Value: 5 },
  ]);
  expect(rowsOf(book, 'Columns not read')).toEqual([{ 'Source cell': 'Pipes!Z1', Header: 'Colour' }]);
});

it('prints calculations of any shape, under sheet names that Excel accepts', async () => {
  const table = { id: 'a', title: 'Heads', notes: [], columns: [{ header: 'H', unit: 'm', decimals: 3 }] };
  const calculations = [
    { ...table, sheet: 'Summary', rows: [{ cells: [39.8912], status: 'fail' as const }, { cells: [NaN] }] },
    { ...table, sheet: 'a/b: [a name that is too long for a tab]', rows: [] },
    { ...table, sheet: 'a/b: [a name that is too long for a tab]', columns: [], rows: [{ cells: [] }] },
  ];
  const book = await open(renderReport(result({ calculations })));
  expect(rowsOf(book, 'Summary (2)')).toEqual([{ 'H\n(m)': 39.8912, 'Status in\nthis table': 'Fail' }]);
  expect(textOf(book, 'a b a name that is too long for')).toContain('Heads');
});

it('gives an unreadable file one sheet, with the cause', async () => {
  const unreadable = result({
    lang: 'ja',
    verdict: 'unreadable',
    error: '管路の表がありません',
    findings: [],
  });
  const book = await open(renderReport(unreadable));
  expect(book.worksheets.map(({ name }) => name)).toEqual(['総括']);
  expect(textOf(book, '総括')).toMatch(/読取不可[^]*管路の表がありません/);
});

it("keeps a user's text as text", async () => {
  const findings = ['=1+1', '<b>&', '_x0041_', 'a\u0000\ud800'].map((subject) => finding({ subject }));
  const book = await open(renderReport(result({ file: '=A1&F.xlsx', findings })));
  const sheet = sheetOf(book, 'Deficiencies');
  expect(rowsOf(book, 'Deficiencies').map((row) => row.Subject)).toEqual([
    '=1+1',
    '<b>&',
    '_x0041_',
    'a\ufffd\ufffd',
  ]);
  expect(sheet.getCell('D4')).toMatchObject({ type: ValueType.String, numFmt: '@' });
  expect(sheet.headerFooter.oddFooter).toContain('=A1&&F.xlsx');
});
