import { AXES, type Axis, type Cell, type Formula, indexIn, LAST, type Ref } from '../book';
import { type Calculation } from '../calculation';
import { EDGES } from '../syntax';

/** Cells further apart than this belong to different tables. Graph paper has many narrow columns to a cell. */
const WIDEST_GAP: Record<Axis, number> = { row: 4, col: 8 };

const sameSheets = (a: Ref, b: Ref): boolean =>
  (a.prefix === '' && b.prefix === '') ||
  (a.sheet === b.sheet && (a.sheet !== undefined || a.prefix === b.prefix));

/**
 * Undefined unless one formula could be a copy of the other. Otherwise it lists the edges of references that stayed
 * where they were without a $: a program may write them so, but so does a reference that is one row off.
 */
export function likeness(a: Cell, b: Cell | undefined): string | undefined {
  if (!a.formula || a.formula.skeleton !== b?.formula?.skeleton) return undefined;
  let stayed = '';
  for (const [at, ref] of a.formula.refs.entries()) {
    const other = b.formula.refs[at];
    if (!sameSheets(ref, other)) return undefined;
    for (const axis of AXES) {
      const shift = b[axis] - a[axis];
      for (const edge of EDGES[axis]) {
        const isFixed = ref.fixed[edge] && other.fixed[edge];
        if (other[edge] - ref[edge] === (isFixed ? 0 : shift)) continue;
        if (other[edge] !== ref[edge]) return undefined;
        stayed += `${at}${edge}`;
      }
    }
  }
  return stayed;
}

export const areLike = (a: Cell, b: Cell | undefined): boolean => likeness(a, b) !== undefined;

/** The formula of `model` as it would read in `place`. A second, like cell shows which references stay; without one, the $ signs do. */
export function carriedTo(place: Cell, model: Cell, second?: Cell): Formula | undefined {
  const { skeleton, refs } = model.formula!;
  const moved = refs.map((ref, at): Ref => {
    const copy = { ...ref, sheet: ref.prefix === '' && ref.name === undefined ? place.sheet : ref.sheet };
    for (const axis of AXES) {
      for (const edge of EDGES[axis]) {
        const isTold = second && second[axis] !== model[axis];
        const stays = isTold
          ? second.formula!.refs[at][edge] === ref[edge]
          : ref.fixed[edge] || ref.name !== undefined;
        if (!stays) copy[edge] += place[axis] - model[axis];
      }
    }
    return copy;
  });
  const isOnSheet = ({ top, left, bottom, right }: Ref): boolean =>
    top >= 1 && left >= 1 && top <= bottom && left <= right && bottom <= LAST.row && right <= LAST.col;
  return moved.every(isOnSheet) ? { skeleton, refs: moved } : undefined;
}

export const sameTargets = (a: Ref, b: Ref): boolean =>
  a.sheet === b.sheet && a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;

export const isSame = (a: Formula, b: Formula): boolean =>
  a.skeleton === b.skeleton && a.refs.every((ref, at) => sameTargets(ref, b.refs[at]));

/** Whether a carried formula finds a number wherever all its models do. If not, its cell is of another kind. */
export function findsInputs(calculation: Calculation, { refs }: Formula, models: readonly Cell[]): boolean {
  const hasNumber = (ref: Ref): boolean =>
    calculation.cellsOf(ref).some(({ value }) => typeof value === 'number');
  return refs.every(
    (ref, at) => hasNumber(ref) || !models.every(({ formula }) => hasNumber(formula!.refs[at])),
  );
}

/** The next filled cells on one side of a cell, as far as a wide gap. */
export function beside(cell: Cell, axis: Axis, side: 1 | -1, most: number): Cell[] {
  const line = cell.sheet.lines[axis].get(axis === 'row' ? cell.col : cell.row)!;
  const found: Cell[] = [];
  for (let at = indexIn(line, axis, cell[axis]) + side; line[at] && found.length < most; at += side) {
    if (Math.abs(line[at][axis] - line[at - side][axis]) > WIDEST_GAP[axis]) break;
    found.push(line[at]);
  }
  return found;
}

export const around = (cell: Cell, axis: Axis, most: number): Cell[] => [
  ...beside(cell, axis, -1, most),
  ...beside(cell, axis, 1, most),
];

export const isFilled = (cell: Cell, axis: Axis): boolean =>
  around(cell, axis, 1).some((other) => areLike(cell, other));
