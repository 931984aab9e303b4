import { evaluator, FARM_PVC, linesOf, missingFrom, star, VU400 } from '../structure/testing/pipes';
import { findingsOf } from '../testing/check';

describe.each(['irrigation-r3', 'farm-water', 'waterworks-1966'])('loads.vehicle under %s', (standard) => {
  const evaluate = evaluator('loads.vehicle', standard);

  it.each([
    ['public-road', 'T-25', 'pass'],
    ['public-road', 'T-20', 'fail'],
    ['public-road', 'none', 'fail'],
    ['ordinance-farm-road', 'T-20', 'fail'],
    ['ordinance-farm-road', 'T-25', 'pass'],
    ['private-road', 'none', 'advisory'],
    ['farm-road', 'T-10', 'pass'],
    ['general', undefined, 'not-applicable'],
    ['public-road', undefined, ['Vehicle load']],
    [undefined, 'T-14', ['Location']],
  ] as const)('%s with %s', (location, vehicle, expected) => {
    expect(missingFrom(evaluate(VU400, { location, vehicle }))).toEqual(expected);
  });
});

describe('loads.vehicle for sewers', () => {
  it('checks only the pipes whose location is stated', () => {
    const pipes = [{}, { location: 'public-road', vehicle: 'T-14' }] as const;
    expect(findingsOf('loads.vehicle', star([...pipes]), { standard: 'sewer-manhole-loss' })).toMatchObject([
      { subject: 'P1', status: 'fail' },
    ]);
  });
});

describe('the loads that pipes are calculated for', () => {
  const irrigation = (change, symbol) => linesOf({ ...VU400, ...change })[symbol];
  const farm = (change, symbol) => linesOf({ ...FARM_PVC, ...change }, 'farm-water')[symbol];

  it.each([
    // 2 × 100 × (1 + i) × 0.9/(2.75 × (0.2 + 2H)), and 1 of snow
    [{ location: 'public-road', vehicle: 'T-10' }, 35.245 + 1],
    [{ location: 'public-road', vehicle: undefined }, 35.245 + 1],
    [{ location: 'ordinance-farm-road', vehicle: 'T-10' }, 35.245 + 1],
    [{ paved: 'yes', snowDepth: 0 }, 32.727],
    [{ cover: 1.5 }, 26.591 + 1],
    [{ cover: 2.5, snowDepth: 2 }, 15.105 + 1],
    // 2 × 55 × 1.4/(2.75 × 2.6)
    [{ vehicle: 'T-14' }, 21.538 + 1],
    [{ vehicle: 'none' }, 3],
    [{ vehicle: 'none', crowdLoad: 5, snowDepth: 2 }, 12],
  ])('has, for irrigation with %j, a live load of %d', (change, load) => {
    expect(irrigation(change, 'Ww')).toBeCloseTo(load, 2);
  });

  it('has no impact from 6.5 m, for farm water', () => {
    expect(farm({ cover: 6.5 }, 'Wt')).toBeCloseTo(180 / (2.75 * 13.2), 3);
  });

  it.each([
    [{ cover: 2, trenchWidth: 1 }, 36],
    [{ cover: 3, trenchWidth: 1 }, 36],
    // 18 × 2 × (1 − e^(−0.3849 × 2))/0.3849
    [{ cover: 4, trenchWidth: 2, frictionAngle: 30 }, 50.216],
    [{ cover: 4 }, 72],
  ])('has, with %j, an earth load of %d', (change, load) => {
    expect([irrigation(change, 'Wv'), farm(change, 'Wv')]).toEqual([
      expect.closeTo(load, 2),
      expect.closeTo(load, 2),
    ]);
  });

  it('has the prism load between sheet piles, for irrigation only', () => {
    const change = { cover: 3, trenchWidth: 1, trenchMethod: 'sheet-pile' };
    expect([irrigation(change, 'Wv'), farm(change, 'Wv')]).toEqual([54, 36]);
  });
});
