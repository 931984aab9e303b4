import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger } from 'pino';
import { messageOf } from './errors';

export class TimeoutError extends Error {}

/** Rejects with a TimeoutError when the work takes too long. The work itself is not stopped. */
export function within<T>(milliseconds: number, what: string, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimeoutError(`${what} did not answer in time`)), milliseconds);
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** Runs a task now, and again after each pause, even if it fails. Returns the function that stops it. */
export function repeat(
  name: string,
  pauseMs: number,
  log: Logger,
  task: () => Promise<unknown>,
): () => Promise<void> {
  const stopping = new AbortController();
  const loop = (async () => {
    let lastCause: string | undefined;
    do {
      try {
        await task();
        lastCause = undefined;
      } catch (error) {
        if (messageOf(error) !== lastCause)
          log.warn({ cause: messageOf(error) }, `${name} failed; trying again`);
        lastCause = messageOf(error);
      }
    } while (await sleep(pauseMs, true, { signal: stopping.signal }).catch(() => false));
  })();
  return () => {
    stopping.abort();
    return loop;
  };
}
