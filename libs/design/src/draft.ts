import { convertedUnit } from './column';
import { type Conditions, type Design, emptyDesign, type Pipe, type RowIn, rowsOf } from './design';
import { type Row, setValue, type Table } from './row';
import { CONDITIONS, TABLE_NAMES, type TableName, TABLES } from './tables';
import { type Lang } from './text';
import { toSi } from './units';
import { validateDesign } from './validate';

type Values<R> = Omit<R, 'source'>;

/** A design as one would type it into the template: in the headers' units, with no cell addresses. */
export type Draft = { [Name in TableName]?: Values<RowIn<Name>>[] } & {
  conditions?: Values<Conditions>;
  /** Given once, for every pipe that leaves them blank. */
  pipeDefaults?: Partial<Values<Pipe>>;
};

export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

/** The size of a number's last digit: 0.001 for 0.507, and 1 for 40. */
export function lastDigitOf(value: number): number {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const decimals = (mantissa.split('.')[1] ?? '').length - Number(exponent);
  return Number(`1e${-Math.max(0, decimals)}`);
}

function rowOf({ columns }: Table, values: object, address: (index: number) => string): Row {
  const row: Row = { source: { cells: {} } };
  const typed = values as Record<string, string | number | undefined>;
  [...columns.values()].forEach((column, index) => {
    const value = typed[column.key];
    if (value === undefined) return;
    const unit = convertedUnit(column);
    const held = (number: number): number => (unit ? toSi(number, unit) : number);
    row.source.cells[column.key] = address(index);
    setValue(row, column.key, typeof value === 'number' ? held(value) : value);
    if (column.result && typeof value === 'number') {
      (row.source.steps ??= {})[column.key] = held(lastDigitOf(value));
    }
  });
  return row;
}

/** Builds a design in code. Its cells are numbered as if every column of the model stood in the workbook. */
export function designOf(draft: Draft, lang: Lang = 'en'): Design {
  const design = emptyDesign(lang);
  const conditionCell = (index: number): string => `${CONDITIONS.label[lang]}!B${index + 2}`;
  design.conditions = rowOf(CONDITIONS, draft.conditions ?? {}, conditionCell);
  for (const name of TABLE_NAMES) {
    const defaults = name === 'pipes' ? draft.pipeDefaults : undefined;
    draft[name]?.forEach((values: object, line: number) => {
      const cell = (index: number): string =>
        `${TABLES[name].label[lang]}!${columnLetters(index)}${line + 2}`;
      rowsOf(design, name).push(rowOf(TABLES[name], { ...defaults, ...values }, cell));
    });
  }
  return validateDesign(design);
}
