import { HEADERS, STATUS_LABELS } from '@pipeaudit/audit/labels';
import type { HomeView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { archiveAddress } from '../archive/archive-filters';
import { formatCount } from '../lang/format';
import { useLang } from '../lang/lang';
import { Count } from '../ui/badge';
import { Section } from '../ui/page';
import { Table } from '../ui/table';

export function FlaggedDesigns({ flagged: { total, items } }: Pick<HomeView, 'flagged'>): ReactNode {
  const { t } = useLang();
  if (total === 0) return null;
  const title = t('審査完了後に不適合が生じた設計', 'Signed-off designs that newly fail');
  const count = formatCount(total);
  return (
    <div className="urgent tone-bad">
      <Section
        title={title}
        about={t(
          '再照査で新たな不適合が見つかりました。審査を見直してください。',
          'A re-check has found a new failure in each. Look at its review again.',
        )}
        actions={
          <Link to={archiveAddress({ flagged: true })}>
            {t(`${count} 件を一覧で見る`, `List all ${count}`)}
          </Link>
        }
      >
        <Table
          label={title}
          items={items}
          keyOf={({ id }) => id}
          columns={[
            {
              header: t(HEADERS.file),
              kind: 'wide',
              cell: ({ id, fileName }) => <Link to={`/designs/${id}`}>{fileName}</Link>,
            },
            { header: t(HEADERS.project), cell: ({ project }) => project },
            { header: t(HEADERS.assignee), cell: ({ assignee }) => assignee },
            {
              header: t(STATUS_LABELS.fail),
              kind: 'number',
              cell: ({ counts }) => <Count value={counts?.fail} tone="bad" />,
            },
          ]}
        />
      </Section>
    </div>
  );
}
