import { type Column, lastDigitOf, type Row, setValue, type Table, text } from '@pipeaudit/design';
import { canonicalClass } from '@pipeaudit/design';
import { isGiven, type Reading } from '../layout/field';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';

/** A row of the design while it is put together from one or more rows of the workbook. */
export class Item {
  readonly readings = new Map<string, Reading>();
  /** Where it stands, for the labels above it. */
  readonly places: { sheet: string; row: number }[] = [];

  value(key: string): string | number | undefined {
    return this.readings.get(key)?.value;
  }

  number(key: string): number | undefined {
    const value = this.value(key);
    return typeof value === 'number' ? value : undefined;
  }

  has(key: string): boolean {
    return isGiven(this.readings.get(key));
  }

  cell(key: string): string {
    return this.readings.get(key)?.cell ?? '';
  }

  /** Adds a reading. Where two cells disagree, neither is used. */
  put(column: Column, reading: Reading, notes: Notes): void {
    const known = this.readings.get(column.key);
    if (!isGiven(known)) {
      if (!known || isGiven(reading)) this.readings.set(column.key, reading);
      return;
    }
    if (!isGiven(reading) || known.bad) return;
    const agreed = reading.bad ? reading : agreement(column, known, reading);
    this.readings.set(column.key, agreed ?? { cell: known.cell, bad: true });
    if (agreed) return;
    notes.problem({
      kind: 'unclear',
      cells: [known.cell, reading.cell],
      cause: text(
        `${column.label.ja} が ${known.cell} と ${reading.cell} で食い違っています。`,
        `${column.label.en} differs between ${known.cell} and ${reading.cell}.`,
      ),
      remedy: text('正しい値にそろえてください。', 'Make the two cells agree.'),
    });
  }

  toRow({ columns }: Table): Row {
    const row: Row = { source: { cells: {} } };
    this.readings.forEach(({ cell, value, bad, step }, key) => {
      const column = columns.get(key);
      if (!column) return;
      row.source.cells[key] = cell;
      if (bad) (row.source.bad ??= []).push(key);
      else if (value !== undefined) setValue(row, key, value);
      if (column.result && typeof value === 'number')
        (row.source.steps ??= {})[key] = step ?? lastDigitOf(value);
    });
    return row;
  }
}

/** The better of two readings that say the same, one perhaps rounded. */
export function agreement(column: Column, one: Reading, other: Reading): Reading | undefined {
  const [a, b] = [one.value, other.value];
  if (typeof a !== 'number' || typeof b !== 'number') {
    const spell = column.key === 'pipeClass' ? canonicalClass : foldId;
    if (spell(String(a)) !== spell(String(b))) return undefined;
    return other.implies ? { ...one, implies: { ...other.implies, ...one.implies } } : one;
  }
  const [stepOfOne, stepOfOther] = [one.step ?? lastDigitOf(a), other.step ?? lastDigitOf(b)];
  const fine = stepOfOne > stepOfOther ? other : one;
  if (a === b) return column.result ? fine : one;
  const rounding = 0.5000001 * Math.max(stepOfOne, stepOfOther);
  // 1 is no rounding of a cover of 1.2 m: an input must also agree to a part in a thousand.
  return Math.abs(a - b) <= (column.result ? rounding : Math.min(rounding, 1e-3 * Math.abs(a), 0.05))
    ? fine
    : undefined;
}
