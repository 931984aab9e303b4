import { type Context, parameter } from '@pipeaudit/audit/kit';
import { type Joint, JOINTS, type Pipe, type Text, text } from '@pipeaudit/design';
import { z } from 'zod';
import { groundClassOf } from '../analyses/ground-class';
import { declared, sentences } from '../analyses/outcomes/judge';
import { countermeasureOf } from '../analyses/seismic/countermeasure';
import { levelsDue, seismicSeverity } from '../analyses/seismic/importance';
import { logOf } from '../analyses/seismic/logs';
import { buildOf } from '../analyses/seismic/pipe-beam';
import { siteOf } from '../analyses/seismic/site';
import { ruleOf } from './study';

const joints = z.array(z.enum(Object.keys(JOINTS) as Joint[]));

const FIT = parameter(
  'seismic.fit-joints',
  text(
    'レベル2に耐える継手（どの地盤でも、良い地盤でのみ）',
    'The joints that are fit for level 2: in any ground, and in good ground only',
  ),
  '',
  z.strictObject({ anyGround: joints, goodGround: joints }),
);

const GROUNDS = {
  liquefying: text('液状化する地盤', 'ground that liquefies'),
  soft: text('軟弱地盤', 'soft ground'),
  good: text('液状化しない良い地盤', 'good ground that does not liquefy'),
};
const REMEDY = text(
  '伸縮・離脱防止機能のある継手（GX 形、NS 形など）、溶接鋼管又は融着ポリエチレン管とするか、この継手でよい根拠を示してください。',
  'Use restrained expanding joints such as GX or NS, welded steel or fused polyethylene, or show why this joint is enough.',
);
const TREATED = text(
  '埋戻しの対策は、周りの地盤の変位を防ぎません。',
  'A countermeasure in the trench does not stop the ground round it from moving.',
);

/** Glued PVC is continuous, but not tough. */
function jointOf(c: Context, pipe: Pipe): Joint {
  if (buildOf(c, pipe) !== 'continuous') return c.need(pipe, 'joint').joint;
  return pipe.material === 'pvc' ? 'solvent' : 'continuous';
}

function groundAt(c: Context, pipe: Pipe): keyof typeof GROUNDS {
  const site = siteOf(c, pipe);
  if (site?.liquefies) return 'liquefying';
  if (!site) logOf(c, pipe);
  return groundClassOf(c, pipe) === 'soft' ? 'soft' : 'good';
}

export const jointType = ruleOf({
  id: 'seismic.joint-type',
  title: text('地盤に対する継手の適否', 'Whether the joint suits the ground'),
  summary: text(
    'レベル2を照査する管路と液状化する地盤の管路の継手が、その地盤で耐震性を認められたものであること。',
    'A pipe that is checked at level 2, or lies in ground that liquefies, has a joint that is known to be fit for that ground.',
  ),
  isSecondary: true,
  severity: (c, pipe) => (levelsDue(c, pipe).includes('2') ? seismicSeverity(c, pipe) : 'advisory'),
  shared: (c, pipe) => siteOf(c, pipe) ?? logOf(c, pipe),
  evaluate(pipe, c) {
    const isDue = levelsDue(c, pipe).includes('2');
    if (!isDue && (pipe.importance === 'C' || !siteOf(c, pipe)?.liquefies)) return undefined;
    const [joint, { anyGround, goodGround }] = [jointOf(c, pipe), c.read(FIT)];
    const { ja, en } = JOINTS[joint];
    const key = pipe.joint === undefined ? 'material' : 'joint';
    if (anyGround.includes(joint)) {
      const message = text(
        `継手「${ja}」は、どの地盤でもレベル2地震動に耐えるとされています。`,
        `The joint, ${en}, is fit for level 2 in any ground.`,
      );
      return declared('pass', pipe, key, () => ({ message }));
    }
    const ground = groundAt(c, pipe);
    const isFit = ground === 'good' && goodGround.includes(joint);
    const isTreated = ground === 'liquefying' && countermeasureOf(c, pipe).holds;
    const isProved =
      isDue && ground === 'liquefying' && !isTreated && joint !== 'restrained' && joint !== 'other';
    const where = GROUNDS[ground];
    const message: Text = isFit
      ? text(
          `継手「${ja}」は、${where.ja}ではレベル2地震動に耐えるとされています。`,
          `The joint, ${en}, is fit for level 2 in ${where.en}.`,
        )
      : text(
          `継手「${ja}」は、${where.ja}でレベル2地震動に耐えるとは認められていません。`,
          `The joint, ${en}, is not known to be fit for level 2 in ${where.en}.`,
        );
    return declared(isFit ? 'pass' : isProved ? 'fail' : 'advisory', pipe, key, () => ({
      message: sentences(message, isTreated && TREATED),
      working: [text(`継手形式 = ${ja}、地盤 = ${where.ja}`, `Joint = ${en}, in ${where.en}`)],
      remedy: REMEDY,
    }));
  },
});
