import {
  evaluator,
  FARM_PE,
  FARM_PVC,
  FARM_STEEL,
  FRPM600,
  IRON300,
  linesOf,
  missingFrom,
  STEEL900,
  VU400,
} from './testing/pipes';

// The expected numbers come from a separate calculation, in kN and m.
describe('structure.deflection, irrigation', () => {
  const evaluate = evaluator('structure.deflection');

  it.each([
    ['PVC', VU400, 2.2663],
    ['ductile iron, on its net wall', IRON300, 1.1896],
    ['steel', STEEL900, 2.1629],
    ['FRPM', FRPM600, 2.1203],
  ])('%s', (_, pipe, value) => {
    expect(evaluate(pipe)).toMatchObject({ status: 'pass', value: expect.closeTo(value, 4), limit: 3 });
  });

  it("holds the pipe to the table's ratio, not to the designer's", () => {
    expect(evaluate(VU400, { soil: 'other', designDeflection: 6 })).toMatchObject({
      status: 'fail',
      value: expect.closeTo(5.4789, 4),
      limit: 3,
    });
  });

  it('passes at the design ratio, and fails over it', () => {
    // With no traffic or snow, the deflection is linear in the crowd load.
    const under = (crowdLoad) => evaluate(VU400, { vehicle: 'none', crowdLoad });
    const [none, ten] = [under(0).value!, under(10).value!];
    const most = (10 * (3 - none)) / (ten - none);
    expect([most - 0.01, most, most + 0.01].map((load) => under(load).status)).toEqual([
      'pass',
      'pass',
      'fail',
    ]);
  });

  it('creeps in resin pipes from long-term-modulus on', () => {
    expect(evaluate(VU400).revision).toMatchObject({
      change: 'changed',
      baselineValue: expect.closeTo(2.2314, 4),
      amendments: ['long-term-modulus'],
    });
    expect(evaluate(STEEL900).revision!.change).toBe('unchanged');
  });

  it('loses the support of good bedding on a small pipe through small-pipe-modulus', () => {
    expect(evaluate(IRON300).revision).toMatchObject({
      change: 'changed',
      amendments: ['small-pipe-modulus'],
    });
    expect(evaluate(IRON300, { soil: 'clay' }).revision!.change).toBe('unchanged');
  });

  it('needs no test of solidified soil from solidified-modulus on', () => {
    expect(evaluate(VU400, { bedding: 'solidified' })).toMatchObject({
      status: 'pass',
      limit: 4,
      revision: { baselineStatus: 'not-checked' },
    });
  });

  it('needs the native soil above 300 mm only', () => {
    expect([VU400, IRON300].map((pipe) => missingFrom(evaluate(pipe, { soil: undefined })))).toEqual([
      ['Native soil'],
      'pass',
    ]);
  });

  it.each([
    [{ supportAngle: 100 }, 90],
    [{ supportAngle: 180 }, 180],
    [{ supportAngle: 360 }, 120],
    [{ supportAngle: 120, bedding: 'clay' }, 60],
    [{ supportAngle: undefined, bedding: 'clay' }, 60],
  ] as const)('calculates %j with the coefficients of %d°', (change, angle) => {
    expect(linesOf({ ...IRON300, ...change })['2θ']).toBe(angle);
  });
});

describe('structure.deflection, farm water', () => {
  const evaluate = evaluator('structure.deflection', 'farm-water');

  it('calculates steel at 90°, with the E′ of uncompacted sand', () => {
    expect(evaluate(FARM_STEEL, { supportAngle: 120 })).toMatchObject({
      value: expect.closeTo(0.62153, 5),
      limit: 5,
      basis: 'printed',
    });
    expect(evaluate(FARM_STEEL, { sidefill: 'clean', compaction: 'I' }).value).toBeCloseTo(0.46921, 5);
    expect(evaluate(FARM_STEEL, { lining: 'mortar' }).limit).toBe(3);
  });

  it('passes steel in unknown soil if it needs no support, and otherwise asks', () => {
    const large = { size: 900, thickness: 6 };
    expect(evaluate(FARM_STEEL, { bedding: undefined })).toMatchObject({
      status: 'pass',
      value: expect.closeTo(0.64479, 5),
    });
    expect(missingFrom(evaluate(FARM_STEEL, { ...large, bedding: undefined }))).toEqual(['Bedding material']);
    expect(evaluate(FARM_STEEL, large)).toMatchObject({ status: 'fail', value: expect.closeTo(8.5835, 4) });
  });

  it('allows PVC 5%', () => {
    // With no traffic: 0.102 × 0.018 H × 56³/(2 × 3334 × 2³/12) = 0.05
    const cover = (0.05 * 2 * 3334 * (8 / 12)) / (0.102 * 0.018 * 56 ** 3);
    const at = (more) => evaluate(FARM_PVC, { thickness: 2, vehicle: 'none', cover: cover + more }).status;
    expect([-0.001, 0, 0.001].map(at)).toEqual(['pass', 'pass', 'fail']);
  });

  it.each([FARM_PVC, FARM_STEEL, FARM_PE])('needs the cover of $material', (pipe) => {
    expect(missingFrom(evaluate(pipe, { cover: undefined }))).toEqual(['Cover (m)']);
  });
});
