import fc from 'fast-check';
import { liquefactionPotential, liquefactionResistance, liquefiedUplift } from '.';
import { expectPrinted, FL_ROWS, PL } from './testing/examples';

const LOOSE = { depth: 5, nValue: 5, fines: 8, totalStress: 93, effectiveStress: 53.8 };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

describe.each(['2012', '2017'] as const)('the FL method of %s', (edition) => {
  const shaking = { edition, coefficient: 0.32, isInland: false };

  it('gives the stored answers of another program', () => {
    let potential = 0;
    for (const { sample, L, FL } of FL_ROWS) {
      const ours = liquefactionResistance(sample, shaking);
      expectPrinted([ours.L, L], [ours.FL, FL[edition]]);
      potential += liquefactionPotential(ours.FL, sample.depth - 0.75, sample.depth + 0.75);
    }
    expectPrinted([potential, PL[edition]]);
  });

  it('gives loose sand more strength in an inland earthquake', () => {
    const [RL, first, second] = edition === '2017' ? [0.1906, 0.3724, 0.4837] : [0.1773, 0.3464, 0.4347];
    const inland = liquefactionResistance(LOOSE, { ...shaking, isInland: true });
    expectPrinted([inland.RL, RL], [liquefactionResistance(LOOSE, shaking).FL, first], [inland.FL, second]);
    expectPrinted([inland.cw, edition === '2017' ? 1.2989 : 1.2551]);
  });

  it('corrects gravel by its grain, and not by its fines', () => {
    const { N1, Na } = liquefactionResistance({ ...LOOSE, fines: 30, meanGrain: 20 }, shaking);
    expect(Na / N1).toBeCloseTo(0.64, 9);
  });

  it('never lowers FL for more blows, more fines or less shaking', () => {
    const change = fc.tuple(between(0, 10), between(0, 20), between(0, 0.2));
    fc.assert(
      fc.property(between(0, 40), between(0, 80), fc.boolean(), change, (nValue, fines, isInland, by) => {
        const before = liquefactionResistance({ ...LOOSE, nValue, fines }, { ...shaking, isInland });
        const after = liquefactionResistance(
          { ...LOOSE, nValue: nValue + by[0], fines: fines + by[1] },
          { edition, isInland, coefficient: 0.32 - by[2] },
        );
        return after.FL >= before.FL - 1e-9;
      }),
      { seed: 1 },
    );
  });
});

it('gives the same PL however a layer is sliced, and at most 100', () => {
  expect(liquefactionPotential(0, 0, 35)).toBe(100);
  fc.assert(
    fc.property(between(0, 2), between(0, 30), (FL, cut) => {
      const sliced = liquefactionPotential(FL, 0, cut) + liquefactionPotential(FL, cut, 30);
      expect(sliced).toBeCloseTo(100 * Math.max(0, 1 - FL), 9);
    }),
    { seed: 1 },
  );
});

it('holds a pipe down by its weight, the firm soil and the shear in that soil', () => {
  const firm = [{ thickness: 0.5, unitWeight: 18, effectiveStress: 4.5 }];
  const { safety } = liquefiedUplift({ diameter: 1, weight: 10, slurry: 20, firm, friction: 0.25 });
  // (10 + 9 + 1.125)/15.708
  expectPrinted([safety, 1.2812]);
});
