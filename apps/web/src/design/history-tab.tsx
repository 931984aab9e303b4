import { HEADERS, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { HistoryView, RunView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { countColumns } from '../archive/count-columns';
import { isUnfinished, ReviewBadge, SubmissionBadge } from '../archive/submission-badge';
import { WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Activity } from '../review/activity';
import { PackName } from '../standards/pack-name';
import { Badge } from '../ui/badge';
import { Loaded } from '../ui/loaded';
import { Table } from '../ui/table';
import { Time } from '../ui/time';

function Runs({ id, runs }: { id: string; runs: RunView[] }): ReactNode {
  const { t } = useLang();
  const when = (run: RunView): ReactNode => {
    const time = <Time at={run.createdAt} />;
    return run.verdict === 'unreadable' ? time : <Link to={`/designs/${id}?run=${run.id}`}>{time}</Link>;
  };
  const occasion = ({ id: runId, recheckId }: RunView): ReactNode =>
    recheckId ? (
      <Link to={`/rechecks/${recheckId}`}>{t('再照査', 'Re-check')}</Link>
    ) : runId === runs.at(-1)!.id ? (
      t('提出時', 'On submission')
    ) : (
      t('読み直し', 'Read again')
    );
  return (
    <Table
      label={t('照査の履歴', 'Runs')}
      items={runs}
      columns={[
        { header: t(WORDS.checked), kind: 'tight', cell: when },
        { header: t('契機', 'Occasion'), kind: 'tight', cell: occasion },
        {
          header: t(HEADERS.verdict),
          kind: 'tight',
          cell: ({ verdict }) => <Badge label={VERDICT_LABELS[verdict]} />,
        },
        ...countColumns(t),
        { header: t(HEADERS.standard), kind: 'wide', cell: ({ standard }) => <PackName id={standard} /> },
      ]}
    />
  );
}

export function HistoryTab({ id }: { id: string }): ReactNode {
  const { t } = useLang();
  const query = useApi<HistoryView>(api('submissions', id, 'history'), {}, (all) => all.some(isUnfinished));
  return (
    <>
      <Activity id={id} />
      <h2>{t('提出と照査', 'Submissions and checks')}</h2>
      <Loaded query={query}>
        {(history) =>
          history.map((submission, index) => (
            <section key={submission.id} className="stack close">
              <div className="row">
                <h3>{t(`第 ${history.length - index} 回提出`, `Submission ${history.length - index}`)}</h3>
                <SubmissionBadge submission={submission} />
                <ReviewBadge submission={submission} />
                <Link to={`/designs/${submission.id}`}>{submission.fileName}</Link>
                <small>
                  <Time at={submission.createdAt} /> {submission.id === id && t('（表示中）', '(this one)')}
                </small>
              </div>
              {submission.runs.length > 0 && <Runs id={submission.id} runs={submission.runs} />}
            </section>
          ))
        }
      </Loaded>
    </>
  );
}
