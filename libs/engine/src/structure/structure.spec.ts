import fc from 'fast-check';
import {
  allowablePressure,
  deflectionOf,
  hoopStress,
  invertMoment,
  ringOf,
  spanglerDeflection,
  spanglerStress,
  wallForDeflection,
  wallForPressure,
  wallForStress,
} from '.';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const holds = (property) => fc.assert(property, { seed: 3, numRuns: 200 });

describe('rings', () => {
  it.each([
    [60, 4.5, 27.75, 3.375, 7.594],
    [165.2, 5.5, 79.85, 5.042, 13.865],
  ])('gives the section of farm water tables 2.6.13 and 2.6.17 for %d × %d', (outer, wall, R, Z, I) => {
    expect(ringOf(outer, wall)).toEqual({
      R: expect.closeTo(R, 3),
      Z: expect.closeTo(Z, 3),
      I: expect.closeTo(I, 3),
    });
  });

  it("takes the side pressure's moment off that of a free ring", () => {
    holds(
      fc.property(between(100, 2000), between(4, 20), between(0, 14), (outer, wall, reaction) => {
        const side = { deflection: 0.06146, moment: 0.08303 };
        const ring = { ...ringOf(outer, wall), modulus: 2e5, reaction, side };
        const pressure = reaction * spanglerDeflection(ring, 0.096, 0.06);
        const moment = 2 * (0.157 * 0.06 - side.moment * pressure) * ring.R ** 2;
        expect(spanglerStress(ring, { kb: 0.157, kx: 0.096 }, 0.06, 1.5)).toBeCloseTo(
          moment / (1.5 * ring.Z),
          6,
        );
      }),
    );
  });

  it('adds the moments of load, water and own weight', () => {
    // 0.314 × 50 × 0.25 + 0.321 × 9.8 × 0.125 + 0.102 × (2π × 0.5 × 2) × 0.5 = 3.925 + 0.3932 + 0.3204
    const loads = { earth: 30, live: 20, water: 9.8, pipe: 2 };
    expect(invertMoment(0.5, loads, { load: 0.314, water: 0.321, pipe: 0.102 })).toBeCloseTo(4.6387, 4);
  });

  it('finds the wall that gives a deflection', () => {
    holds(
      fc.property(
        between(25, 1000),
        between(0.005, 0.3),
        between(0, 7),
        between(0.5, 1),
        (R, earth, reaction, creep) => {
          const pipe = {
            R,
            loads: { earth, live: 0.03, water: 9.8e-6, pipe: 2e-4 },
            k: { load: 0.096, water: 0.085, pipe: 0.169 },
            shortModulus: 3000,
            longModulus: 3000 * creep,
            reaction,
            lag: 1.3,
            side: 0.061,
          };
          const wall = wallForDeflection(pipe, 0.03);
          const { ratio } = deflectionOf(pipe, wall);
          if (wall > 0) expect(ratio).toBeCloseTo(0.03, 9);
          else expect(ratio).toBeLessThanOrEqual(0.03 + 1e-12);
        },
      ),
    );
  });
});

describe('strength', () => {
  it('finds the wall at which the stress is just allowed', () => {
    holds(
      fc.property(
        between(0.01, 3),
        between(50, 2000),
        between(0, 5000),
        between(8, 200),
        (pressure, diameter, moment, stress) => {
          const wall = wallForStress(pressure, diameter, moment, 0.7, stress);
          expect(hoopStress(pressure, diameter, wall) + (0.7 * 6 * moment) / wall ** 2).toBeCloseTo(
            stress,
            6,
          );
          const thin = wallForPressure(pressure, diameter, stress);
          expect(hoopStress(pressure, diameter - thin, thin)).toBeCloseTo(stress, 6);
        },
      ),
    );
  });

  it('shares a tested strength between load and pressure', () => {
    const strength = { load: 60, pressure: 1.4, exponent: 2, safety: 2 };
    expect([0, 15, 30].map((load) => allowablePressure(load, strength))).toEqual([
      0.7,
      expect.closeTo(0.525),
      0,
    ]);
    expect(allowablePressure(31, strength)).toBeLessThan(0);
  });
});
