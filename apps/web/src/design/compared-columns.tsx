import type { ComparedFinding } from '@pipeaudit/audit';
import { HEADERS } from '@pipeaudit/audit/labels';
import { formatSubject } from '../lang/format';
import { useLang } from '../lang/lang';
import type { Column } from '../ui/table';
import { Standing } from './standing';

/** The columns of a finding that is seen in two results. */
export function useComparedColumns(before: string, after: string): Column<ComparedFinding>[] {
  const { t, lang } = useLang();
  return [
    { header: t(HEADERS.check), cell: ({ title }) => title },
    { header: t(HEADERS.subject), cell: (finding) => formatSubject(finding, lang) },
    { header: before, cell: (finding) => <Standing {...finding.before} unit={finding.unit} /> },
    { header: after, cell: (finding) => <Standing {...finding.after} unit={finding.unit} /> },
  ];
}
