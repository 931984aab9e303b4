import {
  darcyGradient,
  flowArea,
  frictionLoss,
  manningSlope,
  meanVelocity,
  velocityHead,
  westonFactor,
} from '@pipeaudit/engine';
import { either, first, type Form, form, GRAVITY, type Inputs, type Relations } from '../relation';
import { ROUNDED_CONSTANTS, sum, sumOf } from '../relation';
import { uncertaintyOf } from '../trial';

/** The name of the choice that shows by how much the designer raised the friction loss. */
export const LUMP_FACTOR = 'k';
const LUMP_FACTORS = [1, 1.1, 1.05, 1.15, 1.2, 1.03, 1.25, 1.3];
/** Weston's formula serves up to this size, in m. */
const SMALL_PIPE = 0.052;

export const lumpFactor = (v: Inputs): number =>
  v.has('lossFactor') ? v.get('lossFactor') : v.choose(LUMP_FACTOR, LUMP_FACTORS);

/** The printed factor or none, where it may be applied at a later step. */
const lumpFactorOrNone = (v: Inputs): number =>
  v.has('lossFactor') && v.choose('lumped', [true, false])
    ? v.get('lossFactor')
    : v.has('lossFactor')
      ? 1
      : lumpFactor(v);

/** The diameter that carries the flow. Where only the nominal size is printed, designers use it or the real bore. */
export function bore(v: Inputs): number {
  if (v.record.values.some(({ key }) => key === 'innerDiameter')) return v.get('innerDiameter');
  const kinds = (['innerDiameter', 'size', 'outerDiameter', 'catalogueBore'] as const).filter((key) =>
    v.has(key),
  );
  const kind = v.choose(`bore ${v.record.material} ${kinds.join()}`, kinds) ?? 'size';
  return kind === 'outerDiameter' ? v.get(kind) - 2 * v.get('thickness') : v.get(kind);
}

/** A printout may round a small flow to one digit. The printed velocity is then the more precise input. */
function flow(v: Inputs): number {
  const [byFlow, byVelocity] = (['flow', 'velocity'] as const).map((key) => {
    const printed = v.record.values.find((other) => other.key === key);
    return printed ? uncertaintyOf(printed, v.result) / Math.abs(printed.value) : NaN;
  });
  const isCoarse = !v.has('flow') || (byFlow > 0.01 && byVelocity < byFlow);
  const source = isCoarse
    ? 'velocity'
    : v.has('velocity')
      ? v.choose('flow from', ['flow', 'velocity'])
      : 'flow';
  return source === 'flow' ? v.get('flow') : v.get('velocity') * flowArea(bore(v));
}

export const velocity = (v: Inputs): number =>
  v.has('velocity') ? v.get('velocity') : meanVelocity(v.get('flow'), bore(v));

export const headOfVelocity = (v: Inputs): number =>
  v.has('velocityHead') ? v.get('velocityHead') : velocityHead(velocity(v), GRAVITY);

const length = (v: Inputs): number => either(v, 'length', 'distance') + sum(v.all('equivalentLength'));

function hazenWilliams(v: Inputs, constant: '10.67' | '0.27853'): number {
  const diameter = bore(v);
  if (diameter <= SMALL_PIPE && v.vary('small pipe', ['as the rest', 'Weston']) === 'Weston')
    return darcyGradient(westonFactor(diameter, velocity(v)), diameter, velocity(v), GRAVITY);
  return frictionLoss(constant, { length: 1, diameter, c: v.get('c') }, flow(v));
}

/** The constants and exponents of Hazen-Williams, in each form and rounding that designers type. */
export const FRICTION_CONSTANTS: readonly number[] = [
  10.67, 10.666, 10.667, 1.85, 1.852, 4.87, 4.871, 0.27853, 0.279, 0.35464, 0.355, 0.84935, 0.849, 2.63, 0.63,
  0.54,
];

const GRADIENTS: readonly Form[] = [
  form('10.67·C^-1.85·D^-4.87·Q^1.85', (v) => hazenWilliams(v, '10.67')),
  form('(Q/(0.27853·C·D^2.63))^(1/0.54)', (v) => hazenWilliams(v, '0.27853')),
  form('λ/D·V²/2g', (v) => darcyGradient(v.get('frictionFactor'), bore(v), velocity(v), GRAVITY)),
  form('n²·V²/R^(4/3)', (v) => manningSlope(v.get('roughness'), bore(v) / 4, velocity(v))),
];

/** The ways to calculate the friction loss. Those that use the most printed steps come first. */
function frictionForms(formula: (friction: string) => string, of: (v: Inputs, hf: number) => number): Form[] {
  return [
    form(formula('I·L'), (v) => of(v, Math.abs(v.get('gradient')) * length(v))),
    ...GRADIENTS.map((way) => form(formula(`${way.formula}·L`), (v) => of(v, way.of(v) * length(v)))),
  ];
}

const coefficients = (v: Inputs): number =>
  v.has('lossCoefficient') ? v.get('lossCoefficient') : sum(v.all('lossPart'));
const times = (v: Inputs): number =>
  v.has('count') && v.choose('counted', [true, false]) ? v.get('count') : 1;

/** The losses besides friction, as far as the record prints them. A blank is none. */
export function otherLosses(v: Inputs): number {
  if (v.has('otherLoss') && (!v.has('otherLossPart') || v.choose('others', ['in one', 'apart']) === 'in one'))
    return sum(v.all('otherLoss'));
  if (v.has('otherLossPart'))
    return sum(v.all('otherLossPart')) + (v.choose('also', [false, true]) ? sum(v.all('otherLoss')) : 0);
  const f = coefficients(v);
  return f === 0 ? 0 : f * headOfVelocity(v);
}

