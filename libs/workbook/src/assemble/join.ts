import { TABLES, type TableName, text } from '@pipeaudit/design';
import { requiredIn } from '../layout/choose-kind';
import { isGiven, type Reading } from '../layout/field';
import { type Entry } from '../layout/rows';
import { type Block } from '../layout/tables';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';
import { Item } from './item';

export function readingIn({ readings }: Entry, key: string): Reading | undefined {
  const all = readings.filter(([{ column }]) => column.key === key).map(([, reading]) => reading);
  return all.find(isGiven) ?? all[0];
}

export const idIn = (entry: Entry, key: string): string => foldId(String(readingIn(entry, key)?.value ?? ''));

const signatures = new WeakMap<Block, string>();

/** Blocks with the same columns are pages of one table. */
export function signatureOf(block: Block): string {
  if (!signatures.has(block))
    signatures.set(block, [...block.fields.values()].map(({ column }) => column.key).join());
  return signatures.get(block)!;
}

/** Whether the row has its ids. One that lacks them is reported as lost. */
export function isUsable(entry: Entry, lostRowOf: TableName, notes: Notes): boolean {
  const missing = requiredIn(entry.block.kind).find(({ key }) => readingIn(entry, key)?.value === undefined);
  if (!missing) return true;
  const { ja, en } = missing.label;
  notes.problem({
    kind: 'invalid',
    cells: [(readingIn(entry, missing.key) ?? entry.readings[0][1]).cell],
    cause: text(`${ja} がないため、この行は使えません。`, `The row has no usable ${en}, and was left out.`),
    remedy: text(`${ja} を記入するか、行を削除してください。`, `Enter the ${en}, or delete the row.`),
    lostRowOf,
  });
  return false;
}

/** A table of pipes may name them by their ends alone. */
function nameByEnds(entry: Entry, byEnds: Map<string, Item[]>, notes: Notes): Reading | undefined {
  const [from, to] = [readingIn(entry, 'from'), readingIn(entry, 'to')];
  if (from?.value === undefined || to?.value === undefined) return undefined;
  const known = byEnds.get(endsOf(from.value, to.value));
  if (known?.length === 1) return known[0].readings.get('id');
  notes.assume(
    [from.cell],
    '管路番号の列がないため、「始点-終点」を管路番号としました。',
    'With no column of pipe ids, each pipe is named "from-to".',
  );
  return { cell: from.cell, value: `${from.value}-${to.value}` };
}

const endsOf = (...ends: unknown[]): string =>
  ends
    .map((end) => foldId(String(end)))
    .sort()
    .join('\n');

function addTo(item: Item, entry: Entry, notes: Notes): void {
  const [from, to] = [item.value('from'), item.value('to')].map((end) => foldId(String(end ?? '')));
  const isReversed =
    from !== to && from !== '' && to !== '' && idIn(entry, 'from') === to && idIn(entry, 'to') === from;
  for (const [{ column }, reading] of entry.readings) {
    if (isReversed && (column.key === 'from' || column.key === 'to')) continue;
    const isTurned = isReversed && column.key === 'flow' && reading.value;
    item.put(column, isTurned ? { ...reading, value: -Number(reading.value) } : reading, notes);
  }
  item.places.push({ sheet: entry.block.sheet, row: entry.row });
  if (!isReversed) return;
  notes.assume(
    [item.cell('from'), readingIn(entry, 'from')!.cell],
    '始点と終点が表によって逆の管路は、最初の表の向きにそろえました。',
    'A pipe whose ends are swapped between two tables keeps the direction of the first.',
  );
}

/**
 * Makes the rows of one table. Rows of different tables with one id are one row. The same id twice in
 * one table stays twice, for the rules to report.
 */
export function joinEntries(name: TableName, entries: Entry[], notes: Notes): Item[] {
  const items: Item[] = [];
  const byId = new Map<string, { item: Item; tables: Set<string> }>();
  const byEnds = new Map<string, Item[]>();
  const isKeyed = TABLES[name].columns.get('id')?.required === true;
  const hasId = (entry: Entry): boolean => name !== 'pipes' || readingIn(entry, 'id') !== undefined;
  for (const entry of [...entries.filter(hasId), ...entries.filter((other) => !hasId(other))]) {
    const named = hasId(entry) ? undefined : nameByEnds(entry, byEnds, notes);
    if (!named && !isUsable(entry, name, notes)) continue;
    const id = named ? foldId(String(named.value)) : idIn(entry, 'id');
    const table = `${entry.block.sheet} ${signatureOf(entry.block)}`;
    let known = isKeyed ? byId.get(id) : undefined;
    if (!known || (known.tables.has(table) && !entry.continued)) {
      known = { item: new Item(), tables: new Set() };
      if (named) known.item.readings.set('id', named);
      byId.set(id, known);
      items.push(known.item);
    }
    const { item, tables } = known;
    const hadEnds = item.has('from') && item.has('to');
    tables.add(table);
    addTo(item, entry, notes);
    if (name !== 'pipes' || hadEnds || named) continue;
    const ends = endsOf(item.value('from'), item.value('to'));
    if (byEnds.has(ends)) byEnds.get(ends)!.push(item);
    else byEnds.set(ends, [item]);
  }
  return items;
}
