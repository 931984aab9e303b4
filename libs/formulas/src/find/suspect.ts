import { type FaultKind } from '@pipeaudit/design';
import { type Cell, type Formula } from '../book';
import { agrees, type Calculation } from '../calculation';
import { holds } from '../syntax';
import { isError, type Value } from '../values';

/** A fault, before it is followed into the cells that rest on it. */
export interface Suspect {
  kind: FaultKind;
  cells: Cell[];
  expected?: { formula: Formula; value: NonNullable<Value> };
  /** What belongs in each of `cells`, where that is not what its own formula gives. */
  values?: Value[];
  evidence: Pick<Cell, 'sheet' | 'row' | 'col'>[];
  needsProof?: boolean;
  isDormant?: boolean;
}

/** What another formula would give in a cell, if that is known and is not what the cell shows. */
export function otherValue(calculation: Calculation, cell: Cell, formula: Formula): Suspect['expected'] {
  if (isError(cell.value) || formula.refs.some((ref) => holds(ref, cell))) return undefined;
  const result = calculation.evaluate(formula, cell);
  if (!result || isError(result.value) || result.value === '' || agrees(cell, result)) return undefined;
  // A formula that gives the same, but was saved with something else, is only stale.
  const own = calculation.results.get(cell);
  if (own && agrees({ value: own.value, step: cell.step }, result)) return undefined;
  return { formula, value: result.value };
}

/** The nearest text to the left of a cell. */
export function labelOf(cell: Cell): string | undefined {
  const line = cell.sheet.lines.col.get(cell.row)!.slice(0, 50);
  return line.findLast(
    ({ col, value }) => col < cell.col && typeof value === 'string' && /\p{L}/u.test(value),
  )?.value as string | undefined;
}
