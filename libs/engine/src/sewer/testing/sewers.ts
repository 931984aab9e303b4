import fc from 'fast-check';
import { AT_OUTFALL, type Conduit, reachOf, type SewerReach } from '..';

/** 50 m of 300 mm at 4‰, with its lower invert at 10 m. It carries 0.06116 m³/s when just full. */
export function conduit(changes: Partial<Conduit> = {}): Conduit {
  return {
    diameter: 0.3,
    length: 50,
    roughness: 0.013,
    upstreamInvert: 10.2,
    downstreamInvert: 10,
    ...changes,
  };
}

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

/** Branched sewers with steep, flat, adverse, dry and overloaded pipes, drops and reverse steps. */
export const sewers = fc
  .tuple(
    between(-0.5, 2),
    fc.array(
      fc.record({
        back: fc.nat(3),
        diameter: fc.constantFrom(0.25, 0.3, 0.45),
        fall: fc.oneof(between(0.02, 0.3), between(-0.05, 1), fc.constant(0)),
        step: fc.constantFrom(0, 0.02, 0.02, 0.15, 0.8, -0.05),
        flow: between(0, 0.12),
        f: fc.constantFrom(0.3, 1, 1.6),
        depth: between(0.4, 2),
      }),
      { minLength: 1, maxLength: 60, size: 'max' },
    ),
  )
  .map(([outfallLevel, specs]) => {
    const reaches: SewerReach[] = [];
    const manholes = specs.map(({ back, diameter, fall, step, flow, f, depth }, index) => {
      const next = Math.max(AT_OUTFALL, index - 1 - back);
      const downstreamInvert = (reaches[next]?.conduit.upstreamInvert ?? 0) + step;
      const upstreamInvert = downstreamInvert + fall;
      const pipe = conduit({ diameter, upstreamInvert, downstreamInvert });
      reaches.push({ ...reachOf(pipe, flow, 9.8), next, outfallLevel });
      return { f, improvedF: f / 2, ceiling: upstreamInvert + depth };
    });
    return { reaches, manholes };
  });
