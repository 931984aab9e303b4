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
