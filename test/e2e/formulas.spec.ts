import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleFiles, checkFormulas, checkWorkbook, renderReport, summarise } from '@pipeaudit/checker';
import { columnLetters } from '@pipeaudit/design';
import { Workbook } from 'exceljs';
import fc from 'fast-check';
import { patched, xlsx } from '../../libs/workbook/src/testing/books';
import { writeBook } from '../../tools/examples/firms/book';
import { FIRST_REACH, longLine } from '../../tools/examples/firms/long-line';

const AS_SENT = join(__dirname, '../cases/as-sent');
const check = async (bytes, options = {}) =>
  (await checkWorkbook(bytes, { file: 'a.xlsx', lang: 'en', ...options })).result;
const open = ({ findings }, prefix = 'formula.') =>
  findings.filter(({ rule, status }) => rule.startsWith(prefix) && status !== 'pass');
const brief = (findings) => findings.map(({ rule, status, cells }) => [rule, status, cells[0]]);

describe('the submissions as sent', () => {
  it.each(readdirSync(AS_SENT).filter((name) => /^\d/.test(name) && !name.includes('twin')))(
    '%s has no formula finding',
    async (name) => {
      expect(open(await check(readFileSync(join(AS_SENT, name))))).toEqual([]);
    },
  );

  it.each([
    ['01_station_twin.xlsx', 'formula.overwritten', '水理計算書!L13', 'gives 0.951'],
    ['02_branches_twin.xls', 'formula.pattern', '2号支線!K7', '=幹線!K10'],
    ['03_sections_twin.xlsx', 'formula.range', '2.水理計算!E16', 'leaves out E15'],
    ['07_thrust_twin.xlsx', 'formula.pattern', 'スラスト!L14', '*K14*'],
    ['12_stagger_twin.ods', 'formula.pattern', '水理計算!J6', '^-4.87'],
  ])('%s has its cause named, in one finding', async (name, rule, cell, cause) => {
    const result = await check(readFileSync(join(AS_SENT, name)));
    const here = result.findings.filter(({ status, cells }) => status === 'fail' && cells[0] === cell);
    const [calc, formula] = ['calc.', 'formula.'].map((prefix) =>
      here.find((one) => one.rule.startsWith(prefix)),
    );
    expect(formula).toMatchObject({ rule, partOf: { rule: calc.rule, subject: calc.subject } });
    expect(calc.message).toMatch(/differs from[^]*Cause: [^]*What depends on it/);
    expect(calc.message).toContain(cause);
  });

  it('gives the reviewer one row, and one count, for a pasted number and all that inherits it', async () => {
    const [clean, twin] = await Promise.all(
      ['01_station.xlsx', '01_station_twin.xlsx'].map((name) => check(readFileSync(join(AS_SENT, name)))),
    );
    const [before, after] = [clean, twin].map((result) => summarise(result).counts);
    expect([after.fail - before.fail, after.advisory - before.advisory]).toEqual([1, 0]);
    const report = await new Workbook().xlsx.load(await renderReport(twin));
    const rows = report.worksheets[1].getSheetValues().filter((row) => JSON.stringify(row).includes('L13'));
    expect(rows).toHaveLength(1);
  });
});

/** The columns of the long line that the engineering checks. */
const [LENGTH, BORE, LOSS] = [1, 7, 13];

it('finds each kind of mistake wherever it is planted', async () => {
  const plants = {
    overwritten: (cell) => ({ ...cell, formula: undefined, result: 1.5 * cell.result }),
    pattern: (cell, r) => ({
      ...cell,
      formula: cell.formula.replace(new RegExp(`(?<=[A-Z])${r}\\b`, 'g'), r - 1),
      result: undefined,
    }),
    stale: (cell) => ({ ...cell, result: 1.5 * cell.result }),
    error: (cell) => ({ ...cell, formula: `${cell.formula}/Z1`, result: { error: '#DIV/0!' } }),
    range: (total, r) => ({ ...total, formula: `SUM(B${FIRST_REACH}:B${r})`, result: undefined }),
  };
  const lengths = fc.uniqueArray(fc.integer({ min: 4, max: 40 }), { minLength: 6, maxLength: 14 });
  // The velocity, the gradient, the loss and the static head.
  const columns = fc.constantFrom(10, 12, LOSS, 16);
  for (const [kind, plant] of Object.entries(plants)) {
    await fc.assert(
      fc.asyncProperty(lengths, columns, fc.nat(), async (tens, column, place) => {
        const sheet = longLine(tens.map((ten) => 10 * ten));
        const r = FIRST_REACH + 1 + (place % (tens.length - 2));
        const [row, col] =
          kind === 'range' ? [sheet.rows.length, LENGTH] : [r, kind === 'pattern' ? LOSS : column];
        sheet.rows[row - 1][col] = plant(sheet.rows[row - 1][col], r);
        // What follows from the mistake is left to be calculated.
        for (const cells of sheet.rows)
          for (const [at, cell] of cells.entries())
            if (cell?.formula && cell !== sheet.rows[row - 1][col])
              cells[at] = { ...cell, result: undefined };
        const found = open(await check(await writeBook([sheet])));
        expect(found.map(({ rule, cells }) => [rule, cells[0]])).toEqual([
          [`formula.${kind}`, `幹線!${columnLetters(col)}${row}`],
        ]);
        if (kind === 'stale' || kind === 'error') expect(found[0].status).toBe('fail');
      }),
      { seed: 14, numRuns: 12 },
    );
  }
});

