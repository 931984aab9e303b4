import type { HistoryView, SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/hooks';
import { useLang } from '../lang/lang';
import { Notice } from '../ui/notice';

export function OutdatedNotice({ submission }: { submission: SubmissionView }): ReactNode {
  const { t } = useLang();
  const history = useApi<HistoryView>(api('submissions', submission.id, 'history')).data;
  const latest = history?.findLast(({ superseded }) => !superseded) ?? submission;
  const title = submission.superseded
    ? t('この設計は、その後再提出されています', 'This design has since been resubmitted')
    : t('過去の照査結果を表示しています', 'This is an earlier result');
  return (
    <Notice tone="warning" title={title}>
      <Link to={`/designs/${latest.id}`}>{t('最新の結果を見る', 'See the latest result')}</Link>
    </Notice>
  );
}
