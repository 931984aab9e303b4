// The rows of a table of water uses, and the factors that a firm states around it.
import { grouped, tidy } from '@pipeaudit/design';
import { addressOf, type Cell, shown } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { type Block } from '../layout/block';
import { type Entry, readingIn } from '../layout/entry';
import { type Context, isGiven, type Reading } from '../layout/field';
import { headerOf } from '../layout/labels';
import { type SheetSurvey } from '../layout/survey';
import { type Notes } from '../notes';
import { excerpt, plain } from '../words/fold';
import { type Header } from '../words/header';
import { IGNORE } from '../words/lexicon';
import { withoutNumbering } from '../words/terms';
import { type Item } from './item';
import { idIn, joinEntries } from './join';

interface Unread {
  cell: string;
  header: string;
}

const FACTOR = /率|係数|比|割増|割り増|倍|ロス|損失|漏水|余裕|factor|ratio|coeff|margin|leak|loss|%/i;
/** Away from the sheet of water uses, a factor must also speak of water that is supplied. */
const OF_DEMAND =
  /給水|需要|使用水量|漏水|[有無]収|[有無]効(?:水量)?率|負荷|日最大|時間最大|季節|ピーク|demand|leak|peak/i;
const LOOSE_FACTOR =
  /^[^=×。]{1,16}(?:率|係数|比|割り?増し?|factor|ratio)\s*(?:\(.{1,5}\)|[a-zα-ω]\d?)?\s*:?$|\d\s*(?:倍|[%割]\s*[増をの])/i;
const AMOUNT = /量|面積|年度|^no\.?$|demand|flow|volume/i;
/** A factor, or a percentage. */
const LARGEST_FACTOR = 200;

const isIgnored = ({ isTaught, keys, correction }: Header): boolean =>
  correction?.meaning === IGNORE || (isTaught === true && keys?.[0] === 'aside');

const placeOf = ({ row, col }: Cell): string => `${row} ${col}`;

function numberOf(cell: Cell | undefined): number | [] {
  if (!cell || cell.struck) return [];
  const typed = shown(cell.value);
  return typeof cell.value === 'number' ? cell.value : (typed.length < 20 && parseNumber(typed)?.value) || [];
}

/** A share is at least 10%, so 0.8 can only mean 80%. */
function readFractions(item: Item, keys: readonly string[], notes: Notes): void {
  for (const key of keys) {
    const share = item.number(key) ?? 0;
    if (share < 0.001 || share > 0.01) continue;
    item.readings.set(key, { cell: item.cell(key), value: tidy(share * 100) });
    notes.assume(
      [item.cell(key)],
      '1 以下の有効率・負荷率は、百分率ではなく割合として読みました。',
      'A delivered share or a load ratio of 1 or less was read as a fraction, not as a percentage.',
    );
  }
}

/** The first column of numbers that was not understood, and could be a factor of the demand. */
function unreadFactor(block: Block, entries: readonly Entry[], { lexicon }: Context): Unread | undefined {
  const heading = block.headings.find(({ col, typed, header: known, loose }) => {
    const header = known ?? loose ?? lexicon.anyHeader(typed);
    if (block.fields.has(col) || isIgnored(header)) return false;
    const numbers = entries.flatMap(({ cells }) => numberOf(cells.get(col)));
    if (numbers.length === 0) return false;
    const isMeasured = header.units.some(
      ({ sure, measure }) => sure && !['ratio', 'time'].includes(measure.dimension),
    );
    if (isMeasured) return false;
    if (FACTOR.test(plain(typed))) return true;
    if (header.keys?.[0] === 'aside' || header.keys?.[0] === 'anyId' || AMOUNT.test(plain(typed)))
      return false;
    const isSerial = numbers.length > 1 && numbers.every((value, at) => value === numbers[0] + at);
    return !isSerial && numbers.some((value) => value > 0 && value <= LARGEST_FACTOR);
  });
  return heading && { cell: addressOf(block.sheet, heading.at), header: excerpt(heading.typed) };
}

/** A unit demand that is headed as the peak day's holds the load ratio. One of water supplied (給水量) holds leakage too. */
function preferPeakDay(entry: Entry, notes: Notes): (readonly [string, Reading])[] {
  const peak = entry.readings.find(
    ([{ column, place }, reading]) =>
      column.key === 'unitDemand' && isGiven(reading) && /最大|peak|max/i.test(place.typed),
  );
  if (!peak) return [];
  const [{ place }] = peak;
  const held = ['loadRatio', ...(place.typed.includes('給水量') ? ['deliveredShare'] : [])];
  entry.readings = entry.readings.filter(
    (one) => one === peak || ![...held, 'dayFactor', 'unitDemand'].includes(one[0].column.key),
  );
  notes.assume(
    [place.cell],
    `「${excerpt(place.typed)}」は、${held.length > 1 ? '有効率と' : ''}負荷率を見込んだ値としました。`,
    `"${excerpt(place.typed)}" is taken to include the load ratio${held.length > 1 ? ' and the delivered share' : ''}.`,
  );
  return held.map((key) => [key, { cell: place.cell, value: 1 }]);
}

