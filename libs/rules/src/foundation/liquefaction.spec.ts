import { onPipe, wanting } from '../testing/on-pipe';

describe('foundation.liquefaction', () => {
  const evaluate = onPipe('foundation.liquefaction');

  it('needs the study, since the revision', () => {
    expect(evaluate({ liquefactionStudy: 'done' }).status).toBe('pass');
    expect(evaluate({ liquefactionStudy: 'not-done' })).toMatchObject({
      status: 'fail',
      revision: { change: 'newly-failing', amendments: ['liquefaction'] },
    });
    expect(
      onPipe('foundation.liquefaction', 'irrigation-h21')({ liquefactionStudy: 'not-done' }),
    ).toBeUndefined();
  });

  it('does not take silence for either answer', () => {
    expect(evaluate()).toMatchObject(wanting('Liquefaction study'));
  });
});
