import fc from 'fast-check';
import * as ground from '.';

const seeded = { seed: 3, numRuns: 100 };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const dry = { w: 18, wSat: 20, w0: 9.8, waterDepth: Infinity };
const pipe = { shape: 'pipe', H1: 1.2, H2: 1.7, length: 2, width: 0.5 } as const;
const block = { shape: 'block', H1: 1, H2: 2, length: 2, width: 1.5 } as const;

describe('flotation', () => {
  it('gives the cover at which soil and pipe weigh S times the displaced water', () => {
    fc.assert(
      fc.property(between(0.1, 3), between(0.8, 0.99), between(9, 77), (Dc, ratio, gammaP) => {
        const D = Dc * ratio;
        const H = ground.flotationCover({ Dc, D, S: 1.2, gammaP, w: 20, w0: 9.8 });
        const held = 10.2 * H * Dc + (gammaP * Math.PI * (Dc * Dc - D * D)) / 4;
        expect(held).toBeCloseTo((1.2 * 9.8 * Math.PI * Dc * Dc) / 4, 8);
      }),
      seeded,
    );
  });
});

describe('consolidation', () => {
  it('gives one answer by all three formulas for one soil', () => {
    // Cc = 0.9 over a tenfold load takes e from 2 to 1.1: a strain of 0.3, or mv = 0.3/90.
    expect(ground.settlementByVoidRatio(2, 1.1, 4)).toBeCloseTo(1.2, 12);
    expect(ground.settlementByCompressibility(0.3 / 90, 90, 4)).toBeCloseTo(1.2, 12);
    expect(ground.settlementByCompressionIndex(0.9, 2, 10, 90, 4)).toBeCloseTo(1.2, 12);
  });

  it.each([
    [1, 5 * 0.034921],
    [3, 5 * (2 * 0.034921 + 0.069927)],
    [5, 5 * (2 * 0.034921 + 2 * 0.069927 + 0.105104)],
  ])('lets %i pipes of 5 m at 2° follow %f m', (n, drop) => {
    expect(ground.absorbedSettlement(5, 2, n)).toBeCloseTo(drop, 4);
  });

  it('refuses an even count, and a line that would turn upright', () => {
    expect(() => ground.absorbedSettlement(5, 2, 4)).toThrow('odd');
    expect(() => ground.absorbedSettlement(5, 30, 5)).toThrow('upright');
  });
});

describe('thrust', () => {
  it('matches hand calculations', () => {
    expect(ground.endThrust(1000, 0.5)).toBeCloseTo(196.35, 2);
    expect(ground.reducerThrust(1000, 0.5, 0.3)).toBeCloseTo(125.66, 2);
    // 2 m/s in 0.19635 m² carries 0.19635 × 2² kN.
    expect(ground.flowMomentum(0.3927, 0.5, 9.8, 9.8)).toBeCloseTo(0.7854, 4);
    expect(ground.bendThrust(1000, 0.5, 0.7854, 60)).toBeCloseTo(197.13, 2);
  });

  // 2 × 100 × sin(θ/2)
  it.each([
    [0, 0],
    [60, 100],
    [90, 141.42],
    [180, 200],
  ])('on a bend of %s° is %s for 100 along each leg', (angle, thrust) => {
    expect(ground.thrustOnBend(100, angle)).toBeCloseTo(thrust, 2);
  });

  // (1 + sin φ)/(1 − sin φ)
  it.each([
    [0, 1],
    [30, 3],
    [40, 4.599],
  ])('meets, at φ = %s°, a passive coefficient of %s', (phi, Kp) => {
    expect(ground.passiveCoefficient(phi)).toBeCloseTo(Kp, 3);
  });

  it('resolves a vertical bend as the sum of the forces on its two legs', () => {
    fc.assert(
      fc.property(between(-90, 90), between(-90, 90), (slope, turn) => {
        const [inlet, outlet] = [slope, slope + turn].map((angle) => (angle * Math.PI) / 180);
        const leg = ground.endThrust(500, 0.4);
        const parts = ground.resolveVerticalBend(ground.bendThrust(500, 0.4, 0, Math.abs(turn)), slope, turn);
        expect(parts.upward).toBeCloseTo(leg * (Math.sin(inlet) - Math.sin(outlet)), 8);
        expect(parts.horizontal).toBeCloseTo(leg * Math.abs(Math.cos(inlet) - Math.cos(outlet)), 8);
      }),
      seeded,
    );
  });
});

describe('resistance', () => {
  it('matches hand calculations in dry ground, where φ = 30° gives Kp = 3 and Ka = 1/3', () => {
    expect(ground.passiveResistance(dry, pipe, 2, 30, 0.65)).toBeCloseTo(0.65 * 9 * 2 * 1.45 * 3, 9);
    expect(ground.flankFriction(dry, pipe, 0.5, 30)).toBeCloseTo((18 * 2 * 0.5 * 1.45) / 3, 9);
    expect(ground.axialFriction(dry, pipe, 0.5)).toBeCloseTo(40.998, 3);
    expect(ground.overburden(dry, block)).toBeCloseTo(54, 9);
    expect(ground.blockWeight(block, 0.5, 23)).toBeCloseTo(59.968, 3);
    expect(ground.fullPipeWeight(0.5, 0.48, 70, 9.8)).toBeCloseTo(2.851, 3);
  });

  it.each([
    [Infinity, 0, 0],
    [1.45, 1.924, 16.17],
    [0, 3.848, 29.4],
  ])('buoys up what lies below water at %f m', (waterDepth, onPipe, onBlock) => {
    expect(ground.buoyancy({ ...dry, waterDepth }, pipe)).toBeCloseTo(onPipe, 3);
    expect(ground.buoyancy({ ...dry, waterDepth }, block)).toBeCloseTo(onBlock, 3);
  });

  it('sums the stress as thin slices do, wherever the water stands', () => {
    fc.assert(
      fc.property(between(0, 3), (waterDepth) => {
        const slices = Array.from({ length: 500 }, (_, i) => 1 + (i + 0.5) / 500);
        const stress = (z: number) => (z < waterDepth ? 18 * z : 18 * waterDepth + 10.2 * (z - waterDepth));
        const sum = slices.reduce((total, z) => total + stress(z) / 500, 0);
        expect(ground.stressOverDepth({ ...dry, waterDepth }, 1, 2)).toBeCloseTo(sum, 4);
      }),
      seeded,
    );
  });
});
