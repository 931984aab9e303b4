import { type Analysis, type Context, parameter, parameterSet } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import {
  type Deflection,
  deflectionOf,
  type FlexiblePipe,
  invertMoment,
  type RingLoads,
} from '@pipeaudit/engine';
import { z } from 'zod';
import { MATERIAL_IDS } from '../../catalogue';
import { MODULUS, pipeUnitWeight, propertyValue } from '../../material';
import { WATER_WEIGHT } from '../../water';
import { earthLoad, rigidEarthLoad } from '../earth';
import { reactionOn } from '../ground-bounds';
import { liveLoad } from '../live';
import { bedColumn, bySoilAndBed, nativeSoil, noCoefficientsFor } from '../reaction';
import { inertiaStep, radiusSteps, type Section, sectionOf } from '../section';
import { given, n, N_MM2, type Step, step, type Worked } from '../steps';
import { angleStep, angleTable, irrigationAngle, kindOf, rowAt } from '../support';
import { type Allowances, allowancesOf } from './allowances';
import { PER_KN_M2 } from './method';

const MOMENTS = parameter(
  'ring.moment',
  text('土基礎の管底の曲げモーメント係数', 'Invert moment coefficients on soil'),
  '',
  angleTable('load', 'water', 'pipe'),
);
const ON_CONCRETE = parameter(
  'ring.moment-on-concrete',
  text('コンクリート基礎の曲げモーメント係数', 'Moment coefficients on concrete'),
  '',
  angleTable('load'),
);
const DEFLECTIONS = parameter(
  'ring.deflection',
  text('たわみ係数 K・K0・Kp', 'Deflection coefficients K, K0 and Kp'),
  '',
  angleTable('load', 'water', 'pipe'),
);
const SIDE = parameter(
  'ring.side-pressure',
  text('水平土圧によるたわみとモーメントの係数', 'Coefficients of the side pressure'),
  '',
  z.strictObject({ deflection: z.number().positive(), moment: z.number().positive() }),
);
const LAG = parameter(
  'ring.lag',
  text('変形遅れ係数', 'Deflection lag factors'),
  '',
  z.strictObject({ noneUpToSize: z.number(), factors: bySoilAndBed }),
);
const LONG_TERM = parameterSet(
  'ring.long-term',
  MATERIAL_IDS,
  text('長期弾性係数の短期に対する比', 'Long-term modulus over the short-term'),
  '',
  z.number().positive().max(1),
);

const LAG_AS_SAND = text(
  '固化処理土の変形遅れ係数は、安全側の砂質土の値としました。',
  'Solidified soil takes the deflection lag factor of sand bedding, which is on the safe side.',
);
const CRADLE_AS_SOIL = text(
  'コンクリート基礎でも、管内水重と自重の曲げモーメントは安全側の土基礎の係数で計算しました。',
  "On concrete bedding, the moments of the water and the pipe's weight take the coefficients for soil, which are on the safe side.",
);

/** w0, in N/mm³. */
const WATER = WATER_WEIGHT * 1e-9;

/** An irrigation pipe in the ground, in N and mm. */
export interface Buried {
  section: Section;
  allowances?: Allowances;
  loads: RingLoads;
  angle: number;
  steps(): Step[];
}

function bury(c: Context, pipe: Pipe, weighed: boolean): Buried {
  const [[allowances, section], earth, live, angle, unitWeight] = c.all(
    () => {
      const found = allowancesOf(c, pipe);
      return [found, sectionOf(c, pipe, found?.net)] as const;
    },
    () => (kindOf(c, pipe) === 'rigid' ? rigidEarthLoad(c, pipe) : earthLoad(c, pipe)),
    () => liveLoad(c, pipe),
    () => irrigationAngle(c, pipe),
    () => (weighed ? c.use(pipeUnitWeight, pipe) : 0),
  );
  const loads = {
    earth: earth.value * PER_KN_M2,
    live: live.value * PER_KN_M2,
    water: WATER,
    pipe: unitWeight * 1e-6 * section.wall,
  };
  const steps = (): Step[] => [
    ...radiusSteps(section, allowances?.netStep(section.wall)),
    ...earth.steps(),
    ...live.steps(),
    ...(weighed
      ? [
          step(
            text('管の自重', "Pipe's weight"),
            'Wp',
            'γp·T',
            n`${unitWeight * 1e-6} × ${section.wall}`,
            loads.pipe,
            N_MM2,
          ),
        ]
      : []),
  ];
  return { section, allowances, loads, angle, steps };
}

export const buriedPipe: Analysis<Buried, Pipe> = (c, pipe) => bury(c, pipe, true);

/** For where the pipe's own weight plays no part, and so need not be known. */
export const weightlessPipe: Analysis<Buried, Pipe> = (c, pipe) => bury(c, pipe, false);

/** F1 (変形遅れ係数). */
function lagOf(c: Context, pipe: Pipe): number {
  const { noneUpToSize, factors } = c.read(LAG);
  if (c.need(pipe, 'size').size <= noneUpToSize) return 1;
  const { bedding } = c.need(pipe, 'bedding');
  if (bedding === 'solidified') c.assume(LAG_AS_SAND, pipe, 'bedding');
  return factors[nativeSoil(c, pipe)][bedColumn(bedding) ?? 'sand'];
}

