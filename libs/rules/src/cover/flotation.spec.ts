import { onPipe, PROVED, wanting } from '../testing/on-pipe';

// H = (π × 1.2/4) × (1.2 × 9.8 − (1 − (1.16/1.2)²) × 19.6)/(20 − 9.8) = 0.9678980033 m
const evaluate = onPipe('cover.flotation', 'irrigation-r3', {
  material: 'frpm',
  outerDiameter: 1200,
  thickness: 20,
  saturatedUnitWeight: 20,
  groundwaterDepth: 0,
});

describe('cover.flotation', () => {
  it('needs the cover of eq. 5.2.1', () => {
    expect(evaluate({ cover: 0.97 }).status).toBe('pass');
    expect(evaluate({ cover: 0.9678980033 }).status).toBe('pass');
    expect(evaluate({ cover: 0.96 })).toMatchObject({
      status: 'fail',
      limit: expect.closeTo(0.9679, 4),
      remedy: `Make the cover at least 0.97 m. ${PROVED}`,
    });
  });

  it('applies wherever the water reaches the pipe', () => {
    expect(evaluate({ cover: 0.8, groundwaterDepth: 1.99 }).status).toBe('fail');
    expect(evaluate({ cover: 0.8, groundwaterDepth: 2 }).status).toBe('not-applicable');
  });

  it('tries water at the surface when no level is given', () => {
    expect(evaluate({ cover: 1, groundwaterDepth: undefined }).status).toBe('pass');
    expect(evaluate({ cover: 0.9, groundwaterDepth: undefined })).toMatchObject(
      wanting('Groundwater depth (m)'),
    );
  });

  it('takes a blank saturated weight as the soil weight, unless that would float too', () => {
    expect(evaluate({ cover: 1.3, saturatedUnitWeight: undefined }).limit).toBeCloseTo(1.204, 3);
    expect(evaluate({ cover: 1.3, saturatedUnitWeight: undefined, soilUnitWeight: 9.8 })).toMatchObject(
      wanting('Saturated unit weight (kN/m3)'),
    );
  });

  it('needs no cover over a pipe that sinks when empty', () => {
    expect(evaluate({ cover: 0, material: 'steel', thickness: 60 })).toMatchObject({
      status: 'pass',
      limit: 0,
    });
  });

  it('needs the cover', () => {
    expect(evaluate()).toMatchObject(wanting('Cover (m)'));
  });
});
