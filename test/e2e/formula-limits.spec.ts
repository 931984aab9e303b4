import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { patched, xlsx } from '../../libs/workbook/src/testing/books';
import { workspace } from './cli-support';

const { path, put } = workspace();
const HEAP_MB = 512;

/** Runs the real command under a cap on its memory. Each row is a number in column A and a formula in column B. */
async function inspected(count: number, formulaAt: (r: number) => string) {
  const rows = Array.from(
    { length: count },
    (_, at) =>
      `<row r="${at + 1}"><c r="A${at + 1}"><v>1</v></c><c r="B${at + 1}"><f>${formulaAt(at + 1)}</f></c></row>`,
  );
  const patch = (xml) =>
    xml.replace(/<sheetData>.*<\/sheetData>/, () => `<sheetData>${rows.join('')}</sheetData>`);
  put('a.xlsx', patched(await xlsx({ S: [[1]] }), { 'xl/worksheets/sheet1.xml': patch }));
  const command = [
    join(__dirname, '../../bin/pipeaudit.js'),
    'inspect',
    '--formulas',
    '--json',
    path('a.xlsx'),
  ];
  const { stdout } = await promisify(execFile)(process.execPath, [
    `--max-old-space-size=${HEAP_MB}`,
    ...command,
  ]);
  const { calculated, findings } = JSON.parse(stdout);
  return { calculated, statuses: [...new Set(findings.map(({ status }) => status))] };
}

it('calculates a chain of 50,000 formulas, each of which needs the next', async () => {
  expect(await inspected(50_000, (r) => `B${r + 1}+A${r}`)).toEqual({ calculated: 50_000, statuses: [] });
});

it('declines a cycle of 20,000 formulas', async () => {
  expect(await inspected(20_000, (r) => `B${(r % 20_000) + 1}+A${r}`)).toEqual({
    calculated: 0,
    statuses: [],
  });
});

it('calculates ranges as large as the sheet by their filled cells', async () => {
  expect(await inspected(1000, () => 'SUM(A:A,C:XFD)')).toEqual({ calculated: 1000, statuses: [] });
});

it('declines a formula that is nested too deeply', async () => {
  expect(await inspected(1, () => `${'-('.repeat(2500)}A1${')'.repeat(2500)}`)).toEqual({
    calculated: 0,
    statuses: [],
  });
});

it.each([
  ['hold', (r) => `SUM(A$1:A${r})`],
  ['add up', () => 'SUM(A:A)'],
])('stops at ranges that are too much to %s, and says so', async (_, formulaAt) => {
  expect((await inspected(20_000, formulaAt)).statuses).toEqual(['not-checked']);
});
