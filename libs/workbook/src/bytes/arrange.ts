import {
  type Cell,
  type CellBudget,
  LAST_COLUMN,
  linesOf,
  NO_RESULT,
  type Range,
  type Sheet,
  spreadMerges,
} from './grid';

/** A sheet as its file lists it. */
export interface Listed {
  cells: Cell[];
  hiddenRows: number[];
  merges: Range[];
  /** The ranges of array formulas and data tables. */
  arrays: Range[];
  /** The result that its writer, which calculates nothing, saved for every formula. */
  placeholder?: number | string;
}

/** In a larger array we mark only the cells that the file lists. */
const LARGEST_FILLED_ARRAY = 10_000;

const keyOf = (row: number, col: number): number => row * LAST_COLUMN + col;

/** Marks the cells of arrays as formulas that are not read. Returns those that the file leaves out. */
function markArrays({ cells, arrays }: Listed, budget: CellBudget): Cell[] {
  if (arrays.length === 0) return [];
  const cellAt = new Map(cells.map((cell) => [keyOf(cell.row, cell.col), cell]));
  const unsaved: Cell[] = [];
  for (const { top, left, bottom, right } of arrays) {
    if (!(top >= 1 && top <= bottom && left <= right)) continue;
    if ((bottom - top + 1) * (right - left + 1) > LARGEST_FILLED_ARRAY) {
      budget.spend(cells.length / 100);
      for (const cell of cells)
        if (cell.row >= top && cell.row <= bottom && cell.col >= left && cell.col <= right) cell.formula = '';
      continue;
    }
    for (let row = top; row <= bottom; row++) {
      for (let col = left; col <= right; col++) {
        const cell = cellAt.get(keyOf(row, col));
        budget.spend(cell ? 0.1 : 1);
        if (cell) cell.formula = '';
        else unsaved.push({ row, col, value: { error: NO_RESULT }, formula: '' });
      }
    }
  }
  return unsaved;
}

/** The one result of all the formulas, if it is 0 or an empty text. */
export function commonPlaceholder(sheets: readonly Cell[][]): 0 | '' | undefined {
  const allGive = (result: 0 | ''): boolean =>
    sheets.every((cells) =>
      cells.every(({ formula, raw, value }) => formula === undefined || (raw ?? value) === result),
    );
  return ([0, ''] as const).find(allGive);
}

/** Puts the cells that a reader sees in lines, and keeps apart those that only a formula sees. */
export function arrange(listed: Listed, budget: CellBudget): Pick<Sheet, 'lines' | 'blanks'> {
  const { cells, hiddenRows, merges, placeholder } = listed;
  const blanks = markArrays(listed, budget);
  const filled: Cell[] = [];
  for (const cell of cells) {
    if (cell.formula !== undefined && (cell.raw ?? cell.value) === placeholder) {
      cell.value = { error: NO_RESULT };
      delete cell.raw;
    }
    (typeof cell.value === 'string' && cell.value.trim() === '' ? blanks : filled).push(cell);
  }
  const lines = linesOf(filled, hiddenRows);
  for (const covered of spreadMerges(lines, merges, budget)) blanks.push(covered);
  return blanks.length > 0 ? { lines, blanks } : { lines };
}
