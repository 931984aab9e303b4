import { evaluator, missingFrom, star, VU400 } from '../structure/testing/pipes';
import { resultOf } from '../testing/check';

describe('foundation.reaction-modulus', () => {
  const evaluate = evaluator('foundation.reaction-modulus');
  const before = evaluator('foundation.reaction-modulus', 'irrigation-h21');

  it.each([
    [{}, 4000 * 0.9],
    [{ compaction: 'II' }, 4000 * 1.2],
    [{ compaction: 'II', bedding: 'crushed-stone', soil: 'clay', trenchMethod: 'sheet-pile' }, 3500 * 1.1],
    [{ trenchWidth: 2, standardTrenchWidth: 1 }, 4000 * 1.1 * 0.9],
    [{ trenchWidth: 5, standardTrenchWidth: 1 }, 4000 * 1.2 * 0.9],
    [{ trenchWidth: 1, standardTrenchWidth: 1.5 }, 4000 * 0.95 * 0.9],
    [{ groundClass: 'rock', soil: undefined, trenchWidth: 2, standardTrenchWidth: 1 }, 4500 * 0.9],
    [{ size: 300 }, 3000],
    [{ size: 300, bedding: 'solidified' }, 3000],
    [{ size: 300, soil: 'other' }, 3000],
    [{ bedding: 'solidified' }, 7000],
    [{ bedding: 'solidified', testedModulus: 5000 }, 5000],
    [{ bedding: 'solidified', testedModulus: 9000 }, 7000],
    [{ size: 1000, testedModulus: 4400 }, 4400],
    [{ size: 1000, testedModulus: 4401 }, 3600],
    [{ size: 900, testedModulus: 4400 }, 3600],
  ] as const)('allows %j up to %d', (change, limit) => {
    const at = (more) => evaluate(VU400, { ...change, reactionModulus: limit + more });
    expect(at(0)).toMatchObject({ status: 'pass', limit: expect.closeTo(limit, 6), basis: 'printed' });
    expect([at(-1).status, at(1).status]).toEqual(['pass', 'fail']);
  });

  it('shows that it made no correction for a trench with no standard width', () => {
    const { assumptions } = resultOf(star([{ ...VU400, reactionModulus: 3000 }]));
    expect(assumptions).toContainEqual(
      expect.objectContaining({ statement: expect.stringContaining('αa = 1'), subjects: ['P0'] }),
    );
  });

  it('holds a small pipe to 3,000 through small-pipe-modulus', () => {
    const small = { ...VU400, size: 250, soil: 'gravel', bedding: 'gravel', reactionModulus: 5400 } as const;
    expect(evaluate(small)).toMatchObject({
      status: 'fail',
      limit: 3000,
      revision: { change: 'newly-failing', baselineLimit: 5400, amendments: ['small-pipe-modulus'] },
    });
    expect(evaluate(small, { size: 350 })).toMatchObject({
      status: 'pass',
      revision: { change: 'unchanged' },
    });
    expect(missingFrom(before(small, { soil: undefined }))).toEqual(['Native soil']);
    expect(before(small, { soil: undefined, reactionModulus: 3000 }).status).toBe('pass');
  });

  it('asks for a field test of solidified soil until solidified-modulus', () => {
    const solidified = { ...VU400, bedding: 'solidified', reactionModulus: 7000 } as const;
    expect(evaluate(solidified)).toMatchObject({
      message: expect.stringContaining('trials or construction records'),
      revision: { baselineStatus: 'advisory', amendments: ['solidified-modulus'] },
    });
    expect([7000, 6000].map((testedModulus) => before(solidified, { testedModulus }).status)).toEqual([
      'pass',
      'fail',
    ]);
    expect(
      [3000, 7000].map((reactionModulus) => before(solidified, { size: 300, reactionModulus }).status),
    ).toEqual(['pass', 'advisory']);
  });

  it('names what is missing', () => {
    expect(missingFrom(evaluate(VU400))).toEqual(['Reaction modulus (kN/m2)']);
    expect(
      missingFrom(
        evaluate(VU400, { reactionModulus: 3000, trenchMethod: undefined, standardTrenchWidth: 1 }),
      ),
    ).toEqual(['Trench method', 'Trench width (m)']);
    expect(evaluate(VU400, { reactionModulus: 3000, bedding: 'clay' }).status).toBe('not-checked');
  });
});
