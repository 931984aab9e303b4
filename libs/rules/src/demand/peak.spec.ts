import { type Design, designOf, type Draft } from '@pipeaudit/design';
import { chain, findingsOf } from '../testing/check';
import { wanting } from '../testing/on-pipe';

const RULE = 'demand.peak';
const FARM = { standard: 'farm-water' };

// (120 × 250 + 520 × 150) × 4 ÷ 86,400 = 5 L/s
const USES = [
  { name: 'People', node: 'C', served: 120, unitDemand: 250, peakFactor: 4 },
  { name: 'Cows', node: 'C', served: 520, unitDemand: 150, peakFactor: 4 },
];
const each = (change: object) => USES.map((use) => ({ ...use, ...change }));

function evaluate(demand: number | undefined, waterUses: Draft['waterUses'], conditions = {}, atA?: number) {
  return findingsOf(
    RULE,
    { ...chain([], [{}, { demand: atA }, {}, { demand }], conditions), waterUses },
    FARM,
  );
}

describe(RULE, () => {
  it.each([
    [0.005, 'pass'],
    [0.00496, 'pass'],
    [0.0049, 'advisory'],
    [0.0048, 'fail'],
    [0.004, 'fail'],
    [0, 'fail'],
    [0.0051, 'pass'],
    [0.0052, 'advisory'],
  ])('a demand of %f m³/s for 5 L/s is a %s', (demand, status) => {
    expect(evaluate(demand, USES)).toMatchObject([{ subject: 'C', status, limit: 5 }]);
  });

  // 0.001 m³/s is 1 L/s, and each cow takes 1/144 L/s.
  it.each([
    [0.001, 147, 'advisory'],
    [0.001, 151, 'fail'],
    [0.001, 200, 'fail'],
    [0.002, 340, 'fail'],
    [0.00003, 5, 'advisory'],
  ])('rounding explains only a little: %f m³/s for %i cows is a %s', (demand, served, status) => {
    expect(evaluate(demand, [{ ...USES[1], served }])).toMatchObject([{ status }]);
  });

  it.each([
    [{}, { defaultLoadRatio: 50 }, 10],
    [{}, { defaultDeliveredShare: 80, defaultDayFactor: 1.6 }, 10],
    [{ dayFactor: 1.2 }, { defaultLoadRatio: 50 }, 6],
    [{ dayFactor: 1.25, loadRatio: 80 }, {}, 6.25],
    [{ adjustment: 1.1 }, { defaultAdjustment: 2 }, 5.5],
    [{ dayFactor: 1.6, loadRatio: 80 }, {}, undefined],
  ])('with the factors %j and the conditions %j, needs %p L/s', (own, conditions, limit) => {
    const [finding] = evaluate(0.005, each(own), conditions);
    expect([finding.status, finding.limit]).toEqual([limit ? 'fail' : 'not-checked', limit]);
  });

  // The two rows take 1.389 and 3.611 L/s.
  it.each([
    [[1.39, 3.61], 0.005, 'pass'],
    [[1.4, 3.7], 0.005, 'pass'],
    [[5, undefined], 0.005, 'pass'],
    [[undefined, 3.61], 0.005, 'pass'],
    [[1.39, 3.16], 0.005, 'fail'],
    [[1, 3.61], 0.005, 'fail'],
    [[1.39, 4.61], 0.005, 'fail'],
    [[1.39, 4.61], 0.006, 'advisory'],
    [[6.5, undefined], 0.005, 'fail'],
  ])('printed peaks of %j L/s with a demand of %f m³/s are a %s', (printed, demand, status) => {
    const uses = USES.map((use, at) => ({ ...use, statedPeak: printed[at] }));
    expect(evaluate(demand, uses)).toMatchObject([{ subject: 'C', status }]);
  });

  it('shows each use, and the demand that would pass', () => {
    const [{ working, remedy }] = evaluate(0.004, USES);
    expect(working).toContain('"Cows": 520 × 150 L/d × 4 ÷ 86400 = 3.611 L/s');
    expect(remedy).toContain('at least 0.005 m³/s');
  });

  it('divides by the delivered share and the load ratio', () => {
    expect(evaluate(0.005, each({ deliveredShare: 80, loadRatio: 62.5 }))).toMatchObject([
      { status: 'fail', limit: 10 },
    ]);
  });

  it('takes the default peak factor for a blank one, and assumes none', () => {
    expect(evaluate(0.005, each({ peakFactor: undefined }), { defaultPeakFactor: 8 })[0].limit).toBe(10);
    expect(evaluate(0.005, each({ peakFactor: undefined }))).toMatchObject([wanting('Peak factor')]);
    expect(evaluate(undefined, USES)).toMatchObject([wanting('Demand (m3/s)')]);
  });

  it('compares the totals where a row names no node', () => {
    const shared = [USES[0], { ...USES[1], node: undefined }];
    expect(evaluate(0.003, shared, {}, 0.002)).toMatchObject([
      { subject: 'design', status: 'pass', value: 5 },
    ]);
    expect(evaluate(0.0021, shared, {}, 0.0011)).toMatchObject([{ subject: 'design', status: 'fail' }]);
  });

  it('asks once about the outlets that have no row', () => {
    expect(evaluate(0.005, USES, {}, 0.002)).toMatchObject([
      { subject: 'C', status: 'pass' },
      { subject: 'design', status: 'not-checked', message: expect.stringContaining('at A.') },
    ]);
  });

  it('does not lose a row that names an unknown node', () => {
    expect(evaluate(0.005, [...USES, { ...USES[0], node: 'X' }]).at(-1)!.status).toBe('not-checked');
  });

  it.each([
    [{}, 'not-checked'],
    [{ demandStudy: 'done' }, 'pass'],
    [{ demandStudy: 'not-done' }, 'fail'],
    [{ system: 'conveyance' }, 'not-applicable'],
  ])('with no sheet and %j, the design is %s', (conditions, status) => {
    expect(evaluate(0.005, [], conditions)).toMatchObject([{ subject: 'design', status }]);
  });

  it('checks a design that was stored before the sheet existed', () => {
    const stored: Partial<Design> = designOf(chain());
    delete stored.waterUses;
    expect(findingsOf(RULE, stored as Design, FARM)).toMatchObject([{ status: 'not-checked' }]);
  });
});
