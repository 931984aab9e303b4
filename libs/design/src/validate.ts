import { validateSync } from 'class-validator';
import { type Column, type ColumnGroup, columnsOf, convertedUnit, headerOf } from './column';
import { type Design, type Problem, rowsOf } from './design';
import { CONDITIONS, TABLE_NAMES, TABLES } from './tables';
import { doubtfulSigns } from './level-signs';
import { markBad, type Row, type Table, valueOf } from './row';
import { type Text, text } from './text';
import { fromSi } from './units';

function expectation(column: Column, constraint: string): Text {
  switch (constraint) {
    case 'isPositive':
      return text('0 より大きい数値', 'a number above 0');
    case 'isInt':
      return text('整数', 'a whole number');
    case 'min':
      return text(`${column.min} 以上の数値`, `at least ${column.min}`);
    case 'max':
      return text(`${column.max} 以下の数値`, `at most ${column.max}`);
    case 'isIn':
      return text('選択肢のいずれか', 'one of the listed choices');
    case 'isString':
      return text('文字列', 'text');
    default:
      return text('数値', 'a number');
  }
}

function problemOf(row: Row, column: Column, constraint: string): Problem {
  const value = valueOf(row, column.key);
  const unit = convertedUnit(column);
  const shown = typeof value === 'number' && unit ? fromSi(value, unit) : value;
  const expected = expectation(column, constraint);
  const [ja, en] = [headerOf(column, 'ja'), headerOf(column, 'en')];
  const cell = row.source.cells[column.key];
  return {
    kind: 'invalid',
    cells: cell ? [cell] : [],
    cause: text(
      `${ja} が ${shown} ですが、${expected.ja}でなければなりません。`,
      `${en} is ${shown}, but must be ${expected.en}.`,
    ),
    remedy: text(`${expected.ja}を記入してください。`, `Enter ${expected.en}.`),
  };
}

/** The constraint that a value breaks, if any. */
function brokenBy(group: ColumnGroup, key: string, value: unknown): string | undefined {
  const instance = Object.assign(new group(), { [key]: value });
  const [error] = validateSync(instance, { skipUndefinedProperties: true });
  return error && Object.keys(error.constraints ?? {})[0];
}

/** The few values of a column that need validating. If these meet its constraints, all of its values do. */
function samplesOf(rows: readonly Row[], { key, kind, integer }: Column): Set<unknown> {
  const samples = new Set<unknown>();
  let [least, most] = [Infinity, -Infinity];
  for (const row of rows) {
    const value = valueOf(row, key);
    if (value === undefined) continue;
    if (kind === 'quantity' && !integer && typeof value === 'number' && Number.isFinite(value)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    } else samples.add(typeof value === 'string' && (kind === 'id' || kind === 'text') ? '' : value);
  }
  return least <= most ? samples.add(least).add(most) : samples;
}

function validateRows(rows: readonly Row[], { groups }: Table, problems: Map<string, Problem>): void {
  const suspects = groups.flatMap((group) =>
    columnsOf(group)
      .filter((column) => [...samplesOf(rows, column)].some((value) => brokenBy(group, column.key, value)))
      .map((column) => ({ group, column })),
  );
  for (const row of rows) {
    for (const { group, column } of suspects) {
      const value = valueOf(row, column.key);
      const constraint = value === undefined ? undefined : brokenBy(group, column.key, value);
      if (!constraint) continue;
      const problem = problemOf(row, column, constraint);
      // A cell of the conditions sheet serves many pipes, and is reported once.
      problems.set(`${problem.cells[0]} ${problem.cause.en}`, problem);
      markBad(row, column.key);
    }
  }
}

/** Withdraws every value that breaks its column's constraints, and adds a problem for each such cell or doubtful sign. */
export function validateDesign(design: Design): Design {
  const problems = new Map<string, Problem>();
  validateRows([design.conditions], CONDITIONS, problems);
  for (const name of TABLE_NAMES) validateRows(rowsOf(design, name), TABLES[name], problems);
  design.problems = design.problems.concat([...problems.values()], design.nodes.flatMap(doubtfulSigns));
  return design;
}
