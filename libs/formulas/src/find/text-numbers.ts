import { type Cell } from '../book';
import { agrees, type Calculation } from '../calculation';
import { isOneCell } from '../syntax';
import { isError } from '../values';
import { sumOf } from './sums';
import { type Suspect } from './suspect';

/** The number that a text shows, in digits of either width. */
function numberIn({ value, isStruck }: Cell): number | undefined {
  const digits = typeof value === 'string' && !isStruck ? value.normalize('NFKC').trim() : '';
  return /^-?(0|[1-9]\d{0,2}(,\d{3})+|[1-9]\d*)(\.\d+)?$/.test(digits)
    ? Number(digits.replaceAll(',', ''))
    : undefined;
}

/** A total that passes over a number because it is stored as text. */
export function textInTotal(calculation: Calculation, cell: Cell): Suspect | undefined {
  const ranges = cell.formula?.refs.filter((ref) => !isOneCell(ref)) ?? [];
  if (ranges.length === 0 || !sumOf(calculation, cell.formula!)?.terms.length) return undefined;
  const texts = ranges.flatMap((ref) =>
    // A whole number at the start of a range may be a heading, such as a year.
    calculation
      .cellsOf(ref)
      .filter((term, at) => numberIn(term) && (at > 0 || !Number.isInteger(numberIn(term)))),
  );
  const changes = new Map(texts.map((term) => [term, numberIn(term)]));
  const result = texts.length > 0 ? calculation.evaluate(cell.formula!, cell, changes) : undefined;
  if (!result || isError(result.value) || agrees(cell, result)) return undefined;
  return {
    kind: 'text',
    cells: [cell],
    expected: { formula: cell.formula!, value: result.value },
    evidence: texts,
  };
}