/** The peak demand may be printed only in the subtotal under a node's rows. It then serves them all. */
function shareSubtotals(block: Block, entries: readonly Entry[]): void {
  const [col, field] = [...block.fields].find(([, { column }]) => column.key === 'statedPeak') ?? [];
  if (!field) return;
  block.totals.forEach(({ after, cells }, at) => {
    const [rows, cell] = [entries.slice(block.totals[at - 1]?.after ?? 0, after), cells.get(col!)];
    const isOpen = (row: Entry): boolean =>
      !isGiven(readingIn(row, 'statedPeak')) && idIn(row, 'node') === idIn(rows[0], 'node');
    // A last total that follows subtotals may be that of the whole table.
    const mayBeGrand =
      at > 0 && /[合総]計|grand/i.test([...cells.values()].map(({ value }) => shown(value)).join());
    if (!cell || cell.struck || mayBeGrand || field.peek(cell).fault || !rows.every(isOpen)) return;
    const reading = field.read(cell, addressOf(block.sheet, cell));
    for (const row of rows) row.readings.push([field, reading]);
  });
}

/** Firms print the peak in L/s, L/min and m³/h alike, so a guess at its unit could fail a sound design. */
function peakWithNoUnit({ fields, totals }: Block, entries: readonly Entry[]): Unread | undefined {
  const [col, field] = [...fields].find(([, { column }]) => column.key === 'statedPeak') ?? [];
  const isBare = [...entries, ...totals].some(({ cells }) => typeof cells.get(col!)?.value === 'number');
  return field && !field.unit && isBare
    ? { cell: field.place.cell, header: excerpt(field.place.typed) }
    : undefined;
}

export function waterUseItems(all: readonly Entry[], context: Context): Item[] {
  const { notes } = context;
  return [...grouped(all, ({ block }) => block)].flatMap(([block, entries]) => {
    shareSubtotals(block, entries);
    const unread = unreadFactor(block, entries, context);
    const bare = peakWithNoUnit(block, entries);
    return entries.flatMap((entry) => {
      const included = preferPeakDay(entry, notes);
      const items = joinEntries('waterUses', [entry], notes);
      for (const item of items) {
        for (const [key, reading] of included) item.readings.set(key, reading);
        readFractions(item, ['deliveredShare', 'loadRatio'], notes);
        if (bare && item.has('statedPeak')) item.markUnread('statedPeak', bare);
        if (unread) item.markUnread('adjustment', unread);
      }
      return items;
    });
  });
}

/** A lone label, or a note such as 夏期は 1.2 倍とする. Neither makes a statement that the reader knows. */
function looseFactor({ texts, statements, labels }: SheetSurvey, { lexicon }: Context): Cell | undefined {
  const known = [
    ...labels.map(({ statement }) => statement),
    ...statements.filter(({ taught, names, value }) => taught || (value && FACTOR.test(names.join()))),
  ];
  const stated = new Set(known.flatMap(({ cell, value }) => [cell, value ?? cell]).map(placeOf));
  return texts.find((cell) => {
    const words = plain(shown(cell.value).slice(0, 200));
    if (stated.has(placeOf(cell)) || !LOOSE_FACTOR.test(words)) return false;
    const header = lexicon.anyHeader(withoutNumbering(words));
    return !header.meanings.conditions && !isIgnored(header);
  });
}

/** Reads the conditions' shares as meant, and notes a label that was not understood and could be a further factor. */
export function settleDemandConditions(
  surveys: readonly SheetSurvey[],
  conditions: Item,
  context: Context,
): void {
  readFractions(conditions, ['defaultDeliveredShare', 'defaultLoadRatio'], context.notes);
  const holdsUses = ({ blocks }: SheetSurvey): boolean => blocks.some(({ kind }) => kind === 'waterUses');
  if (!surveys.some(holdsUses)) return;
  for (const survey of surveys) {
    // On a sheet that holds only water uses, even a factor that has another meaning elsewhere may be the demand's.
    const isOwn = holdsUses(survey) && survey.blocks.every(({ kind }) => kind === 'waterUses');
    const loose = isOwn ? looseFactor(survey, context) : undefined;
    if (loose)
      conditions.markUnread('defaultAdjustment', {
        cell: addressOf(survey.name, loose),
        header: excerpt(shown(loose.value)),
      });
    const read = new Map(survey.labels.map(({ statement, field }) => [statement, field.column.key]));
    for (const statement of survey.statements) {
      const [key, name] = [read.get(statement), plain(statement.names.join(' '))];
      if (key !== undefined && !(isOwn && /^(lossFactor|spareCapacity)$|Margin$/.test(key))) continue;
      if (!FACTOR.test(name) || !(isOwn || OF_DEMAND.test(name))) continue;
      const { header, typed } = headerOf(statement, context.lexicon);
      const [value] = [numberOf(statement.value)].flat();
      if (isIgnored(header) || header.isTaught || !(value > 0 && value <= LARGEST_FACTOR)) continue;
      conditions.markUnread('defaultAdjustment', {
        cell: addressOf(survey.name, statement.cell),
        header: excerpt(typed),
      });
    }
  }
}
