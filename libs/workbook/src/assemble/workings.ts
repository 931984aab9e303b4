import {
  type CalcRecord,
  type Discipline,
  grouped,
  isQuantity,
  type Link,
  type Printed,
} from '@pipeaudit/design';
import { QUANTITIES, type QuantityKey, type Working } from '@pipeaudit/design';
import { addressOf, shown } from '../bytes/grid';
import { type Entry, readingIn } from '../layout/entry';
import { type Context } from '../layout/field';
import { type Label } from '../layout/labels';
import { type SheetSurvey } from '../layout/survey';
import { headersOf } from '../naming/columns';
import { precedentsOf, printedOf } from '../naming/printed';
import { plain } from '../words/fold';
import { quantityOf } from '../words/targets';
import { type Item } from './item';
import { linkOrigins } from './origins';
import { isPumped } from './sources';
import { totalsOf } from './totals';

/** What a record may need of the one before it on its line. */
const FROM_UPSTREAM: ReadonlySet<string> = new Set<QuantityKey>([
  ...([
    'head',
    'energyLevel',
    'velocityHead',
    'groundLevel',
    'centreLevel',
    'chainage',
    'cumulativeLoss',
  ] as const),
  ...(['totalArea', 'travelTime', 'concentrationTime'] as const),
]);
/** A label with one of these speaks of the whole line or of one place on it, and is no input of a table's rows. */
const OF_ONE_REACH =
  /^(.*Loss|.*ossPart|gradient|velocityHead|head|energyLevel|(pressure|margin|static)Head|chainage|count|area)$/;
const TANK_LEVELS: readonly string[] = ['startHead', 'lowWater', 'highWater', 'staticLevel', 'deliveryLevel'];
/** Words for what sets a new water level in the middle of a line. */
const RESETS =
  /減圧|調圧|調整[池水]|水槽|配水[池槽]|ポンプ|加圧|機場|ファームポンド|スタンド|\bFP\b|PRV|tank|pump/i;

export const linked = (values: readonly Printed[], of: Link): Printed[] =>
  values.map((value) => ({ ...value, of }));

function valuesOf({ readings }: Entry): Printed[] {
  const hasSize = readings.some(([{ column }]) => column.key === 'size');
  const values = readings.flatMap(([{ column, place }, reading]) => {
    // A value that the reader supplied is printed under another name.
    const key = place.typed === '' && column.key === 'flow' ? undefined : quantityOf(column, hasSize);
    return (key && printedOf(key, column, reading)) ?? [];
  });
  return values;
}

function valuesOfItem(item: Item | undefined): Printed[] {
  return [...(item?.readings ?? [])].flatMap(([key, reading]) =>
    isQuantity(key) && QUANTITIES[key].table ? (printedOf(key, QUANTITIES[key].column, reading) ?? []) : [],
  );
}

function valuesOfLabels(labels: readonly Label[]): Printed[] {
  return labels.flatMap(({ field: { column }, reading }) => {
    const key = column.key === 'defaultRequiredHead' ? 'requiredHead' : quantityOf(column);
    return (key && !OF_ONE_REACH.test(key) ? printedOf(key, column, reading) : undefined) ?? [];
  });
}

/** The constants of a rainfall formula that is printed as text, such as I = 5000/(t + 40). */
function rainfallIn(surveys: readonly SheetSurvey[]): Printed[] {
  const found = surveys
    .flatMap(({ texts }) => texts)
    .flatMap(({ value }) => {
      const typed = plain(shown(value).slice(0, 200)).replace(/[\s,]/g, '');
      const [, a, root, n, over, b] =
        /([\d.]+)\/[({](√?)t(?:\^?\(?([\d.]+)(?:\/(\d))?\)?)?([+-][\d.]+)[)}]/.exec(typed) ?? [];
      return a ? [[Number(a), Number(b), root ? 0.5 : Number(n ?? 1) / Number(over ?? 1)]] : [];
    });
  if (new Set(found.map(String)).size !== 1 || found[0].some(Number.isNaN)) return [];
  return (['rainfallA', 'rainfallB', 'rainfallN'] as const).map((key, at) => ({
    key,
    cell: '',
    value: found[0][at],
    step: 0,
  }));
}

