import { across, AXES, type Axis, type Cell, type Formula, type Ref } from '../book';
import { type Calculation } from '../calculation';
import { EDGES, isOneCell } from '../syntax';
import { isError } from '../values';
import { beside, likeness } from './likeness';
import { otherValue, type Suspect } from './suspect';

const FEWEST_COPIES = 2;
const MOST_COPIES = 200;

/** The copies of a formula that follow it along an axis, if it is the first of them. */
function copiesOf(first: Cell, axis: Axis): Cell[] {
  const isCopy = (other: Cell): boolean => likeness(first, other) === '';
  if (beside(first, axis, -1, 2).some(isCopy) || !beside(first, axis, 1, 1).some(isCopy)) return [];
  const cells = beside(first, axis, 1, MOST_COPIES);
  const end = cells.findIndex((other) => !isCopy(other));
  return end < 0 ? cells : cells.slice(0, end);
}

const isInOwnRecord = (ref: Ref, cell: Cell, axis: Axis): boolean =>
  ref.sheet === cell.sheet && EDGES[axis].every((edge) => Math.abs(ref[edge] - cell[axis]) < 2);

/** Whether a copy has numbers of its own record to work on, and so is not one of a form's spare rows. */
function isInUse(calculation: Calculation, copy: Cell, axis: Axis): boolean {
  return copy.formula!.refs.some(
    (ref) =>
      isInOwnRecord(ref, copy, axis) &&
      calculation.cellsOf(ref).some(({ value }) => typeof value === 'number' && value !== 0),
  );
}

/**
 * A list that runs beside the table has a record for each copy. A single condition has none: its copies land on
 * words, or on a line that is wholly blank.
 */
function missesItsList(calculation: Calculation, ref: Ref, axis: Axis): boolean {
  const [target] = calculation.cellsOf(ref);
  if (target)
    return typeof target.value === 'string' && target.text === undefined && /\p{L}{2}/u.test(target.value);
  return !ref.sheet!.lines[across(axis)].has(ref[EDGES[axis][0]]);
}

function hasSlipped(calculation: Calculation, first: Cell, copies: Cell[], at: number, axis: Axis): boolean {
  const ref = first.formula!.refs[at];
  if (!ref.sheet || EDGES[axis].some((edge) => ref.fixed[edge]) || isInOwnRecord(ref, first, axis))
    return false;
  const [from, to] = EDGES[axis].map((edge) => ref[edge]);
  if (!isOneCell(ref)) {
    const isApart = ref.sheet !== first.sheet || to < first[axis] || from > copies.at(-1)![axis];
    return from < to && isApart && /(LOOKUP|MATCH|INDEX)\(/i.test(first.text!);
  }
  return (
    typeof calculation.cellsOf(ref)[0]?.value === 'number' &&
    copies.some(
      (copy) => isInUse(calculation, copy, axis) && missesItsList(calculation, copy.formula!.refs[at], axis),
    )
  );
}

/** A reference to one condition or one table that was filled down or across without its $, so that it slid away. */
export function unanchoredCopies(calculation: Calculation, first: Cell): Suspect | undefined {
  for (const axis of first.formula ? AXES : []) {
    const copies = copiesOf(first, axis);
    if (copies.length < FEWEST_COPIES) continue;
    calculation.spend(copies.length * first.formula!.refs.length);
    const anchored = first.formula!.refs.map((ref, at) =>
      hasSlipped(calculation, first, copies, at, axis)
        ? { ...ref, fixed: { top: true, left: true, bottom: true, right: true } }
        : undefined,
    );
    if (!anchored.some(Boolean)) continue;
    const changed = copies.flatMap((copy) => {
      const { skeleton, refs } = copy.formula!;
      const formula: Formula = { skeleton, refs: refs.map((ref, at) => anchored[at] ?? ref) };
      const expected = !isError(copy.value) && otherValue(calculation, copy, formula);
      return expected ? { copy, expected } : [];
    });
    if (changed.length > 0)
      return {
        kind: 'unanchored',
        cells: changed.map(({ copy }) => copy),
        expected: changed[0].expected,
        values: changed.map(({ expected }) => expected.value),
        evidence: [first],
      };
  }
  return undefined;
}
