import type { Paged, RecheckView, ScheduleView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { formatCount, formatTime } from '../lang/format';
import { PROGRESS, SCREENS, TRIGGERS, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { PackName } from '../standards/pack-name';
import { Badge, Count } from '../ui/badge';
import { Loaded } from '../ui/loaded';
import { Empty } from '../ui/notice';
import { Page } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { type Column, Table } from '../ui/table';
import { Time } from '../ui/time';
import { useFilters } from '../ui/use-filters';
import { RecheckButton } from './recheck-button';

function NextRun(): ReactNode {
  const { t, lang } = useLang();
  return (
    <Loaded query={useApi<ScheduleView>(api('schedule'))}>
      {(schedule) =>
        schedule.cron === null ? (
          <p>
            {t(
              '定期再照査は停止されています。必要なときに「今すぐ再照査」を押してください。',
              'Scheduled re-checks are turned off. Use “Re-check now” when you need one.',
            )}
          </p>
        ) : (
          <p>
            {t('次回の定期再照査:', 'Next scheduled re-check:')} <b>{formatTime(schedule.next, lang)}</b>
          </p>
        )
      }
    </Loaded>
  );
}

export function RechecksPage(): ReactNode {
  const { t } = useLang();
  const { page } = useFilters();
  const query = useApi<Paged<RecheckView>>(api('rechecks'), { page }, ({ items }) =>
    items.some(({ state }) => state === 'running'),
  );
  const name = ({ id, trigger, packId }: RecheckView): ReactNode => (
    <Link to={`/rechecks/${id}`}>
      {t(TRIGGERS[trigger])}
      {packId && (
        <>
          : <PackName id={packId} />
        </>
      )}
    </Link>
  );
  const columns: Column<RecheckView>[] = [
    { header: t('開始日時', 'Started'), kind: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
    { header: t('種類', 'Kind'), kind: 'wide', cell: name },
    { header: t(WORDS.state), kind: 'tight', cell: ({ state }) => <Badge label={PROGRESS[state]} /> },
    {
      header: t('照査した設計', 'Designs checked'),
      kind: 'number',
      cell: ({ checked, total }) =>
        total === 0 ? (
          <small>{t('対象なし', 'None needed')}</small>
        ) : (
          `${formatCount(checked)} / ${formatCount(total)}`
        ),
    },
    {
      header: t('不適合が生じた設計', 'With new failures'),
      kind: 'number',
      cell: (one) => <Count value={one.designsNewlyFailing} tone="bad" />,
    },
    {
      header: t('解消があった設計', 'With new passes'),
      kind: 'number',
      cell: (one) => <Count value={one.designsNewlyPassing} tone="good" />,
    },
    { header: t(PROGRESS.failed), kind: 'number', cell: ({ failed }) => <Count value={failed} tone="bad" /> },
  ];
  const empty = (
    <Empty title={t('再照査の記録はまだありません', 'There has been no re-check yet')}>
      <p>
        {t(
          '基準パックを採用した後、定期再照査を待つか「今すぐ再照査」を押してください。',
          'After adopting a pack, wait for the schedule or choose “Re-check now”.',
        )}
      </p>
    </Empty>
  );
  return (
    <Page
      title={t(SCREENS.rechecks)}
      about={t(
        '基準や照査プログラムが更新された設計を、保管データから照査し直します。更新がなければ何もしません。',
        'Checks the stored designs again when their standard or the checker has changed. When neither has, it does nothing.',
      )}
      actions={<RecheckButton />}
    >
      <div className="card stack">
        <NextRun />
        <Loaded query={query}>
          {(list) => (
            <PagedList list={list} empty={empty}>
              <Table
                label={t(SCREENS.rechecks)}
                items={list.items}
                keyOf={({ id }) => id}
                columns={columns}
              />
            </PagedList>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
