import { type Analysis, atLeast, atMost, type Context, mm, parameter } from '@pipeaudit/audit/kit';
import { type Pipe, text } from '@pipeaudit/design';
import { ringDeflection, ringStress, wallForPressure } from '@pipeaudit/engine';
import { bySize, catalogueWall } from '../../catalogue';
import { ALLOWABLE_STRESS, MODULUS, propertyValue } from '../../material';
import { earthLoad } from '../earth';
import { tLoadOn } from '../live';
import { inertiaStep, modulusStep, radiusSteps, type Section, sectionOf, sizeSteps } from '../section';
import { given, n, N_MM2, type Step, step } from '../steps';
import { type AngleRow, angleStep, angleTable, farmAngle, rowAt } from '../support';
import { type Calculated, type Method, PER_KN_M2 } from './method';
import {
  BENDING,
  DEFLECTION,
  DESIGN_STRESS,
  MOST_DEFLECTION,
  plasticHoopStress,
  underPressure,
} from './plastic';

const KEYS = ['k1Crown', 'k1Invert', 'k2Crown', 'k2Invert', 'k3', 'k4'] as const;
const COEFFICIENTS = parameter(
  'pvc.coefficients',
  text('硬質ポリ塩化ビニル管の曲げモーメント係数とたわみ係数', 'Moment and deflection coefficients of PVC'),
  '',
  angleTable(...KEYS),
);
const NOMINAL_WALLS = parameter(
  'pvc.nominal-wall',
  text('水道用硬質ポリ塩化ビニル管の基準厚さ', 'Nominal walls of waterworks PVC'),
  'mm',
  bySize,
);

/** Table 2.6.13 lists the minimum wall, but its r, Z and I are those of the nominal one. Any other wall is taken as it is. */
function nominalWall(c: Context, pipe: Pipe, wall: number): number {
  const size = c.given(pipe, 'size');
  const least = size && catalogueWall(c, 'pvc', 'VP', size);
  return least && mm(least) === wall ? (c.read(NOMINAL_WALLS)[size] ?? wall) : wall;
}

interface Loaded {
  section: Section;
  /** Pe and Pt, in N/mm². */
  earth: number;
  traffic: number;
  k: AngleRow<(typeof KEYS)[number]>;
  steps(): Step[];
}

const loadedPvc: Analysis<Loaded, Pipe> = (c, pipe) => {
  const [section, earth, traffic, k] = c.all(
    () => sectionOf(c, pipe, (wall) => nominalWall(c, pipe, wall)),
    () => earthLoad(c, pipe),
    () => tLoadOn(c, pipe),
    () => rowAt(c, pipe, c.read(COEFFICIENTS), farmAngle(c, pipe)),
  );
  const nominal =
    section.t === section.wall ? undefined : given(text('基準厚さ', 'Nominal wall'), 't', section.t, 'mm');
  return {
    section,
    earth: earth.value * PER_KN_M2,
    traffic: traffic.value * PER_KN_M2,
    k,
    steps: () => [...radiusSteps(section, nominal), ...earth.steps(), ...traffic.steps(), angleStep(k)],
  };
};

// 2.6.6(1)
function thickness(c: Context, pipe: Pipe): Calculated {
  const [section, pressure] = underPressure(c, pipe);
  const stress = c.read(DESIGN_STRESS('pvc'));
  const needed = wallForPressure(pressure.value, section.outer, stress);
  const P = pressure.value;
  return {
    comparison: atLeast(section.wall, needed),
    clause: c.clauseOf(DESIGN_STRESS('pvc')),
    steps: () => [
      ...sizeSteps(section),
      ...pressure.steps(),
      step(
        text('必要管厚', 'Wall needed'),
        'Tn',
        'Pi·Dc/(2σ + Pi)',
        n`${P} × ${section.outer}/(2 × ${stress} + ${P})`,
        needed,
        'mm',
      ),
    ],
  };
}

// 2.6.6(2)
function bendingStress(c: Context, pipe: Pipe): Calculated {
  const loaded = c.use(loadedPvc, pipe);
  const { section, earth, traffic, k } = loaded;
  const places = [
    { name: text(`管頂の${BENDING.ja}`, `${BENDING.en}, crown`), k1: k.k1Crown, k2: k.k2Crown },
    { name: text(`管底の${BENDING.ja}`, `${BENDING.en}, invert`), k1: k.k1Invert, k2: k.k2Invert },
  ].map((place) => ({ ...place, stress: ringStress(section, place.k1 * earth + place.k2 * traffic) }));
  return {
    comparison: atMost(
      Math.max(places[0].stress, places[1].stress),
      propertyValue(c, pipe, ALLOWABLE_STRESS),
    ),
    clause: c.clauseOf(ALLOWABLE_STRESS.inPack('pvc')),
    groundwork: loaded,
    steps: () => [
      modulusStep(section),
      ...places.map(({ name, k1, k2, stress }) =>
        step(
          name,
          'σb',
          '(K1·Wv + K2·Wt)·R²/Z',
          n`(${k1} × ${earth} + ${k2} × ${traffic}) × ${section.R}²/${section.Z}`,
          stress,
          N_MM2,
        ),
      ),
    ],
  };
}

// 2.6.6(3)
function deflection(c: Context, pipe: Pipe): Calculated {
  const loaded = c.use(loadedPvc, pipe);
  const { section, earth, traffic, k } = loaded;
  const E = propertyValue(c, pipe, MODULUS);
  const ratio = 100 * ringDeflection(section, E, k.k3 * earth + k.k4 * traffic);
  const numbers = (): string =>
    n`(${k.k3} × ${earth} + ${k.k4} × ${traffic}) × ${section.R}³/(2 × ${E} × ${section.I}) × 100`;
  return {
    comparison: atMost(ratio, c.read(MOST_DEFLECTION('pvc'))),
    clause: c.clauseOf(MOST_DEFLECTION('pvc')),
    groundwork: loaded,
    steps: () => [
      inertiaStep(section),
      step(DEFLECTION, 'δ', '(K3·Wv + K4·Wt)·R³/(2E·I) × 100', numbers(), ratio, '%'),
    ],
  };
}

/** Farm water PVC. */
export const pvc: Method = {
  thickness,
  'hoop-stress': plasticHoopStress,
  'bending-stress': bendingStress,
  deflection,
};
