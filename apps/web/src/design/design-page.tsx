import type { SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { api, withParams } from '../api/client';
import { useApi } from '../api/hooks';
import { RetryButton } from '../archive/retry-button';
import { isUnfinished } from '../archive/submission-badge';
import { SCREENS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Reading } from '../reading/reading-tab';
import { READING } from '../reading/words';
import { VoidButtons } from '../review/void-buttons';
import { DownloadButton } from '../ui/action-button';
import { Loaded, Waiting } from '../ui/loaded';
import { Notice } from '../ui/notice';
import { Page, Section } from '../ui/page';
import { CheckedDesign } from './checked-design';
import { HistoryTab } from './history-tab';
import { OutdatedNotice } from './outdated-notice';
import { ResubmitButton } from './resubmit-button';

function hasResult({ state, verdict }: SubmissionView): boolean {
  return state === 'done' && verdict !== 'unreadable';
}

function UncheckedDesign({ submission }: { submission: SubmissionView }): ReactNode {
  const { t } = useLang();
  const { id, cancelled, verdict, error } = submission;
  if (isUnfinished(submission)) {
    return (
      <Waiting>
        {t('照査しています。終わると結果を表示します…', 'Checking. The result will appear here…')}
      </Waiting>
    );
  }
  const [title, advice] =
    verdict === 'unreadable'
      ? [
          t('設計書として読み取れませんでした', 'This file could not be read as a design'),
          t(
            '原因を解消して再提出してください。見出しを判別できなかっただけであれば、下の「読み取り」で列の内容を指定できます。',
            'Remove the cause and resubmit it. If only its headers were not understood, say what its columns are under Reading, below.',
          ),
        ]
      : [
          cancelled
            ? t('照査は中止されました', 'The check was cancelled')
            : t('照査の途中で処理に失敗しました', 'The check broke down'),
          t(
            '再試行すると、保管されているファイルをもう一度照査します。',
            'A retry checks the stored file again.',
          ),
        ];
  return (
    <>
      <Notice tone="bad" role="alert" title={title}>
        {!cancelled && <p className="lines">{error}</p>}
        <p>{advice}</p>
        <RetryButton submission={submission} />
      </Notice>
      {verdict === 'unreadable' && (
        <Section title={t(READING)}>
          <Reading
            id={id}
            run={submission.runId!}
            canCorrect={!submission.superseded && !submission.voided}
          />
        </Section>
      )}
      <Section title={t('履歴', 'History')}>
        <HistoryTab id={id} />
      </Section>
    </>
  );
}

function DesignActions({ submission, run }: { submission: SubmissionView; run?: string }): ReactNode {
  const { t, lang } = useLang();
  const { id, fileName, voided } = submission;
  const isChecked = hasResult(submission) || run !== undefined;
  return (
    <>
      <DownloadButton
        label={t('提出ファイルを保存', 'Save the workbook')}
        url={api('submissions', id, 'file')}
      />
      {!voided && <VoidButtons path={api('submissions', id)} voided={false} />}
      {!isUnfinished(submission) && !voided && <ResubmitButton submission={submission} />}
      {isChecked && !/\.inp$/i.test(fileName) && (
        <DownloadButton
          label={t('朱書きをダウンロード', 'Download the marked copy')}
          url={withParams(api('submissions', id, 'marked'), { lang, run })}
        />
      )}
      {isChecked && (
        <DownloadButton
          className="primary"
          label={t('報告書をダウンロード', 'Download the report')}
          url={withParams(api('submissions', id, 'report'), { lang, run })}
        />
      )}
    </>
  );
}

export function DesignPage(): ReactNode {
  const { t } = useLang();
  const query = useApi<SubmissionView>(api('submissions', useParams().id!), {}, isUnfinished);
  const asked = useSearchParams()[0].get('run');
  const run = asked && asked !== query.data?.runId ? asked : undefined;
  return (
    <Page
      title={query.data?.fileName ?? t('設計書', 'Design')}
      parent={{ to: '/designs', title: t(SCREENS.archive) }}
      actions={query.data && <DesignActions submission={query.data} run={run} />}
    >
      <Loaded query={query}>
        {(submission) => (
          <>
            {(submission.superseded || submission.voided || run) && (
              <OutdatedNotice submission={submission} />
            )}
            {hasResult(submission) || run ? (
              <CheckedDesign submission={submission} run={run} />
            ) : (
              <UncheckedDesign submission={submission} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
