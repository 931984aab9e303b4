import { type Relation } from './relation';
import { attemptsAt, bestAt, type Choices, compare, type Comparison, type Place } from './trial';

/** How a column of results was calculated. */
export interface Fit {
  /** For each place, unless the relation does not apply there. */
  comparisons: (Comparison | undefined)[];
  applying: number;
  agreeing: number;
  /** At least half of the results follow one form. */
  holds: boolean;
  choices?: Choices;
}

/** The rows that suggest forms, and how many forms are then tried on all rows. They keep the work linear. */
const SAMPLES = 7;
const MOST_CANDIDATES = 24;

/** At most this many of the items, evenly spread. */
export function spread<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)]);
}

/** The choices that give any of the sample's results: those that give the most first, then the plainest. */
function candidatesOf(relation: Relation, places: readonly Place[]): Choices[] {
  const found = new Map<string, { choices: Choices; rows: Set<Place> }>();
  for (const place of spread(
    places.filter(({ result }) => result.value !== 0),
    SAMPLES,
  )) {
    for (const attempt of attemptsAt(relation, place)) {
      if (!compare(relation, place, attempt).agrees) continue;
      const key = [...attempt.shared].join();
      const known = found.get(key) ?? { choices: attempt.shared, rows: new Set() };
      found.set(key, known);
      known.rows.add(place);
    }
  }
  return [...found.values()]
    .sort((a, b) => b.rows.size - a.rows.size)
    .slice(0, MOST_CANDIDATES)
    .map(({ choices }) => choices);
}

function fitOf(relation: Relation, places: readonly Place[], choices?: Choices): Fit {
  // A row that lacks an input of the column's form, as the first of a line may, takes any form that applies.
  const comparisons = places.map((place) => {
    const own = bestAt(relation, place, choices);
    const other = own ?? bestAt(relation, place);
    return own ?? (other?.agrees || relation.proof !== 'optional' ? other : undefined);
  });
  // Every form gives 0 from inputs of 0, so such a row does not show which form was used.
  const telling = comparisons.filter(
    (comparison, at) => comparison && !(comparison.agrees && places[at].result.value === 0),
  );
  const applying = telling.length;
  const agreeing = telling.filter((comparison) => comparison!.agrees).length;
  return { comparisons, applying, agreeing, holds: agreeing > 0 && 2 * agreeing >= applying, choices };
}

/** Finds the one accepted form that gives the most of a column's results. */
export function fitColumn(relation: Relation, places: readonly Place[]): Fit {
  let best: Fit | undefined;
  for (const choices of candidatesOf(relation, places)) {
    const fit = fitOf(relation, places, choices);
    if (!best || fit.agreeing > best.agreeing) best = fit;
    if (best.agreeing === best.applying) break;
  }
  if (best) return best;
  // If no form fits any row, the one that comes nearest on a sample row is used for the column.
  const nearest = spread(places, SAMPLES).map((place) => bestAt(relation, place));
  return fitOf(relation, places, nearest.find(Boolean)?.shared ?? new Map());
}
