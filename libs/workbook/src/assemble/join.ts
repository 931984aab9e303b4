import { grouped, TABLES, type TableName, text } from '@pipeaudit/design';
import { type Block } from '../layout/block';
import { requiredIn } from '../layout/choose-kind';
import { type Entry, numberIn, readingIn } from '../layout/entry';
import { type Field, type Reading } from '../layout/field';
import { type Notes } from '../notes';
import { foldId } from '../words/fold';
import { Item } from './item';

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
function nameByEnds(entry: Entry, notes: Notes): Reading | undefined {
  const [from, to] = [readingIn(entry, 'from'), readingIn(entry, 'to')];
  if (from?.value === undefined || to?.value === undefined) return undefined;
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

const SIGNED = new Set(['flow', 'velocity', 'frictionLoss', 'headLoss']);
const ROLES = { pipes: 'pipe', nodes: 'node', fittings: 'fitting' };

/**
 * Whether the record defines a pipe of the network. Only a calculation of flow does. Other calculations refer to
 * pipes that are defined elsewhere, or to none.
 */
export const laysOut = ({ block: { discipline, layout } }: Entry): boolean =>
  layout !== 'lines' && (discipline === undefined || discipline === 'hydraulics' || discipline === 'sewers');

/** Whether the table's ids are those of pipes, and not only the numbers of its rows or cases. */
export const namesPipes = ({ headings }: Block): boolean =>
  headings.some(({ header }) => header?.keys?.[0] === 'pipeId');

/** A program may print each pipe under both of its nodes. */
function isPrintedAgain(item: Item, entry: Entry): boolean {
  const ends = endsOf(idIn(entry, 'from'), idIn(entry, 'to'));
  return (
    entry.block.discipline !== undefined &&
    item.has('from') &&
    ends === endsOf(item.value('from'), item.value('to')) &&
    item.number('length') === numberIn(entry, 'length')
  );
}

function addTo(item: Item, entry: Entry, name: TableName, dropsEnds: boolean, notes: Notes): void {
  const [from, to] = [item.value('from'), item.value('to')].map((end) => foldId(String(end ?? '')));
  const isReversed =
    from !== to && from !== '' && to !== '' && idIn(entry, 'from') === to && idIn(entry, 'to') === from;
  const readings = entry.readings.flatMap(([field, reading]): [Field, Reading][] => {
    const { key } = field.column;
    const isEnd = key === 'from' || key === 'to';
    // The levels on a pipe's row belong to its nodes, and a fitting keeps what it says of its pipe.
    if ((name !== 'nodes' && field.target.table === 'nodes') || (isEnd && (isReversed || dropsEnds)))
      return [];
    if (!isReversed || !reading.value || !SIGNED.has(key)) return [[field, reading]];
    const known = item.number(key);
    const isUnsigned =
      entry.block.discipline !== undefined && known !== undefined && known * Number(reading.value) > 0;
    return [
      [
        field,
        isUnsigned || (key !== 'flow' && known === undefined)
          ? reading
          : { ...reading, value: -Number(reading.value) },
      ],
    ];
  });
  item.putAll(readings, entry.block.discipline !== undefined, notes);
  if (name === 'pipes' || name === 'nodes' || name === 'fittings') entry.subject = { [ROLES[name]]: item };
  item.places.push({ sheet: entry.block.sheet, row: entry.row });
  if (!isReversed) return;
  notes.assume(
    [item.cell('from'), readingIn(entry, 'from')!.cell],
    '始点と終点が表によって逆の管路は、最初の表の向きにそろえました。',
    'A pipe whose ends are swapped between two tables keeps the direction of the first.',
  );
}

/**
 * Makes the rows of one table. Rows of different tables with one id, or with the same two ends, are one row. The
 * same id twice in one table stays twice, for the rules to report. `laid` are the pipes of station forms.
 */
export function joinEntries(
  name: TableName,
  entries: Entry[],
  notes: Notes,
  laid: readonly Item[] = [],
): Item[] {
  const items: Item[] = [];
  const byId = new Map<string, Item>();
  const byEnds = grouped(laid, (pipe) =>
    endsOf(...['from', 'to'].map((end) => String(pipe.value(end)).replace(/^.*:/, ''))),
  );
  const isLaid = new Set(laid);
  const tablesOf = new Map<Item, Set<string>>();
  const isKeyed = TABLES[name].columns.get('id')?.required === true;
  const hasId = (entry: Entry): boolean => name !== 'pipes' || readingIn(entry, 'id') !== undefined;
  // Tables that define pipes come first. Tables that only refer to pipes come last.
  const hasOwnIds = (entry: Entry): boolean =>
    hasId(entry) && readingIn(entry, 'id')?.cell !== readingIn(entry, 'section')?.cell;
  const rank = (entry: Entry): number =>
    name !== 'pipes'
      ? 0
      : !laysOut(entry) && !namesPipes(entry.block)
        ? 3
        : !hasOwnIds(entry)
          ? entry.block.discipline
            ? 1
            : 2
          : 0;
  for (const entry of entries.toSorted((a, b) => rank(a) - rank(b))) {
    const table = `${entry.block.sheet} ${signatureOf(entry.block)}`;
    const alike = rank(entry) > 0 ? byEnds.get(endsOf(idIn(entry, 'from'), idIn(entry, 'to'))) : undefined;
    const isFree = (item?: Item): boolean =>
      item !== undefined &&
      (!tablesOf.get(item)?.has(table) || entry.continued === true || isPrintedAgain(item, entry));
    let item = alike?.length === 1 && isFree(alike[0]) ? alike[0] : undefined;
    const isJoinedByEnds = item !== undefined;
    if (!item) {
      const named = hasId(entry) ? undefined : nameByEnds(entry, notes);
      if (!named && !isUsable(entry, name, notes)) continue;
      const id = named ? foldId(String(named.value)) : idIn(entry, 'id');
      item = isKeyed && isFree(byId.get(id)) ? byId.get(id) : undefined;
      if (!item) {
        item = new Item();
        if (named) item.readings.set('id', named);
        byId.set(id, item);
        items.push(item);
      }
    }
    const hadEnds = item.has('from') && item.has('to');
    tablesOf.set(item, (tablesOf.get(item) ?? new Set<string>()).add(table));
    const own = isJoinedByEnds
      ? { ...entry, readings: entry.readings.filter(([{ column }]) => column.key !== 'id') }
      : entry;
    addTo(item, own, name, isLaid.has(item) || (rank(entry) === 3 && !hadEnds), notes);
    entry.subject = own.subject;
    if (name !== 'pipes' || hadEnds || !item.has('from')) continue;
    const ends = endsOf(item.value('from'), item.value('to'));
    if (!byEnds.get(ends)?.push(item)) byEnds.set(ends, [item]);
  }
  return items;
}
