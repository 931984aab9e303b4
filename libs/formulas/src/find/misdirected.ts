import { type Cell, type Ref } from '../book';
import { type Calculation } from '../calculation';
import { holds, isOneCell } from '../syntax';
import { sameTargets } from './likeness';
import { otherValue, type Suspect } from './suspect';

/** What the design makes of a cell. */
export interface Role<Place> {
  quantity?: string;
  /** The cells that the engineering lets it rest on. */
  inputs: readonly Place[];
}

/**
 * A formula that takes the right quantity from the wrong record. No pattern is needed, so this finds the one link
 * at the head of a branch.
 */
export function misdirected(
  calculation: Calculation,
  cell: Cell,
  roleOf: (cell: Cell) => Role<Cell> | undefined,
): Suspect[] {
  const { formula } = cell;
  const inputs = roleOf(cell)?.inputs ?? [];
  return (formula?.refs ?? []).flatMap((ref) => {
    const [taken] = isOneCell(ref) ? calculation.cellsOf(ref) : [];
    const quantity = taken && !inputs.includes(taken) && roleOf(taken)?.quantity;
    if (!quantity) return [];
    calculation.spend(inputs.length);
    const meant = inputs.filter(
      (input) =>
        input !== cell &&
        input.sheet === ref.sheet &&
        roleOf(input)?.quantity === quantity &&
        !formula!.refs.some((other) => holds(other, input)),
    );
    return meant.slice(0, 2).flatMap((input): Suspect[] => {
      const moved: Ref = {
        ...ref,
        top: input.row,
        bottom: input.row,
        left: input.col,
        right: input.col,
        name: undefined,
      };
      const refs = formula!.refs.map((other) => (sameTargets(other, ref) ? moved : other));
      const expected = otherValue(calculation, cell, { ...formula!, refs });
      return expected
        ? [{ kind: 'misdirected', cells: [cell], expected, evidence: [taken, input], needsProof: true }]
        : [];
    });
  });
}
