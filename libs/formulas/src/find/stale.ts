import { grouped } from '@pipeaudit/design';
import { type Cell } from '../book';
import { agrees, type Calculation, type Changes } from '../calculation';
import { isError } from '../values';
import { areLike } from './likeness';
import { type Suspect } from './suspect';

/** The cells in stretches of like formulas, such as a filled column. */
export function inStretches(cells: readonly Cell[]): Cell[][] {
  return [...grouped(cells, ({ sheet }) => sheet).values()].flatMap((ofSheet) => {
    const stretches: Cell[][] = [];
    const stretchOf = new Map<Cell | undefined, Cell[]>();
    for (const cell of ofSheet.sort((a, b) => a.row - b.row || a.col - b.col)) {
      const { sheet, row, col } = cell;
      const joined = [sheet.at(row - 1, col), sheet.at(row, col - 1)].find(
        (other) => stretchOf.has(other) && (areLike(cell, other) || (!cell.formula && !other?.formula)),
      );
      const stretch = joined ? stretchOf.get(joined)! : stretches[stretches.push([]) - 1];
      stretch.push(cell);
      stretchOf.set(cell, stretch);
    }
    return stretches;
  });
}

/**
 * The saved values that their formulas give neither from the saved inputs nor after a whole recalculation. A value
 * that only carries on a stale one is therefore not among them.
 */
export function staleValues(calculation: Calculation): Suspect[] {
  const { results } = calculation;
  const differing = [...results].filter(([cell, result]) => {
    // Programs differ on whether text in a sum is an error or 0.
    const isUnsure = isError(result.value) && result.value.error === '#VALUE!';
    return !isUnsure && !isError(cell.value) && !agrees(cell, result);
  });
  if (differing.length === 0) return [];
  const fresh: Changes = new Map();
  const scales = new Map<Cell, number>();
  for (const cell of results.keys()) {
    const result = calculation.evaluate(cell.formula!, cell, fresh);
    if (!result) continue;
    fresh.set(cell, result.value);
    scales.set(cell, result.scale);
  }
  const stale = differing
    .map(([cell]) => cell)
    .filter(
      (cell) => !fresh.has(cell) || !agrees(cell, { value: fresh.get(cell)!, scale: scales.get(cell)! }),
    );
  return inStretches(stale).map((cells) => {
    const [cell] = cells;
    const formula = cell.formula!;
    const linked = formula.refs.filter(({ sheet }) => sheet && sheet.source.file !== cell.sheet.source.file);
    return {
      kind: linked.length > 0 ? 'link' : 'stale',
      cells,
      expected: { formula, value: results.get(cell)!.value },
      evidence: linked.map(({ sheet, top, left }) => ({ sheet: sheet!, row: top, col: left })),
    };
  });
}
