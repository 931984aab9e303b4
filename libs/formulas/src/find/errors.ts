import { grouped } from '@pipeaudit/design';
import { addressOf, type Cell } from '../book';
import { type Calculation } from '../calculation';
import { isError } from '../values';
import { inStretches } from './stale';
import { type Suspect } from './suspect';

export const holdsError = ({ value }: Cell): boolean => isError(value);

/** NA() is how a designer leaves a gap in a chart. */
const isMeant = ({ value, text = '' }: Cell): boolean =>
  isError(value) && value.error === '#N/A' && /\bNA\(\)/i.test(text);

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
  const suspects = inStretches(roots.filter((cell) => !isMeant(cell) && !cell.isStruck)).map(
    (cells): Suspect => {
      const { sheet, top: row = 0, left: col = 0 } = calculation.results.get(cells[0])?.culprit ?? {};
      return { kind: 'error', cells, evidence: sheet ? [{ sheet, row, col }] : [] };
    },
  );
  const byCause = grouped(suspects, (suspect) =>
    suspect.evidence.length > 0 ? addressOf(suspect.evidence[0]) : suspect,
  );
  return [...byCause.values()].map((same) => ({ ...same[0], cells: same.flatMap(({ cells }) => cells) }));
}
