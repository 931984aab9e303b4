import { type Design, type Discipline, type Lang, type Node, type Pipe, type Text } from '@pipeaudit/design';
import { type Severity } from '../packs/parameter';
import { type Finding, type Result, type Status, type SubjectType } from '../result';
import { type Context } from './context';

export interface Subject<Item> {
  type: SubjectType;
  id: string;
  case?: string;
  /** For a rule that serves several disciplines: that of this subject. */
  discipline?: Discipline;
  item: Item;
}

export interface Explanation {
  message: Text;
  /** The formula with its numbers put in, a step an item. */
  working?: readonly (Text | string | undefined)[];
  /** Asked for only when the status is `fail` or `advisory`, so it may search and prove. */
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

export interface Rule<Item = unknown> {
  id: string;
  title: Text;
  /** What it checks, for the rule reference. */
  summary: Text;
  /** The unit of `value` and `limit`. */
  unit?: string;
  /** The rules, listed before it, whose findings `subjects` is given. */
  follows?(rule: string): boolean;
  subjects(design: Design, earlier?: readonly Finding[]): Subject<Item>[];
  /** Undefined when this subject needs no finding at all. */
  evaluate(item: Item, c: Context): Outcome | undefined;
}

/** Adds calculations to a result, when the pack has the named rule. It adds nothing if it throws NotChecked. */
export interface ReportSection {
  rule: string;
  /** By default, it is left out with the discipline of its rule. */
  inEveryScope?: boolean;
  /** The rules whose findings `build` is given. */
  shows?(rule: string): boolean;
  build(
    c: Context,
    lang: Lang,
    findings: readonly Finding[],
  ): Partial<Pick<Result, 'calculations' | 'transients' | 'layout'>> & {
    hydraulics?: Partial<Result['hydraulics']>;
  };
}

/** The subject of a finding about the design as a whole. */
export const WHOLE_DESIGN = 'design';

export function eachPipe(design: Design): Subject<Pipe>[] {
  return design.pipes.map((item) => ({ type: 'pipe', id: item.id, item }));
}

export function eachNode(design: Design): Subject<Node>[] {
  return design.nodes.map((item) => ({ type: 'node', id: item.id, item }));
}

export function wholeDesign(): Subject<undefined>[] {
  return [{ type: 'design', id: WHOLE_DESIGN, item: undefined }];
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
