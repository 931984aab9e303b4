import { type CalcRecord, grouped, type Printed, type QuantityKey } from '@pipeaudit/design';
import { fitColumn, RELATIONS } from '@pipeaudit/relations';
import { addressOf, type Cell, shown } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { splitRange } from '../cells/range';
import { isBlank } from '../cells/reading';
import { type Entry } from '../layout/entry';
import { type Context, Field } from '../layout/field';
import { type Heading } from '../layout/headings';
import { type Label } from '../layout/labels';
import { type Block } from '../layout/tables';
import { foldId } from '../words/fold';
import { type Header } from '../words/header';
import { quantityOf } from '../words/targets';
import { type Option, optionsFor } from './options';
import { printedOf } from './printed';

/** The records on which the relations are tried. */
const SAMPLE = 8;
/** The trials that one workbook may have. After them, columns keep the meaning of their words. */
const MOST_TRIALS = 20_000;

/** A column of numbers while it is being named. */
interface Candidate {
  heading: Heading;
  header: Header;
  options: Option[];
  chosen?: Option;
  /** A relation holds that gives it or uses it. */
  confirmed?: boolean;
}

const isNumber = (cell: Cell): boolean =>
  typeof cell.value === 'number' ||
  (typeof cell.value === 'string' &&
    cell.value.length < 20 &&
    /^(|φ|EL=)$/.test(parseNumber(cell.value)?.prefix ?? 'x'));

function fieldOf(
  { heading, header }: Candidate,
  { target, unit, by }: Option,
  sheet: string,
  context: Context,
  isFitted: boolean,
): Field {
  const place = { cell: addressOf(sheet, heading.at), typed: heading.typed, group: heading.group };
  const isNews = isFitted && unit !== undefined && unit.name !== 'm' && unit.name !== target.column.unit;
  const units =
    unit && (isFitted || target.table === 'none') ? [{ measure: unit, sure: true }] : header.units;
  return new Field(target, { ...header, units }, place, context, isNews ? 'arithmetic' : by);
}

/** For each record, the one before it on its line. */
function upstreamsOf(entries: readonly Entry[], { fields, layout }: Block): (number | undefined)[] {
  const textOf = (entry: Entry, key: string): string =>
    shown(entry.cells.get([...fields].find(([, { column }]) => column.key === key)?.[0] ?? -1)?.value ?? '');
  const ends = entries.map((entry) =>
    (splitRange(textOf(entry, 'section'), true) ?? [textOf(entry, 'from'), textOf(entry, 'to')]).map(foldId),
  );
  return ends.map(([from], at) => {
    const index = from ? ends.findIndex(([, to]) => to === from) : layout === 'lines' ? -1 : at - 1;
    return index < 0 ? undefined : index;
  });
}

/** Names the columns of like blocks by the relations that hold between them. */
class Namer {
  private readonly upstreams: (number | undefined)[];
  private readonly values = new Map<Option, Map<Candidate, (Printed | undefined)[]>>();

  constructor(
    private readonly candidates: Candidate[],
    private readonly sample: readonly Entry[],
    private readonly given: readonly Printed[],
    private readonly context: Context,
    private readonly budget: { trials: number },
  ) {
    this.upstreams = upstreamsOf(sample, sample[0].block);
  }

  private valuesOf(candidate: Candidate, option: Option): (Printed | undefined)[] {
    const known = this.values.get(option) ?? new Map<Candidate, (Printed | undefined)[]>();
    this.values.set(option, known);
    if (!known.has(candidate)) {
      const field = fieldOf(candidate, option, '', this.context, true);
      const hasSize = this.candidates.some(({ chosen }) => chosen?.target.column.key === 'size');
      const key = quantityOf(field.column, hasSize);
      const { col } = candidate.heading;
      known.set(
        candidate,
        this.sample.map(({ cells }, at) => {
          const cell = cells.get(col);
          return (
            key &&
            cell &&
            printedOf(key, field.column, { ...field.peek(cell), formula: cell.formula, cell: `${col} ${at}` })
          );
        }),
      );
    }
    return known.get(candidate)!;
  }

