import { text, tidy } from '@pipeaudit/design';
import type { Item } from '../assemble/item';
import { addressOf, type Cell } from '../bytes/grid';
import { isDitto } from '../cells/reading';
import { type Notes } from '../notes';
import { type Block } from './block';
import { type Field, isGiven, type Reading } from './field';

/** One record of a block, whatever its layout. A key has several readings where several columns give it. */
export interface Entry {
  block: Block;
  /** The row on which it begins, and in a table that runs across the page its column. */
  row: number;
  col?: number;
  /** By the `col` of their headings. Each keeps its real place. */
  cells: Map<number, Cell>;
  /** Made once the columns are named. */
  readings: [Field, Reading][];
  /** Its id is merged with the row above, or is a ditto mark. */
  continued?: boolean;
  /** It holds an id and nothing else, and may be a title. */
  bare?: boolean;
  hidden?: boolean;
  /** Its id with every number replaced by 0. Later rows are recognised by having an id of the same shape. */
  idShape?: string;
  /** What to call it if it has no id. */
  title?: string;
  /** The rows of the design that it became part of. */
  subject?: { pipe?: Item; fitting?: Item; node?: Item; from?: Item; branches?: boolean };
}

export function readingIn({ readings }: Entry, key: string): Reading | undefined {
  let blank: Reading | undefined;
  for (const [{ column }, reading] of readings) {
    if (column.key !== key) continue;
    if (isGiven(reading)) return reading;
    blank ??= reading;
  }
  return blank;
}

export function numberIn(entry: Entry, key: string): number | undefined {
  const value = readingIn(entry, key)?.value;
  return typeof value === 'number' ? value : undefined;
}

function readingOf(entry: Entry, col: number, field: Field, isFirms: boolean, notes: Notes): Reading {
  const { block } = entry;
  const cell = entry.cells.get(col);
  if (!cell || cell.struck) {
    const blank =
      block.layout === 'rows'
        ? { row: entry.row, col }
        : { ...block.headings[col].at, ...(entry.col && { col: entry.col }) };
    return { cell: addressOf(block.sheet, cell ?? blank), empty: true };
  }
  const address = addressOf(block.sheet, cell);
  if (!isDitto(cell)) return field.read(cell, address, isFirms);
  const { ja, en } = field.column.label;
  notes.problem({
    kind: 'unclear',
    cells: [address],
    cause: text(
      `${ja} が「同上」ですが、上のセルに値がありません。`,
      `${en} is a ditto mark, with no value above it.`,
    ),
    remedy: text('値を記入してください。', 'Enter the value.'),
  });
  return { cell: address, bad: true };
}

/** A General cell drops trailing zeros: 40 among 39.893 and 37.271 was printed to three decimals too. */
function restoreZeros(entries: readonly Entry[]): void {
  entries[0].readings.forEach(([{ column }], index) => {
    const loose = entries
      .map(({ readings }) => readings[index][1])
      .filter(({ step, fixed }) => step && !fixed);
    const steps = loose.flatMap(({ value, step }) =>
      value && step! > 1e-7 * Math.abs(Number(value)) ? step! : [],
    );
    const usual = steps.sort((a, b) => a - b)[Math.floor((steps.length - 1) / 2)];
    for (const reading of loose)
      Object.assign(reading, {
        step: Math.min(reading.step!, usual ?? Infinity),
        fixed: steps.length > 2 && reading.formula === undefined,
      });
    // Pasted values may have been rounded to fewer digits than their format shows.
    const pasted = entries
      .map(({ readings }) => readings[index][1])
      .filter(({ value, step, formula }) => value && step && formula === undefined);
    const endsInZero = ({ value, step }: Reading): boolean =>
      Math.abs(Math.round(Number(value) / step! / 10) * 10 - Number(value) / step!) < 1e-6;
    if (column.result && pasted.length > 2 && pasted.every(endsInZero))
      for (const reading of pasted) reading.step = tidy(reading.step! * 10);
  });
}

/** An angle may take three columns: degrees, minutes and seconds. */
function addMinutes(entry: Entry): void {
  const angle = readingIn(entry, 'angle');
  if (typeof angle?.value !== 'number') return;
  const [minutes = 0, seconds = 0] = ['angleMinutes', 'angleSeconds'].map((key) => numberIn(entry, key));
  Object.assign(angle, { value: tidy(angle.value + minutes / 60 + seconds / 3600), step: 0 });
}

/** Reads the cells of one block's records by its fields. */
export function readEntries(entries: readonly Entry[], notes: Notes): void {
  if (entries.length === 0) return;
  const { fields, discipline } = entries[0].block;
  const isFirms =
    discipline !== undefined && [...fields.values()].some(({ target }) => target.table === 'none');
  for (const entry of entries)
    for (const [col, field] of fields)
      entry.readings.push([field, readingOf(entry, col, field, isFirms, notes)]);
  if (discipline || [...fields.values()].some(({ column }) => column.result)) restoreZeros(entries);
  if (readingIn(entries[0], 'angleMinutes')) entries.forEach(addMinutes);
}
