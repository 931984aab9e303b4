import { allievi, joukowskyRise, rigidColumnRise, waveSpeed } from '@pipeaudit/engine';
import { either, type Form, form, GRAVITY, type Inputs, type Relations } from '../relation';
import { ROUNDED_CONSTANTS, WATER, waterWeight } from '../relation';
import { bore, velocity } from './losses';

/** 1 MPa, or 10 kgf/cm² in its place, as older sheets have it. */
const MEGAPASCALS = [1e6, 980_665];

const staticPressure = (v: Inputs): number =>
  v.has('staticPressure') ? v.get('staticPressure') : v.get('staticHead') * waterWeight(v);

/** In an open pipeline, the hammer is added to the pressure during flow, and not to the static pressure. */
function basePressure(v: Inputs): number {
  const base = v.choose('base', ['static', 'running']);
  if (base === 'static') return staticPressure(v);
  return v.has('runningPressure') ? v.get('runningPressure') : v.get('pressureHead') * waterWeight(v);
}

const RULE_OF_THUMB: readonly Form[] = [
  form('max(s·Ps, min(Ps, P0))', (v) => {
    const base = basePressure(v);
    const rules = v.customs.hammerRules ?? [];
    const { share, floor = 0 } = v.choose('rule', rules) ?? { share: NaN };
    const least =
      v.choose('P0 (MPa)', [floor]) *
      v.choose(
        'unit',
        MEGAPASCALS.map((unit) => ({ unit })),
      ).unit;
    return Math.max(v.choose('s', [share]) * base, Math.min(base, least));
  }),
  form('P0', (v) => v.choose(`P0 (MPa) ${v.record.material}`, v.customs.fixedHammers ?? []) * 1e6),
];

/** The length in which the water is stopped. */
const stoppedLength = (v: Inputs): number => either(v, 'length', 'total.length', 'chainage');

const HAMMER_RELATION = { topic: 'hammer', discipline: 'hammer', allowance: 0.005 } as const;

const CALCULATED: readonly Form[] = [
  form('w0·a·V/g', (v) => waterWeight(v) * joukowskyRise(v.get('waveSpeed'), velocity(v), GRAVITY)),
  form(
    'w0·2·L·V/(g·T)',
    (v) => 2 * waterWeight(v) * rigidColumnRise(stoppedLength(v), velocity(v), v.get('closingTime'), GRAVITY),
  ),
  form('Ps·(K1/2 + √(K1²/4 + K1)), K1 = (L·V/(g·H0·T))²', (v) => {
    const closure = { length: stoppedLength(v), velocity: velocity(v), time: v.get('closingTime') };
    return waterWeight(v) * allievi({ ...closure, head: staticPressure(v) / waterWeight(v) }, GRAVITY).rise;
  }),
];

export const HAMMER: Relations = {
  waveSpeed: {
    ...HAMMER_RELATION,
    proof: 'open',
    forms: [
      form('1/√((w0/g)·(1/K + D/(E·t)))', (v) => {
        const wall = { diameter: bore(v), thickness: v.get('thickness'), modulus: v.get('elasticModulus') };
        const bulkModulus = v.has('bulkModulus')
          ? v.get('bulkModulus')
          : (v.customs.bulkModulus ?? NaN) * 1e3;
        return waveSpeed({ density: WATER / GRAVITY, bulkModulus }, wall);
      }),
    ],
  },
  roundTrip: {
    ...HAMMER_RELATION,
    proof: 'open',
    forms: [form('2·L/a', (v) => (2 * stoppedLength(v)) / v.get('waveSpeed'))],
  },
  calculatedHammer: { ...HAMMER_RELATION, proof: 'open', forms: CALCULATED },
  empiricalHammer: { ...HAMMER_RELATION, proof: 'open', forms: RULE_OF_THUMB },
  hammer: {
    ...HAMMER_RELATION,
    proof: 'optional',
    mayExceed: true,
    forms: [
      form('max(Pi1, Pi2)', (v) => Math.max(v.get('calculatedHammer'), v.get('empiricalHammer'))),
      form('Pi', (v) => either(v, 'empiricalHammer', 'calculatedHammer')),
      ...RULE_OF_THUMB,
      ...CALCULATED,
    ],
  },
  designPressure: {
    topic: 'pressure',
    proof: 'floor',
    allowance: ROUNDED_CONSTANTS,
    forms: [
      form(
        'Ps + Pi',
        (v) =>
          basePressure(v) +
          (v.has('hammer') ? v.get('hammer') : either(v, 'empiricalHammer', 'calculatedHammer')),
      ),
      form('Ps + max(Pi1, Pi2)', (v) =>
        v.has('hammer')
          ? NaN
          : basePressure(v) + Math.max(v.get('calculatedHammer'), v.get('empiricalHammer')),
      ),
    ],
  },
};
