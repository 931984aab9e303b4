import { CONDITIONS, isUsual, text } from '@pipeaudit/design';
import { addressOf, type Cell, shown } from '../bytes/grid';
import { excerpt } from '../words/fold';
import { type Header } from '../words/header';
import { IGNORE, type Lexicon } from '../words/lexicon';
import { suits, targetOf, targetsIn } from '../words/targets';
import { termsIn, withoutNumbering } from '../words/terms';
import { type Target } from '../words/vocabulary';
import { type Context, Field, type Reading } from './field';
import { isNumeric } from './headings';
import { type Statement } from './statements';

/** A condition, or a value for many pipes, given as a label with its value. */
export interface Label {
  sheet: string;
  row: number;
  statement: Statement;
  field: Field;
  reading: Reading;
  /** The value as it was typed. */
  typed: string;
  /** It stands in a list of conditions, rather than anywhere on a sheet. */
  listed: boolean;
}

/** Whether a cell holds a label that the template knows, such as "1)許容最小流速 ：" or "静水位 = 120 m". */
export function labelIn(
  { value }: Cell,
  lexicon: Lexicon,
): { header: Header; isInline: boolean } | undefined {
  if (typeof value !== 'string' || value.length > 200) return undefined;
  const [name, ...rest] = value.split(/[:：=＝]/);
  const header = lexicon.header(withoutNumbering(name));
  return header?.meanings.conditions && { header, isInline: rest.join('').trim() !== '' };
}

/** A statement's name, with its symbol and its units. Words before the name may head a group of them. */
export function headerOf(
  { names, symbol, units, value, taught, spot }: Statement,
  lexicon: Lexicon,
): { header: Header; typed: string } {
  if (taught) return { header: taught, typed: spot!.header.replaceAll('\n', ' ') };
  const words = names.map((name) =>
    withoutNumbering(name)
      .replace(/は(?=\s*\w{0,3}$)/, ' ')
      .trim(),
  );
  const isKnown = (name: string): boolean =>
    lexicon.header(name)?.keys?.some((key) => key !== 'remark' && key !== 'aside') === true;
  const [first] = words;
  // In "静水位 H.W.L", the second word only says which level it is. So the first word is tried alone first.
  const spellings = [
    ...(lexicon.header(first ?? '')?.meanings.conditions ? [first] : []),
    words.join(' '),
    ...words.toReversed(),
  ];
  const name = spellings.find(isKnown) ?? words.join(' ');
  const typed = [name, symbol].filter(Boolean).join(' ');
  const header = isKnown(name) ? lexicon.anyHeader(name) : lexicon.anyHeader(typed);
  const inValue =
    typeof value?.value === 'string' ? /[\d.]\s*([^\d\s.,].*)$/.exec(value.value)?.[1] : undefined;
  const measures = [...units, header.units.length === 0 ? (inValue ?? '') : ''].flatMap(
    (unit) => lexicon.unit(unit.replace(/^[([](.*)[)\]]$/, '$1')) ?? [],
  );
  const symbols = symbol === undefined ? header.symbols : lexicon.anyHeader(symbol).symbols;
  const sure = measures.slice(0, 1).map((measure) => ({ measure, sure: true }));
  const whole = { ...header, symbols, units: [...header.units, ...sure] };
  if (isKnown(name) || symbol === undefined || !/[。、はを]/.test(name)) return { header: whole, typed };
  // A sentence before a formula may mention several quantities. The formula's symbol and unit choose one.
  const keys = termsIn(name).toSorted((a, b) => Number(symbols?.includes(b)) - Number(symbols?.includes(a)));
  const meant = keys.filter(
    (key) => sure.length > 0 && suits({ ...whole, units: sure }, targetOf(key, 'pipes')!),
  );
  // 静水圧に水撃圧を加える mentions two pressures, but its formula gives a third. So neither is chosen.
  if (meant.length > 1 && !symbols?.includes(meant[0]) && !name.includes('は')) meant.length = 0;
  return {
    header: { meanings: {}, remarks: [], units: sure, keys: meant, symbols, isNameless: meant.length === 0 },
    typed,
  };
}

/** A symbol alone names a quantity if only one of those that it stands for has its unit. */
export function bySymbol(header: Header, kind: Parameters<typeof targetOf>[1]): Target[] {
  const hasUnit = header.units.some(({ sure }) => sure);
  return (header.symbols ?? [])
    .flatMap((key) => targetOf(key, kind) ?? [])
    .filter((target) => suits(header, target) && (hasUnit || !target.column.unit));
}

/** A label never gives these to every pipe: it speaks of the whole line, or of one place on it. */
const OF_ONE_PIPE = new Set([
  'length',
  'distance',
  'remark',
  'groundLevel',
  'centreLevel',
  'demand',
  'otherLoss',
  'lossPart',
]);

