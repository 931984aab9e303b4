// The steady water levels of a branched sewer, from each outfall upstream. Where a pipe runs full:
//   H = H0 + hf + f·v²/2g
// H is the level in the manhole above the pipe, H0 the higher of the level below and the pipe's lower crown,
// hf the friction loss (manning.ts), and f the manhole's loss coefficient. reach.ts has the part-full pipe.
//
// The manhole loss follows Ito and Takabe, Manhole loss in pressure pipe flow (圧力管流れにおけるマンホール損失に関する実験的研究).

import { AT_OUTFALL } from './drainage-order';
import { levelsAlong, type Reach, type ReachLevels } from './reach';

export interface SewerReach extends Reach {
  /** The index of the reach that it drains into, which comes earlier in the list, or AT_OUTFALL. */
  next: number;
  /** The receiving water's level, for a reach that ends at an outfall. */
  outfallLevel?: number;
}

/**
 * The steady grade line (動水位) of a branched sewer, from the outfalls up. `coefficientOf` gives the f of the
 * manhole above a reach. There is no level above an unknown reach, nor above a surcharged manhole whose f is
 * unknown. The ground does not cap the level: no water is taken to leave the sewer.
 */
export function gradeLine(
  reaches: readonly (SewerReach | undefined)[],
  coefficientOf: (index: number) => number | undefined,
): (ReachLevels | undefined)[] {
  const line: (ReachLevels | undefined)[] = [];
  for (const [index, reach] of reaches.entries()) {
    const tailwater = reach && (reach.next === AT_OUTFALL ? reach.outfallLevel : line[reach.next]?.level);
    const f = coefficientOf(index);
    const levels = reach && tailwater !== undefined ? levelsAlong(reach, tailwater, f ?? 0) : undefined;
    line.push(levels?.surcharged && f === undefined ? undefined : levels);
  }
  return line;
}
