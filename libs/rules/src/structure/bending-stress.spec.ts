import { evaluator, FARM_PE, FARM_PVC, FARM_STEEL, missingFrom } from './testing/pipes';

describe('structure.bending-stress', () => {
  const evaluate = evaluator('structure.bending-stress', 'farm-water');

  it('allows PVC 19.6 N/mm² at its invert', () => {
    // With no traffic: 0.223 × 0.018 H × 56²/(2²/6) = 19.6
    const cover = (19.6 * (4 / 6)) / (0.223 * 0.018 * 56 ** 2);
    const at = (more) => evaluate(FARM_PVC, { thickness: 2, vehicle: 'none', cover: cover + more }).status;
    expect([-0.001, 0, 0.001].map(at)).toEqual(['pass', 'pass', 'fail']);
  });

  it('bends waterworks PVC on its nominal wall, though the minimum be stated', () => {
    expect(evaluate(FARM_PVC, { thickness: 6.6 }).value).toBeCloseTo(1.98, 2);
  });

  it('calculates steel with the Kb that belongs to 90°', () => {
    // From a separate calculation. The misprinted row would give 0.189 in place of 0.157.
    expect(evaluate(FARM_STEEL)).toMatchObject({
      status: 'pass',
      value: expect.closeTo(55.9455, 4),
      limit: 125,
    });
    expect(evaluate(FARM_STEEL, { size: 900, thickness: 6 })).toMatchObject({
      status: 'fail',
      value: expect.closeTo(295.407, 3),
    });
  });

  it('passes polyethylene inside table 2.6.6, quoting the nearest shallower cover', () => {
    expect(evaluate(FARM_PE, { cover: 1 })).toMatchObject({
      status: 'pass',
      value: 5.86,
      clause: '2.6.4, table 2.6.6',
    });
    expect(evaluate(FARM_PE, { cover: 3 })).toMatchObject({ status: 'pass', value: undefined });
  });

  it.each([
    { cover: 0.59 },
    { soilUnitWeight: 19 },
    { frictionAngle: 15 },
    { soil: 'gravel' },
    { thickness: 7 },
    { outerDiameter: 140 },
  ] as const)('calculates polyethylene that %j takes outside table 2.6.6', (change) => {
    expect(evaluate(FARM_PE, change)).toMatchObject({ limit: 8, basis: 'unconfirmed' });
  });

  it('fails shallow polyethylene under trucks', () => {
    expect(evaluate(FARM_PE, { cover: 0.5 }).status).toBe('fail');
  });

  it('names what is missing', () => {
    expect(missingFrom(evaluate(FARM_PVC, { vehicle: undefined }))).toEqual(['Vehicle load']);
  });
});
