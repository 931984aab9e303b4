import {
  axialFriction,
  type BuriedBody,
  circleArea,
  passiveCoefficient,
  passiveResistance,
} from '@pipeaudit/engine';
import { type SoilColumn, thrustOnBend } from '@pipeaudit/engine';
import { either, first, type Form, form, GRAVITY, type Inputs, type Relations } from '../relation';
import { ROUNDED_CONSTANTS, sumOf, WATER } from '../relation';
import { soilWeight } from './loads';
import { bore, velocity } from './losses';

const area = (v: Inputs): number =>
  v.has('area')
    ? v.get('area')
    : circleArea(v.has('outerDiameter') ? v.get('outerDiameter') : either(v, 'size', 'catalogueOuter'));

const pressure = (v: Inputs): number =>
  v.has('designPressure') ? v.get('designPressure') : v.get('staticPressure') + v.get('hammer');

/** A row with no angle is a tee, a valve or a cap. */
function thrust(v: Inputs, momentum: number): number {
  const force = pressure(v) * area(v);
  return v.has('angle') ? thrustOnBend(force + momentum, v.get('angle')) : force;
}

const drySoil = (v: Inputs): SoilColumn => ({
  w: soilWeight(v),
  wSat: WATER,
  w0: WATER,
  waterDepth: Infinity,
});

/** The pipe or the block, over this length of it. */
function body(v: Inputs, length: number): BuriedBody {
  const isBlock = v.has('blockHeight');
  const width = isBlock
    ? v.get('blockHeight')
    : v.has('depthToBottom')
      ? 0
      : first(v, 'outerDiameter', 'catalogueOuter');
  const centred =
    isBlock && !v.has('depthToTop') && v.choose('block', ['centred', 'under the cover']) === 'centred';
  const H1 = first(v, 'depthToTop', 'cover') - (centred ? (width - v.get('outerDiameter')) / 2 : 0);
  const H2 = v.has('depthToBottom') ? v.get('depthToBottom') : H1 + width;
  return {
    shape: isBlock ? 'block' : 'pipe',
    H1,
    H2,
    width,
    length,
  };
}

const heldLength = (v: Inputs): number => either(v, 'effectiveLength', 'blockLength', 'blockWidth');

function passive(v: Inputs, length: number): number {
  const held = body(v, length);
  const factor =
    v.has('curveFactor') && !v.has('blockHeight')
      ? v.get('curveFactor')
      : v.choose(`F ${held.shape}`, v.customs.curveFactors ?? []);
  const Kp = v.has('passiveCoefficient')
    ? v.get('passiveCoefficient')
    : passiveCoefficient(v.get('frictionAngle'));
  return Kp * passiveResistance(drySoil(v), held, length, 0, factor);
}

const PASSIVE: Form = form('F·w·B·(H2² − H1²)·Kp/2', (v) => passive(v, heldLength(v)));

const frictionPerMetre = (v: Inputs): number => axialFriction(drySoil(v), body(v, 1), v.get('soilFriction'));

const FRICTIONS: readonly Form[] = [
  form('μ·W', (v) => v.get('soilFriction') * v.get('weight')),
  form('μ·ΣW', (v) => v.get('soilFriction') * sumOf(v.all('weight'), 2)),
  form('μ·w·Hc·π·Dc·L', (v) => frictionPerMetre(v) * heldLength(v)),
];

const together = (v: Inputs): number => v.get('passiveResistance') + v.get('frictionResistance');
const FORCE = { topic: 'thrust', discipline: 'thrust', proof: 'open', allowance: ROUNDED_CONSTANTS } as const;

export const THRUST: Relations = {
  passiveCoefficient: {
    ...FORCE,
    forms: [form('tan²(45° + φ/2)', (v) => passiveCoefficient(v.get('frictionAngle')))],
  },
  depthToBottom: {
    ...FORCE,
    proof: 'optional',
    forms: [
      form('H1 + Dc', (v) => first(v, 'depthToTop', 'cover') + first(v, 'blockHeight', 'outerDiameter')),
    ],
  },
  thrust: {
    ...FORCE,
    proof: 'floor',
    forms: [
      form('2·P·A·sin(θ/2)', (v) => thrust(v, 0)),
      form('2·(P·A + a·w0·V²/g)·sin(θ/2)', (v) => {
        const wetted = v.choose('flow area', ['bore', 'the same']) === 'bore' ? circleArea(bore(v)) : area(v);
        return thrust(v, (wetted * WATER * velocity(v) ** 2) / GRAVITY);
      }),
    ],
  },
  passiveResistance: { ...FORCE, forms: [PASSIVE] },
  frictionResistance: { ...FORCE, forms: FRICTIONS },
  frictionPerMetre: { ...FORCE, forms: [form('μ·w·Hc·π·Dc', frictionPerMetre)] },
  requiredLength: {
    ...FORCE,
    mayExceed: true,
    forms: [
      form(
        'S·P′/f',
        (v) =>
          (v.get('requiredSafety') * v.get('thrust')) /
          (v.has('frictionPerMetre') ? v.get('frictionPerMetre') : frictionPerMetre(v)),
      ),
      form('S·P′/(F·w·(H2² − H1²)·Kp/2)', (v) => (v.get('requiredSafety') * v.get('thrust')) / passive(v, 1)),
    ],
  },
  resistance: { ...FORCE, forms: [form('Rh + Rf', together), PASSIVE, ...FRICTIONS] },
  safetyFactor: {
    ...FORCE,
    forms: [
      form(
        'R/P′',
        (v) => either(v, 'resistance', 'passiveResistance', 'frictionResistance') / v.get('thrust'),
      ),
      form('(Rh + Rf)/P′', (v) => together(v) / v.get('thrust')),
    ],
  },
};
