import {
  atLeast,
  type Comparison,
  type Explanation,
  inequality,
  type Outcome,
  verdictOn,
} from '@pipeaudit/audit/kit';
import { joinTexts, type Row, type Text, text } from '@pipeaudit/design';

const BETWEEN_SENTENCES = text('', ' ');
const ONLY_ADVISED = text('この値は目安であり、必須ではありません。', 'That limit is advised, not required.');

export function sentences(...parts: (Text | false | undefined)[]): Text {
  return joinTexts(
    parts.filter((part) => !!part),
    BETWEEN_SENTENCES,
  );
}

/** Fails below what is demanded, and advises below what is recommended. The limit is the one that decides. */
export function atLeastBoth(value: number, demanded: number, recommended = demanded): Comparison {
  const hard = atLeast(value, demanded);
  return hard.status === 'fail' || recommended <= demanded ? hard : atLeast(value, recommended, 'advisory');
}

/**
 * The answer despite a blank input, from a comparison for each value that it could have. If all pass it is
 * the narrowest pass, and if all breach alike, the mildest breach. Undefined when the input would decide.
 */
export function whicheverHolds<T extends Comparison>(cases: readonly T[]): T | undefined {
  const { status } = cases[0];
  if (cases.some((each) => each.status !== status)) return undefined;
  const distance = ({ value, limit }: Comparison): number => Math.abs(value - limit);
  return cases.reduce((nearest, each) => (distance(each) < distance(nearest) ? each : nearest));
}

export interface Measure {
  quantity: Text;
  unit: string;
  /** The cell at fault. */
  cell: string | undefined;
  clause?: Text;
  decimals?: number;
}

/** A number against its limit. The message and the working's last line follow from the comparison. */
export function measured(
  comparison: Comparison,
  { quantity, unit, cell, clause, decimals }: Measure,
  explain: () => Omit<Explanation, 'message'> & { note?: Text | false },
): Outcome {
  const { status, value, limit, bound } = comparison;
  return {
    status,
    value,
    limit,
    bound,
    clause,
    cells: [cell],
    explain: () => {
      const { note, working = [], remedy } = explain();
      return {
        message: sentences(
          verdictOn(quantity, comparison, unit, decimals),
          note || (status === 'advisory' && ONLY_ADVISED),
        ),
        working: [...working, inequality(comparison, unit, decimals)],
        remedy,
      };
    },
  };
}

/** A finding on what a cell declares, with no number to compare. */
export function declared<R extends Row>(
  status: Outcome['status'],
  row: R,
  key: keyof R & string,
  explain: () => Explanation,
): Outcome {
  return { status, cells: [row.source.cells[key]], explain };
}
