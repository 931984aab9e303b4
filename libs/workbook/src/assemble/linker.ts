import {
  type CalcRecord,
  grouped,
  type Link,
  type Printed,
  QUANTITIES,
  type QuantityKey,
} from '@pipeaudit/design';
import { type Entry } from '../layout/entry';
import { type Label } from '../layout/labels';
import { type SheetSurvey } from '../layout/survey';
import { headersOf } from '../naming/columns';
import { type Item } from './item';
import { rainfallIn, recordOf, valuesOfItem, valuesOfLabels } from './records';
import { isPumped, TANK_LEVELS } from './sources';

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

const linked = (values: readonly Printed[], of: Link): Printed[] => values.map((value) => ({ ...value, of }));

/** Gives each record the numbers of its neighbours, its other tables and its sheet's labels. */
export class Linker {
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
    // Grouped by node, because a branch's first row repeats a station of another line: one node can have several
    // records.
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
    if (!node || node.has('fixedHead')) return [];
    const pipes = [...(this.atNode.get(node) ?? []), ...(this.leaving.get(node) ?? [])].flatMap(
      ({ subject }) => (subject?.pipe ? [subject] : []),
    );
    return [...new Map(pipes.map((subject) => [subject.pipe, subject])).values()].flatMap(
      ({ pipe, from, node: to }) => {
        const other = from === node ? to : from;
        if (!other || !(other.number('head')! > node.number('head')!)) return [];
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
