import { HEADERS, OUTCOME_LABELS, PROGRESS_LABELS, TITLES } from '@pipeaudit/audit/labels';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { keysOf, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { ItemLink } from '../review/item-list';
import { REVIEW_WORDS } from '../review/labels';
import { Badge } from '../ui/badge';
import { Empty } from '../ui/notice';
import { PagedList } from '../ui/paged-list';
import { Table } from '../ui/table';
import { useFilters } from '../ui/use-filters';
import { useComparedColumns } from './compared-columns';
import type { Shown } from './shown';

const PAGE_SIZE = 100;

export function ComparisonTab({ id: shownId, overview: { previous } }: Shown): ReactNode {
  const { t } = useLang();
  const { page } = useFilters();
  const columns = useComparedColumns(t(HEADERS.previous), t(HEADERS.current));
  if (!previous) return null;
  const { id, file, comparison } = previous;
  const all = keysOf(OUTCOME_LABELS).flatMap((outcome) =>
    comparison[outcome].map((one) => ({
      ...one,
      label: one.isAnswered ? PROGRESS_LABELS.answered : OUTCOME_LABELS[outcome],
    })),
  );
  const counts = Object.values(PROGRESS_LABELS).map((label) => ({
    label,
    count: all.filter((one) => one.label === label).length,
  }));
  const items = all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return (
    <>
      <div className="row">
        {counts.map(({ label, count }) => (
          <Badge key={label.en} label={label} count={count} />
        ))}
        <span>
          {t('前回の提出:', 'Previous submission:')} <Link to={`/designs/${id}`}>{file}</Link>
        </span>
      </div>
      <p className="quiet">
        {t(
          '今回照査できなかった指摘、対象が見当たらない指摘、値を消しただけの指摘は「解消」に含めません。',
          'A deficiency that can no longer be checked, whose subject is gone, or whose value was only deleted, does not count as fixed.',
        )}
      </p>
      <PagedList
        list={{ items, page, pageSize: PAGE_SIZE, total: all.length }}
        empty={
          <Empty title={t('前回、今回とも指摘事項はありません', 'Neither submission has a deficiency')} />
        }
      >
        <Table
          label={t(TITLES.comparison)}
          items={items}
          columns={[
            {
              header: t(WORDS.state),
              kind: 'tight',
              cell: ({ label }) => <Badge label={label} />,
            },
            {
              header: t(REVIEW_WORDS.number),
              kind: 'number',
              cell: ({ number }) => number && <ItemLink id={shownId} number={number} />,
            },
            ...columns,
          ]}
        />
      </PagedList>
    </>
  );
}
