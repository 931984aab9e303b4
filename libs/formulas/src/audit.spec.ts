import { columnLetters } from '@pipeaudit/design';
import fc from 'fast-check';
import { auditOf, faultsOf, rows, sheet } from './testing/sheets';

/** Length × gradient, taken off a running level, with a total of lengths. */
const LINE = {
  ...{ A1: '測点', B1: '延長', C1: '勾配', D1: '損失', E1: '水位', F1: '判定', A2: 'BP', E2: 50 },
  ...rows(3, 9, (r) => ({
    [`A${r}`]: `No.${r}`,
    [`B${r}`]: 100 + 10 * r,
    [`C${r}`]: r / 1000,
    [`D${r}`]: `=B${r}*C${r}*1.1`,
    [`E${r}`]: `=E${r - 1}-D${r}`,
    [`F${r}`]: `=IF(D${r}<1,"OK","NG")`,
  })),
  ...{ A10: '合計', B10: '=SUM(B3:B9)' },
};
const line = (changes, more?) => sheet('S', { ...LINE, ...changes }, more);

it.each([
  ['nothing', {}],
  ['a constant that the formula would give', { D5: 0.825 }],
  ['that constant, rounded', { D6: 1.06 }],
  ['a formula written another way', { D5: '=1.1*C5*B5' }],
  ['a total that takes in a header', { B10: '=SUM(B1:B9)' }],
  ['a row that is marked as part of another', { A9: 'うち推進区間', B10: '=SUM(B3:B8)' }],
  ['a gap that is left for a chart', { G3: '=IF(B3>0,NA(),1)' }],
  [
    'a new value in a column that repeats the cell above',
    { G2: 5, ...rows(3, 9, (r) => ({ [`G${r}`]: `=G${r - 1}` })), G6: 8 },
  ],
  [
    'a row of totals that takes the highest of one column',
    { C10: '=SUM(C3:C9)', D10: '=MAX(D3:D9)', E10: '=SUM(E3:E9)', G10: '=SUM(G3:G9)' },
  ],
  ['a formula that gives text, saved as 0', { F5: ['=IF(D5<1,"OK","NG")', 0] }],
  ['a year over the terms of a total', { B2: '2024', B10: '=SUM(B2:B9)' }],
  ['a deleted reference in a branch that is not taken', { H20: ['=IF(B3>0,1,#REF!)', 1] }],
  ['a saved value with only the digits that are shown', { D6: ['=B6*C6*1.1', 1.06] }],
])('finds no fault in %s', (_, changes) => {
  expect(faultsOf(line(changes))).toEqual([]);
});

it.each([
  [{ D5: 0.4 }, 'overwritten S!D5 B5*C5*1.1'],
  [{ D5: '=0.4' }, 'overwritten S!D5 B5*C5*1.1'],
  [{ D9: 1.2 }, 'overwritten S!D9 B9*C9*1.1'],
  [{ F8: 'OK' }, 'overwritten S!F8 IF(D8<1,"OK","NG")'],
  [{ D5: '=B4*C5*1.1' }, 'pattern S!D5 B5*C5*1.1'],
  [{ D5: '=B5*C5' }, 'pattern S!D5 B5*C5*1.1'],
  [{ E5: '=E4+D5' }, 'pattern S!E5 E4-D5'],
  [{ B10: '=SUM(B3:B8)' }, 'omitted S!B10 SUM(B3:B9)'],
  [{ B10: '=ROUND(SUM(B4:B9),1)' }, 'omitted S!B10 ROUND(SUM(B3:B9),1)'],
  [{ B10: '=B3+B4+B5+B7+B8+B9' }, 'omitted S!B10 SUM(B3:B9)'],
  [{ B11: 40, B12: '=SUM(B3:B11)' }, 'doubled S!B12 SUM(B3:B9,B11)'],
  [{ B10: 1120, B11: 40, B12: '=SUM(B3:B11)' }, 'doubled S!B12 SUM(B3:B9,B11)'],
  [{ B10: '=SUM(B2:B8)' }, 'omitted S!B10 SUM(B2:B9)'],
  [{ B10: '=MAX(B3:B8)' }, 'omitted S!B10 MAX(B3:B9)'],
  [{ B5: '150', G5: '=SUM(A5:C5)' }, 'text S!G5 SUM(A5:C5)'],
  // 170 × 0.007 × 1.1 and 180 × 0.008 × 1.1 are pasted too, and are still right.
  [{ D7: 1.309, D8: 1.584, D9: 1.2 }, 'overwritten S!D9 B9*C9*1.1'],
  [{ D8: '=B7*C8*1.1', D9: '=B8*C9*1.1' }, 'pattern S!D8 B8*C8*1.1'],
  [{ H20: ['=IFERROR(B3/#REF!,0)', 0] }, 'error S!H20'],
  [{ F5: ['=IF(#REF!<1,"OK","NG")', { error: '#REF!' }] }, 'error S!F5 IF(D5<1,"OK","NG")'],
  [{ D5: ['=B5*C5*1.1', 0.4] }, 'stale S!D5 B5*C5*1.1'],
])('finds %j', (changes, fault) => {
  expect(faultsOf(line(changes))).toEqual([fault]);
});

