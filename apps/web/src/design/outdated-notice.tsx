import type { HistoryView, SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { useLang } from '../lang/lang';
import { VoidButtons } from '../review/void-buttons';
import { Notice } from '../ui/notice';

export function OutdatedNotice({ submission }: { submission: SubmissionView }): ReactNode {
  const { t } = useLang();
  const { id, voided } = submission;
  const { tab, number } = useParams();
  const history = useApi<HistoryView>(api('submissions', id, 'history')).data;
  const latest = history?.findLast((one) => !one.superseded && !one.voided);
  const title = voided
    ? t(
        'この提出は無効にされています。一覧・比較・集計・再照査の対象外です',
        'This upload is voided. It is left out of lists, comparisons, counts and re-checks',
      )
    : submission.superseded
      ? t('この設計は、その後再提出されています', 'This design has since been resubmitted')
      : t('過去の照査結果を表示しています', 'This is an earlier result');
  return (
    <Notice tone="warning" title={title}>
      <div className="row">
        {latest && (
          <Link to={`/designs/${latest.id}${number ? `/${tab}/${number}` : ''}`}>
            {t('最新の結果を見る', 'See the latest result')}
          </Link>
        )}
        {voided && <VoidButtons path={api('submissions', id)} voided />}
      </div>
    </Notice>
  );
}
