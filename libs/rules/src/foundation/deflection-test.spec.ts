import { onPipe, wanting } from '../testing/on-pipe';

const evaluate = onPipe('foundation.deflection-test', 'irrigation-r3', { size: 1000, reactionModulus: 4000 });
const LONG_WORKS = { conditions: { severalYears: 'yes' } } as const;

describe('foundation.deflection-test', () => {
  it('holds e′ to the test, in both editions', () => {
    expect(evaluate({ testedModulus: 4000 }, LONG_WORKS).status).toBe('pass');
    expect(evaluate({ testedModulus: 3999 }, LONG_WORKS)).toMatchObject({
      status: 'fail',
      limit: 3999,
      revision: { change: 'unchanged' },
    });
  });

  it('asks how long the works take, and then for the test', () => {
    expect(evaluate()).toMatchObject(wanting('Works of several years'));
    expect(evaluate({}, LONG_WORKS)).toMatchObject(wanting('Tested reaction modulus (kN/m2)'));
    expect(evaluate({}, { conditions: { severalYears: 'no' } })).toBeUndefined();
  });

  it.each([{ size: 900 }, { material: 'prestressed-concrete' }, { bedding: 'solidified' }] as const)(
    'does not concern %j',
    (pipe) => {
      expect(evaluate(pipe, LONG_WORKS)).toBeUndefined();
    },
  );
});