it('finds a constant or a wrong reference anywhere inside a table, by rows or by columns, from the formulas alone', () => {
  const plants = fc.constantFrom(['overwritten', 0], ['pattern', -1], ['pattern', 1]);
  const table = fc.uniqueArray(fc.integer({ min: 20, max: 99 }), { minLength: 5, maxLength: 15 });
  fc.assert(
    fc.property(
      table,
      plants,
      fc.nat(),
      fc.boolean(),
      fc.constantFrom('$J$30', 'J30'),
      (sizes, [kind, slip], place, isTurned, rate) => {
        const at = (record, field) =>
          isTurned ? `${columnLetters(record + 1)}${field + 2}` : `${columnLetters(field + 1)}${record + 2}`;
        const formula = (record, off = 0) => `${at(record + off, 0)}*${at(record, 1)}*${rate}`;
        const cells = { J30: 2 };
        sizes.forEach((size, record) => {
          Object.assign(cells, {
            [at(record, 0)]: size,
            [at(record, 1)]: record + 1,
            [at(record, 2)]: `=${formula(record)}`,
          });
          cells[at(record, 3)] = `=${at(record, 2)}/1000`;
        });
        expect(faultsOf(sheet('S', cells))).toEqual([]);
        const record = 1 + (place % (sizes.length - 2));
        cells[at(record, 2)] = slip ? `=${formula(record, slip)}` : 3 * sizes[record] * (record + 1);
        expect(faultsOf(sheet('S', cells))).toEqual([`${kind} S!${at(record, 2)} ${formula(record)}`]);
      },
    ),
    { seed: 14, numRuns: 300 },
  );
});

it('leaves a hidden row out of a total without remark', () => {
  expect(faultsOf(line({ B10: '=SUM(B3:B8)' }, { hiddenRows: new Set([9]) }))).toEqual([]);
});

it('finds the subtotal that a grand total misses', () => {
  const groups = rows(1, 9, (r) => ({ [`A${r}`]: r % 3 ? r : `=SUM(A${r - 2}:A${r - 1})` }));
  expect(faultsOf(sheet('S', { ...groups, A10: '=A3+A9' }))).toEqual(['omitted S!A10 SUM(A3,A6,A9)']);
});

it('keeps apart a total whose missing row is blank', () => {
  const { faults } = auditOf(line({ C9: undefined, C10: '=SUM(C3:C8)' }));
  expect(faults).toMatchObject([{ cells: ['S!C10'], evidence: ['S!C9'], isDormant: true }]);
});

it('lists only the cells whose values would change', () => {
  // 150 × 0.005 × 1.1 = 0.825. The verdict is OK either way.
  expect(auditOf(line({ D5: 0.4 })).faults[0]).toMatchObject({
    expected: { value: 0.825 },
    dependents: ['S!E5', 'S!E6', 'S!E7', 'S!E8', 'S!E9'],
  });
});

describe('copies of a sheet', () => {
  const section = (name, cover, changes = {}) =>
    sheet(name, {
      A1: '土かぶり',
      B1: cover,
      A3: '土圧',
      B3: '=18*B1',
      A5: '輪荷重',
      B5: '=50/(0.2+2*B1)',
      A7: '荷重',
      B7: '=B3+B5',
      B9: '=B7*0.157',
      ...changes,
    });

  it.each([
    [{ B5: 12 }, 'overwritten c!B5 50/(0.2+2*B1)'],
    [{ B3: '=16*B1' }, 'pattern c!B3 18*B1'],
  ])('show up %j', (changes, fault) => {
    expect(faultsOf(section('a', 1), section('b', 2), section('c', 1.5, changes))).toEqual([fault]);
  });

  it('show nothing where they are only two, and either formula may be right', () => {
    expect(faultsOf(section('a', 1), section('c', 1.5, { B3: '=16*B1' }))).toEqual([]);
  });
});

