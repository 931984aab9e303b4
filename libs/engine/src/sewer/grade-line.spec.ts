import fc from 'fast-check';
import { AT_OUTFALL, type Conduit, gradeLine, reachOf } from '.';
import { conduit, sewers } from './testing/sewers';

const one = (flow: number, outfallLevel: number, f: number | undefined, changes: Partial<Conduit> = {}) =>
  gradeLine([{ ...reachOf(conduit(changes), flow, 9.8), next: AT_OUTFALL, outfallLevel }], () => f)[0];

// At 0.1 m³/s: hf = 0.5347 m and v²/2g = 0.1021 m. At 0.03058 m³/s the pipe runs half full and hf = 0.05 m.
describe('grade line', () => {
  it('adds friction and the manhole loss to a drowned outlet', () => {
    expect(one(0.1, 11, 0.8)).toMatchObject({ surcharged: true, backedUp: true, outlet: 11 });
    expect(one(0.1, 11, 0.8)!.level).toBeCloseTo(11 + 0.5347 + 0.0817, 3);
  });

  it('starts an overloaded pipe at its crown above a drop', () => {
    expect(one(0.1, 8, 0.8)).toMatchObject({ surcharged: true, backedUp: false, outlet: 10.3 });
    expect(one(0.1, 8, 0.8)!.level).toBeCloseTo(10.3 + 0.5347 + 0.0817, 3);
  });

  it.each([8, 10.1, 10.29])('does not carry a level of %f m up a part-full pipe', (tailwater) => {
    expect(one(0.03058, tailwater, 0.8)).toMatchObject({
      surcharged: false,
      backedUp: false,
      manholeLoss: 0,
    });
    expect(one(0.03058, tailwater, 0.8)!.level).toBeCloseTo(10.35, 4);
  });

  it('never puts a manhole below the water that it drains into', () => {
    expect(one(0.03058, 10.44, 0.8)).toMatchObject({ surcharged: false, backedUp: true, manholeLoss: 0 });
    expect(one(0.03058, 10.44, 0.8)!.level).toBeCloseTo(10.49, 4);
  });

  it('surcharges a lightly loaded pipe once the backwater passes its upper crown', () => {
    expect(one(0.03058, 10.46, 0.8)!.level).toBeCloseTo(10.51 + 0.8 * 0.00955, 4);
  });

  it('leaves a pipe with no flow dry, or at the level below', () => {
    expect(one(0, 8, 1, { upstreamInvert: 10 })!.level).toBe(10);
    expect(one(0, 12, 1)!.level).toBe(12);
  });

  it('needs a coefficient only where the pipe is surcharged', () => {
    expect(one(0.03058, 8, undefined)!.level).toBeCloseTo(10.35, 4);
    expect(one(0.1, 8, undefined)).toBeUndefined();
  });

  it('never falls upstream, nor when the outfall or a loss rises', () => {
    fc.assert(
      fc.property(sewers, ({ reaches, manholes }) => {
        const line = gradeLine(reaches, (index) => manholes[index].f);
        const lossless = gradeLine(reaches, () => 0);
        const raised = reaches.map((reach) => ({ ...reach, outfallLevel: reach.outfallLevel! + 0.1 }));
        const higher = gradeLine(raised, (index) => manholes[index].f);
        return line.every((levels, index) => {
          const { level, tailwater } = levels!;
          const floor = Math.max(tailwater, reaches[index].conduit.upstreamInvert, lossless[index]!.level);
          return level >= floor - 1e-9 && level <= higher[index]!.level + 1e-9;
        });
      }),
      { seed: 7, numRuns: 200 },
    );
  });
});
