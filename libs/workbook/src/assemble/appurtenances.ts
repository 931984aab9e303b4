import { APPURTENANCE_KINDS, type AppurtenanceKind } from '@pipeaudit/design';
import { addressOf, type Cell, shown } from '../bytes/grid';
import { isGivenUp, type Mention, mentionsIn, placeIn } from '../cells/appurtenance-words';
import { isBlank } from '../cells/reading';
import { type Block } from '../layout/block';
import { type Entry, numberIn, readingIn } from '../layout/entry';
import { type Context, isGiven } from '../layout/field';
import { type Heading } from '../layout/headings';
import { isTick } from '../layout/ticked';
import { type Notes } from '../notes';
import { plain } from '../words/fold';
import { Item } from './item';
import { type StationLine } from './lines';
import { Locator, type Spot } from './locator';
import { type Items } from './nodes';

const textIn = (cell: Cell | undefined): string =>
  typeof cell?.value === 'string' && !cell.struck && !isBlank(cell) ? cell.value : '';

function place(item: Item, cell: string, spot: Spot): void {
  for (const key of ['node', 'pipe', 'offset'] as const) {
    if (spot[key] === undefined) item.readings.delete(key);
    else item.readings.set(key, { cell, value: spot[key] });
  }
}

function itemOf({ kind, size }: Pick<Mention, 'kind' | 'size'>, cell: string, item = new Item()): Item {
  item.readings.set('kind', { cell, value: kind });
  if (size !== undefined && !item.has('size')) item.readings.set('size', { cell, value: size });
  return item;
}

/** The cells of a row under the headers that mean this column. */
function cellsUnder({ block, cells }: Entry, key: string): Cell[] {
  return [...block.fields].flatMap(([col, { column }]) => (column.key === key && cells.get(col)) || []);
}

const COUNT = /数量|[基個台員所]数|^(?:qty|quantity|count)/i;
/** 0, 0基 or a dash. A blank count says nothing. */
const NONE = /^(?:0(?:\.0+)?\s*[^\d.]{0,3}|[-ー×]|なし|無し?)$/;

/** Whether the row counts none. Of several counts, such as the first design's and the changed one's, the last holds. */
function countsNone({ block, cells }: Entry, notes: Notes): boolean {
  const heading = block.headings.findLast(({ typed }) => COUNT.test(typed) && !/増減|差/.test(typed));
  if (!heading) return false;
  notes.use(addressOf(block.sheet, heading.at));
  return NONE.test(plain(shown(cells.get(heading.col)?.value ?? '')));
}

/** A row of a table of appurtenances. One whose place is not found keeps its words, for the rules to report. */
function listed(entry: Entry, locator: Locator, { lexicon, notes }: Context): Item[] {
  const named = [...cellsUnder(entry, 'kind'), ...cellsUnder(entry, 'name'), ...cellsUnder(entry, 'remark')]
    .map((cell) => ({ cell, mentions: mentionsIn(lexicon.value(textIn(cell))) }))
    .find(({ mentions }) => mentions.length > 0);
  const kind = readingIn(entry, 'kind')!;
  // A remark, or a column such as 施工区分, may say that the row is given up or has moved.
  const others = [...entry.cells.values()].filter((cell) => cell !== named?.cell).map(textIn);
  const asides = others.filter((words) => mentionsIn(words).length === 0);
  const repeats = others.flatMap(mentionsIn);
  if (countsNone(entry, notes) || asides.some(isGivenUp) || (!named && !isGiven(kind))) return [];
  const isKept = (own: Mention): boolean => {
    const same = repeats.filter((other) => other.kind === own.kind);
    return !own.isDenied && (same.length === 0 || same.some(({ isDenied }) => !isDenied));
  };
  const mentions = named?.mentions.filter(isKept) ?? [{ kind: (kind.value ?? 'other') as AppurtenanceKind }];
  const moved = [...entry.cells.values()].find(
    (cell) =>
      placeIn(textIn(cell)) && mentionsIn(textIn(cell)).every((one) => one.kind === mentions.at(0)?.kind),
  );
  const line = locator.lineNamed(readingIn(entry, 'line')?.value);
  const [node, pipe, chainage] = ['node', 'pipe', 'chainage'].map((key) => readingIn(entry, key));
  const [offset, metres] = [numberIn(entry, 'offset'), numberIn(entry, 'chainage')];
  const station = node?.value === undefined ? undefined : locator.station(String(node.value), line);
  const onPipe = pipe?.value === undefined ? undefined : locator.pipe(String(pipe.value), line);
  return mentions.map((mention) => {
    const item = new Item();
    for (const [{ column, target }, reading] of entry.readings)
      if (target.table !== 'none' && !item.has(column.key)) item.readings.set(column.key, reading);
    if (onPipe !== undefined) item.readings.set('pipe', { cell: pipe!.cell, value: onPipe });
    if (onPipe === undefined || offset === undefined) {
      const spot = offset && station?.node ? locator.shifted(station.node, offset, line) : station;
      const measured = spot || metres === undefined ? undefined : locator.chainage(metres, line);
      if (spot ?? measured) place(item, (spot ? node : chainage)!.cell, (spot ?? measured)!);
    }
    if (moved) {
      const name = placeIn(textIn(moved))!;
      place(item, addressOf(entry.block.sheet, moved), locator.station(name, line) ?? { node: name });
    }
    return itemOf(mention, named ? addressOf(entry.block.sheet, named.cell) : kind.cell, item);
  });
}

