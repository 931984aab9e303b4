import { crc32 } from 'node:zlib';
import { type Column, type Printed, type QuantityKey, tidy, toSi, withoutSheet } from '@pipeaudit/design';
import { placeOf } from '../bytes/grid';
import { type Reading } from '../layout/field';

const ROUNDING = /ROUND|CEILING|FLOOR|INT\(|TRUNC|TEXT|FIXED/i;

/** The size of the last digit that counts. A cell of General format does not say where it was rounded. */
function stepOf({ step = 0, fixed, formula }: Reading, value: number): number {
  if (fixed) return step;
  if (formula && !ROUNDING.test(formula)) return Math.min(step, 1e-4 * Math.abs(value));
  // A number with one digit, such as 0.3 or 20, has probably lost trailing zeros. So one more digit counts.
  const digits = Math.round(Math.abs(value) / step);
  return digits < 10 ? tidy(step / 10) : step;
}

/** A checksum of the formula with each reference counted from its own cell, as it is when a formula is filled. */
function shapeOf(formula: string, address: string): number {
  const own = placeOf(withoutSheet(address));
  const relative = formula.replace(
    /(\$?)\b([A-Z]{1,3})(\$?)(\d+)\b(?!\()/g,
    (_, fixedCol: string, letters: string, fixedRow: string, row: string) => {
      const place = placeOf(letters + row);
      return `R${fixedRow}${place.row - (fixedRow ? 0 : own.row)}C${fixedCol}${place.col - (fixedCol ? 0 : own.col)}`;
    },
  );
  return crc32(relative || address) || 1;
}

/** A reading as a number of a calculation, in SI. */
export function printedOf(
  key: QuantityKey,
  column: Column | undefined,
  reading: Reading,
): Printed | undefined {
  const { cell, value, formula } = reading;
  if (typeof value !== 'number') return undefined;
  const si = (number: number): number => (column?.designation ? toSi(number, column.unit!) : number);
  const printed: Printed = { key, cell, value: si(value), step: si(stepOf(reading, value)) };
  return formula === undefined ? printed : { ...printed, formula: shapeOf(formula, cell) };
}

/** The single cells that a formula refers to. Those of a range, or of another file, are left out. */
export function precedentsOf(formula: string, address: string): string[] {
  const [, file = '', sheet] = /^(\[.*\])?([^]*)!/.exec(address)!;
  const references = formula.matchAll(
    /(?<![\w:!$\]'])(?:'([^'[]+)'!|([^\s'!(),*/+^&=<>[\]:-]+)!)?\$?([A-Z]{1,3})\$?(\d+)(?![\w(:])/g,
  );
  return [...references].map(
    ([, quoted, bare, col, row]) => `${file}${quoted ?? bare ?? sheet}!${col}${row}`,
  );
}