describe('a formula that is filled down', () => {
  const filled = (formula: (r: number) => string) => line(rows(3, 9, (r) => ({ [`G${r}`]: formula(r) })));

  it('is one fault where a condition slides away for want of a $', () => {
    const { faults } = auditOf(
      filled((r) => `=C!B${r - 2}-E${r}`),
      sheet('C', { A1: '静水位', B1: 55, A2: '割増', B2: 1.1 }),
    );
    expect(faults).toMatchObject([
      { kind: 'unanchored', expected: { formula: 'C!$B$1-E4' }, evidence: ['S!G3'] },
    ]);
    expect(faults[0].cells).toEqual([4, 5, 6, 7, 8, 9].map((r) => `S!G${r}`));
  });

  it('may follow a list on another sheet, though most of that is blank', () => {
    const list = sheet('C', { ...rows(1, 7, (r) => ({ [`A${r}`]: `No.${r}` })), B1: 0.2 });
    expect(
      faultsOf(
        filled((r) => `=C!B${r - 2}+D${r}`),
        list,
      ),
    ).toEqual([]);
  });

  it('is at fault where the table of a lookup slides', () => {
    const table = sheet('C', { A1: 100, B1: 1, A2: 110, B2: 2, A3: 120, B3: 3 });
    const lookups = filled((r) => `=IFERROR(VLOOKUP(100,C!A${r - 2}:B${r},2,FALSE),0)`);
    expect(faultsOf(lookups, table)).toEqual(['unanchored S!G4 IFERROR(VLOOKUP(100,C!$A$1:$B$3,2,FALSE),0)']);
  });
});

describe('a summary with a row for each sheet', () => {
  const summaryOf = (changes) =>
    faultsOf(
      sheet('S', {
        ...rows(1, 4, (r) => ({
          [`A${r}`]: `=断面${r}!A1`,
          [`B${r}`]: `=断面${r}!A2`,
          [`C${r}`]: `=断面${r}!A3`,
        })),
        ...changes,
      }),
      ...[1, 2, 3, 4].map((r) => sheet(`断面${r}`, { A1: r, A2: 10 * r, A3: 100 * r })),
    );

  it.each([
    [{}, []],
    [{ C3: '=断面2!A3' }, ['pattern S!C3 断面3!A3']],
    [{ C3: '=断面3!A2' }, ['pattern S!C3 断面3!A3']],
    [{ B4: 35 }, ['overwritten S!B4 断面4!A2']],
  ])('with %j has the faults %j', (changes, faults) => expect(summaryOf(changes)).toEqual(faults));
});

describe('stale values', () => {
  it('are named once, whether or not the cells after them carry them on', () => {
    const cells = { A1: 2, B1: ['=A1*10', 30], C1: ['=B1+1', 31], D2: ['=B1+2', 22] };
    expect(auditOf(sheet('S', cells)).faults).toMatchObject([
      { kind: 'stale', cells: ['S!B1'], expected: { value: 20 } },
    ]);
  });

  it('are one fault down a filled column', () => {
    const cells = { A1: 3, ...rows(2, 4, (r) => ({ [`A${r}`]: r, [`B${r}`]: [`=A${r}*$A$1`, 2 * r] })) };
    expect(auditOf(sheet('S', cells)).faults.map(({ cells }) => cells)).toEqual([['S!B2', 'S!B3', 'S!B4']]);
  });

  it('are found across the files of a submission, and no further', () => {
    const linking = sheet(
      'S',
      { A1: ['=[水理.xlsx]S!A1', 0.24], A3: ['=[elsewhere.xlsx]S!A1', 9] },
      { file: 'b.xlsx' },
    );
    expect(auditOf(sheet('S', { A1: 0.4 }, { file: '水理.xlsx' }), linking).faults).toMatchObject([
      { kind: 'link', cells: ['[b.xlsx]S!A1'], evidence: ['[水理.xlsx]S!A1'], expected: { value: 0.4 } },
    ]);
  });

  it('are found in marked copies that were sent back', () => {
    const linking = sheet('S', { A1: ['=[a.xlsx]S!A1', 0.24] }, { file: 'b.marked.xlsx' });
    expect(auditOf(sheet('S', { A1: 0.4 }, { file: 'a.marked.xlsx' }), linking).faults).toMatchObject([
      { kind: 'link' },
    ]);
  });

  it('are not claimed of a cycle, which a workbook may solve by iteration', () => {
    expect(faultsOf(sheet('S', { A1: ['=B1/2+1', 1.9], B1: ['=A1', 1.8] }))).toEqual([]);
  });
});

describe('errors', () => {
  it('are one fault for each cause', () => {
    const cells = {
      A1: 0,
      B1: '=1/A1',
      B5: '=2/A1+1',
      C1: '=B1+B5',
      E1: ['=S!#REF!*2', { error: '#REF!' }],
      E2: '=E1+1',
    };
    expect(auditOf(sheet('S', cells)).faults).toMatchObject([
      { cells: ['S!B1', 'S!B5'], value: '#DIV/0!', evidence: ['S!A1'], dependents: ['S!C1'] },
      { cells: ['S!E1'], value: '#REF!', dependents: ['S!E2'] },
    ]);
  });

  it('are found in a cycle', () => {
    const error = { error: '#NUM!' };
    expect(faultsOf(sheet('S', { A1: ['=B1+1', error], B1: ['=SQRT(A1)', error] }))).toEqual(['error S!A1']);
  });
});
