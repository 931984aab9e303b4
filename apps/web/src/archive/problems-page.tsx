import { HEADERS } from '@pipeaudit/audit/labels';
import type { Paged, SubmissionView } from '@pipeaudit/service/answers';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { ResubmitButton } from '../design/resubmit-button';
import { SCREENS, WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Loaded } from '../ui/loaded';
import { Empty } from '../ui/notice';
import { Page } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { type Column, Table } from '../ui/table';
import { Time } from '../ui/time';
import { useFilters } from '../ui/use-filters';
import { RetryButton } from './retry-button';
import { isUnfinished, SubmissionBadge } from './submission-badge';

/** A retried file leaves the list, so this notice says what happened to it. */
function Retried({ id }: { id: string }): ReactNode {
  const { t } = useLang();
  const { data } = useApi<SubmissionView>(api('submissions', id), {}, isUnfinished);
  return (
    data && (
      <p className="card row" role="status">
        {t('再試行の結果:', 'Retried:')}
        <Link to={`/designs/${id}`}>{data.fileName}</Link>
        <SubmissionBadge submission={data} />
        {data.error}
      </p>
    )
  );
}

export function ProblemsPage(): ReactNode {
  const { t } = useLang();
  const { page } = useFilters();
  const [retried, setRetried] = useState<string[]>([]);
  const query = useApi<Paged<SubmissionView>>(
    api('submissions'),
    { problems: true, page },
    () => retried.length > 0,
  );
  const actions = (submission: SubmissionView): ReactNode => (
    <div className="row">
      <RetryButton
        className="small"
        submission={submission}
        onDone={({ id }) => setRetried((ids) => [...new Set([...ids, id])])}
      />
      <ResubmitButton className="small" submission={submission} />
    </div>
  );
  const columns: Column<SubmissionView>[] = [
    { header: t(WORDS.state), kind: 'tight', cell: (one) => <SubmissionBadge submission={one} /> },
    { header: t(HEADERS.file), cell: ({ id, fileName }) => <Link to={`/designs/${id}`}>{fileName}</Link> },
    { header: t(HEADERS.cause), kind: 'wide', cell: ({ error }) => <span className="lines">{error}</span> },
    { header: t(WORDS.submitted), kind: 'tight', cell: ({ createdAt }) => <Time at={createdAt} /> },
    { header: t(WORDS.actions), kind: 'tight', cell: actions },
  ];
  const empty = (
    <Empty title={t('エラーのファイルはありません', 'No file has failed')}>
      <p>
        {t(
          '読み取れないファイルがあれば、原因とともにここに表示します。',
          'A file that cannot be checked appears here, with its cause.',
        )}
      </p>
    </Empty>
  );
  return (
    <Page
      title={t(SCREENS.problems)}
      about={t(
        '照査できなかったファイルです。一時的な障害や中止であれば再試行を、ファイルに原因があれば修正して再提出をしてください。',
        'These files were not checked. Retry one that broke down or was cancelled. Where the file is at fault, correct it and resubmit it.',
      )}
    >
      {retried.map((id) => (
        <Retried key={id} id={id} />
      ))}
      <div className="card stack">
        <Loaded query={query}>
          {(list) => (
            <PagedList list={list} empty={empty}>
              <Table
                label={t(SCREENS.problems)}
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
