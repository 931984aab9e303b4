import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('foundation.soft-ground', () => {
  const evaluate = onPipe('foundation.soft-ground', 'farm-water', { groundClass: 'soft', joint: 'GX' });

  it.each([
    ['shallow', 300, 150],
    ['shallow', 1000, 200],
    ['deep', 300, 500],
    ['deep', 1800, 600],
    ['very-deep', 300, 500],
  ] as const)('a %s layer under size %i has %i mm replaced', (softLayer, size, limit) => {
    expect(evaluate({ softLayer, size, bedThickness: limit + 1 }).status).toBe('pass');
    expect(evaluate({ softLayer, size, bedThickness: limit }).status).toBe('pass');
    expect(evaluate({ softLayer, size, bedThickness: limit - 1 })).toMatchObject({
      status: 'fail',
      limit,
      remedy: expect.stringContaining(PROVED),
    });
  });

  it('cannot pass on improved ground, and advises on loose joints over a very deep layer', () => {
    expect(evaluate({ softLayer: 'deep', bedThickness: 200, groundImproved: 'yes' }).status).toBe(
      'not-checked',
    );
    expect(evaluate({ softLayer: 'very-deep', bedThickness: 500, joint: 'K' }).status).toBe('advisory');
    expect(evaluate({ softLayer: 'deep', bedThickness: 500, joint: 'K' }).status).toBe('pass');
  });

  it("needs the layer's depth only where that decides", () => {
    expect(evaluate({ bedThickness: 500 }).status).toBe('pass');
    expect(evaluate({ bedThickness: 100 })).toMatchObject({ status: 'fail', limit: 150 });
    expect(evaluate({ bedThickness: 300 })).toMatchObject(wanting('Soft layer'));
    expect(evaluate()).toMatchObject(wanting('Bed thickness (mm)'));
  });

  it('has nothing to say on ordinary ground', () => {
    expect(evaluate({ groundClass: 'ordinary' })).toBeUndefined();
  });
});
