import { type DisciplineResult, type Finding, type Status, type Verdict } from '@pipeaudit/audit';
import { DISCIPLINE_VERDICT_LABELS, STATUS_LABELS, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang } from '@pipeaudit/design';
import { type StyledCell } from './xlsx/sheet';
import { type Tone } from './xlsx/style';

export function statusCell(status: Status, lang: Lang): StyledCell {
  return { value: STATUS_LABELS[status][lang], tone: STATUS_LABELS[status].tone, bold: status === 'fail' };
}

export function verdictCell(verdict: Verdict, lang: Lang): StyledCell {
  return { value: VERDICT_LABELS[verdict][lang], tone: VERDICT_LABELS[verdict].tone, bold: true };
}

export function disciplineVerdictCell({ verdict, reason }: DisciplineResult, lang: Lang): StyledCell {
  const { [lang]: label, tone } = DISCIPLINE_VERDICT_LABELS[verdict];
  return { value: reason ? `${label}\n${reason}` : label, tone, bold: tone !== 'muted' };
}

/** A count. It has the colour of `tone` only if it is above 0. */
export function countCell(value: number, tone: Tone = 'plain'): StyledCell {
  return { value, format: '#,##0_ ;-#,##0_ ;"–"_ ', align: 'right', tone: value > 0 ? tone : 'muted' };
}

const MOST_DECIMALS = 8;
const SCALES = Array.from({ length: MOST_DECIMALS + 1 }, (_, decimals) => 10 ** decimals);

/** Enough decimals for four significant digits, or millimetres of a level, and no trailing zeros. */
export function decimalsOf(value: number): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return 0;
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  let decimals = Math.min(MOST_DECIMALS, magnitude >= 3 ? 1 : Math.max(3, 2 - magnitude));
  for (
    let digits = Math.round(Math.abs(value) * SCALES[decimals]);
    decimals > 0 && digits % 10 === 0;
    digits /= 10
  )
    decimals--;
  return decimals;
}

function printAlike(a: number, b: number, decimals: number): boolean {
  const gap = Math.abs(a - b);
  return (
    gap > 1e-9 * Math.abs(b) && gap * SCALES[decimals] <= 1 && a.toFixed(decimals) === b.toFixed(decimals)
  );
}

function anyPrintAlike(numbers: readonly (number | undefined)[], decimals: number): boolean {
  for (let second = 1; second < numbers.length; second++) {
    for (let first = 0; first < second; first++)
      if (printAlike(numbers[second] ?? NaN, numbers[first] ?? NaN, decimals)) return true;
  }
  return false;
}

/** Decimals for numbers that are read side by side: two that differ never print alike. */
export function sharedDecimals(...numbers: (number | undefined)[]): number {
  let decimals = 0;
  for (const number of numbers) decimals = Math.max(decimals, decimalsOf(number ?? 0));
  while (decimals < MOST_DECIMALS && anyPrintAlike(numbers, decimals)) decimals++;
  return decimals;
}

/** The format ends in a space, so that a number does not touch the text of the next cell. */
export function numberFormat(decimals: number): string {
  return decimals > 0 ? `#,##0.${'0'.repeat(decimals)}_ ` : '#,##0_ ';
}

const BOUND_SIGNS = { min: '≥', max: '≤' };

/** The cell holds the unrounded number. Its format rounds it, and shows which side of a limit passes. */
export function numberCell(
  value: number | undefined,
  decimals: number,
  bound?: Finding['bound'],
): StyledCell {
  const digits = numberFormat(decimals);
  if (bound !== 'min' && bound !== 'max') return { value, format: digits };
  const sign = BOUND_SIGNS[bound];
  return { value, format: `"${sign} "${digits};"${sign} -"${digits}` };
}
