import { DIGEST_CHANGES, HEADERS } from '@pipeaudit/audit/labels';
import type { HomeView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatCount, formatTime } from '../lang/format';
import { PROGRESS, TRIGGERS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { plural, text } from '../lang/text';
import { DigestDownload, RecheckProgress } from '../rechecks/digest';
import { Badge, Count } from '../ui/badge';
import { Section } from '../ui/page';
import { Table } from '../ui/table';

type Recheck = HomeView['rechecks'][number];

const FAILING = text('不適合が生じた設計', 'With new failures');
const PASSING = text('解消があった設計', 'With new passes');

function Outcome({ recheck }: { recheck: Recheck }): ReactNode {
  const { t } = useLang();
  const { total, failed, designsNewlyFailing, designsNewlyPassing, worst } = recheck;
  if (recheck.state === 'running') return <RecheckProgress recheck={recheck} />;
  if (total === 0) return <p>{t('再照査の必要な設計はありませんでした。', 'No design needed checking.')}</p>;
  return (
    <>
      <div className="row">
        {t(`対象の設計 ${formatCount(total)} 件`, plural(total, 'design'))}
        <Badge label={{ ...FAILING, tone: 'bad' }} count={designsNewlyFailing} />
        <Badge label={{ ...PASSING, tone: 'good' }} count={designsNewlyPassing} />
        {failed > 0 && <Badge label={PROGRESS.failed} count={failed} />}
      </div>
      {worst.length > 0 && (
        <Table
          label={t(FAILING)}
          items={worst}
          keyOf={({ submissionId }) => submissionId}
          columns={[
            {
              header: t(HEADERS.file),
              kind: 'wide',
              cell: ({ submissionId, fileName }) => <Link to={`/designs/${submissionId}`}>{fileName}</Link>,
            },
            { header: t(HEADERS.project), cell: ({ project }) => project },
            { header: t(HEADERS.assignee), cell: ({ assignee }) => assignee },
            {
              header: t(DIGEST_CHANGES['newly-failing']),
              kind: 'number',
              cell: ({ newlyFailing }) => <Count value={newlyFailing} tone="bad" />,
            },
          ]}
        />
      )}
      <div className="row">
        <Link to={`/rechecks/${recheck.id}`}>{t('変化をすべて見る', 'See all that changed')}</Link>
        <DigestDownload className="small" id={recheck.id} />
      </div>
    </>
  );
}

export function LastRechecks({ home: { rechecks, schedule } }: { home: HomeView }): ReactNode {
  const { t, lang } = useLang();
  const next = schedule.cron === null ? undefined : formatTime(schedule.next, lang);
  return (
    <Section
      title={t('直近の再照査', 'The last re-check')}
      about={
        next
          ? t(`次回の定期再照査は ${next} です。`, `The next scheduled one is on ${next}.`)
          : t('定期再照査は停止されています。', 'Scheduled re-checks are turned off.')
      }
    >
      {rechecks.length === 0 && (
        <p>{t('再照査した設計はまだありません。', 'No design has been re-checked yet.')}</p>
      )}
      {rechecks.map((recheck) => (
        <div key={recheck.id} className="stack close">
          <h3>{`${formatTime(recheck.createdAt, lang)} ${t(TRIGGERS[recheck.trigger])}`}</h3>
          <Outcome recheck={recheck} />
        </div>
      ))}
    </Section>
  );
}
