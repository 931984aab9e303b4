import {
  type CalcRecord,
  columnLetters,
  designOf,
  type Discipline,
  headerOf,
  type Link,
  type Printed,
  QUANTITIES,
  type QuantityKey,
  text,
  toSi,
} from '@pipeaudit/design';
import { type FailingExample } from './example';

/** One row of a calculation sheet. The numbers are text, which keeps their printed digits. */
export type PrintedRow = Partial<Record<QuantityKey, string>>;

const SHEET = text('計算書', 'Calculation');

function recordOf(row: PrintedRow, sheet: string, line: number): CalcRecord {
  const values = (Object.entries(row) as [QuantityKey, string][]).map(([key, digits], index): Printed => {
    const { unit } = QUANTITIES[key].column;
    const inSi = (number: number): number => (unit ? toSi(number, unit) : number);
    const step = 10 ** -(digits.split('.')[1]?.length ?? 0);
    return {
      key,
      cell: `${sheet}!${columnLetters(index)}${line}`,
      value: inSi(Number(digits)),
      step: inSi(step),
    };
  });
  return { name: `No.${line}`, pipe: `No.${line}`, values, taken: [] };
}

/** Rows of a designer's calculation. With a `link`, the last row takes its numbers from the rows above it. */
export function calculated(discipline: Discipline, rows: readonly PrintedRow[], link?: Link): FailingExample {
  return (lang) => {
    const records = rows.map((row, index) => recordOf(row, SHEET[lang], index + 1));
    if (link)
      records.at(-1)!.taken = records
        .slice(0, -1)
        .flatMap(({ values }) => values.map((value) => ({ ...value, of: link })));
    return {
      design: { ...designOf({}, lang), workings: [{ discipline, given: [], records }] },
      standard: discipline === 'sewers' ? 'sewer-conventional' : 'irrigation-r3',
      introduction: () =>
        text('計算書に次の値が記載されている場合です。', 'A calculation sheet prints these numbers.'),
      values: () =>
        records.flatMap(({ values }, index) =>
          values.map(({ cell, key }) => [cell, headerOf(QUANTITIES[key].column, lang), rows[index][key]!]),
        ),
    };
  };
}
