import { type Lang, type Text } from '@pipeaudit/design';

/** Something that the operator must put right. Its message says what, and is shown without a stack. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

export type RefusalKind =
  'invalid' | 'unknown' | 'conflict' | 'too-large' | 'unavailable' | 'no-token' | 'forbidden';

/** A request that cannot be granted, with the reason that its sender is given. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    readonly reason: Text,
    readonly problems?: string[],
  ) {
    super(reason.en);
  }
}

export function refusal(kind: RefusalKind, ja: string, en: string, problems?: string[]): Refusal {
  return new Refusal(kind, { ja, en }, problems);
}

export function found<T>(value: T | undefined, ja: string, en: string): T {
  if (value === undefined) throw refusal('unknown', `該当する${ja}がありません。`, `There is no such ${en}.`);
  return value;
}

/** A cause in the upload's language, or in both when it named none. */
export function worded(cause: Text, lang?: Lang | null): string {
  return lang ? cause[lang] : `${cause.ja} / ${cause.en}`;
}

export function messageOf(error: unknown): string {
  // Node reports a refused connection to a name with several addresses as a list with no message.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
