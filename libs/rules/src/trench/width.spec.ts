import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('trench.width', () => {
  const evaluate = onPipe('trench.width', 'farm-water', { trenchMethod: 'open-cut' });

  it('demands 0.6 m', () => {
    expect(evaluate({ material: 'pvc', trenchBottomWidth: 0.61 }).status).toBe('pass');
    expect(evaluate({ material: 'pvc', trenchBottomWidth: 0.6 }).status).toBe('pass');
    expect(evaluate({ material: 'pvc', trenchBottomWidth: 0.59 })).toMatchObject({
      status: 'fail',
      limit: 0.6,
    });
  });

  it.each([
    [{ joint: 'K', size: 100 }, 0.65],
    [{ joint: 'NS', size: 300 }, 0.85],
    [{ joint: 'GX', size: 250 }, 0.65],
    [{ joint: 'NS-E', size: 300 }, 0.7],
    [{ trenchMethod: 'sheet-pile' }, 1],
  ] as const)('advises for %o a width of %f m', (pipe, limit) => {
    expect(evaluate({ ...pipe, trenchBottomWidth: limit }).status).toBe('pass');
    expect(evaluate({ ...pipe, trenchBottomWidth: limit - 0.01 })).toMatchObject({
      status: 'advisory',
      limit,
      remedy: expect.stringContaining(PROVED),
    });
  });

  it('keeps to the least width outside the table', () => {
    expect(evaluate({ joint: 'K', size: 350, trenchBottomWidth: 0.7 })).toMatchObject({
      status: 'pass',
      limit: 0.6,
    });
  });

  it('takes the trench width for the bottom, unless the walls slope', () => {
    expect(evaluate({ trenchWidth: 0.6 }).status).toBe('pass');
    expect(evaluate({ trenchWidth: 0.5, trenchSlope: 0.3 }).status).toBe('fail');
    expect(evaluate({ trenchWidth: 0.7, trenchSlope: 0.3 })).toMatchObject(
      wanting('Trench bottom width (m)'),
    );
    expect(evaluate()).toMatchObject(wanting('Trench bottom width (m)'));
  });
});
