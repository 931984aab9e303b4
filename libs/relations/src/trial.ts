import { type CalcRecord, type Printed, QUANTITIES, type QuantityKey, UNITS } from '@pipeaudit/design';
import { type Customs } from './customs';
import { type Form, type Inputs, type Ref, type Relation } from './relation';

/** One printed result, with all that it may rest on. */
export interface Place {
  result: Printed;
  record: CalcRecord;
  given: readonly Printed[];
  customs: Customs;
}

/** The option taken at each choice, by its name. */
export type Choices = ReadonlyMap<string, number>;

/** A number that stands in for a printed one, with how far it may be off. */
export type Corrections = ReadonlyMap<string, { value: number; slack: number }>;

/** One way to recalculate a result. */
export interface Attempt {
  form: Form;
  value: number;
  inputs: Printed[];
  /** The choices that hold for the whole column, and all of them. */
  shared: Choices;
  choices: Choices;
  /** The numbers that were chosen, since they are not printed. */
  assumed: [name: string, value: number][];
}

/** Inputs that are measured or calculated, and so rounded. A size or a coefficient is exact as it is printed. */
const MEASURED: ReadonlySet<string> = new Set<QuantityKey>([
  ...(['length', 'distance', 'demand', 'groundLevel', 'centreLevel', 'drainageArea', 'otherLoss'] as const),
  ...(['upstreamInvert', 'downstreamInvert', 'waveSpeed', 'angle'] as const),
]);
const EXACT: ReadonlySet<string> = new Set<QuantityKey>([
  ...(['count', 'lossPart', 'impact', 'reduction', 'lag', 'ringCoefficient', 'curveFactor'] as const),
  ...(['soilFriction', 'wheelLoad', 'bulkModulus', 'closingTime', 'strength', 'reactionModulus'] as const),
  ...(['designDeflection', 'rainfallA', 'rainfallB', 'rainfallN', 'efficiency', 'powerMargin'] as const),
]);

/** More than any real result needs. It limits the work on a sheet that repeats a quantity very often. */
const MOST_ATTEMPTS = 3000;

/** Whether the cell holds more digits than it shows. */
function isUnrounded({ value, step }: Printed): boolean {
  return step === 0 || Math.abs(value / step - Math.round(value / step)) > 1e-6;
}

/** How far the number that the designer used may lie from the printed one. */
export function uncertaintyOf(input: Printed, result: Printed): number {
  if (isUnrounded(input) || EXACT.has(input.key)) return 0;
  if (input.cell === '') return input.step / 2;
  // A formula uses a typed number exactly, so no rounding is allowed for.
  if (result.formula && !input.formula) return 0;
  const isRounded = input.formula || MEASURED.has(input.key) || QUANTITIES[input.key].column.result;
  return isRounded ? input.step / 2 : 0;
}

/** One run of a relation. It takes the first option of each open choice, unless `path` says otherwise. */
class Run implements Inputs {
  readonly inputs: Printed[] = [];
  readonly assumed: Attempt['assumed'] = [];
  readonly shared = new Map<string, number>();
  readonly choices = new Map<string, number>();
  /** The number of options at each open choice. */
  readonly widths: number[] = [];
  private lacking = false;

  constructor(
    private readonly place: Place,
    private readonly settled: Choices,
    private readonly path: readonly number[],
    private readonly valueOf: (printed: Printed) => number,
  ) {}

  get record(): CalcRecord {
    return this.place.record;
  }

  get customs(): Customs {
    return this.place.customs;
  }

  get result(): Printed {
    return this.place.result;
  }

  /** The nearest before the result comes first. */
  private find(ref: Ref): Printed[] {
    const { record, result, given } = this.place;
    const dot = ref.indexOf('.');
    if (dot >= 0) {
      const [link, key] = [ref.slice(0, dot), ref.slice(dot + 1)];
      return record.taken.filter((other) => other.key === key && other.of === link);
    }
    const own: Printed[] = [];
    let isPast = false;
    for (const other of record.values) {
      if (other === result) isPast = true;
      else if (other.key === ref && !isPast) own.unshift(other);
      else if (other.key === ref && ref !== result.key) own.push(other);
    }
    if (own.length > 0 || ref === result.key) return own;
    const joined = record.taken.filter((other) => other.key === ref && !other.of);
    return joined.length > 0 ? joined : given.filter((other) => other.key === ref);
  }

  read(printed: Printed): number {
    if (!this.inputs.includes(printed)) this.inputs.push(printed);
    return this.valueOf(printed);
  }

  get(ref: Ref): number {
    const found = this.find(ref);
    // A list of conditions may give C for each range of sizes, so each row takes its own.
    const pick = ref === 'c' ? 'vary' : 'choose';
    if (found.length > 0) return this.read(this[pick](`${ref}#`, found.slice(0, 6)));
    this.lacking = true;
    return NaN;
  }

