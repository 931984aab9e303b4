import { TITLES } from '@pipeaudit/audit/labels';
import type { OverviewView, SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link, useLocation, useParams } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { WORDS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { ReceiveReplies } from '../letter/receive-replies';
import { SendLetter } from '../letter/send-letter';
import { ReadingTab } from '../reading/reading-tab';
import { TaughtNotice } from '../reading/taught-notice';
import { READING } from '../reading/words';
import { ItemPage } from '../review/item-page';
import { ReviewBar } from '../review/review-bar';
import { Loaded } from '../ui/loaded';
import { ComparisonTab } from './comparison-tab';
import { DesignSummary } from './design-summary';
import { FindingsTab } from './findings-tab';
import { HistoryTab } from './history-tab';
import { MismatchNotice } from './mismatch-notice';
import { PicturesTab } from './pictures-tab';
import { PremisesTab } from './premises-tab';
import { QuestionsTab } from './questions-tab';
import type { Shown } from './shown';

interface Tab {
  path: string;
  title: string;
  count?: number;
  Body: (shown: Shown) => ReactNode;
}

function Tabs(shown: Shown): ReactNode {
  const { t } = useLang();
  const {
    previous,
    assumptions,
    unconfirmed,
    trusted = [],
    ignored,
    excluded = [],
    questions = [],
  } = shown.overview;
  const premises =
    assumptions.length + unconfirmed.length + trusted.length + ignored.length + excluded.length;
  const tabs: Tab[] = [
    { path: 'findings', title: t('照査結果', 'Findings'), Body: FindingsTab },
    ...(questions.length > 0 || previous
      ? [{ path: 'questions', title: t(WORDS.questions), count: questions.length, Body: QuestionsTab }]
      : []),
    { path: 'pictures', title: t('縦断図・管網図', 'Pictures'), Body: PicturesTab },
    ...(previous ? [{ path: 'comparison', title: t(TITLES.comparison), Body: ComparisonTab }] : []),
    { path: 'assumptions', title: t(TITLES.assumptions), count: premises, Body: PremisesTab },
    { path: 'reading', title: t(READING), Body: ReadingTab },
    { path: 'history', title: t('履歴', 'History'), Body: HistoryTab },
  ];
  const { tab, number } = useParams();
  const current = tabs.find(({ path }) => path === tab) ?? tabs[0];
  // The findings' filters outlast a look at another tab, but a page number belongs to its own list.
  const search = new URLSearchParams(useLocation().search);
  search.delete('page');
  return (
    <div className="card stack">
      <nav className="tabs" aria-label={t('この設計の情報', 'About this design')}>
        {tabs.map(({ path, title, count }) => (
          <Link
            key={path}
            to={{ pathname: `/designs/${shown.id}/${path}`, search: search.toString() }}
            aria-current={path === current.path ? 'page' : undefined}
          >
            {count ? `${title} (${count})` : title}
          </Link>
        ))}
      </nav>
      {number ? <ItemPage shown={shown} tab={current.path} number={number} /> : <current.Body {...shown} />}
    </div>
  );
}

export function CheckedDesign({ submission, run }: { submission: SubmissionView; run?: string }): ReactNode {
  const { lang } = useLang();
  const { id, runId, superseded } = submission;
  const query = useApi<OverviewView>(api('submissions', id, 'overview'), {
    lang,
    run: run ?? runId ?? undefined,
  });
  const isCurrent = !superseded && !submission.voided && !run;
  const canDecide = isCurrent && submission.review !== 'signed-off';
  return (
    <Loaded query={query}>
      {(overview) => (
        <>
          {isCurrent && <MismatchNotice id={id} overview={overview} />}
          <DesignSummary submission={submission} overview={overview} />
          <TaughtNotice id={id} overview={overview} />
          {isCurrent && (
            <ReviewBar id={id}>
              <SendLetter submission={submission} maySend={canDecide} />
              <ReceiveReplies id={id} />
            </ReviewBar>
          )}
          <Tabs id={id} overview={overview} isCurrent={isCurrent} canDecide={canDecide} />
        </>
      )}
    </Loaded>
  );
}
