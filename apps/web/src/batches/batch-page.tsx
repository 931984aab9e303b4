import type { BatchView, Paged, SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { api, post, withParams } from '../api/client';
import { useApi, useLive } from '../api/hooks';
import { VerdictFilter } from '../archive/archive-filters';
import { SubmissionTable } from '../archive/submission-table';
import { formatCount, formatTime } from '../lang/format';
import { HOME } from '../shell/labels';
import { useLang } from '../lang/lang';
import { VoidButtons } from '../review/void-buttons';
import { DialogButton, DownloadButton } from '../ui/action-button';
import { Checkbox } from '../ui/fields';
import { FilterBar, NoMatch } from '../ui/filter-bar';
import { Loaded } from '../ui/loaded';
import { Empty, Notice } from '../ui/notice';
import { Page } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { Progress } from '../ui/progress';
import { SearchField } from '../ui/search-field';
import { useFilters } from '../ui/use-filters';
import { RenameButton } from './batch-name';
import { BatchTally } from './batch-tally';

function Downloads({ id }: { id: string }): ReactNode {
  const { t, lang } = useLang();
  return (
    <>
      <DownloadButton
        className="primary"
        label={t('一括報告書をダウンロード', 'Download the batch report')}
        url={withParams(api('batches', id, 'report'), { lang })}
      />
      {/* A plain link, so that the browser saves the zip as it arrives and shows its progress. */}
      <a className="button" download href={withParams(api('batches', id, 'reports'), { lang })}>
        {t('全報告書を zip でダウンロード', 'Download all reports as a zip')}
      </a>
    </>
  );
}

function BatchActions({ batch: { id, finishedAt, total, voidedFiles } }: { batch: BatchView }): ReactNode {
  const { t } = useLang();
  if (finishedAt) return total > voidedFiles && <Downloads id={id} />;
  return (
    <DialogButton
      label={t('照査を中止', 'Cancel the batch')}
      confirm={t('中止する', 'Cancel it')}
      act={() => post(api('batches', id, 'cancel'))}
    >
      <p>
        {t(
          'まだ結果のないファイルの照査を中止します。照査済みの結果は残ります。',
          'The files that have no result yet will not be checked. Results so far are kept.',
        )}
      </p>
    </DialogButton>
  );
}

function BatchProgress({ batch }: { batch: BatchView }): ReactNode {
  const { t } = useLang();
  const [ended, done, total] = [batch.done + batch.failed, batch.done, batch.total].map(formatCount);
  const running = t(`照査しています: ${total} 件中 ${ended} 件`, `Checking: ${ended} of ${total}`);
  const labels = {
    open: running,
    running,
    done: t(`処理が完了しました: ${total} 件中 ${ended} 件`, `Finished: ${ended} of ${total}`),
    cancelled: t(`中止しました: ${total} 件中 ${done} 件を照査済み`, `Cancelled after ${done} of ${total}`),
  };
  return (
    <div className="card stack close">
      <Progress label={labels[batch.state]} done={batch.done + batch.failed} total={batch.total} />
      <BatchTally batch={batch} />
      <small>
        {batch.finishedAt
          ? t('ファイル名を選ぶと、照査結果を確認できます。', "Choose a file's name to see its findings.")
          : t('この画面を閉じても照査は続きます。', 'The check goes on if you close this page.')}
      </small>
    </div>
  );
}

function BatchFiles({ batch: { id, finishedAt, total, voidedFiles } }: { batch: BatchView }): ReactNode {
  const { t } = useLang();
  const filters = useFilters('search', 'verdict', 'voided');
  // A finished batch puts its worst designs first. That changes the query, so the last results are read too.
  const params = {
    ...filters.values,
    ...(voidedFiles > 0 && voidedFiles === total && { voided: true }),
    batchId: id,
    page: filters.page,
    sort: finishedAt ? 'severity' : 'oldest',
  };
  const query = useApi<Paged<SubmissionView>>(api('submissions'), params, () => finishedAt === null);
  const empty = filters.isFiltered ? (
    <NoMatch />
  ) : (
    <Empty title={t('ファイルは届いていません', 'No file has arrived')} />
  );
  return (
    <div className="card stack">
      {(total > 1 || filters.isFiltered) && (
        <FilterBar filters={filters}>
          <SearchField label={t('ファイル名・地区名', 'File or project')} {...filters.bind('search')} />
          <VerdictFilter {...filters.bind('verdict')} />
          {voidedFiles > 0 && voidedFiles < total && (
            <Checkbox {...filters.bindFlag('voided')}>
              {t('無効にした提出のみ', 'Voided uploads only')}
            </Checkbox>
          )}
        </FilterBar>
      )}
      <Loaded query={query}>
        {(list) => (
          <PagedList list={list} empty={empty}>
            <SubmissionTable submissions={list.items} />
          </PagedList>
        )}
      </Loaded>
    </div>
  );
}

export function BatchPage(): ReactNode {
  const { t, lang } = useLang();
  const query = useLive<BatchView>(api('batches', useParams().id!));
  const { data } = query;
  return (
    <Page
      title={data?.name || t('照査の状況', 'Progress of the check')}
      about={data && `${formatTime(data.createdAt, lang)} · ${data.createdBy}`}
      parent={{ to: '/', title: t(HOME) }}
      actions={
        data && (
          <>
            <BatchActions batch={data} />
            <RenameButton batch={data} />
            <VoidButtons path={api('batches', data.id)} voided={data.voided} />
          </>
        )
      }
    >
      <Loaded query={query}>
        {(batch) => (
          <>
            {batch.voided && (
              <Notice
                tone="muted"
                role="status"
                title={t(
                  'この提出は無効です。一覧・集計・再照査の対象になりません。',
                  'This batch is voided. It is left out of lists, counts and re-checks.',
                )}
              />
            )}
            <BatchProgress batch={batch} />
            <BatchFiles batch={batch} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
