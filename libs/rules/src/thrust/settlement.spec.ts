import { BLOCK, onFitting } from '../testing/on-fitting';
import { PROVED, wanting } from '../testing/on-pipe';

const evaluate = onFitting('thrust.settlement', {
  kind: 'sag-bend',
  angle: 30,
  approachSlope: 0,
  effectiveLength: 2,
});

describe('thrust.settlement', () => {
  it.each([
    ['a bare sag bend', {}, 70.4157654906, 1.2],
    ['a sag bend in a block', BLOCK, 44.0677375148, 1],
    ['a cap in a block', { ...BLOCK, kind: 'cap' }, 32.5986418969, 1],
  ] as const)('%s', (_, fitting, pressure, limit) => {
    const on = (share: number) => evaluate({ ...fitting, allowableBearing: pressure * limit * share });
    expect(on(1.001).status).toBe('pass');
    expect(on(1)).toMatchObject({ status: 'pass', value: expect.closeTo(limit, 6), limit });
    expect(on(0.999).status).toBe('fail');
  });

  it('spreads the thrust over a longer pipe, or says that no block will do', () => {
    expect(evaluate({ allowableBearing: 60 }).remedy).toContain(PROVED);
    expect(evaluate({ ...BLOCK, allowableBearing: 10 }).remedy).toContain('unlikely to help');
  });

  it('does not concern a bare fitting that is not pressed down', () => {
    expect(evaluate({ kind: 'crest-bend' })).toBeUndefined();
  });

  it('needs the allowable bearing', () => {
    expect(evaluate()).toMatchObject(wanting('Allowable bearing (kN/m2)'));
  });
});