function tickedColumns({ headings, fields }: Block): Heading[] {
  return headings.filter(({ col, typed }) => !fields.has(col) && mentionsIn(typed).length === 1);
}

/** Where a mention on a row of nodes, pipes or stations puts its appurtenance. */
function spotOf({ station, shift, end }: Mention, entry: Entry, locator: Locator): Spot {
  const { node, pipe } = entry.subject!;
  const line = locator.lineWith(entry);
  if (station) return locator.station(station, line) ?? { node: station };
  if (entry.block.kind === 'pipes') {
    if (!end) return { pipe: String(pipe!.value('id')) };
    const own = String(pipe!.value(end));
    return (shift && locator.shifted(own, shift, line)) || { node: own };
  }
  const own = String(node!.value('id'));
  return shift ? (locator.shifted(own, shift, line) ?? { node: own, offset: shift }) : { node: own };
}

/** What the remarks, the ticked columns and the names of stations say. */
function remarked(entries: readonly Entry[], locator: () => Locator, { notes, lexicon }: Context): Item[] {
  const ticked = new Map<Block, Heading[]>();
  const items: Item[] = [];
  for (const entry of entries) {
    const { block, subject, cells } = entry;
    if (block.kind === 'pipes' ? !subject?.pipe?.has('to') : !subject?.node) continue;
    if (!ticked.has(block)) ticked.set(block, tickedColumns(block));
    const said = cellsUnder(entry, 'remark').map((cell): [Cell, string] => [
      cell,
      lexicon.value(textIn(cell)),
    ]);
    // A name such as SV or BV1 is too short to be sure of, and the station in a name is the row's own.
    for (const cell of cellsUnder(entry, block.kind === 'stations' ? 'station' : 'id'))
      if (block.kind !== 'pipes' && /[^ -~]|^AV-?\d/.test(textIn(cell)))
        said.push([cell, plain(textIn(cell)).replace(/[+=]|sp|sta/gi, ' ')]);
    for (const { col, at, typed } of ticked.get(block)!) {
      const cell = cells.get(col);
      if (!isTick(cell)) continue;
      said.push([cell, `${typed} ${shown(cell.value)}`]);
      notes.use(addressOf(block.sheet, at));
    }
    // 空気弁 in one cell and 将来 in the next.
    const asides = said.map(([, words]) => words).filter((words) => mentionsIn(words).length === 0);
    if (asides.some(isGivenUp)) continue;
    for (const [cell, words] of said) {
      for (const mention of mentionsIn(words).filter(({ isDenied }) => !isDenied)) {
        const address = addressOf(block.sheet, cell);
        const item = itemOf(mention, address);
        place(item, address, spotOf(mention, entry, locator()));
        items.push(item);
        const { ja, en } = APPURTENANCE_KINDS[mention.kind];
        notes.assume(
          [address],
          `備考などの記載を、附帯施設の${ja}として読みました。`,
          `A remark or a name was read as an appurtenance: ${en}.`,
        );
      }
    }
  }
  return items;
}

/** The rows of the tables of appurtenances, then those that only the remarks of other tables name. */
export function appurtenancesIn(
  entries: readonly Entry[],
  items: Items,
  lines: readonly StationLine[],
  context: Context,
): Item[] {
  let made: Locator | undefined;
  const locator = (): Locator => (made ??= new Locator(items, lines, context));
  const rows = entries
    .filter(({ block }) => block.kind === 'appurtenances')
    .flatMap((entry) => listed(entry, locator(), context));
  const keyOf = (item: Item): string =>
    ['kind', 'node', 'pipe', 'offset'].map((key) => item.value(key)).join('\n');
  const known = new Set(rows.map(keyOf));
  const others = remarked(entries, locator, context).filter(
    (item) => !known.has(keyOf(item)) && known.add(keyOf(item)),
  );
  return [...rows, ...others];
}
