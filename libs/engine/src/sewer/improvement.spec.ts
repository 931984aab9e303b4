import fc from 'fast-check';
import { gradeLine, manholesToImprove, reachOf } from '.';
import { conduit, sewers } from './testing/sewers';

/** A drowned line in which each pipe loses 0.5347 m and v²/2g is 0.1021 m. */
const line = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    ...reachOf(conduit(), 0.1, 9.8),
    next: index - 1,
    outfallLevel: 11,
  }));

describe('manholes to improve', () => {
  // The top manhole stands at 11 + 3 × 0.5347 + 3.2 × 0.1021 = 12.931 m. Improvement saves 41, 82 and 41 mm.
  it.each([
    [12.94, 0],
    [12.86, 1],
    [12.82, 2],
    [12.77, 3],
    [12.76, 0],
  ])('for a ceiling of %f m takes %i, the most useful first', (ceiling, count) => {
    const chosen = manholesToImprove(line(3), [
      { f: 0.8, improvedF: 0.4 },
      { f: 1.6, improvedF: 0.8 },
      { f: 0.8, improvedF: 0.4, ceiling },
    ]);
    expect([chosen.size, chosen.has(1)]).toEqual([count, count > 0]);
  });

  it('removes every overflow that can be removed, with no manhole to spare', () => {
    let plans = 0;
    fc.assert(
      fc.property(sewers, ({ reaches, manholes }) => {
        const overflows = (improved: (index: number) => boolean) =>
          gradeLine(reaches, (index) => manholes[index][improved(index) ? 'improvedF' : 'f']).filter(
            (levels, index) => levels!.level > manholes[index].ceiling + 1e-9,
          ).length;
        const chosen = manholesToImprove(reaches, manholes);
        const fewest = overflows(() => true);
        if (chosen.size > 1) plans++;
        expect(overflows((index) => chosen.has(index))).toBe(fewest);
        for (const spared of chosen) {
          expect(overflows((index) => chosen.has(index) && index !== spared)).toBeGreaterThan(fewest);
        }
      }),
      { seed: 7, numRuns: 300 },
    );
    expect(plans).toBeGreaterThan(30);
  });

  it('plans a line of 50,000 manholes', () => {
    const reaches = line(50_000);
    const top = gradeLine(reaches, () => 0.8).at(-1)!.level;
    // Only the four lowest can be improved, by 40.8 mm each.
    const manholes = reaches.map((_, index) => ({
      f: 0.8,
      improvedF: index < 4 ? 0.4 : 0.8,
      ceiling: top - 0.1,
    }));
    expect(manholesToImprove(reaches, manholes).size).toBe(3);
  });
});
