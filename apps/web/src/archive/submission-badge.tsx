import type { SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { DISCIPLINES, PROGRESS, VERDICTS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';

export function isUnfinished({ state }: SubmissionView): boolean {
  return state === 'queued' || state === 'running';
}

/** The verdict with any limit of its scope, or why there is none. */
export function SubmissionBadge({ submission }: { submission: SubmissionView }): ReactNode {
  const { t } = useLang();
  const { state, verdict, cancelled, scope } = submission;
  if (state !== 'done' || !verdict) return <Badge label={PROGRESS[cancelled ? 'cancelled' : state]} />;
  const names = scope?.map((discipline) => t(DISCIPLINES[discipline])).join(t('、', ', '));
  return (
    <>
      <Badge label={VERDICTS[verdict]} />
      {names && <small className="lines">{t(`${names}のみ`, `${names} only`)}</small>}
    </>
  );
}
