import { atMost, type Context, numberParameter, parameter, parameterSet } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { allowablePressure } from '@pipeaudit/engine';
import { z } from 'zod';
import { MATERIAL_IDS } from '../../catalogue';
import { propertyValue, TEST_PRESSURE } from '../../material';
import { onAnyGround } from '../ground-bounds';
import { pressureIn } from '../section';
import { given, n, type Step, step } from '../steps';
import { type Buried, buriedPipe, deflectedPipe, momentIn, weightlessPipe } from './buried';
import { deflection, thicknessForDeflection } from './flexible';
import { type Calculated, type Method } from './method';

const share = z.number().positive().max(1);

export const CURVE = parameterSet(
  'combined.curve',
  MATERIAL_IDS,
  text('内外圧合成式の指数と安全率', 'Exponent and safety factor of the combined-load curve'),
  '',
  z.strictObject({ exponent: z.number().positive(), safety: z.number().min(1) }),
);
export const STRAIN = parameterSet(
  'combined.strain',
  MATERIAL_IDS,
  text('限界ひずみ比', 'Limit strain ratios'),
  '',
  z.strictObject({ load: share, pressure: share }),
);
const TEST_MOMENT = numberParameter(
  'combined.test-moment',
  text('外圧試験の曲げモーメント係数', 'Moment coefficient of the crushing test'),
);
const SELF_WEIGHT = parameter(
  'combined.self-weight',
  text(
    '不とう性管・強化プラスチック複合管に自重を加算する',
    'Rigid pipes and FRPM carry their own weight as a load',
  ),
  '',
  z.boolean(),
);

const CRUSHED = text(
  '外圧だけで管の強度を超えており、許容内圧はありません。',
  "The external load alone is beyond the pipe's strength, which leaves no allowable pressure.",
);

function combinedLoad(c: Context, pipe: Pipe, bury: (selfWeight: boolean) => Buried): Calculated {
  const selfWeight = c.read(SELF_WEIGHT);
  const [buried, pressure, testLoad, testPressure] = c.all(
    () => bury(selfWeight),
    () => pressureIn(c, pipe),
    () => fromSi(c.need(pipe, 'testLoad').testLoad, 'kN/m'),
    () => propertyValue(c, pipe, TEST_PRESSURE),
  );
  const { R } = buried.section;
  const moment = momentIn(c, pipe, buried, selfWeight);
  const k = c.read(TEST_MOMENT);
  const lineLoad = moment.value / (k * R);
  const { exponent, safety } = c.read(CURVE(pipe.material!));
  const strain = c.find(STRAIN(pipe.material!));
  const [Pc, Hc] = [testLoad * (strain?.load ?? 1), testPressure * (strain?.pressure ?? 1)];
  const allowed = allowablePressure(lineLoad, { load: Pc, pressure: Hc, exponent, safety });
  const comparison = atMost(pressure.value, Math.max(0, allowed));

  const [load, test] = [
    text('内圧が 0 のときの外圧強度', 'Strength under load alone'),
    text('外圧が 0 のときの内圧強度', 'Strength under pressure alone'),
  ];
  const steps = (): Step[] => [
    step(
      text('外圧線荷重', 'Line load'),
      'PH',
      n`M/(${k}R)`,
      n`${moment.value}/(${k} × ${R})`,
      lineLoad,
      'kN/m',
    ),
    ...(strain
      ? [
          step(load, 'Pc', n`${strain.load}Pc0`, n`${strain.load} × ${testLoad}`, Pc, 'kN/m'),
          step(test, 'Hc', n`${strain.pressure}Hc0`, n`${strain.pressure} × ${testPressure}`, Hc, 'MPa'),
        ]
      : [given(load, 'Pc', Pc, 'kN/m'), given(test, 'Hc', Hc, 'MPa')]),
    step(
      text('許容内圧', 'Allowable pressure'),
      'Hp',
      'Hc/S·(1 − (PH/(Pc/S))^n)',
      n`${Hc}/${safety} × (1 − (${lineLoad}/(${Pc}/${safety}))^${exponent})`,
      allowed,
      'MPa',
    ),
    ...pressure.steps(),
  ];
  return allowed < -1e-9
    ? { comparison: { ...comparison, status: 'fail' }, note: CRUSHED, groundwork: moment, steps }
    : { comparison, groundwork: moment, steps };
}

/** A concrete irrigation pipe (不とう性管): the pressure that it can take under its external load. */
export const rigid: Method = {
  'combined-load': (c, pipe) =>
    combinedLoad(c, pipe, (selfWeight) => c.use(selfWeight ? buriedPipe : weightlessPipe, pipe)),
};

/** FRPM deflects like a flexible pipe, and its strength is checked like a rigid one's. */
export const frpm: Method = {
  thickness: onAnyGround(thicknessForDeflection),
  deflection: onAnyGround(deflection),
  'combined-load': onAnyGround((c, pipe) => combinedLoad(c, pipe, () => c.use(deflectedPipe, pipe))),
};
