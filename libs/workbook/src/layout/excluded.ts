import { addressOf, ownCells, type Sheet, shown } from '../bytes/grid';
import { type Notes } from '../notes';
import { type Block, type Total } from './block';
import { type Entry } from './entry';
import { idColumnOf } from './membership';

/** Lists what is struck through, a line at a time. The finders pass over it. */
export function listStruck({ name, lines }: Sheet, notes: Notes): void {
  for (const line of lines) {
    const struck = ownCells(line).filter((cell) => cell.struck || cell.struckPart);
    if (struck.length === 0) continue;
    notes.exclude(
      addressOf(name, struck[0]),
      struck
        .slice(0, 30)
        .map((cell) => cell.struckPart ?? shown(cell.value))
        .join(' '),
      'struck-out',
    );
  }
}

/** Whether a total is the sum of the visible rows above it alone, by its value or by its formula. */
function leavesOut({ cells }: Total, rows: readonly Entry[]): boolean {
  const verdicts = [...cells].flatMap(([col, { value: total, formula = '' }]) => {
    const sum = (hidden: boolean): number =>
      rows.reduce(
        (all, row) => all + (Boolean(row.hidden) === hidden ? Number(row.cells.get(col)?.value) || 0 : 0),
        0,
      );
    if (typeof total !== 'number' || sum(true) <= 0) return [];
    const isNear = (value: number): boolean =>
      Math.abs(total - value) <= Math.min(sum(true) / 4, 0.01 * value);
    return isNear(sum(false)) || /^SUBTOTAL\(109\b/i.test(formula)
      ? true
      : isNear(sum(false) + sum(true))
        ? false
        : [];
  });
  return verdicts.length > 0 && verdicts.every(Boolean);
}

/** A hidden row is part of the design, unless the sheet's own total leaves it out. */
export function withoutHidden(entries: Entry[], block: Block, notes: Notes): Entry[] {
  if (!entries.some(({ hidden }) => hidden)) return entries;
  const dropped = new Set<Entry>();
  block.totals.forEach((total, at) => {
    const rows = entries.slice(block.totals[at - 1]?.after ?? 0, total.after);
    if (leavesOut(total, rows)) for (const row of rows) if (row.hidden) dropped.add(row);
  });
  const idCol = idColumnOf(block) ?? block.left;
  for (const entry of entries.filter(({ hidden }) => hidden)) {
    const cell = addressOf(block.sheet, { row: entry.row, col: idCol });
    if (dropped.has(entry))
      notes.exclude(cell, [...entry.cells.values()].map(({ value }) => shown(value)).join(' '), 'hidden');
    else
      notes.assume(
        [cell],
        '非表示の行も設計の一部として読みました。',
        'Hidden rows were read as part of the design.',
      );
  }
  for (const total of block.totals)
    total.after -= entries.slice(0, total.after).filter((entry) => dropped.has(entry)).length;
  return entries.filter((entry) => !dropped.has(entry));
}
