import {
  type Context,
  eachPipe,
  exceeds,
  notApplicable,
  num,
  type Outcome,
  type Rule,
} from '@pipeaudit/audit/kit';
import { fromSi, GROUND_CLASSES, type Pipe, SOILS, type Text, text } from '@pipeaudit/design';
import { SOFT_N, SOFT_WATER, type Softness, softnessOf } from '../analyses/ground-class';
import { declared } from '../analyses/outcomes/judge';
import { siteOf } from '../analyses/seismic/site';
import { attemptOrDoubt } from '../analyses/unreadable';

const BY_N_ALONE = text(
  '自然含水比（粘性土）・液状化の可能性（砂質土）が未記入の管路は、N 値だけで地盤区分を確かめました。',
  "Where a clay's water content or a sand's liquefiability is blank, the ground class is checked by the N value alone.",
);
const RECLASSIFY = text(
  '地盤区分を「軟弱」として基床を設計するか、軟弱地盤としない根拠を示してください。',
  'Design the bed for soft ground, or show why the ground is not soft.',
);
const TAKEN_AS_SOFT = text(
  '軟弱地盤として設計されており、安全側です。',
  'The ground is designed as soft, which is the safe side.',
);
const NO_CRITERION = notApplicable(
  text('岩盤・礫質土には軟弱地盤の目安がありません。', 'There is no test of softness for rock or gravel.'),
);

function looksSoft(pipe: Pipe, sign: () => Text): Outcome {
  return declared('advisory', pipe, 'groundClass', () => {
    const { ja, en } = GROUND_CLASSES[pipe.groundClass!];
    return {
      message: text(
        `地盤区分は「${ja}」ですが、軟弱地盤の目安に該当します。`,
        `The ground is declared ${en}, but shows a sign of soft ground.`,
      ),
      working: [sign()],
      remedy: RECLASSIFY,
    };
  });
}

/** Softness is a guide between ordinary and soft ground, but what is surely soft cannot be rock. */
function contradicted(pipe: Pipe, { isSure, key, sign }: Softness): Outcome {
  const { cells } = pipe.source;
  return {
    ...looksSoft(pipe, () => sign),
    status: isSure && pipe.groundClass === 'rock' ? 'fail' : 'advisory',
    cells: [cells.groundClass, cells[key]],
  };
}

/** The sign of softness besides the N value: a wet clay, or a sand that may liquefy. */
function otherSign(c: Context, pipe: Pipe, soil: 'clay' | 'sand'): Outcome | undefined {
  const key = soil === 'clay' ? 'waterContent' : 'liquefiable';
  const liquefies = soil === 'sand' && attemptOrDoubt(c, () => siteOf(c, pipe))?.liquefies;
  const stated = liquefies ? 'yes' : c.given(pipe, key);
  if (stated === undefined) c.assume(BY_N_ALONE, pipe, key);
  if (stated === 'yes')
    return looksSoft(pipe, () => text('液状化の可能性のある砂質土', 'Sand that may liquefy'));
  if (typeof stated !== 'number') return undefined;
  const [water, limit] = [fromSi(stated, '%'), c.read(SOFT_WATER)];
  if (exceeds(limit, water)) return undefined;
  const sign = (): Text =>
    text(`自然含水比 ${num(water)}% ≥ ${limit}%`, `Water content ${num(water)}% ≥ ${limit}%`);
  return { ...looksSoft(pipe, sign), value: water, limit, bound: 'max', unit: '%' };
}

function byNValue(c: Context, pipe: Pipe, soil: 'clay' | 'sand'): Outcome {
  const [{ nValue }, { from, to }] = [c.need(pipe, 'nValue'), c.read(SOFT_N(soil))];
  const soft = !exceeds(nValue, to);
  const sign = (): Text =>
    text(
      `${SOILS[soil].ja}: N = ${nValue} ${soft ? '≤' : '>'} ${to}（軟弱地盤の目安 N ≤ ${from}～${to}）`,
      `N = ${nValue} ${soft ? '≤' : '>'} ${to} (${SOILS[soil].en} is soft at N ≤ ${from} to ${to})`,
    );
  const outcome = soft
    ? looksSoft(pipe, sign)
    : declared('pass', pipe, 'groundClass', () => ({
        message: text('軟弱地盤の目安には該当しません。', 'The ground shows no sign of being soft.'),
        working: [sign()],
      }));
  return { ...outcome, value: nValue, limit: to, bound: 'min' };
}

export const groundClass: Rule<Pipe> = {
  id: 'foundation.ground-class',
  title: text('地盤区分', 'Ground class'),
  summary: text(
    '軟弱としていない地盤が、N 値、自然含水比、液状化の可能性からみて軟弱地盤の目安に該当しないこと。',
    'Ground that is not declared soft shows no sign of it in its N value, water content or liability to liquefy.',
  ),
  subjects: eachPipe,
  evaluate(pipe, c) {
    const stated = c.given(pipe, 'groundClass');
    if (stated === 'soft') return declared('pass', pipe, 'groundClass', () => ({ message: TAKEN_AS_SOFT }));
    const softness = stated && softnessOf(c, pipe);
    if (stated === 'rock') return softness ? contradicted(pipe, softness) : NO_CRITERION;
    if (softness?.isSure && pipe.soil !== 'clay' && pipe.soil !== 'sand') return contradicted(pipe, softness);
    const { soil } = c.need(pipe, 'groundClass', 'soil');
    if (soil === 'gravel') return NO_CRITERION;
    if (soil === 'other') {
      return looksSoft(pipe, () =>
        text(
          '現地盤土質「その他」は、高有機質土や N 値 0 程度の地盤を指す',
          'Native soil "other" means highly organic soil, or an N value near 0',
        ),
      );
    }
    return otherSign(c, pipe, soil) ?? byNValue(c, pipe, soil);
  },
};
