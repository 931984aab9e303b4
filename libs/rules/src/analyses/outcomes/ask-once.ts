import { type Context, NotChecked, type Rule, wholeDesign } from '@pipeaudit/audit/kit';
import { type Text, text } from '@pipeaudit/design';
import { listOf } from '../sewer/wording';
import { sentences } from './judge';

/** Inputs are blank, or under a header that was not understood. A bad cell, or a reason, is one row's own. */
function isShared({ reason, gaps }: NotChecked): boolean {
  return !reason && gaps.every(({ bad }) => !bad);
}

function question(c: Context, rule: Rule, need: Text): undefined {
  const waiting: { id: string; why: NotChecked }[] = [];
  for (const { id, item } of rule.subjects(c.design))
    c.otherwise(
      () => rule.evaluate(item, c),
      (why) => isShared(why) && waiting.push({ id, why }),
    );
  if (waiting.length === 0) return undefined;
  const { ja, en } = listOf(waiting.map(({ id }) => id));
  throw new NotChecked({
    gaps: NotChecked.merge(waiting.map(({ why }) => why)).gaps,
    reason: sentences(
      need,
      text(`必要な記載がなく、${ja} を照査できません。`, `Inputs are missing for ${en}.`),
    ),
  });
}

/**
 * The rule, with one finding for the whole design in place of a `not-checked` for each subject that lacks an input.
 * `need` says why the input is asked for.
 */
export function askingOnce<Item>(rule: Rule<Item>, need: Text): Rule<Item | undefined> {
  return {
    ...rule,
    subjects(design) {
      const subjects = rule.subjects(design);
      return subjects.length === 0 ? [] : [...subjects, ...wholeDesign()];
    },
    evaluate(item, c) {
      if (item === undefined) return question(c, rule, need);
      return c.otherwise(
        () => rule.evaluate(item, c),
        (why) => {
          if (!isShared(why)) throw why;
          return undefined;
        },
      );
    },
  };
}
