import { onPipe } from '../testing/on-pipe';

describe('soil data against the declared class', () => {
  const replaced = onPipe('foundation.soft-ground', 'farm-water', {
    groundClass: 'ordinary',
    bedThickness: 0,
  });

  it.each([
    [{ soil: 'clay', nValue: 2 }, 'fail'],
    [{ soil: 'clay', nValue: 3 }, undefined],
    [{ soil: 'sand', nValue: 5 }, 'fail'],
    [{ soil: 'sand', nValue: 6 }, undefined],
    [{ waterContent: 70 }, 'fail'],
    [{ waterContent: 69 }, undefined],
    [{ soil: 'clay', waterContent: 100, nValue: 8 }, undefined],
  ] as const)('%j gives %s for no replacement', (data, status) => {
    expect(replaced(data)?.status).toBe(status);
  });

  it('fails rock that is surely soft, and doubts rock that may be', () => {
    const declared = onPipe('foundation.ground-class', 'irrigation-r3', {
      groundClass: 'rock',
      soil: 'clay',
    });
    expect([2, 5, 6].map((nValue) => declared({ nValue }).status)).toEqual([
      'fail',
      'advisory',
      'not-applicable',
    ]);
  });
});
