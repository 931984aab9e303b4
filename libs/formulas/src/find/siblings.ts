import { type Cell, type Sheet } from '../book';
import { type Calculation } from '../calculation';
import { areLike, carriedTo, isFilled } from './likeness';
import { unlike } from './unlike';
import { labelOf, type Suspect } from './suspect';

/** Sheets are copies of one another when this share of their formulas is the same. */
const SHARED = 0.7;
const FEWEST_FORMULAS = 3;

/** Groups of sheets that are copies of one sheet, such as one for each cross-section. */
export function siblingsOf(calculation: Calculation): Sheet[][] {
  const groups: { formulas: Cell[]; sheets: Sheet[] }[] = [];
  for (const sheet of calculation.book.sheets) {
    const formulas = sheet.cells.filter(({ formula }) => formula?.refs.length);
    if (formulas.length < FEWEST_FORMULAS) continue;
    const group = groups.find((other) => {
      const needed = SHARED * Math.max(formulas.length, other.formulas.length);
      if (needed > Math.min(formulas.length, other.formulas.length)) return false;
      calculation.spend(formulas.length);
      return (
        formulas.filter((cell) => areLike(cell, other.sheets[0].at(cell.row, cell.col))).length >= needed
      );
    });
    if (group) group.sheets.push(sheet);
    else groups.push({ formulas, sheets: [sheet] });
  }
  return groups.map(({ sheets }) => sheets).filter((sheets) => sheets.length > 1);
}

/** The nearest copies are enough to show what is usual. */
const MOST_COMPARED = 12;

/** A constant or a formula that differs from the same cell on most copies of its sheet. */
export function breakOfSiblings(
  calculation: Calculation,
  cell: Cell,
  siblings: readonly Sheet[],
): Suspect | undefined {
  const from = Math.max(0, siblings.indexOf(cell.sheet) - MOST_COMPARED / 2);
  const others = siblings
    .slice(from, from + MOST_COMPARED + 1)
    .flatMap((sheet) => (sheet === cell.sheet ? [] : (sheet.at(cell.row, cell.col) ?? [])));
  const model = others.find((other) => other.formula?.refs.length && !areLike(other, cell));
  if (!model) return undefined;
  const label = labelOf(cell);
  const models = others.filter((other) => areLike(other, model) && labelOf(other) === label);
  // A value that is taken from another sheet is an input, which each copy may set for itself.
  if (3 * models.length <= 2 * others.length || model.formula!.refs.every(({ prefix }) => prefix !== ''))
    return undefined;
  if (isFilled(cell, 'row')) return undefined;
  const formula = carriedTo(cell, model);
  const suspect = formula && unlike(calculation, cell, formula, models);
  // Of two formulas, either may be the right one.
  return suspect && { ...suspect, needsProof: models.length < 2 && suspect.kind !== 'overwritten' };
}
