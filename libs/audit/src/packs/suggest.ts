import { closest, distance } from 'fastest-levenshtein';

/** The known name that a misspelt one was probably meant to be. */
export function closestTo(typed: string, known: readonly string[]): string | undefined {
  if (known.length === 0 || typed.length > 200) return undefined;
  const candidate = closest(typed, known);
  return distance(typed, candidate) <= typed.length / 3 ? candidate : undefined;
}
