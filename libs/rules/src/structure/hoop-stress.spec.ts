import { findingsOf } from '../testing/check';
import { evaluator, FARM_IRON, FARM_PE, FARM_PVC, FARM_STEEL, missingFrom, star } from './testing/pipes';

describe('structure.hoop-stress', () => {
  const evaluate = evaluator('structure.hoop-stress', 'farm-water');

  it.each([
    ['steel, on its inner diameter', FARM_STEEL, 125, (2 * 6.4 * 125) / 305.7 - 0.55],
    ['PVC', FARM_PVC, 10.8, (2 * 6.6 * 10.8) / 107.4 - 0.25],
    ['polyethylene', FARM_PE, 8, (2 * 11.4 * 8) / 113.6 - 0.25],
  ])('%s', (_, pipe, limit, pressure) => {
    expect(evaluate(pipe, { pressure })).toMatchObject({
      status: 'pass',
      value: expect.closeTo(limit, 7),
      limit,
    });
    expect([-0.001, 0.001].map((more) => evaluate(pipe, { pressure: pressure + more }).status)).toEqual([
      'pass',
      'fail',
    ]);
  });

  it("keeps the guideline's allowable stress over a higher one of the designer's", () => {
    expect([200, 110].map((allowableStress) => evaluate(FARM_STEEL, { allowableStress }).limit)).toEqual([
      125, 110,
    ]);
  });

  it('names what is missing', () => {
    expect(missingFrom(evaluate(FARM_STEEL, { pipeClass: undefined, thickness: 6 }))).toEqual(['Class']);
    expect(missingFrom(evaluate(FARM_STEEL, { pipeClass: 'STW400' }))).toEqual(['Wall thickness (mm)']);
    const stainless = {
      material: 'stainless-steel',
      pipeClass: 'SUS304',
      outerDiameter: 318.5,
      thickness: 4,
    } as const;
    expect(missingFrom(evaluate(FARM_STEEL, stainless))).toEqual(['Allowable stress (N/mm2)']);
  });

  it('does not concern ductile iron', () => {
    expect(findingsOf('structure.hoop-stress', star([FARM_IRON]), { standard: 'farm-water' })).toEqual([]);
  });
});
