import {
  ductileIronWall,
  type FlexiblePipe,
  deflectionOf,
  hoopStress,
  invertMoment,
} from '@pipeaudit/engine';
import {
  type Ring,
  ringDeflection,
  ringOf,
  ringStress,
  type RingLoads,
  wallForDeflection,
} from '@pipeaudit/engine';
import { wallForPressure, wallForStress } from '@pipeaudit/engine';
import { type RingRow } from '../customs';
import { either, form, type Inputs, type Relations, sumOf, WATER } from '../relation';
import { liveLoads, verticalLoad } from './loads';

/** What designers take off a wall for corrosion and tolerance, in mm. */
const MARGINS = [0, 1, 2, 3];
const NO_ROW: RingRow = { angle: NaN, load: NaN };
const NO_SIDE = { deflection: NaN, moment: NaN };

const wall = (v: Inputs): number => either(v, 'netThickness', 'thickness');

function radius(v: Inputs): number {
  if (v.has('radius')) return v.get('radius');
  return (v.get('outerDiameter') - either(v, 'thickness', 'netThickness')) / 2;
}

function ring(v: Inputs): Ring {
  // A sheet may print the least wall, and take the ring of the nominal one.
  const isPrinted = v.choose('ring', ['printed wall', 'from the radius']) === 'printed wall';
  const t = isPrinted ? either(v, 'thickness', 'netThickness') : v.get('outerDiameter') - 2 * v.get('radius');
  return { ...ringOf(NaN, t), R: radius(v) };
}

function diameter(v: Inputs): number {
  const kind = v.choose('diameter', ['printed', 'inside', 'mid-wall', 'outer']);
  if (kind === 'printed') return either(v, 'innerDiameter', 'size');
  return v.get('outerDiameter') - (kind === 'outer' ? 0 : (kind === 'inside' ? 2 : 1) * wall(v));
}

function atAngle<Row extends { angle: number }>(v: Inputs, rows: readonly Row[] = []): Row | undefined {
  const angle = v.has('supportAngle')
    ? v.get('supportAngle')
    : v.choose(
        '2θ (°)',
        rows.map((row) => row.angle),
      );
  return v.choose(
    'support',
    rows.filter((row) => row.angle === angle),
  );
}

/** The loads on the ring. Designers often leave out the water or the pipe's own weight. */
function ringLoads(v: Inputs, earth: number, live: number): RingLoads {
  const counted = v.choose('counted', ['water', 'all', 'neither']);
  const usual = v.customs.pipeWeights?.[v.record.material ?? ''];
  const unitWeight = counted === 'all' ? v.or('pipeUnitWeight', usual ? [usual] : []) : 0;
  return {
    earth,
    live,
    water: counted === 'neither' ? 0 : WATER,
    pipe: unitWeight && unitWeight * either(v, 'thickness', 'netThickness'),
  };
}

function flexible(v: Inputs): FlexiblePipe {
  const { load, water = 0, pipe = 0 } = atAngle(v, v.customs.deflections) ?? NO_ROW;
  const modulus = v.get('elasticModulus');
  return {
    R: radius(v),
    loads: ringLoads(v, v.get('earthLoad'), liveLoads(v)),
    k: { load, water, pipe },
    shortModulus: modulus,
    longModulus: v.has('longModulus') ? v.get('longModulus') : modulus * v.choose('EL/E', [1, 0.8]),
    reaction: v.get('reactionModulus'),
    lag: v.or('lag', v.customs.lags ?? []),
    side: (v.customs.sidePressure ?? NO_SIDE).deflection,
  };
}

/** The sum of each load times its coefficient, on a ring that the soil does not hold from the sides. */
function bareLoad(v: Inputs, kind: 'moments' | 'deflection'): number {
  const row = atAngle(v, v.customs.bareRings);
  const [earth, live] = (kind === 'deflection' ? row?.deflection : v.choose('at', row?.moments ?? [])) ?? [
    NaN,
    NaN,
  ];
  return earth * v.get('earthLoad') + live * liveLoads(v);
}

