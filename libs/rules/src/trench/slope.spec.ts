import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('trench.slope', () => {
  const evaluate = onPipe('trench.slope', 'farm-water', {
    trenchMethod: 'open-cut',
    groundClass: 'ordinary',
  });

  it('allows upright walls down to 1.5 m', () => {
    expect(evaluate({ trenchDepth: 1.5, trenchSlope: 0 }).status).toBe('pass');
    expect(evaluate({ trenchDepth: 1.5 }).status).toBe('pass');
    expect(evaluate({ trenchDepth: 1.51, trenchSlope: 0 })).toMatchObject({ status: 'fail', limit: 0.3 });
  });

  it.each([
    ['ordinary', 4.99, 0.3],
    ['rock', 5, 0.3],
    ['ordinary', 5, 0.58],
  ] as const)('%s ground %f m deep needs 1:%f', (groundClass, trenchDepth, n) => {
    expect(evaluate({ groundClass, trenchDepth, trenchSlope: n + 0.01 }).status).toBe('pass');
    expect(evaluate({ groundClass, trenchDepth, trenchSlope: n }).status).toBe('pass');
    expect(evaluate({ groundClass, trenchDepth, trenchSlope: n - 0.01 })).toMatchObject({
      status: 'fail',
      remedy: expect.stringContaining(`1:${n} or flatter. ${PROVED}`),
    });
  });

  it('finds a blank depth from the cover, the pipe and the bed', () => {
    const pipe = { cover: 1.1, outerDiameter: 300, trenchSlope: 0 };
    expect(evaluate({ ...pipe, bedThickness: 100 }).status).toBe('pass');
    expect(evaluate({ ...pipe, bedThickness: 110 }).status).toBe('fail');
    expect(evaluate(pipe)).toMatchObject(wanting('Trench depth (m)'));
  });

  it('does not concern a shored trench', () => {
    expect(evaluate({ trenchMethod: 'sheet-pile' }).status).toBe('not-applicable');
  });

  it('names what would decide', () => {
    expect(evaluate({ trenchDepth: 2 })).toMatchObject(wanting('Trench slope'));
    expect(evaluate({ trenchDepth: 2, trenchSlope: 0, trenchMethod: undefined })).toMatchObject(
      wanting('Trench method'),
    );
    expect(evaluate({ trenchDepth: 6, trenchSlope: 0.4, groundClass: undefined })).toMatchObject(
      wanting('Ground class'),
    );
  });
});
