import { type Context, eachPipe, isBlank, type Outcome, type Rule } from '@pipeaudit/audit/kit';
import { type Material, MATERIALS, type Pipe, TABLES, type Text, text } from '@pipeaudit/design';
import { isExposed } from '../analyses/exposed';
import { askingOnce } from '../analyses/outcomes/ask-once';
import { declared } from '../analyses/outcomes/judge';

/** Something in the ground that harms some materials. */
interface Hazard extends Pick<Rule, 'id' | 'title' | 'summary'> {
  /** The column that says whether it is there. */
  key: 'solvents' | 'corrosiveGround' | 'strayCurrent';
  /** The column that says whether the pipe is protected from it, if it can be. */
  protection?: 'corrosionProtected' | 'strayCurrentProtected';
  harms(c: Context, material: Material): boolean;
  /** Such as "where there is stray current". */
  place: Text;
  /** Why the designer is asked about it. */
  need: Text;
  remedy: Text;
}

function judge(c: Context, pipe: Pipe, hazard: Hazard): Outcome | undefined {
  const { key, protection, place, remedy } = hazard;
  if (isExposed(pipe) || pipe[key] === 'no') return undefined;
  const material = pipe[key] ? c.need(pipe, 'material').material : c.given(pipe, 'material');
  if (!material || !hazard.harms(c, material)) return undefined;
  c.need(pipe, key);
  const { ja, en } = MATERIALS[material];
  if (protection && c.need(pipe, protection)[protection] === 'yes')
    return declared('pass', pipe, protection, () => ({
      message: text(`${place.ja}ですが、対策があります。`, `The pipe lies ${place.en}, and is protected.`),
    }));
  const { label } = TABLES.pipes.columns.get(key)!;
  return declared('fail', pipe, protection ?? 'material', () => ({
    message: text(
      `${place.ja}に、${ja}を${protection ? '対策なしで' : ''}使用しています。`,
      `A pipe of ${en} lies ${place.en}${protection ? ', with no protection' : ''}.`,
    ),
    working: [text(`${label.ja} = 有、管種 = ${ja}`, `${label.en} = yes, material = ${en}`)],
    remedy,
  }));
}

const NONE_ANYWHERE = text(
  'どこにもなければ、設計条件に「無」と 1 か所記入すれば足ります。',
  'If there is none anywhere, one "no" among the conditions is enough.',
);

/** Where the design states that the hazard is absent, one finding says so and cites that statement. */
export function hazardRule(hazard: Hazard): Rule<Pipe | undefined> {
  const { id, title, summary, key, need } = hazard;
  const rule = askingOnce<Pipe>(
    { id, title, summary, subjects: eachPipe, evaluate: (pipe, c) => judge(c, pipe, hazard) },
    text(need.ja + NONE_ANYWHERE.ja, `${need.en} ${NONE_ANYWHERE.en}`),
  );
  return {
    ...rule,
    evaluate(item, c) {
      if (item) return rule.evaluate(item, c);
      // This throws the question, if there is one to ask.
      rule.evaluate(item, c);
      const stated = c.design.pipes.filter((pipe) => !isBlank(pipe, key));
      if (stated.length === 0 || stated.some((pipe) => c.readable(pipe, key)[key] === 'yes'))
        return undefined;
      for (const pipe of stated) c.given(pipe, key);
      return declared('pass', stated[0], key, () => ({
        message: text(
          `${hazard.place.ja}はないと記載されています。`,
          `The design states that no pipe lies ${hazard.place.en}.`,
        ),
      }));
    },
  };
}
