import { findingsOf } from '../testing/check';
import { CONCRETE500, evaluator, FRPM600, missingFrom, star, VU400 } from './testing/pipes';

// The expected numbers come from a separate calculation, in kN and m.
describe('structure.combined-load', () => {
  const evaluate = evaluator('structure.combined-load');

  it('passes concrete at its allowable pressure, and fails it over', () => {
    const at = (more) => evaluate(CONCRETE500, { pressure: (0.20667637056 + more) / 2 }).status;
    expect([-1e-4, 0, 1e-4].map(at)).toEqual(['pass', 'pass', 'fail']);
  });

  it('drops the weight of a rigid pipe through self-weight', () => {
    expect(evaluate(CONCRETE500, { pressure: 0.1 })).toMatchObject({
      status: 'pass',
      revision: {
        change: 'newly-passing',
        baselineLimit: expect.closeTo(0.19779, 5),
        amendments: ['self-weight'],
      },
    });
  });

  it('takes the smaller of the trench and the projecting load', () => {
    expect(evaluate(CONCRETE500, { trenchWidth: 3 }).limit).toBeCloseTo(0.19913, 5);
    expect(evaluate(CONCRETE500, { trenchWidth: undefined }).limit).toBeCloseTo(0.19913, 5);
    expect(evaluate(CONCRETE500, { trenchWidth: 3, projection: 0.1 }).limit).toBeGreaterThan(0.21);
  });

  it('takes the coefficient of a concrete cradle', () => {
    expect(evaluate(CONCRETE500, { bedding: 'concrete' }).limit).toBeCloseTo(0.21635, 5);
  });

  it('fails a pipe that the load alone would crack, with no pressure in it', () => {
    expect(evaluate(CONCRETE500, { testLoad: 20, pressure: 0 })).toMatchObject({ status: 'fail', limit: 0 });
  });

  it('weakens FRPM through frpm-strain', () => {
    expect(evaluate(FRPM600, { pressure: 0.25 })).toMatchObject({
      status: 'fail',
      limit: expect.closeTo(0.44171, 5),
      revision: {
        change: 'newly-failing',
        baselineLimit: expect.closeTo(0.61201, 5),
        amendments: ['self-weight', 'frpm-strain', 'long-term-modulus'],
      },
    });
    expect(evaluate(FRPM600).status).toBe('pass');
  });

  it('names what is missing', () => {
    expect(missingFrom(evaluate(CONCRETE500, { testLoad: undefined, testPressure: undefined }))).toEqual([
      'Test load (kN/m)',
      'Test pressure (MPa)',
    ]);
    expect(missingFrom(evaluate(FRPM600, { pipeClass: undefined }))).toEqual(['Class']);
  });

  it('does not concern PVC', () => {
    expect(findingsOf('structure.combined-load', star([VU400]))).toEqual([]);
  });
});
