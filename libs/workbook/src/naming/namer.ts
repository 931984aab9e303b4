import { type CalcRecord, type Printed, type QuantityKey } from '@pipeaudit/design';
import { fitColumn, RELATIONS } from '@pipeaudit/relations';
import { addressOf, shown } from '../bytes/grid';
import { splitRange } from '../cells/range';
import { type Block } from '../layout/block';
import { type Entry } from '../layout/entry';
import { type Context, Field } from '../layout/field';
import { type Heading } from '../layout/headings';
import { foldId } from '../words/fold';
import { type Header } from '../words/header';
import { quantityOf } from '../words/targets';
import { type Option } from './options';
import { printedOf } from './printed';

/** A column of numbers while it is being named. */
export interface Candidate {
  heading: Heading;
  header: Header;
  options: Option[];
  chosen?: Option;
  /** The column is the result or an input of a relation that fits. */
  confirmed?: boolean;
}

export function fieldOf(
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
export class Namer {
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

  /**
   * Whether another column is already that quantity. If so, only its own words can give this column the same name.
   */
  private isTaken(candidate: Candidate, { target, by }: Option): boolean {
    const has = (key: string): boolean =>
      this.candidates.some((other) => other !== candidate && other.chosen?.target.column.key === key);
    const { key } = target.column;
    const isHinted = [...(candidate.header.symbols ?? []), ...(candidate.header.hints ?? [])].includes(key);
    if (by === 'word' || (isHinted && this.sample[0].block.layout === 'lines')) return false;
    // The ground level and the pipe's centre level fit the same relations. Without a hint, a column is named as one
    // of them only if the other is already known.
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
