/** What the formulas of one submission may cost. At a limit the work stops, and the result says so. */
export const FORMULA_LIMITS = {
  /** The numbers, operators and references of all formulas. A formula of a new kind counts five times. */
  tokens: 3_000_000,
  /** The filled cells of all different ranges, each of which is held in memory. */
  rangeCells: 5_000_000,
  /** Operations and cells visited, in calculating and in searching for faults. */
  steps: 60_000_000,
  /** Defined names that stand for other names. */
  nameDepth: 8,
  /** Operations within operations in one formula. */
  depth: 1000,
  /** The findings of each rule. */
  findings: 500,
} as const;

export class OverLimit extends Error {}

export function spender(limit: 'tokens' | 'rangeCells' | 'steps'): (amount: number) => void {
  let left: number = FORMULA_LIMITS[limit];
  return (amount) => {
    if ((left -= amount) < 0) throw new OverLimit(limit);
  };
}
