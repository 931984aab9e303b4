import type { Finding } from '@pipeaudit/audit';
import { SUBJECT_LABELS } from '@pipeaudit/audit/labels';
import type { Lang } from '@pipeaudit/design';

const MOST_DECIMALS = 9;
const BOUND_SIGNS = { min: '≥ ', max: '≤ ', equal: '' };

type Numbers = Pick<Finding, 'value' | 'limit' | 'bound' | 'unit'>;

function decimalsFor(number: number): number {
  const magnitude = number === 0 ? 0 : Math.floor(Math.log10(Math.abs(number)));
  return magnitude >= 3 ? 1 : Math.min(MOST_DECIMALS, Math.max(3, 2 - magnitude));
}

/** Rounds a number, but never so far that it looks the same as a different one that stands beside it. */
export function formatNumber(number: number, beside?: number): string {
  let decimals = decimalsFor(number);
  if (beside !== undefined && Math.abs(number - beside) > 1e-9 * Math.abs(beside)) {
    decimals = Math.max(decimals, decimalsFor(beside));
    while (decimals < MOST_DECIMALS && number.toFixed(decimals) === beside.toFixed(decimals)) decimals++;
  }
  return number.toLocaleString('en', { maximumFractionDigits: decimals, signDisplay: 'negative' });
}

function withUnit(number: string, unit: string | undefined): string {
  return unit ? `${number} ${unit}` : number;
}

export function formatValue({ value, limit, unit }: Numbers): string {
  return value === undefined ? '' : withUnit(formatNumber(value, limit), unit);
}

export function formatLimit({ value, limit, bound = 'equal', unit }: Numbers): string {
  return limit === undefined ? '' : withUnit(BOUND_SIGNS[bound] + formatNumber(limit, value), unit);
}

export function formatSubject(
  finding: Pick<Finding, 'subject' | 'subjectType' | 'case'>,
  lang: Lang,
): string {
  const kind = SUBJECT_LABELS[finding.subjectType][lang];
  const name = finding.subjectType === 'design' ? kind : `${kind} ${finding.subject}`;
  return finding.case === undefined ? name : `${name} (${finding.case})`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function formatBytes(bytes: number): string {
  if (bytes < 2 ** 20) return `${Math.ceil(bytes / 2 ** 10)} KB`;
  return `${(bytes / 2 ** 20).toLocaleString('en', { maximumFractionDigits: 1 })} MB`;
}

function timeFormats(timeZone?: string): Record<Lang, Intl.DateTimeFormat> {
  return {
    ja: new Intl.DateTimeFormat('ja', { dateStyle: 'short', timeStyle: 'short', timeZone }),
    en: new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone }),
  };
}

const BROWSER_TIMES = timeFormats();
let office = { timeZone: undefined as string | undefined, times: BROWSER_TIMES };

/** The office's time zone, which the reports use too. */
export function setTimeZone(timeZone: string | undefined): void {
  if (timeZone !== office.timeZone) office = { timeZone, times: timeFormats(timeZone) };
}

/** In the office's time zone, which is named where the browser's clock shows another time. */
export function formatTime(iso: string, lang: Lang): string {
  const [time, here] = [office.times, BROWSER_TIMES].map((times) => times[lang].format(new Date(iso)));
  return time === here ? time : `${time} (${office.timeZone})`;
}