function moment(v: Inputs): number {
  const { load, water = 0, pipe = 0 } = atAngle(v, v.customs.moments) ?? NO_ROW;
  return invertMoment(radius(v), ringLoads(v, verticalLoad(v), 0), { load, water, pipe });
}

const relief = (v: Inputs, pressure: number): number =>
  (v.customs.sidePressure ?? NO_SIDE).moment * pressure * radius(v) ** 2;
const pressure = (v: Inputs): number =>
  v.has('designPressure') ? v.get('designPressure') : v.get('staticPressure') + v.get('hammer');

/** The deflection that a design allows, in place of the one that it calculates. */
const allowed = (v: Inputs): number => 2 * radius(v) * v.get('designDeflection');

const METHOD = { proof: 'open', allowance: 0.005, byMaterial: true } as const;

export const WALL: Relations = {
  netThickness: {
    ...METHOD,
    topic: 'thickness',
    proof: 'optional',
    forms: [
      form('T − c', (v) => v.get('thickness') - v.vary('c (mm)', MARGINS) / 1000),
      form('T/1.1 − c', (v) => v.get('thickness') / 1.1 - v.vary('c (mm)', MARGINS) / 1000),
    ],
  },
  radius: {
    ...METHOD,
    topic: 'load',
    forms: [
      form('(Dc − t)/2', (v) => (v.get('outerDiameter') - wall(v)) / 2),
      form('(D + t)/2', (v) => (either(v, 'innerDiameter', 'size') + wall(v)) / 2),
      form(
        '(Dc − 2·T + t)/2',
        (v) => (v.get('outerDiameter') - 2 * v.get('thickness') + v.get('netThickness')) / 2,
      ),
    ],
  },
  sideLoad: {
    ...METHOD,
    topic: 'load',
    forms: [
      form('e′/R·ΔX/2', (v) => {
        const deflection =
          v.choose('deflection', ['printed', 'allowed']) === 'printed' ? v.get('deflection') : allowed(v);
        return (
          ((v.get('reactionModulus') / radius(v)) * deflection) /
          2 /
          v.choose('lagged', [() => 1, () => v.get('lag')])()
        );
      }),
      form('e′/R·(ΔX1/F1 + ΔX2)/2', (v) => deflectionOf(flexible(v), wall(v)).sidePressure),
    ],
  },
  moment: {
    ...METHOD,
    topic: 'load',
    forms: [
      form(
        '(k·(Wv + Ww) + k0·w0·R + 2π·kp·Wp − 0.166·Pv)·R²',
        (v) => moment(v) - relief(v, v.get('sideLoad')),
      ),
      form('(k·(Wv + Ww) + k0·w0·R + 2π·kp·Wp)·R²', moment),
      form('(k·(Wv + Ww) + k0·w0·R + 2π·kp·Wp − 0.166·Pv)·R²', (v) =>
        v.has('sideLoad') ? NaN : moment(v) - relief(v, deflectionOf(flexible(v), wall(v)).sidePressure),
      ),
      form('(k1·Wv + k2·Ww)·R²', (v) => bareLoad(v, 'moments') * radius(v) ** 2),
      form('M1 + M2 + …', (v) => sumOf(v.all('moment'), 2)),
    ],
  },
  requiredThickness: {
    ...METHOD,
    topic: 'thickness',
    forms: [
      form('(0.5·D·P + √((0.5·D·P)² + 24·α·σa·M))/(2·σa)', (v) =>
        wallForStress(
          pressure(v),
          diameter(v),
          v.get('moment'),
          v.or('stressRatio', v.customs.stressRatios ?? []),
          v.get('allowableStress'),
        ),
      ),
      form('(1.25·Ps + Pi + √((1.25·Ps + Pi)² + 8.4·(Kf·Wv + Kt·Ww)·S))/(2·S)·D', (v) => {
        const { staticFactor = NaN, loadFactor = NaN, strength = NaN } = v.customs.ductileIron ?? {};
        const inside = staticFactor * v.get('staticPressure') + v.get('hammer');
        return ductileIronWall(
          inside,
          loadFactor * bareLoad(v, 'moments'),
          v.or('strength', [strength]),
          v.get('size'),
        );
      }),
      form('P·Dc/(2·σa + P)', (v) =>
        wallForPressure(pressure(v), v.get('outerDiameter'), v.get('allowableStress')),
      ),
      form('P·D/(2·σa)', (v) => (pressure(v) * diameter(v)) / (2 * v.get('allowableStress'))),
      form('t(δa)', (v) =>
        v.record.values.filter(({ key }) => key === 'requiredThickness').length > 1
          ? wallForDeflection(flexible(v), v.get('designDeflection'))
          : NaN,
      ),
      form('max(t1, t2)', (v) => Math.max(...v.all('requiredThickness'))),
      form('t + c', (v) => Math.max(...v.all('requiredThickness')) + v.choose('c (mm)', MARGINS) / 1000),
      form(
        '1.1·(t + c)',
        (v) => 1.1 * (Math.max(...v.all('requiredThickness')) + v.choose('c (mm)', MARGINS) / 1000),
      ),
    ],
  },
  hoopStress: {
    ...METHOD,
    topic: 'stress',
    forms: [form('P·D/(2·t)', (v) => hoopStress(pressure(v), diameter(v), wall(v)))],
  },
  bendingStress: {
    ...METHOD,
    topic: 'stress',
    forms: [
      form('6·M/t²', (v) => v.get('moment') / ringOf(NaN, wall(v)).Z),
      form('(k1·Wv + k2·Ww)·R²/Z', (v) => ringStress(ring(v), bareLoad(v, 'moments'))),
    ],
  },
  deflection: {
    ...METHOD,
    topic: 'deflection',
    forms: [
      form(
        '2·(F1·(K·Wv + K0·w0·R + Kp·Wp) + K·Ww)·R⁴/(E·I + 0.061·e′·R³)',
        (v) => 2 * radius(v) * deflectionOf(flexible(v), wall(v)).ratio,
      ),
      form(
        '2·F1·(K·Wv + K0·w0·R + Kp·Wp)·R⁴/(EL·I + 0.061·e′·R³)',
        (v) => deflectionOf(flexible(v), wall(v)).lasting,
      ),
      form('2·K·Ww·R⁴/(E·I + 0.061·e′·R³)', (v) => deflectionOf(flexible(v), wall(v)).live),
      form('ΔX1 + ΔX2', (v) => sumOf(v.all('deflection'), 2)),
      form(
        '(k3·Wv + k4·Ww)·R⁴/(E·I)',
        (v) => 2 * radius(v) * ringDeflection(ring(v), v.get('elasticModulus'), bareLoad(v, 'deflection')),
      ),
    ],
  },
  deflectionRatio: {
    ...METHOD,
    topic: 'deflection',
    forms: [
      form('ΔX/(2·R)', (v) => v.get('deflection') / (2 * radius(v))),
      form('(ΔX1 + ΔX2)/(2·R)', (v) => sumOf(v.all('deflection'), 2) / (2 * radius(v))),
      form('ΔX/D', (v) => v.get('deflection') / diameter(v)),
      form('(F1·(K·Wv + K0·w0·R + Kp·Wp) + K·Ww)·R³/(E·I + 0.061·e′·R³)', (v) =>
        v.has('deflection') ? NaN : deflectionOf(flexible(v), wall(v)).ratio,
      ),
      form('(k3·Wv + k4·Ww)·R³/(2·E·I)', (v) =>
        v.has('deflection')
          ? NaN
          : ringDeflection(ring(v), v.get('elasticModulus'), bareLoad(v, 'deflection')),
      ),
    ],
  },
};
