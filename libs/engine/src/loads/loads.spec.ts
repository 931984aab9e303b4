import fc from 'fast-check';
import {
  boussinesqLoad,
  cornerShare,
  janssenLoad,
  prismLoad,
  projectingCoefficient,
  sideFriction,
  tLoad,
  trenchLoad,
} from '.';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const holds = (property) => fc.assert(property, { seed: 3, numRuns: 40 });

describe('earth loads', () => {
  it('follows the equilibrium of a slice of trench fill, integrated step by step', () => {
    holds(
      fc.property(between(0, 45), between(0.3, 8), between(0.5, 4), (frictionAngle, cover, width) => {
        const phi = (frictionAngle * Math.PI) / 180;
        const drag = (2 * Math.tan(Math.PI / 4 - phi / 2) ** 2 * Math.tan(phi)) / width;
        let q = 0;
        for (let i = 0; i < 4000; i++) q += (18 - drag * q) * (cover / 4000);
        const load = janssenLoad({ unitWeight: 18, frictionAngle }, cover, width);
        expect(load / q).toBeCloseTo(1, 3);
        expect(load).toBeLessThanOrEqual(prismLoad(18, cover) * (1 + 1e-12));
      }),
    );
  });

  it('puts the whole trench on a rigid pipe', () => {
    // Kμ = 0.19245; Cd = (1 − e^(−0.7698))/0.3849 = 1.3949; 1.3949 × 18 × 1.5²/0.7 = 80.70
    expect(sideFriction(30)).toBeCloseTo(0.19245, 5);
    expect(trenchLoad({ unitWeight: 18, frictionAngle: 30 }, 3, 1.5, 0.7)).toBeCloseTo(80.7, 1);
  });

  it.each([
    [0.1, 1.23, 0.02],
    [0.3, 1.39, 0.05],
    [0.5, 1.5, 0.07],
    [0.7, 1.59, 0.09],
    [1, 1.69, 0.12],
  ])("keeps to Spangler's straight line for a projection of %d", (projection, slope, offset) => {
    for (const h of [4, 8]) {
      const ratio = projectingCoefficient(30, h, projection).coefficient / (slope * h - offset);
      expect(Math.abs(ratio - 1)).toBeLessThan(0.02);
    }
  });

  it('keeps the projecting load between the prism and complete projection', () => {
    // (e^(0.3849 × 2) − 1)/0.3849
    expect(projectingCoefficient(30, 2).coefficient).toBeCloseTo(3.012, 3);
    expect(projectingCoefficient(0, 2, 0.7).coefficient).toBe(2);
    holds(
      fc.property(between(5, 45), between(0, 30), between(0, 2), (angle, h, projection) => {
        const { coefficient } = projectingCoefficient(angle, h, projection);
        expect(coefficient).toBeGreaterThanOrEqual(h - 1e-9);
        expect(coefficient).toBeLessThanOrEqual(projectingCoefficient(angle, h).coefficient + 1e-9);
      }),
    );
  });
});

describe('traffic loads', () => {
  const wheel = { load: 100, impact: 0.5, reduction: 0.9 };

  /** Boussinesq's point-load stress, summed over a rectangle. */
  function share(x0, x1, y0, y1, depth) {
    const n = 120;
    const [dx, dy] = [(x1 - x0) / n, (y1 - y0) / n];
    let sum = 0;
    for (let i = 0.5; i < n; i++) {
      for (let j = 0.5; j < n; j++) sum += Math.hypot(x0 + i * dx, y0 + j * dy, depth) ** -5;
    }
    return ((3 * depth ** 3) / (2 * Math.PI)) * sum * dx * dy;
  }

  it('spreads a T-25 axle', () => {
    // 2 × 100 × 1.5 × 0.9/(2.75 × 2.6)
    expect(tLoad(wheel, 1.2, { width: 2.75, contact: 0.2 })).toBeCloseTo(37.762, 3);
  });

  it('agrees with the point-load stress, integrated numerically', () => {
    holds(
      fc.property(between(0.1, 3.3), between(0.02, 1.5), between(0.5, 6), (a, b, depth) => {
        expect(cornerShare(a, b, depth) / share(0, a, 0, b, depth)).toBeCloseTo(1, 3);
      }),
    );
    expect(cornerShare(1, 0.2, 0)).toBe(0.25);
  });

  it('is the mean pressure of four wheels on 2 m of pipe', () => {
    const shares = [-2.3, -0.5, 0.5, 2.3].reduce((sum, x) => sum + share(x - 1, x + 1, -0.2, 0.2, 1.2), 0);
    const { pressure } = boussinesqLoad(wheel, 1.2, 0.4, {
      add: [3.3, 1.5, 0.5],
      subtract: [1.3],
      length: 2,
    });
    expect(pressure).toBeCloseTo((135 * shares) / (2 * 0.4), 2);
  });
});
