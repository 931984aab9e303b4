import { type Analysis, atMost, type Context, exceeds, parameter } from '@pipeaudit/audit/kit';
import { type Bedding, type Pipe, type Sidefill, SIDEFILLS, text } from '@pipeaudit/design';
import { hoopStress, spanglerDeflection, spanglerStress, type SupportedRing } from '@pipeaudit/engine';
import { z } from 'zod';
import { liningOf } from '../../dimensions';
import { ALLOWABLE_STRESS, MODULUS, propertyValue } from '../../material';
import { earthLoad } from '../earth';
import { boussinesqOn } from '../live';
import { inertiaStep, modulusStep, radiusSteps, type Section, sectionOf, sizeSteps } from '../section';
import { given, n, N_MM2, type Step, step, type Worked } from '../steps';
import { type AngleRow, angleStep, angleTable, farmAngle, rowAt } from '../support';
import { type Calculated, type Method, PER_KN_M2 } from './method';
import { BENDING, DEFLECTION, HOOP, underPressure } from './plastic';

const positive = z.number().positive();
const modulus = z.number().nonnegative();

const FORMULA = parameter(
  'steel.formula',
  text('鋼管の曲げ応力の計算式の定数', 'Constants of the steel bending formula'),
  '',
  z.strictObject({ shape: positive, deflection: positive, moment: positive }),
);
const COEFFICIENTS = parameter(
  'steel.coefficients',
  text('鋼管の支承角による係数', 'Kb and Kx by support angle'),
  '',
  angleTable('kb', 'kx'),
);
const REACTIONS = parameter(
  'steel.reaction',
  text('鋼管における土の反力係数', 'Soil reaction moduli for steel'),
  'N/mm2',
  z.record(
    z.enum(Object.keys(SIDEFILLS) as Sidefill[]),
    z.strictObject({ none: modulus, I: modulus, II: modulus }),
  ),
);
const MOST_DEFLECTION = parameter(
  'steel.deflection',
  text('鋼管の許容変形率', 'Allowable deflection of steel'),
  '%',
  z.strictObject({ coated: positive, mortar: positive }),
);

/** The weakest group of table 2.6.18 that each bedding can fall in. */
const WEAKEST: Partial<Record<Bedding, Sidefill>> = {
  sand: 'mixed',
  gravel: 'mixed',
  'crushed-stone': 'clean',
  clay: 'plastic-fines',
};

const BY_BEDDING = text(
  '管側土の分類が未記入の鋼管は、基礎材料が該当しうる最も弱い分類の E′ としました。',
  'A steel pipe with no sidefill group takes E′ of the weakest group that its bedding material can fall in.',
);
const UNCOMPACTED = text(
  '締固めが未記入の鋼管は、標準の「締固めなし」としました。',
  'A steel pipe with blank compaction is taken as not compacted, which is the standard.',
);
const NO_SUPPORT = text(
  '管側の土が不明の鋼管は、安全側の E′ = 0 で確認しました。',
  'A steel pipe whose sidefill is unknown is checked with E′ = 0, which is on the safe side.',
);

/** E′, in N/mm². Undefined when the workbook does not say what the soil is. */
function reactionOf(c: Context, pipe: Pipe): Worked | undefined {
  const stated = c.given(pipe, 'sidefill');
  const bedding = stated ? undefined : c.given(pipe, 'bedding');
  const group = stated ?? (bedding && WEAKEST[bedding]);
  if (!group) return undefined;
  if (!stated) c.assume(BY_BEDDING, pipe, 'sidefill');
  const compaction = c.given(pipe, 'compaction');
  if (!compaction) c.assume(UNCOMPACTED, pipe, 'compaction');
  const value = c.read(REACTIONS)[group][compaction ?? 'none'];
  return {
    value,
    steps: () => [given(text('土の反力係数', 'Soil reaction modulus'), 'E′', value, N_MM2, SIDEFILLS[group])],
  };
}

interface Loaded {
  ring: Section & SupportedRing;
  /** Wv + Wt, in N/mm². */
  load: number;
  k: AngleRow<'kb' | 'kx'>;
  soilKnown: boolean;
  steps(): Step[];
}

