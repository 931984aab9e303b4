import { FLAGGED, REVIEW_STATE_LABELS, scopeLabel, VERDICT_LABELS } from '@pipeaudit/audit/labels';
import type { SubmissionView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { PROGRESS } from '../lang/labels';
import { VOIDED } from './labels';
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

/** Where the review stands. A file with no readable result has no review. */
export function ReviewBadge({ submission }: { submission: SubmissionView }): ReactNode {
  const { verdict, review, flagged, voided, superseded } = submission;
  if (voided) return <Badge label={VOIDED} />;
  if (!verdict || verdict === 'unreadable' || superseded) return null;
  return <Badge label={flagged ? FLAGGED : REVIEW_STATE_LABELS[review]} />;
}
