import { validateSync } from 'class-validator';
import { type Column, type ColumnGroup, columnsOf, convertedUnit, headerOf } from './column';
import { CONDITIONS, type Design, type Problem, rowsOf, TABLE_NAMES, TABLES } from './design';
import { markBad, type Row, valueOf } from './row';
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

function validateGroup(row: Row, group: ColumnGroup, problems: Map<string, Problem>): void {
  const given = columnsOf(group).filter(({ key }) => valueOf(row, key) !== undefined);
  if (given.length === 0) return;
  const instance = new group() as Record<string, unknown>;
  for (const { key } of given) instance[key] = valueOf(row, key);
  for (const { property, constraints } of validateSync(instance, { skipUndefinedProperties: true })) {
    const column = given.find(({ key }) => key === property)!;
    const problem = problemOf(row, column, Object.keys(constraints ?? {})[0]);
    // A cell of the conditions sheet serves many pipes, and is reported once.
    problems.set(`${problem.cells[0]} ${problem.cause.en}`, problem);
    markBad(row, property);
  }
}

/** Withdraws every value that breaks its column's constraints, and adds a problem for each such cell. */
export function validateDesign(design: Design): Design {
  const problems = new Map<string, Problem>();
  for (const group of CONDITIONS.groups) validateGroup(design.conditions, group, problems);
  for (const name of TABLE_NAMES) {
    for (const row of rowsOf(design, name)) {
      for (const group of TABLES[name].groups) validateGroup(row, group, problems);
    }
  }
  design.problems = design.problems.concat([...problems.values()]);
  return design;
}
