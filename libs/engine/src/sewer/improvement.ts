import { AT_OUTFALL } from './drainage-order';
import { gradeLine, type SewerReach } from './grade-line';
import { highestTailwater, LEVEL_NOISE, levelsAlong } from './reach';

/** The manhole above a reach. */
export interface ImprovableManhole {
  /** Its loss coefficient as it is, and with an improved invert. */
  f?: number;
  improvedF?: number;
  /** The level that the water must not pass. */
  ceiling?: number;
}

/** Bounds the work: with more candidates than this, they are weighed in as many groups. */
const ROUNDS = 24;

/**
 * The manholes to improve, so that every overflow is removed that improvement can remove. Each one in the set
 * is needed. It starts with all improved and drops the least useful first, so the set is small, though not
 * always the smallest.
 */
export function manholesToImprove(
  reaches: readonly (SewerReach | undefined)[],
  manholes: readonly ImprovableManhole[],
): Set<number> {
  const asIs = gradeLine(reaches, (index) => manholes[index].f);
  const saving = manholes.map(({ f = 0, improvedF = f }, index) =>
    asIs[index]?.surcharged ? (f - improvedF) * reaches[index]!.velocityHead : 0,
  );
  const candidates = [...saving.keys()]
    .filter((index) => saving[index] > 0)
    .sort((a, b) => saving[a] - saving[b]);
  const chosen = new Set(candidates);
  const coefficients = manholes.map(({ f, improvedF }, index) => (chosen.has(index) ? improvedF : f));
  const best = gradeLine(reaches, (index) => coefficients[index]);
  const ceilings = manholes.map(({ ceiling = Infinity }, index) =>
    asIs[index] && best[index]!.level <= ceiling + LEVEL_NOISE ? ceiling : Infinity,
  );
  const solved = [...asIs.keys()].filter((index) => asIs[index]);

  /** Gives up those of a group that are not needed, in one pass down the sewer and one up. */
  const spare = (group: ReadonlySet<number>): void => {
    const allowed = [...ceilings];
    for (const index of solved.toReversed()) {
      const reach = reaches[index]!;
      if (reach.next === AT_OUTFALL) continue;
      const tailwater = highestTailwater(reach, allowed[index], coefficients[index] ?? 0);
      allowed[reach.next] = Math.min(allowed[reach.next], tailwater);
    }
    const levels = new Float64Array(reaches.length);
    for (const index of solved) {
      const reach = reaches[index]!;
      const tailwater = reach.next === AT_OUTFALL ? reach.outfallLevel! : levels[reach.next];
      const { f } = manholes[index];
      if (group.has(index) && levelsAlong(reach, tailwater, f!).level <= allowed[index]) {
        chosen.delete(index);
        coefficients[index] = f;
      }
      levels[index] = levelsAlong(reach, tailwater, coefficients[index] ?? 0).level;
    }
  };
  const size = Math.ceil(candidates.length / ROUNDS);
  for (let first = 0; first < candidates.length; first += size)
    spare(new Set(candidates.slice(first, first + size)));
  return chosen;
}
