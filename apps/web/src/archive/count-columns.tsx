import type { Counts } from '@pipeaudit/service/answers';
import { CHANGES, type Label, STATUSES } from '../lang/labels';
import type { Translate } from '../lang/lang';
import { Count } from '../ui/badge';
import type { Column } from '../ui/table';

const COUNTED: [keyof Counts, Label][] = [
  ['fail', STATUSES.fail],
  ['advisory', STATUSES.advisory],
  ['not-checked', STATUSES['not-checked']],
  ['newlyFailing', CHANGES['newly-failing']],
];

/** An unreadable file shows no counts: zeros would read as a clean result. */
export function countColumns(t: Translate): Column<{ counts: Counts | null; verdict: string | null }>[] {
  return COUNTED.map(([key, label]) => ({
    header: t(label),
    kind: 'number',
    cell: ({ counts, verdict }) =>
      verdict !== 'unreadable' && <Count value={counts?.[key]} tone={label.tone} />,
  }));
}
