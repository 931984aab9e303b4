import { UNITS } from '@pipeaudit/design';
import { flowArea, kutterVelocity, manningVelocity, rainfallIntensity } from '@pipeaudit/engine';
import { either, first, form, type Inputs, type Relation, type Relations, sum } from '../relation';
import { bore } from './losses';

const area = (v: Inputs): number => first(v, 'totalArea', 'drainageArea');

function fullVelocity(v: Inputs): number {
  const roughness = v.has('roughness')
    ? v.get('roughness')
    : v.choose(`n ${v.record.material}`, v.customs.roughnesses ?? []);
  const formula = v.choose(`formula ${v.record.material}`, [manningVelocity, kutterVelocity]);
  return formula(roughness, bore(v) / 4, v.get('slope'));
}

const travelTime = (v: Inputs, length: number): number => length / either(v, 'fullVelocity', 'velocity');

/** Half of the outer diameter lies above the bore by a wall, which is seldom printed. */
const WALLS = Array.from({ length: 150 }, (_, mm) => mm);

const coverAt = (
  ground: 'startGround' | 'groundLevel',
  invert: 'upstreamInvert' | 'downstreamInvert',
): Relation => ({
  topic: 'level',
  proof: 'optional',
  forms: [
    form('GL − IL − D − t', (v) => {
      const crown = v.get(invert) + first(v, 'innerDiameter', 'size');
      return (
        v.get(ground) - crown - (v.has('thickness') ? v.get('thickness') : v.vary('t (mm)', WALLS) / 1000)
      );
    }),
  ],
});

const SEWAGE = { topic: 'runoff', proof: 'open', allowance: 0.003 } as const;
const CAPACITY = { topic: 'capacity', proof: 'closed', allowance: 0.005 } as const;

export const SEWER: Relations = {
  totalArea: {
    topic: 'runoff',
    proof: 'floor',
    mayExceed: true,
    // A sewer gathers its area on the way down, and a supply line on the way up.
    forms: [
      form(
        'ΣA0 + A',
        (v) =>
          (v.record.node === undefined ? NaN : v.get('drainageArea')) +
          sum([...v.all('upstream.totalArea'), ...v.all('downstream.totalArea')]),
      ),
    ],
  },
  travelTime: {
    ...SEWAGE,
    forms: [
      form('L/V', (v) => travelTime(v, either(v, 'length', 'chainage'))),
      form('t0 + L/V', (v) => Math.max(0, ...v.all('upstream.travelTime')) + travelTime(v, v.get('length'))),
      form('max(t0) + t', (v) => Math.max(0, ...v.all('upstream.travelTime')) + v.get('travelTime')),
    ],
  },
  concentrationTime: {
    ...SEWAGE,
    forms: [
      form('t1 + t2', (v) => v.get('inletTime') + v.get('travelTime')),
      form('max(t0) + t2', (v) => {
        const before = v.has('upstream.concentrationTime')
          ? Math.max(...v.all('upstream.concentrationTime'))
          : v.get('inletTime');
        return before + (v.has('travelTime') ? v.get('travelTime') : travelTime(v, v.get('length')));
      }),
      form('t1 + ΣL/V', (v) => v.get('inletTime') + travelTime(v, v.get('chainage'))),
    ],
  },
  intensity: {
    ...SEWAGE,
    proof: 'closed',
    forms: [
      form('a/(tⁿ + b)', (v) => {
        const formula = { a: v.get('rainfallA'), b: v.get('rainfallB'), n: v.or('rainfallN', [1]) };
        return rainfallIntensity(formula, v.get('concentrationTime')) * UNITS['mm/h'].si;
      }),
    ],
  },
  unitFlow: { ...SEWAGE, forms: [form('C·I/360', (v) => v.get('runoffCoefficient') * v.get('intensity'))] },
  runoff: {
    ...SEWAGE,
    forms: [
      form('q·ΣA', (v) => v.get('unitFlow') * area(v)),
      form('C·I·ΣA/360', (v) => v.get('runoffCoefficient') * v.get('intensity') * area(v)),
      form('Q1 + Q2 + …', (v) => (v.has('runoff') ? sum(v.all('runoff')) : NaN)),
    ],
  },
  demand: {
    ...SEWAGE,
    proof: 'optional',
    forms: [form('q·A', (v) => (v.result.value < 0 ? NaN : v.get('unitFlow') * v.get('drainageArea')))],
  },
  flow: {
    ...SEWAGE,
    proof: 'optional',
    mayExceed: true,
    forms: [form('q·ΣA', (v) => v.get('unitFlow') * area(v))],
  },
  fullVelocity: { ...CAPACITY, forms: [form('R^(2/3)·√I/n', fullVelocity)] },
  capacity: {
    ...CAPACITY,
    forms: [
      form('V·π·D²/4', (v) => v.get('fullVelocity') * flowArea(bore(v))),
      form('V·A', (v) => v.get('fullVelocity') * v.get('area')),
      form('π·D²/4·R^(2/3)·√I/n', (v) => fullVelocity(v) * flowArea(bore(v))),
    ],
  },
  spareCapacity: {
    ...CAPACITY,
    proof: 'open',
    forms: [
      form('(Qf − Q)/Q', (v) => v.get('capacity') / v.get('runoff') - 1),
      form('Qf/Q', (v) => v.get('capacity') / v.get('runoff')),
      form('(Qf − Q)/Qf', (v) => 1 - v.get('runoff') / v.get('capacity')),
      form('Q/Qf', (v) => v.get('runoff') / v.get('capacity')),
    ],
  },
  downstreamInvert: {
    topic: 'level',
    proof: 'optional',
    forms: [form('IL0 − I·L', (v) => v.get('upstreamInvert') - v.get('slope') * v.get('length'))],
  },
  startCover: coverAt('startGround', 'upstreamInvert'),
  cover: coverAt('groundLevel', 'downstreamInvert'),
};
