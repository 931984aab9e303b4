import { type Cell, type Formula } from '../book';
import { type Calculation } from '../calculation';
import { findsInputs, isSame, sameTargets } from './likeness';
import { sumOf } from './sums';
import { otherValue, type Suspect } from './suspect';

/**
 * Whether one mistake could explain the difference: the same operations on other cells, or other operations on much
 * the same cells.
 */
function resembles(own: Formula, expected: Formula): boolean {
  const shared = expected.refs.filter((ref) => own.refs.some((other) => sameTargets(ref, other))).length;
  if (own.skeleton === expected.skeleton) return true;
  return 2 * shared >= Math.max(own.refs.length, expected.refs.length);
}

/** A typed word counts where the formula could have given it, as with OK and NG. */
function couldBeResult({ value }: Cell, { skeleton }: Formula): boolean {
  return (
    typeof value === 'number' ||
    (typeof value === 'string' &&
      /[\p{L}○◯〇×]/u.test(value) &&
      skeleton.parts.some((part) => part.includes(`"${value}"`)))
  );
}

/** The fault of a cell that should hold `formula`, if that would change its value. */
export function unlike(
  calculation: Calculation,
  cell: Cell,
  formula: Formula,
  models: Cell[],
): Suspect | undefined {
  const own = cell.formula;
  const isTyped = !own?.refs.length;
  if (isTyped ? !couldBeResult(cell, formula) : isSame(own, formula) || !resembles(own, formula))
    return undefined;
  const expected = findsInputs(calculation, formula, models)
    ? otherValue(calculation, cell, formula)
    : undefined;
  if (!expected || typeof expected.value !== typeof cell.value) return undefined;
  const suspect = {
    cells: [cell],
    expected,
    evidence: models.slice(0, 4).sort((a, b) => a.row - b.row || a.col - b.col),
  };
  if (isTyped) return { ...suspect, kind: 'overwritten' };
  const [has, needs] = [own, formula].map((one) => sumOf(calculation, one)?.terms);
  if (!has || !needs) return { ...suspect, kind: 'pattern' };
  const [missed, extra] = [without(needs, has), without(has, needs)];
  if (missed.length > 0 && extra.length === 0) return { ...suspect, kind: 'omitted', evidence: missed };
  // The totals beside it may stop short of a row that is blank for them.
  const isLonger = missed.length === 0 && extra.every((term) => isBlankFor(models, term, cell));
  return isLonger ? undefined : { ...suspect, kind: 'pattern' };
}

function without(terms: readonly Cell[], others: readonly Cell[]): Cell[] {
  const known = new Set(others);
  return terms.filter((term) => term.value !== 0 && !known.has(term));
}

function isBlankFor([model]: readonly Cell[], term: Cell, total: Cell): boolean {
  return !model.sheet.at(term.row + model.row - total.row, term.col + model.col - total.col)?.value;
}