function recordOf(entry: Entry): CalcRecord {
  const { block, subject: { pipe, node, fitting } = {} } = entry;
  const id = (item?: Item): string | undefined => item?.value('id')?.toString();
  const word = (key: string): string | undefined =>
    ((pipe ?? fitting)?.value(key) ?? readingIn(entry, key)?.value)?.toString();
  const values = valuesOf(entry);
  const unread = block.headings
    .flatMap(({ col, header }) =>
      block.fields.has(col) || header ? [] : (entry.cells.get(col)?.value ?? []),
    )
    .filter((value) => typeof value === 'number');
  const words = entry.readings.flatMap(([{ column }, { value }]) =>
    ['remark', 'station', 'to'].includes(column.key) ? String(value ?? '') : [],
  );
  const level = values.find(({ key }) => key === 'energyLevel' || key === 'head');
  const start = values.find(({ key }) => key === 'startHead');
  const resets =
    (level && !level.formula && words.some((one) => RESETS.test(one))) ||
    (start && !start.formula && RESETS.test(String(readingIn(entry, 'from')?.value)));
  return {
    name:
      id(fitting ?? pipe ?? node) ?? word('id') ?? word('station') ?? entry.title ?? values[0]?.cell ?? '',
    pipe: id(pipe),
    node: id(node),
    fitting: id(fitting),
    material: word('material'),
    vehicle: word('vehicle'),
    values,
    taken: [],
    ...(unread.length > 0 && block.layout !== 'lines' && { unread }),
    ...(entry.subject?.branches && { branches: true }),
    ...(resets && entry.subject?.from && { resets: true }),
  };
}

/** Gives each record the numbers of its neighbours, its other tables and its sheet's labels. */
class Linker {
  readonly records: Map<Entry, CalcRecord>;
  readonly given: Printed[];
  private readonly isPumped: boolean;
  private readonly givenCells: Set<string>;
  private readonly atNode: Map<Item | undefined, Entry[]>;
  private readonly leaving: Map<Item | undefined, Entry[]>;
  private readonly labelsOn: Map<string, Label[]>;
  private readonly tables = new Map<Entry['block'], string>();

  constructor(
    entries: readonly Entry[],
    surveys: readonly SheetSurvey[],
    labels: readonly Label[],
    conditions: Item,
  ) {
    this.isPumped = isPumped(entries, conditions);
    this.records = new Map(entries.map((entry) => [entry, recordOf(entry)]));
    for (const { block } of entries) if (!this.tables.has(block)) this.tables.set(block, headersOf(block));
    // A branch's first row repeats a station of another line, so nothing is downstream of that line's own row twice.
    this.atNode = grouped(entries, ({ subject }) => subject?.node);
    this.leaving = grouped(entries, ({ subject }) => subject?.from);
    this.labelsOn = grouped(labels, ({ sheet }) => sheet);
    const sheets = new Set(entries.map(({ block }) => block.sheet));
    const shared = valuesOfLabels(labels.filter(({ sheet }) => !sheets.has(sheet)));
    const all = [...valuesOfItem(conditions), ...shared, ...rainfallIn(surveys)];
    const others = valuesOfLabels(labels).filter(
      ({ key }) => !QUANTITIES[key].table || TANK_LEVELS.includes(key),
    );
    this.given = [
      ...new Map(
        [...all, ...others.filter(({ key }) => !all.some((one) => one.key === key))].map((one) => [
          `${one.key} ${one.cell}`,
          one,
        ]),
      ).values(),
    ].slice(0, 200);
    this.givenCells = new Set(this.given.map(({ cell }) => cell));
  }

  isSameTable = (one: Entry, other: Entry): boolean =>
    this.tables.get(one.block) === this.tables.get(other.block);

  /** The labels of a record's own sheet: for each quantity the nearest above it, and every level of a tank. */
  private near({ block, row }: Entry): Printed[] {
    const labels = (this.labelsOn.get(block.sheet) ?? []).slice(0, 200);
    const [above, below] = [
      labels.filter((label) => label.row <= row).reverse(),
      labels.filter((label) => label.row > row),
    ];
    return [...grouped(valuesOfLabels([...above, ...below]), ({ key }) => key)].flatMap(([key, values]) =>
      values.slice(0, TANK_LEVELS.includes(key) ? 3 : 1),
    );
  }

