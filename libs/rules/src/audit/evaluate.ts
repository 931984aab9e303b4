import { text } from '@pipeaudit/design';
import { type Edition, ruleKey } from '../packs/pack';
import { type Status } from '../result';
import { Context } from './context';
import { type Outcome, type Rule } from './rule';
import { type Run, type Session } from './session';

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

export function evaluate<Item>(session: Session, edition: Edition, rule: Rule<Item>, item: Item): Evaluation {
  const key = ruleKey(rule.id);
  const entry = edition.get(key);
  const evaluation = Context.run(session, edition, (c) => {
    const outcome = entry ? rule.check(item, c) : undefined;
    // Every comparison with NaN is false, which would read as a pass.
    if (![outcome?.value ?? 0, outcome?.limit ?? 0].every(Number.isFinite)) {
      throw new Error('the calculation gave no finite number');
    }
    return outcome;
  });
  const { trace } = evaluation;
  trace.read(key, entry);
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