function targetFor(header: Header, { value }: Statement, listed: boolean): Target | undefined {
  const exact = header.meanings.conditions;
  const isShare = header.units.some(({ measure }) => measure.dimension === 'ratio');
  if (isShare && header.keys?.includes('otherLoss')) return targetOf('lossFactor', 'conditions');
  const symbolic = header.isNameless ? bySymbol(header, 'conditions') : [];
  const targets = [...targetsIn(header, 'conditions'), ...(symbolic.length === 1 ? symbolic : [])];
  const usable = targets.filter(
    (target) =>
      target.column.kind !== 'id' && ((listed && target === exact) || !OF_ONE_PIPE.has(target.column.key)),
  );
  // 活荷重 is T-25 or a number.
  const target =
    usable.find(
      ({ column }) =>
        (column.kind === 'quantity') ===
        (value !== undefined && isNumeric(value) && column.key !== 'vehicle'),
    ) ?? usable[0];
  // A pump's delivery tank is the source of the line below it, and n is a sewer's roughness or a rainfall's power.
  const level = usable.find(({ column }) => column.key === 'lowWater' || column.key === 'highWater');
  const chosen = exact && usable.includes(exact) ? exact : (level ?? target);
  if (chosen?.column.key === 'frictionFactor' && Number(value?.value) > 0.15)
    return targetOf('soilFriction', 'conditions');
  if (chosen?.column.key === 'fixedHead') return targetOf('startHead', 'conditions');
  if (header.isNameless && chosen?.column.key === 'roughness' && Number(value?.value) > 0.1)
    return targetOf('rainfallN', 'conditions');
  return chosen?.column.key === 'requiredHead'
    ? { table: 'conditions', column: CONDITIONS.columns.get('defaultRequiredHead')! }
    : chosen;
}

/** In m. The static level has no usual range, and a smaller number is more likely a depth or a width. */
const LOWEST_LEVEL = 10;

/** Whether a value that was not understood would be a usual one for an input that its label speaks of. */
function mayBe(key: string, header: Header, value: Cell | undefined, context: Context): boolean {
  const target = targetOf(key, 'conditions')!;
  const held =
    value &&
    suits(header, target) &&
    new Field(target, header, { cell: '', typed: '' }, context).peek(value).value;
  return (
    typeof held === 'number' &&
    (isUsual(held, target.column) || (key === 'staticLevel' && held > LOWEST_LEVEL))
  );
}

/** The inputs that a label speaks of. On the template's list, a label with no known word may be any condition of its unit. */
function candidatesOf(typed: string, header: Header, onList: boolean): string[] {
  const terms = termsIn(typed);
  if (terms.length > 0 || !onList || !header.units.some(({ sure }) => sure)) return terms;
  return [...CONDITIONS.columns.values()].flatMap(({ key, unit }) => (unit ? key : []));
}

function labelOf(statement: Statement, sheet: string, onList: boolean, context: Context): Label | undefined {
  const { lexicon, notes } = context;
  const { cell, value, second, listCol } = statement;
  const listed = onList || listCol !== undefined || statement.taught !== undefined;
  const { header, typed } = headerOf(statement, lexicon);
  const place = { cell: addressOf(sheet, cell), typed };
  if (header.correction?.meaning === IGNORE) return undefined;
  const target = targetFor(header, statement, listed);
  const isExact = target !== undefined && target === header.meanings.conditions;
  if (!value && !(listed && isExact)) return undefined;
  const field = target && new Field(target, header, place, context, header.isNameless ? 'symbol' : 'word');
  const fault = value && field?.peek(value).fault;
  // Words in place of a number, outside the template's list, are a remark rather than a wrong value.
  const isRemark =
    fault &&
    (!isExact ||
      statement.isBeneath ||
      (!listed && target.column.kind === 'quantity' && typeof value.value === 'string'));
  if (!field || isRemark) {
    if (!statement.isWorked && (listed || isNumeric(value!) || fault)) notes.ignore(place.cell, typed);
    const keys = field
      ? fault
        ? [target.column.key]
        : []
      : candidatesOf(typed, header, onList).filter((key) => mayBe(key, header, value, context));
    if (value && keys.length > 0 && !statement.isWorked) context.unread.push({ sheet, ...place, keys });
    return undefined;
  }
  const address = addressOf(sheet, value ?? { row: cell.row, col: listCol ?? cell.col + 1 });
  let reading = value ? field.read(value, address, !onList) : { cell: address };
  // A firm may give the share that is added, where the template gives the factor.
  if (target.column.key === 'lossFactor' && !isExact && Number(reading.value) < 1)
    reading = { ...reading, value: 1 + Number(reading.value) };
  context.tables.spend(1);
  notes.use(place.cell);
  if (second && target.column.kind === 'quantity' && field.peek(second).value !== reading.value) {
    notes.problem({
      kind: 'doubtful',
      cells: [address, addressOf(sheet, second)],
      cause: text(
        `「${excerpt(typed)}」の右に数値が複数あります。最初の値を用いました。`,
        `Several numbers follow "${excerpt(typed)}". The first was used.`,
      ),
      remedy: text('用いる値だけを記入してください。', 'Leave only the value to use.'),
    });
  }
  return { sheet, row: cell.row, statement, field, reading, typed: shown(value?.value ?? ''), listed };
}

/** The statements that give a condition. `onList`: the sheet is the template's list of conditions. */
export function labelsOf(
  statements: readonly Statement[],
  sheet: string,
  onList: boolean,
  context: Context,
): Label[] {
  return statements.flatMap((statement) => labelOf(statement, sheet, onList, context) ?? []);
}
