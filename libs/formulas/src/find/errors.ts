import { grouped } from '@pipeaudit/design';
import { addressOf, AXES, type Cell } from '../book';
import { type Calculation } from '../calculation';
import { isError } from '../values';
import { areLike, around, carriedTo, findsInputs } from './likeness';
import { inStretches } from './stale';
import { type Suspect } from './suspect';

export const holdsError = ({ value }: Cell): boolean => isError(value);

/** NA() is how a designer leaves a gap in a chart. */
const isMeant = ({ value, text = '' }: Cell): boolean =>
  isError(value) && value.error === '#N/A' && /\bNA\(\)/i.test(text);

/** A deleted reference never comes right, so IFERROR around it gives its other value for good. */
export const hidesError = (cell: Cell): boolean =>
  !holdsError(cell) && /\b(IFERROR|ISERR|ISERROR)\([^]*#REF!/i.test(cell.text?.replace(/"[^"]*"/g, '') ?? '');

/** What the like formulas on one side would give in a cell whose own formula gives an error. */
function expectedIn(calculation: Calculation, cell: Cell): Suspect['expected'] {
  for (const axis of cell.text ? AXES : []) {
    const [model, ...others] = around(cell, axis, 2).filter((other) => other.formula && !holdsError(other));
    const second = others.find((other) => areLike(model, other));
    const formula = second && carriedTo(cell, model, second);
    if (
      !formula ||
      (cell.formula && cell.formula.skeleton !== formula.skeleton && !cell.text!.includes('#REF!'))
    )
      continue;
    const value = calculation.evaluate(formula, cell)?.value;
    if (value !== undefined && !isError(value) && findsInputs(calculation, formula, [model, second]))
      return { formula, value };
  }
  return undefined;
}

/** The errors that no other error causes. A filled formula is one cause, and so is a cell that several divide by. */
export function errorRoots(calculation: Calculation): Suspect[] {
  const errors = calculation.book.sheets.flatMap(({ cells }) => cells.filter(holdsError));
  const inherits = (cell: Cell): boolean =>
    !cell.text?.includes('#REF!') &&
    (cell.formula?.refs ?? []).some((ref) => {
      const inputs = calculation.cellsOf(ref);
      calculation.spend(inputs.length);
      return inputs.some((input) => input !== cell && holdsError(input));
    });
  const roots = errors.filter((cell) => !inherits(cell));
  // Errors in a cycle all inherit from one another, so the first of each stands for it.
  const reached = new Set([...roots, ...calculation.dependentsOf(roots, holdsError)]);
  for (const cell of errors) {
    if (reached.has(cell)) continue;
    roots.push(cell);
    for (const other of calculation.dependentsOf([cell], holdsError)) reached.add(other);
  }
  for (const { cells } of calculation.book.sheets)
    for (const cell of cells) if (hidesError(cell)) roots.push(cell);
  const suspects = inStretches(roots.filter((cell) => !isMeant(cell) && !cell.isStruck)).map(
    (cells): Suspect => {
      const { sheet, top: row = 0, left: col = 0 } = calculation.results.get(cells[0])?.culprit ?? {};
      const expected = holdsError(cells[0]) ? expectedIn(calculation, cells[0]) : undefined;
      return { kind: 'error', cells, expected, evidence: sheet && !expected ? [{ sheet, row, col }] : [] };
    },
  );
  const byCause = grouped(suspects, (suspect) =>
    suspect.evidence.length > 0 ? addressOf(suspect.evidence[0]) : suspect,
  );
  return [...byCause.values()].map((same) => ({ ...same[0], cells: same.flatMap(({ cells }) => cells) }));
}
