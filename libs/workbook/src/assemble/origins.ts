import { type CalcRecord, type Discipline, grouped, type Printed, type QuantityKey } from '@pipeaudit/design';
import { type Entry, numberIn, readingIn } from '../layout/entry';
import { fold, foldId } from '../words/fold';
import { type Item } from './item';
import { stretchOf } from './subjects';

/** The order in which calculations take values from each other: a later one copies from an earlier one. */
const ORDER: readonly (Discipline | undefined)[] = ['hydraulics', 'sewers', 'hammer', 'strength', 'thrust'];

const AT_A_POINT: readonly QuantityKey[] = ['staticPressure', 'staticHead', 'hammer', 'designPressure'];
const OF_A_PIPE: readonly QuantityKey[] = [
  ...AT_A_POINT,
  'flow',
  'velocity',
  'length',
  'size',
  'groundLevel',
  'centreLevel',
  'head',
];
/** The most stations in the stretch that one section stands for. Real stretches have far fewer. */
const LONGEST_STRETCH = 2000;

const spelt = (name?: string | number): string =>
  fold(String(name ?? ''))
    .replace(/(\+\d+)\.0+$/, '$1')
    .replace(/\+0$/, '');

/** Finds the records that others carry their values from. */
class Origins {
  private readonly atNode: Map<Item | undefined, Entry[]>;
  private readonly ofPipe: Map<Item | undefined, Entry[]>;
  private readonly byName: Map<string, Item[]>;
  private readonly byId: Map<string, Entry[]>;
  private readonly flows: Map<string, Entry[]>;

  constructor(readonly entries: readonly Entry[]) {
    this.atNode = grouped(entries, ({ subject }) => subject?.node);
    this.ofPipe = grouped(entries, ({ subject }) => subject?.pipe);
    this.byId = grouped(entries, (entry) => foldId(String(readingIn(entry, 'id')?.value ?? '')));
    this.flows = grouped(
      entries.filter((entry) => entry.block.discipline === 'hydraulics' && numberIn(entry, 'flow')),
      (entry) => numberIn(entry, 'flow')!.toPrecision(2),
    );
    const nodes = new Set(
      entries.flatMap(({ subject }) => [subject?.node ?? [], subject?.from ?? []].flat()),
    );
    const names = [...nodes].flatMap((node) =>
      [...new Set([node.value('station') ?? node.value('id'), node.value('remark')].map(spelt))].map(
        (name) => ({ name, node }),
      ),
    );
    this.byName = new Map(
      [...grouped(names, ({ name }) => name)].map(([name, all]) => [name, all.map(({ node }) => node)]),
    );
  }

  private nodeNamed(name?: string | number): Item | undefined {
    const nodes = spelt(name) ? this.byName.get(spelt(name)) : undefined;
    return nodes?.length === 1 ? nodes[0] : undefined;
  }

  /** The records of the pipes from one node down to another. */
  private along([from, to]: [string, string]): Entry[] {
    const start = this.nodeNamed(from);
    const found: Entry[] = [];
    for (let node = this.nodeNamed(to); start && node && found.length < LONGEST_STRETCH;) {
      const here = this.atNode.get(node) ?? [];
      // A station's pressure belongs to both stretches that meet there.
      if (node === start) return [...found, ...here.filter(({ block }) => block.kind === 'stations')];
      found.push(...here);
      node = here.find(({ subject }) => subject!.from)?.subject!.from;
    }
    return [];
  }

  /** The records that speak of the same thing, with the quantities that they must agree on. */
  of(entry: Entry): [Entry[], readonly QuantityKey[]] {
    const { subject: { pipe, node, fitting, branches } = {} } = entry;
    if (branches && !pipe)
      return [
        this.atNode.get(node)!,
        readingIn(entry, 'energyLevel') ? ['energyLevel', 'groundLevel'] : ['head', 'groundLevel'],
      ];
    if (pipe && this.ofPipe.get(pipe)!.length > 1) return [this.ofPipe.get(pipe)!.slice(0, 20), OF_A_PIPE];
    if (node)
      return [
        entry.block.kind === 'stations' && !pipe ? this.atNode.get(node)!.slice(0, 20) : [],
        AT_A_POINT,
      ];
    const pipeId = fitting && readingIn(entry, 'pipe')?.value;
    const named = pipeId === undefined ? undefined : this.byId.get(foldId(String(pipeId)));
    const stretch = stretchOf(entry);
    if (named ?? stretch) return [named ?? this.along(stretch!), AT_A_POINT];
    // A calculation of water hammer takes the flow of the one main that the submission calculates.
    if (entry.block.layout === 'lines' && entry.block.discipline === 'hammer' && this.flows.size === 1)
      return [[...this.flows.values()][0].slice(0, 20), ['flow']];
    const point = ['station', 'node', 'id']
      .map((key) => this.nodeNamed(readingIn(entry, key)?.value))
      .find(Boolean);
    return [point ? (this.atNode.get(point) ?? []) : [], AT_A_POINT];
  }
}

/** A formula with arithmetic in it works the value out again, perhaps for another point of the pipe. */
function isCopied(entry: Entry, { cell }: Printed): boolean {
  const formula = entry.readings.find(([, reading]) => reading.cell === cell)?.[1].formula;
  return !formula || !/[*/^+]|\w-|\(.*[<>]/.test(formula.replace(/'[^']*'|\[[^\]]*\]/g, ''));
}

/**
 * Gives each record the origins of the values that it carries from another table. Returns records for the labels
 * that carry one: the level at the head of a branch.
 */
export function linkOrigins(
  records: ReadonlyMap<Entry, CalcRecord>,
  isSameTable: (one: Entry, other: Entry) => boolean,
): CalcRecord[] {
  const origins = new Origins([...records.keys()].filter(({ block }) => block.discipline));
  const places = new Map(
    origins.entries.map((entry, at) => [entry, ORDER.indexOf(entry.block.discipline) * records.size + at]),
  );
  const ofLabels: CalcRecord[] = [];
  for (const entry of origins.entries) {
    const record = records.get(entry)!;
    const [all, keys] = origins.of(entry);
    const isBranch = record.branches && !record.pipe;
    const earlier = all.filter((other) =>
      isBranch
        ? (other.subject!.pipe ?? !other.subject!.branches)
        : !isSameTable(entry, other) && places.get(other)! < places.get(entry)!,
    );
    for (const key of keys) {
      const own = record.values.find((value) => value.key === key);
      const sources = earlier.filter((other) =>
        records.get(other)!.values.some((value) => value.key === key),
      );
      if (!own || sources.length === 0 || !isCopied(entry, own)) continue;
      // Of several tables that have it, the first is where it was worked out.
      const first = sources.reduce((one, other) => (places.get(other)! < places.get(one)! ? other : one));
      const values = sources
        .filter((other) => isSameTable(first, other))
        .map((other) => records.get(other)!.values.find((value) => value.key === key)!);
      const taken = (key === 'length' ? values.slice(0, 1) : values).map((value): Printed => ({
        ...value,
        of: 'origin',
      }));
      const label =
        isBranch && key !== 'groundLevel' && own.formula
          ? record.taken.find(({ of, value }) => of === 'source' && value === own.value)
          : undefined;
      if (label)
        ofLabels.push({
          name: record.name,
          node: record.node,
          values: [{ ...label, key, of: undefined }],
          taken,
        });
      else record.taken.push(...taken);
    }
  }
  return ofLabels;
}
