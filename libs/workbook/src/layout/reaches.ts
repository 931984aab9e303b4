import { addressOf, type Cell, shown } from '../bytes/grid';
import { isBlank } from '../cells/reading';
import { type Notes } from '../notes';
import { type Block } from './block';
import { type Entry } from './entry';
import { idColumnOf } from './membership';

const colOf = ({ fields }: Block, ...keys: string[]): number | undefined =>
  [...fields].find(([, { column }]) => keys.includes(column.key))?.[0];

const filled = ({ cells }: Entry, col: number | undefined): Cell | undefined => {
  const cell = cells.get(col ?? -1);
  return cell && !isBlank(cell) && cell.value !== 0 ? cell : undefined;
};

const ownCols = (entry: Entry): number[] =>
  [...entry.cells].flatMap(([col, cell]) => (cell.row === entry.row && !isBlank(cell) ? col : []));

/**
 * Some forms give each reach its own row, between the rows of its two stations. That row is joined to the later
 * station.
 */
function withReachRows(entries: Entry[], block: Block): Entry[] {
  const idCol = idColumnOf(block);
  const isReach = (entry: Entry): boolean => {
    const id = filled(entry, idCol);
    return !id || id.row < entry.row || /^[↓|｜∣]|[~～〜→]/.test(shown(id.value).trim());
  };
  // With a reach after the last station, the second row of each pair belongs to the station above it.
  const step = entries.length > 1 && isReach(entries.at(-1)!) && entries.at(-1)!.continued ? -1 : 1;
  const joined = new Set<Entry>();
  entries.forEach((entry, index) => {
    const station: Entry | undefined = entries[index + step];
    if (!station || !isReach(entry) || isReach(station)) return;
    const own = ownCols(entry).filter((col) => col !== idCol);
    const taken = ownCols(station);
    const isRemark = (col: number): boolean => block.fields.get(col)?.column.kind !== 'quantity';
    if (own.some((col) => taken.includes(col) && !isRemark(col))) return;
    for (const col of own) if (!taken.includes(col)) station.cells.set(col, entry.cells.get(col)!);
    joined.add(entry);
  });
  for (const total of block.totals)
    total.after -= entries.slice(0, total.after).filter((entry) => joined.has(entry)).length;
  return entries.filter((entry) => !joined.has(entry));
}

/** Others give each reach on the row of the station where it begins. Those values move down a row. */
function moveReachesDown(entries: Entry[], block: Block): void {
  const length = colOf(block, 'length', 'distance');
  const [first, last] = [entries[0], entries.at(-1)!];
  if (
    entries.length < 2 ||
    !filled(first, length) ||
    filled(last, length) ||
    !filled(entries.at(-2)!, length)
  )
    return;
  for (const { col } of block.headings) {
    const isOfStation =
      block.fields.get(col)?.target.table === 'nodes' || block.fields.get(col)?.column.kind === 'text';
    if (isOfStation || filled(last, col)) continue;
    const cells = entries.map((entry) => entry.cells.get(col));
    entries.forEach((entry, at) =>
      cells[at - 1] ? entry.cells.set(col, cells[at - 1]!) : entry.cells.delete(col),
    );
  }
}

/** A firm may print a flow or a size only where it changes. A row that has a loss takes them from the row above. */
function repeatUnchanged(entries: Entry[], block: Block, notes: Notes): void {
  const result = colOf(block, 'frictionLoss', 'headLoss');
  const [flow, size] = [colOf(block, 'flow'), colOf(block, 'diameter', 'size')];
  const withSize = [size, ...['material', 'pipeClass', 'c', 'innerDiameter'].map((key) => colOf(block, key))];
  entries.forEach((entry, at) => {
    if (at === 0 || !filled(entry, result)) return;
    const isOmitted = (col: number | undefined): col is number => col !== undefined && !entry.cells.has(col);
    for (const col of [flow, ...(isOmitted(size) ? withSize : [])].filter(isOmitted)) {
      const above = filled(entries[at - 1], col);
      if (!above) continue;
      entry.cells.set(col, above);
      notes.assume(
        [addressOf(block.sheet, { row: entry.row, col })],
        '空欄の流量・管径などは、上の行と同じとしました。',
        'A blank flow or size is that of the row above.',
      );
    }
  });
}

/** Brings each reach's values onto one record, with the station where it ends. */
export function gatherReaches(entries: Entry[], block: Block, notes: Notes): Entry[] {
  const gathered = block.kind === 'stations' ? withReachRows(entries, block) : entries;
  if (block.kind === 'stations') moveReachesDown(gathered, block);
  if (block.discipline === 'hydraulics' && (block.kind === 'stations' || colOf(block, 'head') !== undefined))
    repeatUnchanged(gathered, block, notes);
  return gathered;
}
