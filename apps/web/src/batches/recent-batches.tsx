import { HEADERS } from '@pipeaudit/audit/labels';
import type { BatchView, Paged } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi, useUser } from '../api/hooks';
import { formatCount } from '../lang/format';
import { PROGRESS, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';
import { Loaded } from '../ui/loaded';
import { Empty } from '../ui/notice';
import { Section } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { type Column, Table } from '../ui/table';
import { Time } from '../ui/time';
import { useFilters } from '../ui/use-filters';
import { BatchTally } from './batch-tally';

export function RecentBatches(): ReactNode {
  const { t } = useLang();
  const { signIn } = useUser();
  const { page } = useFilters();
  const query = useApi<Paged<BatchView>>(api('batches'), { page, pageSize: 10 }, ({ items }) =>
    items.some(({ finishedAt }) => finishedAt === null),
  );
  const title = t('最近の提出', 'Recent uploads');
  const columns: (Column<BatchView> | false)[] = [
    {
      header: t('名前', 'Name'),
      kind: 'wide',
      cell: ({ id, name }) => <Link to={`/batches/${id}`}>{name || t('（名前なし）', '(no name)')}</Link>,
    },
    { header: t(WORDS.state), cell: ({ state }) => <Badge label={PROGRESS[state]} /> },
    {
      header: t('処理済み', 'Files done'),
      kind: 'number',
      cell: ({ done, failed, total }) => `${formatCount(done + failed)} / ${formatCount(total)}`,
    },
    { header: t(HEADERS.verdict), cell: (batch) => <BatchTally batch={batch} /> },
    signIn && { header: t('提出者', 'By'), cell: ({ createdBy }) => createdBy },
    { header: t(WORDS.submitted), kind: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
  ];
  const empty = (
    <Empty title={t('提出はまだありません', 'Nothing has been uploaded yet')}>
      <p>
        {t(
          '上の欄に設計書をドロップするか、記入例を試してください。',
          'Drop a workbook above, or try an example.',
        )}
      </p>
    </Empty>
  );
  return (
    <Section title={title}>
      <Loaded query={query}>
        {(list) => (
          <PagedList list={list} empty={empty}>
            <Table label={title} items={list.items} keyOf={({ id }) => id} columns={columns} />
          </PagedList>
        )}
      </Loaded>
    </Section>
  );
}
