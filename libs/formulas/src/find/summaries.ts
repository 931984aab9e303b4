import { across, AXES, type Axis, type Cell, type Ref } from '../book';
import { type Calculation } from '../calculation';
import { around, sameTargets } from './likeness';
import { otherValue, type Suspect } from './suspect';

const REACH = 6;

/** The reference of a formula that does nothing but show a cell of another sheet. */
export function linkOf({ formula, sheet }: Cell): Ref | undefined {
  const ref = formula?.skeleton.tree.type === 'ReferenceIdentifier' ? formula.refs[0] : undefined;
  return ref?.sheet && ref.sheet !== sheet ? ref : undefined;
}

/** A link to the sheet that all the other links of a cell's record show, if there are two or more. */
function usualLink(cell: Cell, axis: Axis): Ref | undefined {
  const links = around(cell, across(axis), REACH).flatMap((other) => linkOf(other) ?? []);
  return links.length > 1 && links.every(({ sheet }) => sheet === links[0].sheet) ? links[0] : undefined;
}

/** In a summary with a record for each copy of a sheet: a typed number, or a link to the wrong copy or cell. */
export function breakOfSummary(calculation: Calculation, cell: Cell): Suspect | undefined {
  const isTyped = cell.text === undefined;
  if (isTyped ? typeof cell.value !== 'number' : !linkOf(cell)) return undefined;
  for (const axis of AXES) {
    const own = usualLink(cell, axis);
    if (!own) continue;
    const others = around(cell, axis, REACH).filter((other) => typeof other.value === typeof cell.value);
    const moved = (other: Cell): Ref => ({
      ...linkOf(other)!,
      sheet: own.sheet,
      prefix: own.prefix,
      name: undefined,
    });
    const models = others.filter((other) => {
      const sheet = linkOf(other)?.sheet;
      return sheet && sheet !== own.sheet && sheet === usualLink(other, axis)?.sheet;
    });
    if (new Set(models.map((model) => linkOf(model)!.sheet)).size < 2) continue;
    const ref = moved(models[0]);
    if (!models.every((model) => sameTargets(moved(model), ref)) || calculation.cellsOf(ref).length === 0)
      continue;
    const expected = otherValue(calculation, cell, { skeleton: models[0].formula!.skeleton, refs: [ref] });
    if (expected)
      return {
        kind: isTyped ? 'overwritten' : 'pattern',
        cells: [cell],
        expected,
        evidence: models.slice(0, 4),
      };
  }
  return undefined;
}
