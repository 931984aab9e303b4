import { CONCRETE500, evaluator, FARM_IRON, VU400 } from '../structure/testing/pipes';

const EXPOSED = { location: 'exposed', cover: undefined, vehicle: undefined } as const;

describe('an exposed pipe', () => {
  it.each(['cover.minimum', 'cover.flotation', 'foundation.bed-thickness', 'loads.vehicle'])(
    'is outside %s',
    (rule) => {
      expect(evaluator(rule)(VU400, EXPOSED).status).toBe('not-applicable');
    },
  );

  it('needs the wall for its pressure: (420 − 2 × 11.8) × 0.4/(2 × 15)', () => {
    const evaluate = evaluator('structure.thickness');
    expect(evaluate(VU400, EXPOSED)).toMatchObject({ status: 'pass', limit: expect.closeTo(5.285, 2) });
    expect(evaluate(VU400, { ...EXPOSED, pressure: 1 }).status).toBe('fail');
  });

  it('is checked for pressure as concrete, and as farm water iron', () => {
    const concrete = evaluator('structure.combined-load');
    const iron = evaluator('structure.thickness', 'farm-water');
    expect(concrete(CONCRETE500, { ...EXPOSED, pressure: 0.5 }).status).toBe('fail');
    // (1.25 × 2 + 0.55) × 350/420 + 2 + 1
    expect(iron(FARM_IRON, { ...EXPOSED, pressure: 2 }).limit).toBeCloseTo(5.542, 2);
  });
});
