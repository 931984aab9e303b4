import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('foundation.solidified-strength', () => {
  const evaluate = onPipe('foundation.solidified-strength', 'irrigation-r3', { bedding: 'solidified' });

  it.each([200, 201, 499, 500])('passes %i kN/m²', (unconfinedStrength) => {
    expect(evaluate({ unconfinedStrength })).toMatchObject({
      status: 'pass',
      revision: { change: 'changed' },
    });
  });

  it.each([
    [199, 200, 'min'],
    [501, 500, 'max'],
  ])('newly fails %i kN/m²', (unconfinedStrength, limit, bound) => {
    expect(evaluate({ unconfinedStrength })).toMatchObject({
      status: 'fail',
      limit,
      bound,
      remedy: expect.stringContaining(`${limit} kN/m². ${PROVED}`),
      revision: { change: 'newly-failing', amendments: ['solidified-strength'] },
    });
  });

  it('has nothing to say on other bedding, or under the previous text', () => {
    expect(evaluate({ bedding: 'sand' })).toBeUndefined();
    expect(
      onPipe(
        'foundation.solidified-strength',
        'irrigation-h21',
      )({ bedding: 'solidified', unconfinedStrength: 100 }),
    ).toBeUndefined();
  });

  it('names what is missing', () => {
    expect(evaluate()).toMatchObject(wanting('Unconfined strength (kN/m2)'));
    expect(evaluate({ bedding: undefined })).toMatchObject(wanting('Bedding material'));
  });
});
