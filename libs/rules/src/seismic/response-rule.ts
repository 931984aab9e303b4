// What the four rules of the response displacement method share.
import { type Context, inequality, notApplicable, NotChecked, num, type Outcome } from '@pipeaudit/audit/kit';
import { QUAKE_LEVELS, type Text, text } from '@pipeaudit/design';
import { depthNote } from '../analyses/depths';
import { measured, sentences } from '../analyses/outcomes/judge';
import { type Aspect } from '../analyses/seismic/allowances';
import { type Check, checkOf, levelsFor, METHODS, usageOf } from '../analyses/seismic/checks';
import { groundOf } from '../analyses/seismic/ground';
import { levelsOf, seismicSeverity } from '../analyses/seismic/importance';
import { logOf } from '../analyses/seismic/logs';
import { buildOf } from '../analyses/seismic/pipe-beam';
import { levelSteps } from '../analyses/seismic/response';
import { inputMotion } from '../analyses/seismic/wave';
import { workingOf } from '../analyses/structure/steps';
import { ruleOf } from './study';

const NO_METHOD = notApplicable(
  text(
    'コンクリート管は、応答変位法による照査の対象外です。',
    'The response displacement method does not cover concrete pipes.',
  ),
);
const ON_THE_BASE = notApplicable(
  text(
    '基盤が地表にあり、地震時に管を動かす表層地盤がありません。',
    'The seismic base is at the surface, so there are no layers to move the pipe.',
  ),
);
const NO_CLASS = text(
  '重要度区分が未記入のため、参考として示します。',
  'No importance class is stated, so this is only advice.',
);
const OWN_RESULT = text(
  '設計者自身の計算値が許容値を超えています。',
  "The designer's own result is over the allowance.",
);
const SHOW_SOURCE = text(
  '許容値の根拠となるメーカーの資料を示してください。',
  "Show the maker's data behind the allowance.",
);

function outcomeOf(c: Context, checks: Check[], remedy: (worst: Check) => Text): Outcome {
  const rank = (check: Check): number => (check.comparison.status === 'fail' ? 1e9 : 0) + usageOf(check);
  const [worst, other] = checks.toSorted((a, b) => rank(b) - rank(a)) as [Check, Check?];
  const { aspect, response, demand, allowance, comparison, end, ownCell } = worst;
  const { pipe, level } = response;
  const { quantity: name, decimals } = METHODS[aspect];
  const unit = METHODS[aspect].unit.replace('m2', 'm²');
  const quantity = text(
    `${QUAKE_LEVELS[level].ja}地震動の${name.ja}`,
    `The ${name.en.toLowerCase()} at level ${level}`,
  );
  const restsOnStated = comparison.limit !== allowance.limit;
  const { cells } = pipe.source;
  const cell =
    ownCell ??
    allowance.cell ??
    (aspect === 'stress' || aspect === 'strain' ? undefined : cells.joint) ??
    cells.material;
  const isAdvice = comparison.status === 'advisory' && seismicSeverity(c, pipe) === 'advisory';
  const outcome = measured(comparison, { quantity, unit, cell, decimals }, () => {
    const atOther = other && inequality(other.comparison, unit, decimals);
    const stated = `${num(allowance.limit)} ${unit}`;
    const note = sentences(
      !!ownCell && OWN_RESULT,
      restsOnStated &&
        text(
          `記入された許容値 ${stated} は、基準パックの値より大きい値です。`,
          `The stated allowance, ${stated}, is above the pack's.`,
        ),
      end && depthNote(pipe, end),
      isAdvice && NO_CLASS,
    );
    return {
      note: note.en !== '' && note,
      working: [
        other &&
          text(
            `${QUAKE_LEVELS[other.response.level].ja}: ${atOther}`,
            `At level ${other.response.level}: ${atOther}`,
          ),
        // A pass is written out on the calculation sheet.
        ...workingOf([
          ...(comparison.status === 'pass'
            ? []
            : [...response.wave.groundSteps().slice(0, 3), ...demand.everyday()]),
          ...levelSteps(response),
          ...demand.steps(),
        ]),
      ],
      remedy: () => (restsOnStated ? SHOW_SOURCE : remedy(worst)),
    };
  });
  if (!worst.isDisputed) return outcome;
  const [stated, breach] = [`${num(allowance.limit)} ${unit}`, inequality(comparison, unit, decimals)];
  throw new NotChecked({
    cells: cell ? [cell] : [],
    reason: text(
      `${quantity.ja}は、記入された許容値 ${stated} には収まりますが、基準の許容値を超えています（${breach}）。`,
      `${quantity.en} is within the stated allowance, ${stated}, but over the pack's (${breach}).`,
    ),
    remedy: SHOW_SOURCE,
  });
}

export function responseRule(
  aspect: Aspect,
  title: Text,
  summary: Text,
  remedy: (needed: string) => Text,
): ReturnType<typeof ruleOf> {
  const { rule: id, unit, decimals } = METHODS[aspect];
  const remedyFor = ({ comparison }: Check): Text =>
    remedy(num(Math.ceil(comparison.value * 10 ** decimals) / 10 ** decimals));
  return ruleOf({
    id,
    title,
    summary,
    unit,
    severity: seismicSeverity,
    shared: (c, pipe) => {
      // A pipe whose joints are not known asks for that itself.
      const levels = levelsOf(c, pipe).length > 0 ? c.attempt(() => levelsFor(c, pipe, aspect)) : undefined;
      return c.each(levels ?? [], (level) => inputMotion(c, pipe, level));
    },
    evaluate(pipe, c) {
      if (aspect === 'stress' && levelsOf(c, pipe).length > 0 && !buildOf(c, pipe)) return NO_METHOD;
      const levels = levelsFor(c, pipe, aspect);
      if (levels.length > 0 && c.use(groundOf, logOf(c, pipe)).depth === 0) return ON_THE_BASE;
      const checks: Check[] = [];
      const gap = c.otherwise(
        () => void c.each(levels, (level) => checks.push(checkOf(c, pipe, aspect, level))),
        (why): NotChecked => why,
      );
      // A breach at one level stands, whatever the other lacks.
      if (gap && checks.every(({ comparison, allowance }) => comparison.value <= allowance.limit)) throw gap;
      return checks.length > 0 ? outcomeOf(c, checks, remedyFor) : undefined;
    },
  });
}
