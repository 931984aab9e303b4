import { findingOf } from '../../testing/check';
import { type FittingValues, onFitting } from '../../testing/on-fitting';

/** By hand: P = 2 × 620 × 0.08184 × sin 11.25° = 19.80 kN, and each metre of length resists 15.42 kN. */
const BEND = {
  id: 'IP.1',
  material: 'ductile-iron',
  size: 300,
  outerDiameter: 322.8,
  angle: 22.5,
  designPressure: 0.62,
  cover: 1.2,
  effectiveLength: 1,
  soilUnitWeight: 18,
  frictionAngle: 30,
} as const;

const alone = (changes: FittingValues = {}, rule = 'thrust.sliding') =>
  findingOf(rule, 'IP.1', { fittings: [{ ...BEND, ...changes }] });
const columnsOf = (changes: FittingValues, rule?: string) =>
  alone(changes, rule).missing?.map(({ column }) => column);

describe('a fitting that names no pipe', () => {
  it.each([undefined, '不要', '－', 'なし', 'Not needed'])(
    'fails bare when its countermeasure is %s',
    (countermeasure) => {
      expect(alone({ countermeasure })).toMatchObject({
        status: 'fail',
        value: expect.closeTo(0.779, 3) as number,
      });
    },
  );

  it('is asked for the size of a countermeasure that it names', () => {
    expect(columnsOf({ countermeasure: '離脱防止金具' })).toEqual(['Effective length (m)']);
    expect(columnsOf({ countermeasure: 'スラストブロック' })).toContain('Block length (m)');
    expect(alone({ countermeasure: '離脱防止金具' }).message).toContain('0.78, short of 1.5');
  });

  it('fails in a block that is too small, whatever it is called', () => {
    const block = { blockLength: 0.4, blockWidth: 0.5, blockHeight: 0.5, countermeasure: 'スラストブロック' };
    expect(alone({ ...block, angle: 90, pipeClass: '3種' }).status).toBe('fail');
  });

  it('passes when it holds in any groundwater and at any velocity', () => {
    expect(alone({ effectiveLength: 5 }).status).toBe('pass');
  });

  it('is asked for the groundwater or the velocity only where that decides', () => {
    expect(columnsOf({ effectiveLength: 3 })).toEqual(['Groundwater depth (m)']);
    // 1.95 × 0.779 = 1.519 in still water, and 3% less at 5 m/s.
    const dry = { effectiveLength: 1.95, groundwaterDepth: 5 };
    expect(columnsOf(dry)).toEqual(['Velocity (m/s)']);
    expect(alone({ ...dry, velocity: 1 }).status).toBe('pass');
  });

  it('is asked for its kind before uplift is ruled out, and for its pressure', () => {
    expect(columnsOf({}, 'thrust.uplift')).toEqual(['Kind']);
    expect(columnsOf({ designPressure: undefined })).toEqual(['Design pressure (MPa)']);
  });

  it("is asked for a pipe's column that it has not", () => {
    expect(columnsOf({ kind: 'crest-bend', approachSlope: 10, pipeClass: 'DA' }, 'thrust.uplift')).toEqual([
      'Wall thickness (mm)',
    ]);
  });
});

it("holds a fitting to the higher of its own pressure and its pipe's", () => {
  const cap = onFitting('thrust.sliding', { kind: 'cap', effectiveLength: 10 });
  // The pipe's is 0.84 MPa.
  expect(cap({ designPressure: 0.5 }).value).toBe(cap().value);
  expect(cap({ designPressure: 1.68 }).value).toBeCloseTo(cap().value! / 2, 6);
});
