import { scopeLabel, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { PROGRESS } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Badge } from '../ui/badge';

export function isUnfinished({ state }: SubmissionView): boolean {
  return state === 'queued' || state === 'running';
}

/** The verdict with any limit of its scope, or why there is none. */
export function SubmissionBadge({ submission }: { submission: SubmissionView }): ReactNode {
  const { lang } = useLang();
  const { state, verdict, cancelled, scope } = submission;
  if (state !== 'done' || !verdict) return <Badge label={PROGRESS[cancelled ? 'cancelled' : state]} />;
  return (
    <>
      <Badge label={VERDICT_LABELS[verdict]} />
      {!!scope?.length && <small className="lines">{scopeLabel(scope, lang)}</small>}
    </>
  );
}
