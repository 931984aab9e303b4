import {
  type CalcRecord,
  type Discipline,
  type Link,
  type Printed,
  type QuantityKey,
} from '@pipeaudit/design';
import { type Customs } from './customs';

/** A quantity of the record itself, or of a record linked to it. */
export type Ref = QuantityKey | `${Link}.${QuantityKey}`;

/**
 * What a form may know of a record, in SI. A number that is not printed is NaN, and the form then does not
 * apply. Where a form chooses, every option is tried, and the one that fits the printed results is kept.
 */
export interface Inputs {
  readonly record: CalcRecord;
  readonly customs: Customs;
  /** The result that is being recalculated. */
  readonly result: Printed;
  get(ref: Ref): number;
  has(ref: Ref): boolean;
  /** Every one that is printed. Of the record's own, those before the result, if it is one of them. */
  all(ref: Ref): number[];
  /** The value of one of the record's numbers, whatever its kind. */
  read(printed: Printed): number;
  /** The printed number, or else one of the usual values. */
  or(key: QuantityKey, usual: readonly number[]): number;
  /** One choice for the whole column. */
  choose<Option>(name: string, options: readonly Option[]): Option;
  /** A choice that may differ from row to row. */
  vary<Option>(name: string, options: readonly Option[]): Option;
}

/**
 * What it shows when no form gives a whole column of results. One row that breaks a form which the others
 * follow is wrong in any case.
 *
 * - `closed`: there is no other way to calculate it, so the results are wrong.
 * - `floor`: they are wrong if they are below every form. More may have been added than is printed.
 * - `open`: the designer may have used a method that is not known here.
 * - `optional`: the number may as well be chosen as calculated, so nothing is said.
 */
export type Proof = 'closed' | 'floor' | 'open' | 'optional';

/** One accepted way to calculate a result. */
export interface Form {
  formula: string;
  of: (v: Inputs) => number;
}

export const TOPICS = [
  ...['area', 'velocity', 'gradient', 'loss', 'head', 'pressure', 'hammer', 'pump', 'load', 'thickness'],
  ...['stress', 'deflection', 'thrust', 'runoff', 'capacity', 'level', 'total', 'carried'],
] as const;
/** The rule `calc.<topic>` reports on it. */
export type Topic = (typeof TOPICS)[number];

/** One line of engineering, with its accepted forms. */
export interface Relation {
  topic: Topic;
  proof: Proof;
  forms: readonly Form[];
  /** The share of the result that rounded constants, such as 3.14 and 9.8, can explain. Sums have none. */
  allowance?: number;
  /** Each material has a method of its own. */
  byMaterial?: boolean;
  /** A designer may well take more than the form gives. */
  mayExceed?: boolean;
  /** Where it is not that of the table. */
  discipline?: Discipline;
}

export type Relations = Partial<Record<QuantityKey, Relation>>;

export function form(formula: string, of: Form['of']): Form {
  return { formula, of };
}

export function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}

/** The sum of terms of which there must be at least this many. */
export function sumOf(terms: readonly number[], least = 1): number {
  return terms.length < least ? NaN : sum(terms);
}

/** Whichever of these is printed, the same for the whole column. */
export function either(v: Inputs, ...refs: Ref[]): number {
  const printed = refs.filter((ref) => v.has(ref));
  return printed.length === 0 ? NaN : v.get(v.choose(printed.join(), printed));
}

/** The first of these that is printed. */
export function first(v: Inputs, ...refs: Ref[]): number {
  return v.get(refs.find((ref) => v.has(ref)) ?? refs[0]);
}

export const ROUNDED_CONSTANTS = 0.003;
export const GRAVITY = 9.8;
/** The weight of water, in N/m³. */
export const WATER = 9800;

/** Pressure for each metre of head: 0.0098 MPa, or 0.01 in round numbers. */
export const waterWeight = (v: Inputs): number => v.choose('w0 (N/m3)', [WATER, 10_000]);
