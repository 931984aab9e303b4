import type { ReactNode } from 'react';
import { formatCount } from '../lang/format';
import { type PageLabel, type PageTone } from '../lang/labels';
import { useLang } from '../lang/lang';

const MARKS: Record<PageTone, string> = {
  bad: '✕',
  warning: '▲',
  unknown: '?',
  good: '✓',
  muted: '',
  revision: '◆',
  busy: '…',
};

/** A state as a word and a mark. Its colour only repeats them. */
export function Badge({ label, count }: { label: PageLabel; count?: number }): ReactNode {
  const { t } = useLang();
  return (
    <span className={`badge tone-${count === 0 ? 'muted' : label.tone}`}>
      {MARKS[label.tone] && <span aria-hidden>{MARKS[label.tone]}</span>}
      {t(label)}
      {count !== undefined && <b> {formatCount(count)}</b>}
    </span>
  );
}

/** A number in a column whose heading says what it counts. */
export function Count({ value, tone }: { value: number | undefined; tone?: PageTone }): ReactNode {
  if (value === undefined) return null;
  return <span className={value === 0 ? 'quiet' : tone && `count tone-${tone}`}>{formatCount(value)}</span>;
}
