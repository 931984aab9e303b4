/**
 * The search tries numbers of two significant digits: …, 9.8, 9.9, 10, 11, … A rung is an index into that
 * list, and rung 0 is 1.
 */
const RUNGS_PER_DECADE = 90;
/** Heads do not fall steadily with the closing time, so an answer must hold for these multiples of it too. */
const ALSO = [1.15, 1.4];
const MOST_TRIALS = 40;

function numberAt(rung: number): number {
  const decade = Math.floor(rung / RUNGS_PER_DECADE);
  return Number(`${10 + rung - decade * RUNGS_PER_DECADE}e${decade - 1}`);
}

/** The rung of the largest number that is no more than the value. */
function rungOf(value: number): number {
  const [digits, decade] = value.toExponential(10).split('e').map(Number);
  return decade * RUNGS_PER_DECADE + Math.floor(10 * digits + 1e-9) - 10;
}

/** The least number of two significant digits that is enough, above `tooSmall` and up to `most`. */
export function leastEnough(
  tooSmall: number,
  most: number,
  isEnough: (number: number) => boolean,
): number | undefined {
  const tried = new Map<number, boolean>();
  const holds = (rung: number): boolean => {
    if (!tried.has(rung)) tried.set(rung, isEnough(numberAt(rung)));
    return tried.get(rung)!;
  };
  const times = (rung: number, factor: number): number => rungOf(numberAt(rung) * factor);
  const top = rungOf(most);
  for (let low = rungOf(tooSmall); tried.size < MOST_TRIALS;) {
    let high = Math.min(times(low, 3), top);
    while (low < top && !holds(high)) [low, high] = [high, Math.min(times(high, 3), top)];
    if (low >= top) return undefined;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (holds(middle)) high = middle;
      else low = middle;
    }
    const relapse = ALSO.map((factor) => times(high, factor)).findLast((rung) => !holds(rung));
    if (relapse === undefined) return numberAt(high);
    low = relapse;
  }
  return undefined;
}
