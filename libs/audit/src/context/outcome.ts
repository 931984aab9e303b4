import { type Text } from '@pipeaudit/design';
import { type Severity } from '../packs/parameter';
import { type Finding, type Status } from '../result';

export interface Explanation {
  message: Text;
  /** The formula with its numbers put in. Each item is one step. */
  working?: readonly (Text | string | undefined)[];
  /** A function here is called only for a `fail` or an `advisory`, so it may do slow work, such as trying the remedy. */
  remedy?: Text | (() => Text);
}

export interface Outcome {
  status: Exclude<Status, 'not-checked'>;
  value?: number;
  limit?: number;
  bound?: Finding['bound'];
  /** Where it is not the rule's usual one. */
  unit?: string;
  clause?: Text;
  /** The cells at fault. Those that the rule read follow them. */
  cells?: readonly (string | undefined)[];
  inheritedFrom?: string;
  partOf?: Finding['partOf'];
  /** Called once, for the edition that is reported. */
  explain(): Explanation;
}

/** A value equal to its limit, to one part in 10⁹, is within it. */
export function exceeds(value: number, limit: number): boolean {
  return value - limit > 1e-9 * Math.max(Math.abs(limit), Math.abs(value), 1e-3);
}

export type Comparison = Required<Pick<Outcome, 'status' | 'value' | 'limit' | 'bound'>>;

export function atLeast(value: number, limit: number, breach: Severity = 'fail'): Comparison {
  return { status: exceeds(limit, value) ? breach : 'pass', value, limit, bound: 'min' };
}

export function atMost(value: number, limit: number, breach: Severity = 'fail'): Comparison {
  return { status: exceeds(value, limit) ? breach : 'pass', value, limit, bound: 'max' };
}

export function notApplicable(message: Text): Outcome {
  return { status: 'not-applicable', explain: () => ({ message }) };
}