  /** The records that end where this one begins: those of its own block or table, if there are any. */
  private before(entry: Entry): Entry[] {
    const all = entry.subject?.from ? (this.atNode.get(entry.subject.from) ?? []).slice(0, 20) : [];
    const same = all.filter((other) => this.isSameTable(entry, other));
    const own = same.filter(({ block }) => block === entry.block);
    // A sewer's tributaries may be on other pages. A branch's first row stands for the station that it repeats.
    const found =
      entry.block.discipline === 'sewers'
        ? same
        : own.length > 0
          ? own
          : same.filter(({ subject }) => subject!.pipe || !subject!.branches);
    return found.length > 0 ? found : all.filter(({ block }) => block.kind === 'nodes');
  }

  /** In a table of nodes, a node's head follows from that of the pipe's other end. */
  private feedersOf(entry: Entry): Printed[][] {
    const node = entry.subject?.node;
    const pipes = [...(this.atNode.get(node) ?? []), ...(this.leaving.get(node) ?? [])].flatMap(
      ({ subject }) => (subject?.pipe ? [subject] : []),
    );
    return [...new Map(pipes.map((subject) => [subject.pipe, subject])).values()].flatMap(
      ({ pipe, from, node: to }) => {
        const other = from === node ? to : from;
        if (!node || !other || !(other.number('head')! > node.number('head')!) || node.has('fixedHead'))
          return [];
        return [
          [
            ...linked(
              valuesOfItem(other).filter(({ key }) => FROM_UPSTREAM.has(key)),
              'upstream',
            ),
            ...valuesOfItem(pipe),
          ],
        ];
      },
    );
  }

  /** The levels of the tanks that a line's first record may start from. A pump's outlet stands at none of them. */
  private tanksOf(
    { block, subject: { pipe, node } = {} }: Entry,
    { branches }: CalcRecord,
    near: Printed[],
  ): Printed[] {
    if (
      block.discipline !== 'hydraulics' ||
      block.kind === 'nodes' ||
      !node ||
      (branches ? pipe : this.isPumped)
    )
      return [];
    const keys = TANK_LEVELS.slice(0, branches ? 1 : pipe ? undefined : 2);
    return [...near, ...this.given]
      .filter(({ key }) => keys.includes(key))
      .map((level) => ({ ...level, key: 'head' }));
  }

  /** Returns the record, and those that audit a label or another pipe beside it. */
  link(entry: Entry, totals: readonly Printed[]): CalcRecord[] {
    const record = this.records.get(entry)!;
    const { block, subject: { pipe, node, fitting, from } = {} } = entry;
    const isSewer = block.discipline === 'sewers';
    const valuesIn = (others: readonly Entry[], isWanted: (key: string) => boolean): Printed[] =>
      others.flatMap((other) => this.records.get(other)!.values.filter(({ key }) => isWanted(key)));
    const own = new Set(record.values.map(({ key }) => key));
    const isNew = ({ key, cell }: Printed): boolean =>
      !own.has(key) && !record.values.some((one) => one.cell === cell);
    const near = this.near(entry);
    const joined = [...valuesOfItem(pipe ?? fitting), ...(block.kind === 'nodes' ? [] : valuesOfItem(node))];
    const local = near.filter((one) => !joined.some(({ key }) => key === one.key));
    const isShared = (one: Printed): boolean =>
      this.givenCells.has(one.cell) && this.given.filter(({ key }) => key === one.key).length === 1;
    const upstream = this.before(entry);
    const before = valuesIn(upstream, (key) => FROM_UPSTREAM.has(key) && (isSewer || key !== 'totalArea'));
    const after =
      isSewer || !node || !own.has('totalArea')
        ? []
        : (this.leaving.get(node) ?? []).filter((other) => this.isSameTable(entry, other));
    const label = upstream[0]?.block.sheet === block.sheet ? undefined : startLabel(record, before, near);
    const isFirst = (before.length === 0 && !from?.has('demand')) || record.branches === true;
    record.taken = [
      ...[...joined, ...local].filter((one) => isNew(one) && !isShared(one)),
      ...linked(
        before.map((one) => (label?.key === one.key ? label : one)),
        'upstream',
      ),
      ...linked(
        valuesIn(after, (key) => key === 'totalArea'),
        'downstream',
      ),
      ...linked(isFirst ? this.tanksOf(entry, record, near) : [], 'source'),
      ...linked(totals, 'total'),
    ];
    if (label) {
      const taken = linked(
        before.filter(({ key }) => key === label.key),
        'origin',
      );
      return [{ name: record.name, node: from?.value('id')?.toString(), values: [label], taken }, record];
    }
    if (block.kind !== 'nodes') return [record];
    const [first = [], ...others] = this.feedersOf(entry).slice(0, 6);
    const levelsOnly = record.values.filter(({ key }) => key === 'head');
    record.taken.push(...first);
    return [record, ...others.map((taken): CalcRecord => ({ ...record, values: levelsOnly, taken }))];
  }
}

