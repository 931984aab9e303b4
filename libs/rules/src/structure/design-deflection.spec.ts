import { findingsOf } from '../testing/check';
import { CONCRETE500, evaluator, missingFrom, star, VU400 } from './testing/pipes';

describe('structure.design-deflection', () => {
  const evaluate = evaluator('structure.design-deflection');

  it.each([
    ['I', 'sand', 3],
    ['I', 'gravel', 4],
    ['I', 'crushed-stone', 4],
    ['II', undefined, 4],
  ] as const)('allows compaction %s on %s %d%%', (compaction, bedding, limit) => {
    const at = (more) => evaluate(VU400, { compaction, bedding, designDeflection: limit + more });
    expect(at(0)).toMatchObject({
      status: 'pass',
      limit,
      basis: 'printed',
      revision: { change: 'unchanged' },
    });
    expect([at(-0.01).status, at(0.01).status]).toEqual(['pass', 'fail']);
  });

  it('allows solidified soil 4% through solidified-deflection', () => {
    expect(evaluate(VU400, { bedding: 'solidified', designDeflection: 4 })).toMatchObject({
      status: 'pass',
      limit: 4,
      revision: { change: 'newly-passing', baselineLimit: 3, amendments: ['solidified-deflection'] },
    });
  });

  it('offers better compaction only where it is enough', () => {
    expect(
      [4, 5].map((designDeflection) =>
        evaluate(VU400, { designDeflection }).remedy.includes('compaction II'),
      ),
    ).toEqual([true, false]);
  });

  it('names what is missing', () => {
    expect(missingFrom(evaluate(VU400, { compaction: undefined }))).toEqual([
      'Design deflection (%)',
      'Compaction',
    ]);
  });

  it('does not concern a rigid pipe', () => {
    expect(findingsOf('structure.design-deflection', star([CONCRETE500]))).toEqual([]);
  });
});