/** The whole loss of a record's reach. */
export function wholeLoss(v: Inputs): number {
  if (!v.has('headLoss')) return lumpFactorOrNone(v) * Math.abs(v.get('frictionLoss')) + otherLosses(v);
  const loss = Math.abs(v.get('headLoss'));
  // Some sheets call the friction loss 損失水頭, and add the rest to it afterwards.
  const isFriction = !v.has('frictionLoss') && v.choose('loss is', ['whole', 'friction']) === 'friction';
  return isFriction ? lumpFactorOrNone(v) * loss + otherLosses(v) : loss;
}

/** Whether the levels fall by more than the printed loss, which is then the friction alone. */
function isAddedToLater(v: Inputs): boolean {
  const level = (own: boolean): number | undefined =>
    (own ? v.record.values : v.record.taken).find(
      ({ key, of }) => (key === 'energyLevel' || key === 'head') && (own || of === 'upstream'),
    )?.value;
  const fall = (level(false) ?? NaN) - (level(true) ?? NaN);
  return (
    !(fall <= Math.abs(v.result.value) + 1.5 * v.result.step) &&
    v.record.values.some(({ key }) => key === 'head' || key === 'energyLevel')
  );
}

/** Designers differ on whether a loss or a velocity bears the sign of the flow. */
const unsigned = ({ formula, of }: Form): Form =>
  form(formula, (v) => Math.abs(of(v)) * (v.result.value < 0 ? -1 : 1));

/** The official forms of Hazen-Williams are printed with rounded constants of several kinds. */
const FRICTION = { topic: 'loss', proof: 'floor', allowance: 0.005 } as const;

export const LOSSES: Relations = {
  area: {
    topic: 'area',
    proof: 'closed',
    allowance: ROUNDED_CONSTANTS,
    forms: [
      form('π·D²/4', (v) => flowArea(bore(v))),
      form('π·Dc²/4', (v) => flowArea(v.get('outerDiameter'))),
    ],
  },
  hydraulicRadius: { topic: 'area', proof: 'open', forms: [form('D/4', (v) => bore(v) / 4)] },
  velocity: {
    topic: 'velocity',
    proof: 'closed',
    allowance: ROUNDED_CONSTANTS,
    forms: [
      form('Q/(π·D²/4)', (v) => meanVelocity(v.get('flow'), bore(v))),
      form('Q/A', (v) => v.get('flow') / v.get('area')),
    ].map(unsigned),
  },
  velocityHead: {
    topic: 'velocity',
    proof: 'closed',
    allowance: ROUNDED_CONSTANTS,
    forms: [form('V²/2g', (v) => velocityHead(velocity(v), GRAVITY))],
  },
  gradient: {
    ...FRICTION,
    topic: 'gradient',
    proof: 'closed',
    forms: [
      ...GRADIENTS,
      ...GRADIENTS.map(({ formula, of }) => form(`k·${formula}`, (v) => v.or('lossFactor', [1.1]) * of(v))),
    ].map(unsigned),
  },
  frictionLoss: {
    ...FRICTION,
    forms: [
      ...frictionForms(
        (hf) => hf,
        (_, hf) => hf,
      ),
      ...frictionForms(
        (hf) => `k·${hf}`,
        (v, hf) => lumpFactor(v) * hf,
      ),
    ].map(unsigned),
  },
  lossCoefficient: {
    topic: 'loss',
    proof: 'floor',
    forms: [
      form('f1 + f2 + …', (v) => sumOf(v.all('lossPart'))),
      form('N·f', (v) => v.get('count') * v.get('lossPart')),
    ],
  },
  otherLossPart: {
    ...FRICTION,
    proof: 'optional',
    forms: [form('f·V²/2g', (v) => times(v) * first(v, 'lossPart', 'lossCoefficient') * headOfVelocity(v))],
  },
  otherLoss: {
    ...FRICTION,
    proof: 'optional',
    forms: [
      form(
        'Σf·V²/2g',
        (v) => times(v) * (coefficients(v) || (v.result.value === 0 ? 0 : NaN)) * headOfVelocity(v),
      ),
      form('hc1 + hc2 + …', (v) => sumOf(v.all('otherLossPart'))),
      form('(k − 1)·hf', (v) => (lumpFactor(v) - 1 || NaN) * Math.abs(first(v, 'frictionLoss', 'headLoss'))),
    ],
  },
  headLoss: {
    ...FRICTION,
    forms: [
      form(
        'hf + Σhc',
        (v) => Math.abs(v.get('frictionLoss')) + (otherLosses(v) || (v.has('lossFactor') ? NaN : 0)),
      ),
      form('k·hf + Σhc', (v) => lumpFactor(v) * Math.abs(v.get('frictionLoss')) + otherLosses(v)),
      ...frictionForms(
        (hf) => `k·${hf} + Σhc`,
        (v, hf) => (v.has('frictionLoss') ? NaN : lumpFactor(v) * hf + otherLosses(v)),
      ),
      ...frictionForms(
        (hf) => hf,
        (v, hf) => (!v.has('frictionLoss') && isAddedToLater(v) ? hf : NaN),
      ),
      form('h1 + h2 + …', (v) =>
        sumOf(
          (
            ['total.headLoss', 'total.frictionLoss', 'total.otherLoss', 'total.otherLossPart'] as const
          ).flatMap((ref) => v.all(ref)),
        ),
      ),
      form('N·f·V²/2g', (v) =>
        v.record.values.some(({ key }) => key === 'length' || key === 'frictionLoss')
          ? NaN
          : times(v) * (coefficients(v) || NaN) * headOfVelocity(v),
      ),
    ].map(unsigned),
  },
};
