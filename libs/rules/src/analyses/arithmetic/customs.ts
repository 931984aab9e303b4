import { type Context, type Parameter, parameter } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { type Customs, type Topic } from '@pipeaudit/relations';
import { z } from 'zod';

const n = z.number();
const numbers = z.array(n);
const ringRows = z.array(z.strictObject({ angle: n, load: n, water: n.optional(), pipe: n.optional() }));

const HAMMER = parameter(
  'calc.usual-hammer',
  text('検算で試す水撃圧の慣用値（MPa、kN/m2）', 'Usual numbers for water hammer (MPa, kN/m2)'),
  '',
  z.strictObject({
    hammerRules: z.array(z.strictObject({ share: n, floor: n.optional() })),
    fixedHammers: numbers,
    bulkModulus: n,
  }),
);

const LOADS = parameter(
  'calc.usual-loads',
  text('検算で試す荷重の慣用値（kN、m）', 'Usual numbers for loads (kN, m)'),
  '',
  z.strictObject({
    soilWeights: numbers,
    wheels: z.record(z.string(), numbers),
    impacts: z.array(z.array(z.strictObject({ below: n.optional(), i: n, perMetre: n.optional() }))),
    reductions: numbers,
    spread: z.strictObject({ width: n, contact: n }),
    wheelLayout: z.strictObject({ add: numbers, subtract: numbers, length: n }),
  }),
);

const RING = parameter(
  'calc.usual-ring',
  text('検算で試す管体計算の慣用値（N/mm2、kN/m3）', 'Usual numbers for the wall (N/mm2, kN/m3)'),
  '',
  z.strictObject({
    moments: ringRows,
    deflections: ringRows,
    sidePressure: z.strictObject({ deflection: n, moment: n }),
    bareRings: z.array(
      z.strictObject({ angle: n, moments: z.array(numbers), deflection: numbers.optional() }),
    ),
    ductileIron: z.strictObject({ staticFactor: n, loadFactor: n, strength: n }),
    stressRatios: numbers,
    lags: numbers,
    pipeWeights: z.record(z.string(), n),
  }),
);

const THRUST = parameter(
  'calc.usual-thrust',
  text('検算で試すスラスト計算の慣用値', 'Usual numbers for thrust'),
  '',
  z.strictObject({ curveFactors: numbers }),
);

const SEWER = parameter(
  'calc.usual-sewer',
  text('検算で試す粗度係数の慣用値', 'Usual roughness of sewers'),
  '',
  z.strictObject({ roughnesses: numbers }),
);

const ALL: readonly Parameter<Customs>[] = [HAMMER, LOADS, RING, THRUST, SEWER];

/** The usual numbers on which each topic's forms may rest. */
export const CUSTOMS_OF: Partial<Record<Topic, readonly Parameter<Customs>[]>> = {
  hammer: [HAMMER],
  load: [LOADS, RING],
  thickness: [RING],
  stress: [RING],
  deflection: [RING],
  thrust: [THRUST],
};

export function customsOf(c: Context): Customs {
  return ALL.reduce<Customs>((all, one) => ({ ...all, ...c.find(one) }), {});
}