  has(ref: Ref): boolean {
    return this.find(ref).length > 0;
  }

  all(ref: Ref): number[] {
    return this.find(ref).map((printed) => this.read(printed));
  }

  or(key: QuantityKey, usual: readonly number[]): number {
    if (this.has(key)) return this.get(key);
    const { symbol, column } = QUANTITIES[key];
    const { unit } = column;
    return this.choose(unit ? `${symbol} (${unit})` : symbol, usual) * (unit ? UNITS[unit].si : 1);
  }

  choose<Option>(name: string, options: readonly Option[]): Option {
    const option = this.vary(name, options);
    if (this.choices.has(name)) this.shared.set(name, this.choices.get(name)!);
    return option;
  }

  vary<Option>(name: string, options: readonly Option[]): Option {
    if (options.length === 0) this.lacking = true;
    if (this.lacking || options.length === 1) return options[0];
    const isNew = !this.choices.has(name);
    let index = this.choices.get(name) ?? this.settled.get(name);
    if (index === undefined || index >= options.length) {
      index = this.path[this.widths.length] ?? 0;
      this.widths.push(options.length);
    }
    this.choices.set(name, index);
    const option = options[index];
    if (isNew && typeof option === 'number') this.assumed.push([name, option]);
    return option;
  }

  attempt({ forms }: Relation): Attempt | undefined {
    const form = this.choose('form', forms);
    const value = form.of(this);
    const { inputs, shared, choices, assumed } = this;
    return Number.isFinite(value) && !this.lacking
      ? { form, value, inputs, shared, choices, assumed }
      : undefined;
  }
}

const OPEN: Choices = new Map();

/** Every way to recalculate a result that keeps to the settled choices. */
export function* attemptsAt(
  relation: Relation,
  place: Place,
  settled = OPEN,
  corrections?: Corrections,
): Generator<Attempt> {
  const valueOf = ({ cell, value }: Printed): number => corrections?.get(cell)?.value ?? value;
  let path: number[] = [];
  for (let count = 0; count < MOST_ATTEMPTS; count++) {
    const run = new Run(place, settled, path, valueOf);
    const attempt = run.attempt(relation);
    if (attempt) yield attempt;
    // The next path, as on an odometer.
    const taken = path;
    const last = run.widths.findLastIndex((width, at) => (taken[at] ?? 0) + 1 < width);
    if (last < 0) return;
    path = Array.from({ length: last + 1 }, (_, at) => (taken[at] ?? 0) + Number(at === last));
  }
}

/** An attempt beside the printed result. */
export interface Comparison extends Attempt {
  /** What the rounding of the inputs can explain. It is worked out only where it matters. */
  slack: number;
  tolerance: number;
  gap: number;
  agrees: boolean;
}

/** Carries the printed rounding of each input through the form. */
function slackOf(relation: Relation, place: Place, attempt: Attempt, corrections?: Corrections): number {
  let slack = 0;
  for (const input of attempt.inputs) {
    const by = (corrections?.get(input.cell)?.slack ?? 0) + uncertaintyOf(input, place.result);
    if (by === 0) continue;
    const moved = (printed: Printed): number =>
      (corrections?.get(printed.cell)?.value ?? printed.value) + (printed === input ? by : 0);
    const other = new Run(place, attempt.choices, [], moved).attempt(relation);
    slack += other ? Math.abs(other.value - attempt.value) : 0;
  }
  return slack;
}

export function compare(
  relation: Relation,
  place: Place,
  attempt: Attempt,
  corrections?: Corrections,
): Comparison {
  const { result } = place;
  const gap = Math.abs(result.value - attempt.value);
  // Just under one unit of the last digit allows for a result that was rounded up or down.
  const digit = result.step * (isUnrounded(result) ? 0.5 : 0.999);
  const base = digit + ((relation.allowance ?? 0) + 1e-9) * Math.abs(attempt.value);
  const slack = gap > base ? slackOf(relation, place, attempt, corrections) : 0;
  return { ...attempt, slack, gap, tolerance: base + slack, agrees: gap <= base + slack };
}

/** The first attempt that agrees with the printed result, or else the nearest. */
export function bestAt(
  relation: Relation,
  place: Place,
  settled?: Choices,
  corrections?: Corrections,
): Comparison | undefined {
  let best: Comparison | undefined;
  for (const attempt of attemptsAt(relation, place, settled, corrections)) {
    const comparison = compare(relation, place, attempt, corrections);
    if (comparison.agrees) return comparison;
    // The simpler form is kept unless another is clearly nearer.
    if (!best || comparison.gap < 0.7 * best.gap) best = comparison;
  }
  return best;
}
