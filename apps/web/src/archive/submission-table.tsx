import { HEADERS } from '@pipeaudit/audit/labels';
import type { SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type Params, withParams } from '../api/client';
import { WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { PackName } from '../standards/pack-name';
import { Table } from '../ui/table';
import { Time } from '../ui/time';
import { countColumns } from './count-columns';
import { ReviewBadge, SubmissionBadge } from './submission-badge';

interface SubmissionTableProps {
  submissions: SubmissionView[];
  /** Filters to carry into each design's findings. */
  carried?: Params;
}

export function SubmissionTable({ submissions, carried }: SubmissionTableProps): ReactNode {
  const { t } = useLang();
  const name = ({ id, fileName, superseded, error, cancelled }: SubmissionView): ReactNode => (
    <>
      <Link to={withParams(`/designs/${id}`, carried)}>{fileName}</Link>
      {superseded && <small> {t('（再提出あり）', '(since resubmitted)')}</small>}
      {error && !cancelled && <small className="lines">{error}</small>}
    </>
  );
  return (
    <Table
      label={t('設計書', 'Designs')}
      items={submissions}
      keyOf={({ id }) => id}
      columns={[
        { header: t(HEADERS.verdict), kind: 'tight', cell: (one) => <SubmissionBadge submission={one} /> },
        {
          header: t(HEADERS.review),
          kind: 'tight',
          cell: (one) => (
            <>
              <ReviewBadge submission={one} />
              {one.assignee && <small className="assignee">{one.assignee}</small>}
            </>
          ),
        },
        { header: t(HEADERS.file), kind: 'wide', cell: name },
        { header: t(HEADERS.project), cell: ({ project }) => project },
        ...countColumns(t),
        {
          header: t(HEADERS.standard),
          cell: ({ standard }) => (
            <small>
              <PackName id={standard} />
            </small>
          ),
        },
        { header: t(WORDS.submitted), kind: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
      ]}
    />
  );
}
