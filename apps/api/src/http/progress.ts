import { type MessageEvent } from '@nestjs/common';
import { isOutage } from '@pipeaudit/store';
import {
  catchError,
  defer,
  distinctUntilChanged,
  EMPTY,
  exhaustMap,
  map,
  type Observable,
  takeWhile,
  throwError,
  timer,
} from 'rxjs';

const POLL_MS = 300;
/** An unchanged state is sent again this often, so that a proxy keeps the stream open. */
const REPEAT_MS = 15_000;

/** Server-sent events of something's progress. They are read from the database, so any instance can serve them. */
export async function progressOf(
  read: () => Promise<{ finishedAt: string | null }>,
): Promise<Observable<MessageEvent>> {
  await read();
  return timer(0, POLL_MS).pipe(
    exhaustMap(() =>
      defer(read).pipe(catchError((error: Error) => (isOutage(error) ? EMPTY : throwError(() => error)))),
    ),
    distinctUntilChanged(Object.is, (view) => JSON.stringify([view, Math.floor(Date.now() / REPEAT_MS)])),
    map((view) => ({ type: view.finishedAt ? 'done' : 'progress', data: view })),
    takeWhile(({ type }) => type !== 'done', true),
  );
}
