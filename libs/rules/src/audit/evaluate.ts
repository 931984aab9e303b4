import { text } from '@pipeaudit/design';
import { type Edition } from '../packs/pack';
import { type Status } from '../result';
import { Context } from './context';
import { type Footprint } from './footprint';
import { type Outcome, type Rule } from './rule';
import { type Run, type Session } from './session';
import { readOf } from './trace';

export type Evaluation = Run<Outcome | undefined>;

/** What a revision can move. */
export interface Judgement {
  status: Status;
  value?: number;
  limit?: number;
}

const NOT_IN_PACK: Outcome = {
  status: 'not-applicable',
  explain: () => ({
    message: text('この基準には該当する規定がありません。', 'This standard has no such clause.'),
  }),
};

/** `key` is the one by which a pack switches the rule on. */
export function evaluate<Item>(
  session: Session,
  edition: Edition,
  footprint: Footprint,
  key: string,
  rule: Rule<Item>,
  item: Item,
): Evaluation {
  const read = readOf(edition, key);
  const check = (c: Context): Outcome | undefined => {
    const outcome = read.entry ? rule.check(item, c) : undefined;
    // Every comparison with NaN is false, which would read as a pass.
    if (!Number.isFinite(outcome?.value ?? 0) || !Number.isFinite(outcome?.limit ?? 0))
      throw new Error('the calculation gave no finite number');
    return outcome;
  };
  const evaluation = Context.run(session, edition, check, footprint);
  const { trace } = evaluation;
  trace.read(read);
  const status = trace.doubt && 'value' in evaluation ? evaluation.value?.status : undefined;
  return status === 'pass' || status === 'advisory' ? { trace, error: trace.doubt } : evaluation;
}

/** For a subject that has a finding only under the other edition. */
export function orNotApplicable(evaluation: Evaluation): Run<Outcome> {
  return 'error' in evaluation
    ? evaluation
    : { trace: evaluation.trace, value: evaluation.value ?? NOT_IN_PACK };
}

export function judgementOf(evaluation: Evaluation): Judgement {
  return 'error' in evaluation ? { status: 'not-checked' } : (evaluation.value ?? NOT_IN_PACK);
}

export function isSilent(evaluation: Evaluation): boolean {
  return 'value' in evaluation && evaluation.value === undefined;
}
