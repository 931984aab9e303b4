import { BLOCK, onFitting } from '../testing/on-fitting';
import { PROVED, wanting } from '../testing/on-pipe';

// Pv = 34.407 kN. Each metre of bare pipe has Rv = 2.637 and W = 8.163 kN.
const evaluate = onFitting('thrust.uplift', {
  kind: 'crest-bend',
  angle: 30,
  approachSlope: 0,
  effectiveLength: 2,
});

describe('thrust.uplift', () => {
  it('matches hand calculations: bare, under water and in a block', () => {
    expect(evaluate().value).toBeCloseTo(0.6278, 3);
    expect(evaluate({}, { groundwaterDepth: 0, saturatedUnitWeight: 20 }).value).toBeCloseTo(0.3391, 3);
    expect(evaluate(BLOCK)).toMatchObject({ status: 'pass', value: expect.closeTo(3.7919, 3), limit: 1.2 });
  });

  it('needs 1.2', () => {
    expect(evaluate({ effectiveLength: 3.83 }).status).toBe('pass');
    expect(evaluate({ effectiveLength: 3.8230018856 }).status).toBe('pass');
    expect(evaluate({ effectiveLength: 3.82 })).toMatchObject({
      status: 'fail',
      limit: 1.2,
      remedy: expect.stringContaining(`3.9 m. ${PROVED}`),
    });
  });

  it('concerns only a crest bend', () => {
    expect(evaluate({ kind: 'sag-bend' })).toBeUndefined();
    expect(evaluate({ kind: 'tee', ...BLOCK })).toBeUndefined();
  });

  it('names what is missing', () => {
    expect(evaluate({ kind: undefined })).toMatchObject(wanting('Kind'));
    expect(evaluate({ approachSlope: undefined })).toMatchObject(wanting('Approach slope (°)'));
  });
});