/** A branch on a sheet of its own may copy its starting level into a label, and calculate from that. */
function startLabel(
  { values }: CalcRecord,
  before: readonly Printed[],
  near: readonly Printed[],
): Printed | undefined {
  const valueOf = (key: string): number | undefined => values.find((one) => one.key === key)?.value;
  const key = valueOf('energyLevel') === undefined ? 'head' : 'energyLevel';
  const [label, above] = [near.find((one) => one.key === 'startHead'), before.find((one) => one.key === key)];
  const start =
    valueOf('startHead') ??
    valueOf(key)! + (valueOf('headLoss') ?? valueOf('frictionLoss')! + (valueOf('otherLoss') ?? 0));
  return label && above && Math.abs(label.value - start) <= Math.abs(above.value - start)
    ? { ...label, key }
    : undefined;
}

/** Marks the results whose formulas take in a cell that was not read. They may follow a method that is not known. */
function markStrays(records: ReadonlyMap<Entry, CalcRecord>, labels: readonly Label[]): void {
  const readings = [...records.keys()].flatMap((entry) => entry.readings.map(([, reading]) => reading));
  const totals = [...new Set([...records.keys()].map(({ block }) => block))].flatMap(
    ({ sheet, totals: rows }) =>
      rows.flatMap(({ cells }) => [...cells.values()].map((cell) => addressOf(sheet, cell))),
  );
  const known = new Set([
    ...totals,
    ...[...readings, ...labels.map(({ reading }) => reading)].map(({ cell }) => cell),
  ]);
  const strays = new Set(
    readings
      .filter(
        ({ cell, formula }) => formula && precedentsOf(formula, cell).some((other) => !known.has(other)),
      )
      .map(({ cell }) => cell),
  );
  for (const { values } of records.values())
    for (const value of values) if (strays.has(value.cell)) value.strays = true;
}

/** The designer's calculations, as records that can each be audited alone. */
export function workingsOf(
  entries: readonly Entry[],
  surveys: readonly SheetSurvey[],
  labels: readonly Label[],
  conditions: Item,
  context: Context,
): Working[] {
  const calculated = entries.filter(({ block }) => block.discipline ?? block.totals.length > 0);
  if (calculated.length === 0) return [];
  const linker = new Linker(calculated, surveys, labels, conditions);
  const tables = [
    ...grouped(
      grouped(calculated, ({ block }) => block),
      ([block]) => headersOf(block),
    ).values(),
  ];
  const totals = new Map(tables.flatMap((blocks) => [...totalsOf(blocks, context)]));
  const lastTotals = (records: readonly CalcRecord[] = []): Printed[] => [
    ...new Map(records.map(({ values: [total] }) => [total.key, total])).values(),
  ];
  // A calculation in prose takes the whole loss of each table that stands with it.
  const losses = [...totals].flatMap(([block, records]) => {
    const all = lastTotals(records);
    const whole = all.filter(({ key }) => key === 'headLoss');
    return (whole.length > 0 ? whole : all.filter(({ key }) => /Loss/.test(key))).map((total) => ({
      sheet: block.sheet,
      total,
    }));
  });
  const workings = tables.map((blocks): Working => {
    const discipline: Discipline = blocks[0][0].discipline ?? 'hydraulics';
    const records = blocks.flatMap(([block, own]) => {
      const ofTable =
        block.layout === 'lines'
          ? losses.filter(({ sheet }) => sheet === block.sheet).map(({ total }) => total)
          : lastTotals(totals.get(block)).filter(({ key }) => key === 'length');
      return [
        ...(block.discipline ? own.flatMap((entry) => linker.link(entry, ofTable)) : []),
        ...totals.get(block)!,
      ];
    });
    context.cells.spend(records.reduce((sum, { taken }) => sum + taken.length, 0) / 4);
    return { discipline, given: linker.given, records: records.filter(({ values }) => values.length > 0) };
  });
  markStrays(linker.records, labels);
  const carried = linkOrigins(linker.records, linker.isSameTable);
  return [
    ...workings,
    ...(carried.length > 0 ? [{ discipline: 'hydraulics' as const, given: [], records: carried }] : []),
  ];
}
