import { findingsOf } from '../testing/check';
import { evaluator, FARM_PVC, FRPM600, IRON300, missingFrom, star, VU400 } from './testing/pipes';

describe('structure.stated-values', () => {
  const evaluate = evaluator('structure.stated-values');

  it.each([
    ['allowableStress', VU400, 15, ['pass', 'pass', 'advisory']],
    ['elasticModulus', VU400, 3000, ['pass', 'pass', 'advisory']],
    ['testPressure', FRPM600, 1.4, ['pass', 'pass', 'advisory']],
    ['stressRatio', VU400, 0.55, ['advisory', 'pass', 'pass']],
    ['wallTolerance', IRON300, 1, ['advisory', 'pass', 'pass']],
    ['crowdLoad', VU400, 3, ['advisory', 'pass', 'pass']],
    ['pipeUnitWeight', VU400, 14, ['advisory', 'pass', 'advisory']],
  ])("compares %s with the pack's", (key, pipe, listed, statuses) => {
    expect([-0.01, 0, 0.01].map((more) => evaluate(pipe, { [key]: listed + more }).status)).toEqual(statuses);
  });

  it('says whose number was used', () => {
    expect(evaluate(VU400, { allowableStress: 25 }).message).toContain('uses the stated one');
    expect(
      evaluator('structure.stated-values', 'farm-water')(FARM_PVC, { allowableStress: 25 }).message,
    ).toContain("uses the standard's");
  });

  it('is silent when nothing is stated, or the pack has nothing to compare', () => {
    expect(
      findingsOf(
        'structure.stated-values',
        star([VU400, { ...VU400, material: 'polyethylene', allowableStress: 6 }]),
      ),
    ).toEqual([]);
  });

  it('needs the material', () => {
    expect(missingFrom(evaluate(VU400, { material: undefined, allowableStress: 15 }))).toEqual(['Material']);
  });
});
