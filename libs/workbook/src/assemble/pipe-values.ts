import { type Column, TABLES, tidy, toSi } from '@pipeaudit/design';
import { isGiven, type Reading } from '../layout/field';
import { type Label } from '../layout/labels';
import { Notes } from '../notes';
import { Item } from './item';

const MM = toSi(1, 'mm');

/** Results that a designer may also choose once for all pipes. */
const CHOSEN = new Set(['flow', 'hammer', 'reactionModulus', 'designDeflection']);

/** The values that serve every pipe that leaves them blank. */
export class Defaults {
  private readonly everywhere = new Item();
  /** By sheet and key. Labels on a sheet of pipes serve the pipes of that sheet. */
  private readonly local = new Map<string, Map<string, Label[]>>();
  private readonly loose = new Map<string, Column>();
  /** Labels that differ, as a list of C values by material does, matter only to a pipe that needs them. */
  private readonly conflicts = new Notes();

  constructor(
    labels: Label[],
    pipeSheets: ReadonlySet<string>,
    private readonly notes: Notes,
  ) {
    for (const label of labels) {
      const { sheet, field, reading, listed } = label;
      // A result in a title or a note is that of one place, unless a list of conditions gives it.
      if (!isGiven(reading) || (!listed && field.column.result && !CHOSEN.has(field.column.key))) continue;
      if (!listed) this.loose.set(reading.cell, field.column);
      if (
        !pipeSheets.has(sheet) ||
        (listed &&
          pipeSheets.size === 1 &&
          labels.filter((other) => other.field.column === field.column).length === 1)
      ) {
        this.everywhere.put(field.column, reading, this.conflicts);
        continue;
      }
      const byKey = this.local.get(sheet) ?? new Map<string, Label[]>();
      byKey.set(field.column.key, [...(byKey.get(field.column.key) ?? []), label]);
      this.local.set(sheet, byKey);
    }
  }

  /** The labels nearest above the pipe come first. */
  private readingsFor({ places }: Item): Iterable<[string, Reading]> {
    if (this.local.size === 0) return this.everywhere.readings;
    const near = places.flatMap(({ sheet, row }) =>
      [...(this.local.get(sheet) ?? [])].flatMap(([key, labels]): [string, Reading][] => {
        const isTableAbove = labels[0].row > row;
        const label = labels.findLast((other) => other.row <= row) ?? labels[0];
        if (!isTableAbove || labels.length === 1) return [[key, label.reading]];
        // With labels under their tables, "the nearest above" would give each table its neighbour's.
        const all = new Item();
        for (const { field, reading } of labels) all.put(field.column, reading, this.notes);
        return [[key, all.readings.get(key)!]];
      }),
    );
    return [...near, ...this.everywhere.readings];
  }

  fill(pipe: Item): void {
    for (const [key, reading] of this.readingsFor(pipe)) {
      if (pipe.has(key)) continue;
      pipe.readings.set(key, reading);
      if (reading.bad)
        for (const problem of this.conflicts.lists().problems)
          if (problem.cells[0] === reading.cell) this.notes.problem(problem);
      const { ja, en } = this.loose.get(reading.cell)?.label ?? {};
      if (!ja || key === 'line') continue;
      this.notes.assume(
        [reading.cell],
        `表の外に記入された ${ja} を、空欄の管路に適用しました。`,
        `${en}, given outside the table, serves the pipes that leave it blank.`,
      );
    }
  }
}

/** Fills in what a trade name says beside the material. A pipe's own name must agree with its own columns. */
function addImplied(pipe: Item, notes?: Notes): void {
  for (const column of ['material', 'pipeClass', 'location']) {
    const { implies, cell = '' } = pipe.readings.get(column) ?? {};
    for (const [key, value] of Object.entries(implies ?? {})) {
      if (!TABLES.pipes.columns.has(key)) continue;
      if (notes && column !== 'location') pipe.put(TABLES.pipes.columns.get(key)!, { cell, value }, notes);
      else if (!pipe.has(key)) pipe.readings.set(key, { cell, value });
    }
  }
}

/** 管径 is whichever of the nominal size and the inner diameter the pipe does not give otherwise. */
function settleDiameter(pipe: Item, notes: Notes): void {
  const diameter = pipe.readings.get('diameter');
  if (!diameter) return;
  pipe.readings.delete('diameter');
  const { cell, value, bad } = diameter;
  const size = typeof value === 'number' ? tidy(value / MM) : undefined;
  const asSize = !pipe.has('size') && (size === undefined || Number.isInteger(size));
  const asInner = !pipe.has('innerDiameter');
  if (asSize && (isGiven(diameter) || !pipe.readings.has('size')))
    pipe.readings.set('size', { cell, value: size, bad });
  if (asInner && (isGiven(diameter) || !pipe.readings.has('innerDiameter')))
    pipe.readings.set('innerDiameter', diameter);
  if (size === undefined) return;
  if (asSize && asInner) {
    notes.assume(
      [cell],
      '管径を、呼び径および計算に用いた内径の両方として読みました。',
      'The diameter was read as both the nominal size and the inner diameter used.',
    );
  } else if (asSize)
    notes.assume([cell], '管径を呼び径として読みました。', 'The diameter was read as the nominal size.');
  else if (asInner)
    notes.assume(
      [cell],
      '管径を、計算に用いた内径として読みました。',
      'The diameter was read as the inner diameter used.',
    );
  else if (size !== pipe.value('size') && value !== pipe.value('innerDiameter')) {
    notes.assume(
      [cell],
      '呼び径と内径が別にあるため、管径は用いませんでした。',
      'The diameter was not used, since the nominal size and the inner diameter are both given.',
    );
  }
}

/** Completes a pipe from its trade name, its 管径 and its separate loss coefficients, and then from the defaults. */
export function completePipe(pipe: Item, defaults: Defaults, notes: Notes): void {
  addImplied(pipe, notes);
  const parts = pipe.readings.get('lossPart');
  if (isGiven(parts) && !pipe.has('lossCoefficient')) {
    pipe.readings.set('lossCoefficient', parts);
    notes.assume(
      [parts.cell],
      '個々の損失係数の和を損失係数計としました。',
      'The separate loss coefficients were added up.',
    );
  }
  const heads = pipe.readings.get('otherLossPart');
  if (isGiven(heads) && !pipe.has('otherLoss')) pipe.readings.set('otherLoss', heads);
  const hasOwnSize = pipe.has('diameter') || pipe.has('size');
  settleDiameter(pipe, notes);
  defaults.fill(pipe);
  addImplied(pipe);
  if (!hasOwnSize) settleDiameter(pipe, notes);
  const distance = pipe.readings.get('distance');
  if (!pipe.readings.has('length') && distance?.value && pipe.has('flow')) {
    pipe.readings.set('length', distance);
    notes.assume(
      [distance.cell],
      '管長の列がないため、区間の距離を管長としました。',
      'With no column of lengths, the distance is the length.',
    );
  }
}
