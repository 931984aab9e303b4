import { type Design, type Discipline, type Lang, type Node, type Pipe, type Text } from '@pipeaudit/design';
import { type Finding, type Result, type SubjectType } from '../result';
import { type Context } from './context';
import { type Outcome } from './outcome';

export interface Subject<Item> {
  type: SubjectType;
  id: string;
  case?: string;
  /** For a rule that serves several disciplines: that of this subject. */
  discipline?: Discipline;
  item: Item;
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
  /** `rules` are all those of the audit, for a rule that tries the others on a changed design. */
  subjects(design: Design, earlier?: readonly Finding[], rules?: readonly Rule[]): Subject<Item>[];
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