const loadedSteel: Analysis<Loaded, Pipe> = (c, pipe) => {
  const [section, earth, traffic, k, E, reaction] = c.all(
    () => sectionOf(c, pipe),
    () => earthLoad(c, pipe),
    () => boussinesqOn(c, pipe),
    () => rowAt(c, pipe, c.read(COEFFICIENTS), farmAngle(c, pipe)),
    () => propertyValue(c, pipe, MODULUS),
    () => reactionOf(c, pipe),
  );
  if (!reaction) c.assume(NO_SUPPORT, pipe, 'sidefill');
  const load = (earth.value + traffic.value) * PER_KN_M2;
  const steps = (): Step[] => [
    ...radiusSteps(section),
    ...earth.steps(),
    ...traffic.steps(),
    step(
      text('鉛直荷重', 'Vertical load'),
      'W',
      '(Wv + Wt)/1000',
      n`(${earth.value} + ${traffic.value})/1000`,
      load,
      N_MM2,
    ),
    angleStep(k),
    ...(reaction?.steps() ?? []),
    inertiaStep(section),
  ];
  const ring = { ...section, modulus: E, reaction: reaction?.value ?? 0, side: c.read(FORMULA) };
  return { ring, load, k, soilKnown: reaction !== undefined, steps };
};

/** With no support from the soil a pass is certain, but a failure is not. */
function judged(
  c: Context,
  pipe: Pipe,
  { soilKnown }: Loaded,
  value: number,
  limit: number,
): Calculated['comparison'] {
  if (!soilKnown && exceeds(value, limit)) throw c.missing(pipe, pipe.bedding ? 'sidefill' : 'bedding');
  return atMost(value, limit);
}

function stiffness({ modulus, I, side, reaction, R }: SupportedRing): string {
  return n`(${modulus} × ${I} + ${side.deflection} × ${reaction} × ${R}³)`;
}

// 2.6.8(1)
function hoop(c: Context, pipe: Pipe): Calculated {
  const [[section, pressure], limit] = c.all(
    () => underPressure(c, pipe),
    () => propertyValue(c, pipe, ALLOWABLE_STRESS),
  );
  const { outer, wall } = section;
  const stress = hoopStress(pressure.value, outer - 2 * wall, wall);
  const numbers = (): string => n`${pressure.value} × (${outer} − 2 × ${wall})/(2 × ${wall})`;
  return {
    comparison: atMost(stress, limit),
    clause: c.clauseOf(FORMULA),
    steps: () => [
      ...sizeSteps(section),
      ...pressure.steps(),
      step(HOOP, 'σt', 'Pi·(Dc − 2T)/(2T)', numbers(), stress, N_MM2),
    ],
  };
}

// 2.6.8(2)
function bendingStress(c: Context, pipe: Pipe): Calculated {
  const [loaded, limit] = c.all(
    () => c.use(loadedSteel, pipe),
    () => propertyValue(c, pipe, ALLOWABLE_STRESS),
  );
  const { ring, load, k } = loaded;
  const { shape, deflection: a, moment: b } = c.read(FORMULA);
  const stress = spanglerStress(ring, k, load, shape);
  const { R, Z, I, modulus: E, reaction } = ring;
  const steps = (): Step[] => [
    modulusStep(ring),
    step(
      BENDING,
      'σb',
      n`2W/(f·Z)·(Kb·R²·E·I + (${a}Kb − ${b}Kx)·E′·R⁵)/(E·I + ${a}E′·R³)`,
      n`2 × ${load}/(${shape} × ${Z}) × (${k.kb} × ${R}² × ${E} × ${I} + (${a} × ${k.kb} − ${b} × ${k.kx}) × ${reaction} × ${R}⁵)/${stiffness(ring)}`,
      stress,
      N_MM2,
    ),
  ];
  return {
    comparison: judged(c, pipe, loaded, stress, limit),
    clause: c.clauseOf(FORMULA),
    groundwork: loaded,
    steps,
  };
}

// 2.6.8(3)
function deflection(c: Context, pipe: Pipe): Calculated {
  const [loaded, lining] = c.all(
    () => c.use(loadedSteel, pipe),
    () => liningOf(c, pipe),
  );
  const { ring, load, k } = loaded;
  const ratio = 100 * spanglerDeflection(ring, k.kx, load);
  const numbers = (): string => n`${k.kx} × ${load} × ${ring.R}³/${stiffness(ring)} × 100`;
  return {
    comparison: judged(
      c,
      pipe,
      loaded,
      ratio,
      c.read(MOST_DEFLECTION)[lining === 'mortar' ? 'mortar' : 'coated'],
    ),
    clause: c.clauseOf(MOST_DEFLECTION),
    groundwork: loaded,
    steps: () => [
      step(DEFLECTION, 'δ', n`Kx·W·R³/(E·I + ${ring.side.deflection}E′·R³) × 100`, numbers(), ratio, '%'),
    ],
  };
}

/** Farm water steel and stainless steel. */
export const steel: Method = { 'hoop-stress': hoop, 'bending-stress': bendingStress, deflection };