describe('a line of six reaches', () => {
  const line = (change = () => {}) => {
    const sheet = longLine([120, 80, 200, 150, 90, 60]);
    change(sheet.rows);
    return writeBook([sheet]);
  };
  const withoutValues = (bytes) =>
    patched(bytes, { 'xl/worksheets/sheet1.xml': (xml) => xml.replace(/(?<=<\/f>)<v>[^<]*<\/v>/g, '') });

  it('gets the same findings when no formula has a saved value', async () => {
    const bytes = await line();
    const [saved, unsaved] = await Promise.all([check(bytes), check(withoutValues(bytes))]);
    expect(brief(unsaved.findings)).toEqual(brief(saved.findings));
    expect(
      saved.findings.filter(({ rule, status }) => rule === 'calc.loss' && status === 'pass'),
    ).toHaveLength(6);
  });

  it('does not guess an unsaved value that it cannot calculate', async () => {
    const result = await check(
      await line((rows) => (rows[5][BORE] = { formula: 'MYBORE(F6)', decimals: 0 })),
    );
    expect(open(result, 'input.cell')).toMatchObject([{ status: 'fail', cells: ['幹線!H6'] }]);
  });

  it('lists one failure for an error, however many cells show it', async () => {
    const result = await check(
      withoutValues(await line((rows) => (rows[5][BORE] = { formula: '400/Z1', decimals: 0 }))),
    );
    const failures = result.findings.filter(({ status }) => status === 'fail');
    expect(failures.filter(({ rule }) => rule === 'input.cell').length).toBeGreaterThan(3);
    expect(brief(failures.filter(({ partOf }) => !partOf))).toEqual([['formula.error', 'fail', '幹線!H6']]);
  });

  it('fails a lost $ once, however far it is filled down', async () => {
    const slide = (rows) =>
      rows.slice(FIRST_REACH - 1, -1).forEach((row, at) => {
        row[16] = { formula: `条件!B${at + 1}-E${FIRST_REACH + at}`, decimals: 2 };
      });
    const sheet = longLine([120, 80, 200, 150, 90, 60]);
    slide(sheet.rows);
    const conditions = {
      name: '条件',
      rows: [
        ['静水位', 180],
        ['割増係数', 1],
      ],
      widths: [9],
    };
    const result = await check(withoutValues(await writeBook([sheet, conditions])));
    const listed = [...open(result), ...open(result, 'calc.')].filter(
      ({ partOf, status }) => !partOf && status !== 'not-applicable',
    );
    expect(listed).toMatchObject([
      { rule: 'formula.pattern', status: 'fail', remedy: expect.stringContaining('=条件!$B$1-E6') },
    ]);
  });

  it('only advises on an amount that is added to a loss', async () => {
    const result = await check(withoutValues(await line((rows) => (rows[5][LOSS].formula += '+0.05'))));
    const listed = [...open(result), ...open(result, 'calc.loss')].filter(({ partOf }) => !partOf);
    expect(brief(listed)).toEqual([['formula.pattern', 'advisory', '幹線!N6']]);
  });

  it('only advises on a stale value and an error that reach nothing', async () => {
    const side = {
      name: 'メモ',
      rows: [[2, { formula: 'A1*2', result: 5, decimals: 0 }, { formula: '1/0', decimals: 0 }]],
      widths: [9],
    };
    const result = await check(await writeBook([longLine([120, 80, 200]), side]));
    expect(brief(open(result))).toEqual([
      ['formula.stale', 'advisory', 'メモ!B1'],
      ['formula.error', 'advisory', 'メモ!C1'],
    ]);
  });

  it('fails an input whose link to another file of the submission is out of date', async () => {
    const bytes = await line(
      (rows) => (rows[5][LENGTH] = { formula: '[測量.xlsx]延長!B1', result: 80, decimals: 0 }),
    );
    const survey = await xlsx({ 延長: [['No.2', 180]] });
    const together = bundleFiles([
      { name: 'line.xlsx', bytes },
      { name: '測量.xlsx', bytes: survey },
    ]);
    expect(open(await check(together))).toMatchObject([
      { rule: 'formula.stale', status: 'fail', value: 80, limit: 180 },
    ]);
    expect(open(await check(bytes))).toEqual([]);
  });
});

it('audits the formulas of a workbook that is no design', async () => {
  const rows = [2, 3, 4, 5, 6].map((count, at) => [
    'tea',
    count,
    100,
    at === 2 ? 450 : { formula: `B${at + 1}*C${at + 1}` },
  ]);
  const { findings } = await checkFormulas(await xlsx({ Bill: rows }), { file: 'bill.xlsx', lang: 'en' });
  expect(findings).toMatchObject([
    { rule: 'formula.overwritten', status: 'advisory', value: 450, limit: 400 },
  ]);
});