  /** The columns that take part in a relation which holds, trying only those relations that give one of `results`. */
  private holding(results: readonly Candidate[]): Set<Candidate> {
    const named = this.candidates.filter(({ chosen }) => chosen);
    const columns = new Map(
      named.map((candidate) => [candidate, this.valuesOf(candidate, candidate.chosen!)]),
    );
    const records = this.sample.map((_, at): CalcRecord => ({
      name: '',
      values: [...columns.values()].flatMap((values) => values[at] ?? []),
      taken: [],
    }));
    records.forEach((record, at) => {
      record.taken = (records[this.upstreams[at] ?? -1]?.values ?? []).map((value) => ({
        ...value,
        of: 'upstream',
      }));
    });
    const held = new Set<Candidate>();
    for (const candidate of results) {
      const values = columns.get(candidate) ?? [];
      const relation = RELATIONS[values.find(Boolean)?.key as QuantityKey];
      if (!relation) continue;
      this.budget.trials--;
      const places = values.flatMap((result, at) =>
        result?.value ? { result, record: records[at], given: this.given, customs: {} } : [],
      );
      const { holds, agreeing, comparisons } = fitColumn(relation, places);
      if (!holds || agreeing < Math.min(2, this.sample.length - 1)) continue;
      held.add(candidate);
      const cols = new Set(
        comparisons.flatMap((one) => (one?.agrees ? one.inputs.map(({ cell }) => parseInt(cell)) : [])),
      );
      for (const other of named) if (cols.has(other.heading.col)) held.add(other);
    }
    return held;
  }

  /** Whether another column is that quantity already, so that this one needs its words to be it too. */
  private isTaken(candidate: Candidate, { target, by }: Option): boolean {
    const has = (key: string): boolean =>
      this.candidates.some((other) => other !== candidate && other.chosen?.target.column.key === key);
    const { key } = target.column;
    const isHinted = [...(candidate.header.symbols ?? []), ...(candidate.header.hints ?? [])].includes(key);
    if (by === 'word' || (isHinted && this.sample[0].block.layout === 'lines')) return false;
    // The ground and the pipe's centre fit the same relations, so either is told only by the other's being there.
    if (!isHinted && (key === 'groundLevel' || key === 'centreLevel'))
      return has(key) || !(has('groundLevel') || has('centreLevel'));
    return has(key) || (key === 'diameter' && has('innerDiameter'));
  }

  /** Tries each option of some columns together, and keeps the one with which most columns fit. */
  private settle(together: readonly Candidate[], open: readonly Candidate[]): boolean {
    const [first] = together;
    const before = together.map(({ chosen }) => chosen);
    let best: { at: number; held: Set<Candidate> } | undefined;
    first.options.forEach((option, at) => {
      if (this.budget.trials < 0 || this.isTaken(first, option)) return;
      for (const candidate of together) candidate.chosen = candidate.options[at];
      const held = this.holding([...new Set([...together, ...open])]);
      const count = (set: Set<Candidate>): number => [...set].filter(({ confirmed }) => !confirmed).length;
      if (together.some((one) => held.has(one)) && count(held) > (best ? count(best.held) : 0))
        best = { at, held };
    });
    together.forEach((candidate, at) => (candidate.chosen = best ? candidate.options[best.at] : before[at]));
    for (const candidate of [...(best?.held ?? []), ...(best ? together : [])]) candidate.confirmed = true;
    return best !== undefined;
  }

  run(): void {
    const { candidates } = this;
    // The coefficients of bends, valves and the like are all coefficients or all heads.
    const partners = (candidate: Candidate): Candidate[] => {
      const keys = ({ options }: Candidate): string => options.map(({ target }) => target.column.key).join();
      return keys(candidate) === 'lossPart,otherLossPart'
        ? candidates.filter((other) => keys(other) === keys(candidate))
        : [candidate];
    };
    for (let isMoving = true; isMoving && this.budget.trials > 0;) {
      isMoving = false;
      const giving = new Set(candidates.filter((candidate) => this.holding([candidate]).has(candidate)));
      for (const candidate of this.holding([...giving])) candidate.confirmed = true;
      const open = candidates.filter((candidate) => candidate.chosen && !giving.has(candidate));
      for (const candidate of candidates) {
        if (candidate.confirmed || candidate.options.length < (candidate.chosen ? 2 : 1)) continue;
        if (this.settle(partners(candidate), open)) {
          isMoving = true;
          break;
        }
      }
    }
  }
}

