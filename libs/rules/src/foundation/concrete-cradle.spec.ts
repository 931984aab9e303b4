import { onPipe, PROVED, wanting } from '../testing/on-pipe';

describe('foundation.concrete-cradle', () => {
  const evaluate = onPipe('foundation.concrete-cradle', 'irrigation-r3', { bedding: 'concrete' });

  it.each([
    [90, 360, 360, 100],
    [90, 1000, 1000, 200],
    [120, 360, 560, 100],
    [100, 1000, 1250, 250],
    [180, 1000, 1250, 250],
  ])('at %i° round %i mm is %i mm wide and %i mm deep', (supportAngle, outerDiameter, width, depth) => {
    const of = (cradleWidth: number, cradleDepth: number) =>
      evaluate({ supportAngle, outerDiameter, cradleWidth, cradleDepth });
    expect(of(width, depth).status).toBe('pass');
    expect(of(width + 1, depth + 1).status).toBe('pass');
    expect(of(width - 1, depth)).toMatchObject({ status: 'fail', limit: width });
    expect(of(width, depth - 1)).toMatchObject({ status: 'fail', limit: depth });
    expect(of(width - 1, depth - 1).remedy).toBe(
      `Make the cradle width at least ${width} mm and the cradle depth at least ${depth} mm. ${PROVED}`,
    );
  });

  it('has nothing to say where there is no cradle', () => {
    expect(evaluate({ bedding: 'sand' })).toBeUndefined();
  });

  it('is not checked without its shape, or beyond the table', () => {
    expect(evaluate()).toMatchObject(wanting('Cradle width (mm)', 'Cradle depth (mm)', 'Support angle (°)'));
    expect(evaluate({ builtSupportAngle: 360, cradleWidth: 900, cradleDepth: 200 }).status).toBe(
      'not-checked',
    );
  });
});
