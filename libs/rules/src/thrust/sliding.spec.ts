import { BLOCK, onFitting } from '../testing/on-fitting';
import { PROVED, wanting } from '../testing/on-pipe';

const evaluate = onFitting('thrust.sliding');
const bend = { kind: 'horizontal-bend', angle: 45 } as const;
const crest = { kind: 'crest-bend', angle: 30, approachSlope: 0 } as const;

describe('thrust.sliding', () => {
  it.each([
    [{ ...bend, effectiveLength: 2 }, 0.5857],
    [{ kind: 'tee', branchDiameter: 220, effectiveLength: 2 }, 0.9661],
    [{ kind: 'cap', effectiveLength: 10 }, 1.8075],
    [{ kind: 'valve', effectiveLength: 10, node: undefined }, 1.8075],
    [{ kind: 'reducer', branchDiameter: 220, effectiveLength: 10 }, 3.3753],
    [{ ...crest, effectiveLength: 2 }, 2.6955],
    [{ ...bend, ...BLOCK }, 3.8751],
    [{ kind: 'cap', ...BLOCK }, 2.4342],
    [{ ...crest, ...BLOCK }, 16.2848],
  ] as const)('gives %o a safety factor of %f', (fitting, factor) => {
    expect(evaluate(fitting)).toMatchObject({
      value: expect.closeTo(factor, 3),
      limit: 1.5,
      basis: 'unconfirmed',
      subjectType: 'fitting',
    });
  });

  it('needs 1.5, and finds the length or the block that gives it', () => {
    // Friction is 12.4254 kN/m, so a cap needs 8.29881005 m.
    expect(evaluate({ kind: 'cap', effectiveLength: 8.31 }).status).toBe('pass');
    expect(evaluate({ kind: 'cap', effectiveLength: 8.298810048 }).status).toBe('pass');
    const { status, remedy } = evaluate({ kind: 'cap', effectiveLength: 8.29 });
    expect(status).toBe('fail');
    expect(remedy).toContain(`at least 8.3 m. ${PROVED}`);
    const [blockLength, blockWidth, blockHeight] = /(\S+) m long, (\S+) m wide and (\S+) m high/
      .exec(remedy)!
      .slice(1)
      .map(Number);
    expect(evaluate({ kind: 'cap', blockLength, blockWidth, blockHeight }).status).toBe('pass');
    const smaller = evaluate({
      kind: 'cap',
      blockLength: blockLength - 0.1,
      blockWidth: blockWidth - 0.1,
      blockHeight,
    });
    expect(smaller).toMatchObject({
      status: 'fail',
      remedy: expect.stringContaining(`${blockLength} m long`),
    });
  });

  it('gives plastic pipes less friction', () => {
    const cap = { kind: 'cap', effectiveLength: 10 } as const;
    expect(evaluate(cap, { material: 'pvc', outerDiameter: 322.8 }).value).toBeCloseTo(1.8075 * 0.6, 3);
    expect(evaluate(cap, { material: 'glass-fibre-pe', outerDiameter: 322.8 })).toMatchObject({
      value: expect.closeTo(1.8075 * 0.6, 3),
      revision: { baselineStatus: 'not-checked', amendments: ['glass-fibre-pe'] },
    });
  });

  it('takes the submerged weight under water, and needs the level only where that decides', () => {
    expect(
      evaluate({ ...bend, effectiveLength: 2 }, { groundwaterDepth: 0, saturatedUnitWeight: 20 }).value,
    ).toBeCloseTo(0.3319, 3);
    const unknown = (effectiveLength: number) =>
      evaluate({ kind: 'cap', effectiveLength }, { groundwaterDepth: undefined });
    expect(unknown(8).status).toBe('fail');
    expect(unknown(10)).toMatchObject(wanting('Groundwater depth (m)'));
    expect(unknown(20)).toMatchObject({ status: 'pass', value: expect.closeTo((2 * 1.8075 * 8.2) / 18, 3) });
  });

  it('names what is missing', () => {
    expect(evaluate({ kind: 'horizontal-bend' })).toMatchObject(
      wanting('Bend angle (°)', 'Effective length (m)'),
    );
    expect(evaluate({ ...bend, blockHeight: 1 })).toMatchObject(
      wanting('Block length (m)', 'Block width (m)'),
    );
    expect(evaluate({ ...bend, effectiveLength: 2 }, { frictionAngle: undefined })).toMatchObject(
      wanting('Friction angle (°)'),
    );
    expect(evaluate({ kind: 'tee', effectiveLength: 2 })).toMatchObject(wanting('Branch pipe ID'));
  });

  it.each([
    [{ pipe: 'X' }, 'no pipe "X"'],
    [{ node: 'X' }, 'not an end'],
    [{ kind: 'reducer', branchPipe: 'P' }, 'no smaller'],
    [{ ...crest, approachSlope: -70 }, 'past the vertical'],
    [{ ...BLOCK, blockHeight: 0.3 }, 'does not enclose'],
    [{ ...BLOCK, blockCover: 1.3 }, 'does not enclose'],
    [{ ...BLOCK, blockHeight: 3 }, 'above the ground'],
  ] as const)('refuses a fitting with %o', (fitting, cause) => {
    expect(evaluate({ kind: 'cap', effectiveLength: 10, ...fitting })).toMatchObject({
      status: 'not-checked',
      message: expect.stringContaining(cause),
    });
  });

  it('has nothing to resist where a crest is symmetrical', () => {
    expect(evaluate({ ...crest, approachSlope: 15, effectiveLength: 2 }).status).toBe('not-applicable');
  });
});
