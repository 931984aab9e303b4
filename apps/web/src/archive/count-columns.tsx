import { CHANGE_LABELS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import type { Counts } from '@pipeaudit/service/answers';
import { type PageLabel } from '../lang/labels';
import type { Translate } from '../lang/lang';
import { Count } from '../ui/badge';
import type { Column } from '../ui/table';

const COUNTED: [keyof Counts, PageLabel][] = [
  ['fail', STATUS_LABELS.fail],
  ['advisory', STATUS_LABELS.advisory],
  ['not-checked', STATUS_LABELS['not-checked']],
  ['newlyFailing', CHANGE_LABELS['newly-failing']],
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
