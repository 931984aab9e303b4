import { type Column, lastDigitOf, type Row, setValue, type Table, text } from '@pipeaudit/design';
import { canonicalClass, tidy } from '@pipeaudit/design';
import { type Field, isGiven, type Reading } from '../layout/field';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';

/** A row of the design while it is put together from one or more rows of the workbook. */
export class Item {
  readonly readings = new Map<string, Reading>();
  /** Where it stands, for the labels above it. */
  readonly places: { sheet: string; row: number }[] = [];

  private unread?: NonNullable<Row['source']['unread']>;

  /** Records that a column which was not understood might hold this input, and removes the input's default. */
  markUnread(key: string, column: { cell: string; header: string }): void {
    (this.unread ??= {})[key] ??= column;
    if (this.has(key)) this.readings.delete(key);
  }

  isUnread(key: string): boolean {
    return this.unread?.[key] !== undefined;
  }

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

  /**
   * Adds a record's readings of the model's columns. Of two with one meaning, a calculation's first counts, unless a
   * reviewer named one of them: then they must agree.
   */
  putAll(readings: readonly (readonly [Field, Reading])[], isCalculation: boolean, notes: Notes): void {
    const own = new Set<string>();
    for (const [{ column, target }, reading] of readings) {
      const { key } = column;
      const isSecond =
        isCalculation && own.has(key) && !readings.some(([one]) => one.correction && one.column === column);
      if (key === 'lossPart' || key === 'otherLossPart' || (isCalculation && key === 'otherLoss'))
        this.add(key, reading, own.has(key));
      else if (key === 'remark' || key === 'line') {
        if (!this.has(key)) this.readings.set(key, reading);
      } else if (target.table !== 'none' && !isSecond) this.put(column, reading, notes);
      if (isGiven(reading)) own.add(key);
    }
  }

  /** The coefficients or the losses of a record's bends, valves and the like add up. */
  private add(key: string, reading: Reading, isFurther: boolean): void {
    const known = this.readings.get(key);
    if (!isGiven(known)) this.readings.set(key, reading);
    else if (isFurther && isGiven(reading)) {
      const { cell } = known;
      this.readings.set(
        key,
        known.bad || reading.bad
          ? { cell, bad: true }
          : { ...known, value: tidy(Number(known.value) + Number(reading.value)) },
      );
    }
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
    // `calc.carried` reports two pressures that differ, and the higher one governs.
    if (!agreed && column.result && column.unit === 'MPa') {
      if (Number(reading.value) > Number(known.value)) this.readings.set(column.key, reading);
      return;
    }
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
    const unread = Object.entries(this.unread ?? {}).filter(([key]) => columns.has(key) && !this.has(key));
    if (unread.length > 0) row.source.unread = Object.fromEntries(unread);
    return row;
  }
}

/** The better of two readings that say the same, one perhaps rounded. */
export function agreement(column: Column, one: Reading, other: Reading): Reading | undefined {
  const [a, b] = [one.value, other.value];
  if (typeof a !== 'number' || typeof b !== 'number') {
    const spell = column.key === 'pipeClass' ? canonicalClass : foldId;
    if (spell(String(a)) !== spell(String(b))) return undefined;
    // VP and VU are both PVC, but not the same pipe.
    const [ours, theirs]: Record<string, unknown>[] = [one.implies ?? {}, other.implies ?? {}];
    if (Object.keys(ours).some((key) => (theirs[key] ?? ours[key]) !== (ours[key] ?? theirs[key])))
      return undefined;
    return other.implies ? { ...one, implies: { ...other.implies, ...one.implies } } : one;
  }
  const [stepOfOne, stepOfOther] = [one.step ?? lastDigitOf(a), other.step ?? lastDigitOf(b)];
  const fine = stepOfOne > stepOfOther ? other : one;
  if (a === b) return column.result ? fine : one;
  const rounding = 0.5000001 * Math.max(stepOfOne, stepOfOther);
  // Inputs must also agree to one part in a thousand. Otherwise a cover of 1 would count as 1.2 m, rounded.
  return Math.abs(a - b) <= (column.result ? rounding : Math.min(rounding, 1e-3 * Math.abs(a), 0.05))
    ? fine
    : undefined;
}
