import { type Cell, type Skeleton } from '../book';
import { type Calculation } from '../calculation';
import { formulaText } from '../syntax';
import { otherValue, type Suspect } from './suspect';

/** One digit is wrong, or two have changed places. */
function isSlipOf(typed: string, meant: string): boolean {
  const wrong = [...meant].flatMap((digit, at) => (digit === typed[at] ? [] : at));
  const [first, second] = wrong;
  if (typed.length !== meant.length) return false;
  return (
    wrong.length === 1 ||
    (wrong.length === 2 && typed[first] === meant[second] && typed[second] === meant[first])
  );
}

/** Finds a well-known constant that is mistyped. Filled down a whole column, it breaks no pattern. */
export function misprintFinder(
  calculation: Calculation,
  constants: readonly number[],
): (cell: Cell) => Suspect[] {
  const known = constants.map(String);
  const slips = new Map<Skeleton, [typed: string, meant: string][]>();
  const slipsIn = ({ parts }: Skeleton): [string, string][] =>
    [...new Set(parts.join(' ').match(/\d+\.\d+/g))]
      .filter((typed) => !known.includes(typed))
      .flatMap((typed) =>
        known.filter((meant) => isSlipOf(typed, meant)).map((meant): [string, string] => [typed, meant]),
      );
  return (cell) => {
    if (!cell.formula?.refs.length) return [];
    const { skeleton, refs } = cell.formula;
    if (!slips.has(skeleton)) slips.set(skeleton, slipsIn(skeleton));
    return slips.get(skeleton)!.flatMap(([typed, meant]): Suspect[] => {
      const parts = skeleton.parts.map((part) =>
        part.replace(/\d+\.\d+/g, (number) => (number === typed ? meant : number)),
      );
      const formula = calculation.parse(formulaText({ skeleton: { ...skeleton, parts }, refs }), cell.sheet);
      const expected = formula && otherValue(calculation, cell, formula);
      return expected ? [{ kind: 'misprint', cells: [cell], expected, evidence: [], needsProof: true }] : [];
    });
  };
}
