import { text } from '@pipeaudit/design';
import { Context } from '../context/context';
import { type KeysRead } from '../context/keys-read';
import { type Outcome } from '../context/outcome';
import { type Rule } from '../context/rule';
import { type Run, type Session } from '../context/session';
import { type Edition } from '../packs/pack';
import { type Status } from '../result';

export type Evaluation = Run<Outcome | undefined>;

/** The fields of an evaluation that are compared between two editions. */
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
  keysRead: KeysRead,
  key: string,
  rule: Rule<Item>,
  item: Item,
): Evaluation {
  const check = (c: Context): Outcome | undefined => {
    const outcome = edition.has(key) ? rule.evaluate(item, c) : undefined;
    // Every comparison with NaN is false, which would read as a pass.
    if (!Number.isFinite(outcome?.value ?? 0) || !Number.isFinite(outcome?.limit ?? 0))
      throw new Error('the calculation gave no finite number');
    return outcome;
  };
  const evaluation = Context.run(session, edition, check, keysRead);
  const { dependencies } = evaluation;
  dependencies.read(key);
  const status = dependencies.doubt && 'value' in evaluation ? evaluation.value?.status : undefined;
  return status === 'pass' || status === 'advisory'
    ? { dependencies, error: dependencies.doubt }
    : evaluation;
}

/** For a subject that has a finding only under the other edition. */
export function orNotApplicable(evaluation: Evaluation): Run<Outcome> {
  return 'error' in evaluation
    ? evaluation
    : { dependencies: evaluation.dependencies, value: evaluation.value ?? NOT_IN_PACK };
}

export function judgementOf(evaluation: Evaluation): Judgement {
  return 'error' in evaluation ? { status: 'not-checked' } : (evaluation.value ?? NOT_IN_PACK);
}

export function isSilent(evaluation: Evaluation): boolean {
  return 'value' in evaluation && evaluation.value === undefined;
}
