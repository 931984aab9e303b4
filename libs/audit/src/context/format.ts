import { fromSi, rounded, significant, type Text, text } from '@pipeaudit/design';
import { type Comparison } from './outcome';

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

/** Rounds a remedy's value towards the safe side, so that it still passes. */
export function roundUp(value: number, decimals: number): number {
  return Math.ceil(value * 10 ** decimals - 1e-9) / 10 ** decimals;
}

/** The value and the limit, with enough decimals that a breach never looks like a tie. */
function shownPair({ status, value, limit }: Comparison, decimals: number): [string, string] {
  let shown = decimals;
  while (status !== 'pass' && shown < 9 && num(value, shown) === num(limit, shown)) shown++;
  return [num(value, shown), num(limit, shown)];
}

/** The last line of a working, such as "100 mm < 150 mm". */
export function inequality(comparison: Comparison, unit: string, decimals = 3): string {
  const [value, limit] = shownPair(comparison, decimals);
  const passes = comparison.status === 'pass';
  const sign = comparison.bound === 'min' ? (passes ? '≥' : '<') : passes ? '≤' : '>';
  const suffix = suffixOf(unit);
  return `${value}${suffix} ${sign} ${limit}${suffix}`;
}

function suffixOf(unit: string): string {
  return unit === '' || unit === '°' ? unit : ` ${unit}`;
}

const VERDICTS = {
  min: {
    met: { limit: '必要値', ja: 'を満たしています', en: 'meets the minimum of' },
    broken: { limit: '必要値', ja: 'を下回っています', en: 'is below the minimum of' },
  },
  max: {
    met: { limit: '上限', ja: '以内です', en: 'is within the maximum of' },
    broken: { limit: '上限', ja: 'を超えています', en: 'exceeds the maximum of' },
  },
};

/** A finding's message, such as "The bed, 100 mm, is below the minimum of 150 mm." */
export function verdictOn(quantity: Text, comparison: Comparison, unit: string, decimals = 3): Text {
  const [value, limit] = shownPair(comparison, decimals);
  const suffix = suffixOf(unit);
  const words =
    VERDICTS[comparison.bound === 'min' ? 'min' : 'max'][comparison.status === 'pass' ? 'met' : 'broken'];
  return text(
    `${quantity.ja} ${value}${suffix} は${words.limit} ${limit}${suffix} ${words.ja}。`,
    `${quantity.en}, ${value}${suffix}, ${words.en} ${limit}${suffix}.`,
  );
}
