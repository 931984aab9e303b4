import type { Finding } from '@pipeaudit/audit';
import type { Lang } from '@pipeaudit/design';
import { SUBJECTS } from './labels';

const MOST_DECIMALS = 9;
const BOUND_SIGNS = { min: '≥ ', max: '≤ ', equal: '' };

type Figures = Pick<Finding, 'value' | 'limit' | 'bound' | 'unit'>;

function decimalsFor(figure: number): number {
  const magnitude = figure === 0 ? 0 : Math.floor(Math.log10(Math.abs(figure)));
  return magnitude >= 3 ? 1 : Math.min(MOST_DECIMALS, Math.max(3, 2 - magnitude));
}

/** Rounds a figure, but never so far that it looks the same as a different one that stands beside it. */
export function formatFigure(figure: number, beside?: number): string {
  let decimals = decimalsFor(figure);
  if (beside !== undefined && Math.abs(figure - beside) > 1e-9 * Math.abs(beside)) {
    decimals = Math.max(decimals, decimalsFor(beside));
    while (decimals < MOST_DECIMALS && figure.toFixed(decimals) === beside.toFixed(decimals)) decimals++;
  }
  return figure.toLocaleString('en', { maximumFractionDigits: decimals, signDisplay: 'negative' });
}

function withUnit(figure: string, unit: string | undefined): string {
  return unit ? `${figure} ${unit}` : figure;
}

export function formatValue({ value, limit, unit }: Figures): string {
  return value === undefined ? '' : withUnit(formatFigure(value, limit), unit);
}

export function formatLimit({ value, limit, bound = 'equal', unit }: Figures): string {
  return limit === undefined ? '' : withUnit(BOUND_SIGNS[bound] + formatFigure(limit, value), unit);
}

export function formatSubject(
  finding: Pick<Finding, 'subject' | 'subjectType' | 'case'>,
  lang: Lang,
): string {
  const kind = SUBJECTS[finding.subjectType][lang];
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

const TIMES: Record<Lang, Intl.DateTimeFormat> = {
  ja: new Intl.DateTimeFormat('ja', { dateStyle: 'short', timeStyle: 'short' }),
  en: new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
};

/** In the browser's time zone. */
export function formatTime(iso: string, lang: Lang): string {
  return TIMES[lang].format(new Date(iso));
}
