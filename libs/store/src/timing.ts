import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger } from 'pino';
import { messageOf } from './errors';

export class Silence extends Error {}

/** Gives up waiting, though the work may go on. */
export function within<T>(milliseconds: number, what: string, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Silence(`${what} did not answer in time`)), milliseconds);
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** Does a chore now and again after each pause, whether or not it fails. Returns the function that stops it. */
export function repeat(
  name: string,
  pauseMs: number,
  log: Logger,
  chore: () => Promise<unknown>,
): () => Promise<void> {
  const stopping = new AbortController();
  const loop = (async () => {
    let lastCause: string | undefined;
    do {
      try {
        await chore();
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