/** The first guess: the words, a sure symbol, or a unit that only one missing quantity has. */
function guess(candidates: readonly Candidate[], sample: readonly Entry[]): void {
  const has = (key: string): boolean => candidates.some(({ chosen }) => chosen?.target.column.key === key);
  for (const candidate of candidates) {
    const { options, heading } = candidate;
    const numbers = sample
      .map(({ cells }) => Math.abs(Number(cells.get(heading.col)?.value)))
      .filter((value) => value > 0);
    // A gradient of 0.004 is a plain ratio, a size of 0.3 is in metres, and a sewer's runoff comes before its slope.
    const isSmall = numbers.length > 0 && numbers.every((value) => value < 0.1);
    const plain = isSmall ? options.find(({ unit }) => unit?.name === '-') : undefined;
    const runoff = has('slope') ? undefined : options.find(({ target }) => target.column.key === 'runoff');
    if (options[0]?.by !== 'arithmetic') candidate.chosen = plain ?? runoff ?? options[0];
  }
  for (const candidate of candidates.filter(
    ({ chosen, header }) => !chosen && header.units.some(({ sure }) => sure),
  )) {
    const open = candidate.options.filter(({ target }) => !has(target.column.key));
    const isPlain =
      ['flow', 'velocity', 'gradient'].includes(open[0]?.target.column.key) ||
      open[0]?.target.column.key === 'diameter';
    if (isPlain || candidate.header.symbols?.includes(open[0]?.target.column.key)) candidate.chosen = open[0];
  }
}

function nameAlike(
  blocks: readonly Block[],
  entries: readonly Entry[],
  labels: readonly Label[],
  context: Context,
  budget: { trials: number },
): void {
  const [block] = blocks;
  const sample = entries.slice(0, SAMPLE);
  const candidates = block.headings.flatMap((heading): Candidate | [] => {
    const kind = block.fields.get(heading.col)?.column.kind;
    const cells = entries
      .flatMap(({ cells: all }) => all.get(heading.col) ?? [])
      .slice(0, 4 * SAMPLE)
      .filter((cell) => !isBlank(cell));
    if (kind === 'id' || cells.length === 0 || 2 * cells.filter(isNumber).length < cells.length) return [];
    const header = heading.header ?? heading.loose ?? context.lexicon.anyHeader(heading.typed);
    const options = header.isTaught && !kind ? [] : optionsFor(header, heading.header !== undefined, block);
    const isVehicle =
      kind === 'choice' && cells.every((cell) => !block.fields.get(heading.col)!.peek(cell).fault);
    const isOutranked =
      heading.header &&
      !kind &&
      [...block.fields.values()].some(({ column }) => column === options[0]?.target.column);
    return isVehicle || isOutranked || (kind !== undefined && kind !== 'quantity' && options.length === 0)
      ? []
      : { heading, header, options };
  });
  guess(candidates, sample);
  if (
    candidates.some(
      ({ options, chosen }) => options.length > 1 || (options.length === 1 && chosen?.by !== 'word'),
    )
  ) {
    const near = labels.filter(({ sheet }) => sheet === block.sheet);
    const given = [...near, ...labels.filter(({ sheet }) => sheet !== block.sheet)]
      .slice(0, 100)
      .flatMap(({ field, reading }) => {
        const key = quantityOf(field.column);
        return (key && printedOf(key, field.column, reading)) ?? [];
      });
    new Namer(candidates, sample, given, context, budget).run();
  }
  for (const one of blocks) {
    for (const candidate of candidates) {
      const { chosen, confirmed = false } = candidate;
      const heading = one.headings[block.headings.indexOf(candidate.heading)];
      const isKept = chosen && (confirmed || chosen.by !== 'arithmetic');
      const isSame =
        isKept &&
        one.fields.get(heading.col)?.column === chosen.target.column &&
        !(chosen.unit && (confirmed || chosen.target.table === 'none'));
      if (!isKept) one.fields.delete(heading.col);
      else if (!isSame)
        one.fields.set(
          heading.col,
          fieldOf({ ...candidate, heading }, chosen, one.sheet, context, confirmed),
        );
    }
    one.fields = new Map([...one.fields].sort(([a], [b]) => a - b));
  }
}

/** Blocks with the same headers, on pages or on like sheets, are named together. */
export const headersOf = ({ kind, headings }: Block): string =>
  `${kind} ${headings.map(({ col, typed }) => `${col} ${typed}`).join('\n')}`;

/** Settles what each column of each calculation is, by its words, its symbol, its unit and its arithmetic. */
export function nameColumns(
  byBlock: ReadonlyMap<Block, Entry[]>,
  labels: readonly Label[],
  context: Context,
): void {
  const budget = { trials: MOST_TRIALS };
  for (const blocks of grouped(
    [...byBlock.keys()].filter(({ discipline }) => discipline),
    headersOf,
  ).values())
    nameAlike(
      blocks,
      blocks.flatMap((block) => byBlock.get(block)!),
      labels,
      context,
      budget,
    );
}
