import type { SubmissionView } from '@pipeaudit/store';
import type { ReactNode } from 'react';
import { PROGRESS, VERDICTS } from '../lang/labels';
import { Badge } from '../ui/badge';

export function isUnfinished({ state }: SubmissionView): boolean {
  return state === 'queued' || state === 'running';
}

/** The verdict, or why there is none. */
export function SubmissionBadge({ submission }: { submission: SubmissionView }): ReactNode {
  const { state, verdict, cancelled } = submission;
  if (state === 'done' && verdict) return <Badge label={VERDICTS[verdict]} />;
  return <Badge label={PROGRESS[cancelled ? 'cancelled' : state]} />;
}
