import { type Text, text } from '@pipeaudit/design';
import { type Attempt, isOutage, messageOf } from '@pipeaudit/store';
import { TaskFailure } from './sandbox/child';
import { type Sandbox } from './sandbox/sandbox';

/** The most starts of one job, counted in the database. The limit ends a job that crashes its worker every time. */
const MOST_STARTS = 12;

export function requireFewStarts(starts: number): void {
  if (starts <= MOST_STARTS) return;
  throw new TaskFailure(
    text(
      `処理が ${MOST_STARTS} 回中断されたため、打ち切りました。`,
      `It was interrupted ${MOST_STARTS} times, and given up.`,
    ),
  );
}

/** The cause to record for a job that has finally failed. A temporary fault is thrown, so that the queue retries. */
export function finalCause(error: unknown, attempt: Attempt, sandbox: Sandbox): Text {
  if (error instanceof TaskFailure) return error.reason;
  if (!attempt.last || isOutage(error) || sandbox.isClosed) throw error;
  const cause = messageOf(error);
  return text(`再試行しても処理できませんでした（${cause}）。`, `It failed at every attempt (${cause}).`);
}
