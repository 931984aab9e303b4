import { fromSi, rounded, significant, type Text, text } from '@pipeaudit/design';
import { type Comparison } from './rule';

/** A number for a message: rounded, with no trailing zeros. */
export function num(value: number, decimals = 3): string {
  return String(rounded(value, decimals));
}

/** A small number, to four significant digits. */
export function sig(value: number): string {
  return String(significant(value, 4));
}

export function mm(metres: number): number {
  return fromSi(metres, 'mm');
}

export function mpa(pascals: number): number {
  return fromSi(pascals, 'MPa');
}

/** Rounds a remedy's figure towards the safe side, so that it still passes. */
export function roundUp(value: number, decimals: number): number {
  return Math.ceil(value * 10 ** decimals - 1e-9) / 10 ** decimals;
}

/** The value and the limit, with enough decimals that a breach never looks like a tie. */
function figures({ status, value, limit }: Comparison, decimals: number): [string, string] {
  let shown = decimals;
  while (status !== 'pass' && shown < 9 && num(value, shown) === num(limit, shown)) shown++;
  return [num(value, shown), num(limit, shown)];
}

/** The last line of a working, such as "100 mm < 150 mm". */
export function inequality(comparison: Comparison, unit: string, decimals = 3): string {
  const [value, limit] = figures(comparison, decimals);
  const passes = comparison.status === 'pass';
  const sign = comparison.bound === 'min' ? (passes ? '≥' : '<') : passes ? '≤' : '>';
  const suffix = unit && ` ${unit}`;
  return `${value}${suffix} ${sign} ${limit}${suffix}`;
}

/** A finding's message, such as "The bed, 100 mm, is below the minimum of 150 mm." */
export function verdictOn(quantity: Text, comparison: Comparison, unit: string, decimals = 3): Text {
  const [value, limit] = figures(comparison, decimals).map((figure) => (unit ? `${figure} ${unit}` : figure));
  const passes = comparison.status === 'pass';
  const [ja, en] =
    comparison.bound === 'min'
      ? passes
        ? [`必要値 ${limit} を満たしています`, `meets the minimum of ${limit}`]
        : [`必要値 ${limit} を下回っています`, `is below the minimum of ${limit}`]
      : passes
        ? [`上限 ${limit} 以内です`, `is within the maximum of ${limit}`]
        : [`上限 ${limit} を超えています`, `exceeds the maximum of ${limit}`];
  return text(`${quantity.ja} ${value} は${ja}。`, `${quantity.en}, ${value}, ${en}.`);
}
