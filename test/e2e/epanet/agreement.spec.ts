import fc from 'fast-check';
import { epanetHeads, largestDifference, ourHeads } from './heads';
import { randomFile } from './random-file';

/** In m. EPANET draws a demand that cannot be met through a closed link, which gives heads far below this. */
const ABSURD = -1000;

it('gives the heads of epanet-js within 1 cm on random networks, or none where a demand cannot be met', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
      const input = Buffer.from(randomFile(seed));
      const [heads, ours] = [await epanetHeads(input), await ourHeads(input)];
      if (Math.min(...heads.values()) < ABSURD) expect(ours.size).toBe(0);
      else expect(largestDifference(ours, heads)).toBeLessThan(0.01);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('takes a power in kilowatts as it is written', async () => {
  // 9.8 kW lifts 0.01 m³/s by 9800/(9800 × 0.01) = 100 m. epanet-js 0.9 converts the unit twice, and gives 134 m.
  const file =
    '[RESERVOIRS]\nR 0\n[JUNCTIONS]\nA 0\nB 0 10\n[PIPES]\nP A B 1 900 130\n[PUMPS]\nM R A POWER 9.8\n[OPTIONS]\nUnits LPS';
  expect((await ourHeads(Buffer.from(file))).get('A')).toBeCloseTo(100, 1);
});
