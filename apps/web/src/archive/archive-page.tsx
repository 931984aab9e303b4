import type { Paged, SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, withParams } from '../api/client';
import { useApi } from '../api/hooks';
import { SCREENS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { DownloadButton } from '../ui/action-button';
import { NoMatch } from '../ui/filter-bar';
import { Loaded } from '../ui/loaded';
import { Empty } from '../ui/notice';
import { Page } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { useFilters } from '../ui/use-filters';
import { ARCHIVE_FILTERS, ArchiveFilters } from './archive-filters';
import { isUnfinished } from './submission-badge';
import { SubmissionTable } from './submission-table';

export function ArchivePage(): ReactNode {
  const { t, lang } = useLang();
  const filters = useFilters(...ARCHIVE_FILTERS);
  const { values, page, isFiltered } = filters;
  const query = useApi<Paged<SubmissionView>>(api('submissions'), { ...values, page }, ({ items }) =>
    items.some(isUnfinished),
  );
  const nothingYet = (
    <Empty title={t('設計書はまだありません', 'The archive is empty')}>
      <Link to="/upload">
        {t('設計書を提出する、または記入例を試す', 'Upload a workbook, or try an example')}
      </Link>
    </Empty>
  );
  return (
    <Page
      title={t(SCREENS.archive)}
      actions={
        !!query.data?.total && (
          <DownloadButton
            label={t('この一覧を Excel でダウンロード', 'Download this list as Excel')}
            url={withParams(api('archive', 'report'), { ...values, lang })}
          />
        )
      }
    >
      <div className="card stack">
        <ArchiveFilters filters={filters} />
        <Loaded query={query}>
          {(list) => (
            <PagedList list={list} empty={isFiltered ? <NoMatch /> : nothingYet}>
              <SubmissionTable
                submissions={list.items}
                carried={{ amendment: values.amendment, rule: values.rule || values.failing }}
              />
            </PagedList>
          )}
        </Loaded>
      </div>
    </Page>
  );
}