export interface Deflected extends Buried {
  ring: FlexiblePipe;
  deflection: Deflection;
}

/** A flexible irrigation pipe, with how far it deflects. */
export const deflectedPipe: Analysis<Deflected, Pipe> = (c, pipe) => {
  if (c.given(pipe, 'bedding') === 'concrete') throw noCoefficientsFor(pipe, 'concrete');
  const [buried, reaction, lag, shortModulus] = c.all(
    () => c.use(buriedPipe, pipe),
    () => reactionOn(c, pipe),
    () => lagOf(c, pipe),
    () => propertyValue(c, pipe, MODULUS),
  );
  const { section, loads } = buried;
  const { R, I } = section;
  const k = rowAt(c, pipe, c.read(DEFLECTIONS), buried.angle);
  const longModulus = shortModulus * (c.find(LONG_TERM(pipe.material!)) ?? 1);
  const side = c.read(SIDE).deflection;
  const ring = { R, loads, k, shortModulus, longModulus, reaction: reaction.value * PER_KN_M2, lag, side };
  const deflection = deflectionOf(ring, section.t);

  const held = (modulus: number): string => n`(${modulus} × ${I} + ${side} × ${ring.reaction} × ${R}³)`;
  const steps = (): Step[] => [
    ...buried.steps(),
    angleStep(k),
    ...reaction.steps(),
    given(text('変形遅れ係数', 'Deflection lag factor'), 'F1', lag),
    given(text('弾性係数（短期）', 'Elastic modulus, short-term'), 'E', shortModulus, N_MM2),
    given(text('弾性係数（長期）', 'Elastic modulus, long-term'), 'EL', longModulus, N_MM2),
    inertiaStep(section),
    step(
      text('長期荷重によるたわみ', 'Lasting deflection'),
      'ΔX1',
      n`2F1·(K·Wv + K0·w0·R + Kp·Wp)·R⁴/(EL·I + ${side}e′·R³)`,
      n`2 × ${lag} × (${k.load} × ${loads.earth} + ${k.water} × ${WATER} × ${R} + ${k.pipe} × ${loads.pipe}) × ${R}⁴/${held(longModulus)}`,
      deflection.lasting,
      'mm',
    ),
    step(
      text('活荷重によるたわみ', 'Live deflection'),
      'ΔX2',
      n`2K·Ww·R⁴/(E·I + ${side}e′·R³)`,
      n`2 × ${k.load} × ${loads.live} × ${R}⁴/${held(shortModulus)}`,
      deflection.live,
      'mm',
    ),
  ];
  return { ...buried, ring, deflection, steps };
};

function reliefOf(
  c: Context,
  { ring, deflection }: Deflected,
): Worked & { numbers: () => string; formula: () => string } {
  const { R, reaction, lag } = ring;
  const { lasting, live, sidePressure } = deflection;
  const { moment } = c.read(SIDE);
  return {
    value: moment * sidePressure * R ** 2,
    formula: () => n` − ${moment}Pv·R²`,
    numbers: () => n` − ${moment} × ${sidePressure} × ${R}²`,
    steps: () => [
      step(
        text('水平土圧', 'Side pressure'),
        'Pv',
        'e′/R·(ΔX1/F1 + ΔX2)/2',
        n`${reaction}/${R} × (${lasting}/${lag} + ${live})/2`,
        sidePressure,
        N_MM2,
      ),
    ],
  };
}

/** M at the invert, in N·mm/mm, with all the steps that lead to it. */
export function momentIn(c: Context, pipe: Pipe, buried: Buried | Deflected, selfWeight: boolean): Worked {
  const { R } = buried.section;
  const loads = selfWeight ? buried.loads : { ...buried.loads, pipe: 0 };
  let k = rowAt(c, pipe, c.read(MOMENTS), buried.angle);
  if (pipe.bedding === 'concrete') {
    k = { ...k, ...rowAt(c, pipe, c.read(ON_CONCRETE), buried.angle) };
    c.assume(CRADLE_AS_SOIL, pipe, 'bedding');
  }
  const relief = 'deflection' in buried ? reliefOf(c, buried) : undefined;
  const value = Math.abs(invertMoment(R, loads, k) - (relief?.value ?? 0));
  const steps = (): Step[] => {
    const formula = `k1·(Wv + Ww)·R² + k2·w0·R³${selfWeight ? ' + k3·2π·Wp·R²' : ''}${relief?.formula() ?? ''}`;
    const own = selfWeight ? n` + ${k.pipe} × 2 × π × ${loads.pipe} × ${R}²` : '';
    const numbers = n`${k.load} × (${loads.earth} + ${loads.live}) × ${R}² + ${k.water} × ${WATER} × ${R}³${own}${relief?.numbers() ?? ''}`;
    return [
      ...buried.steps(),
      ...(relief?.steps() ?? [angleStep(k)]),
      step(text('管底の曲げモーメント', 'Invert moment'), 'M', formula, numbers, value, 'N·mm/mm'),
    ];
  };
  return { value, steps };
}
