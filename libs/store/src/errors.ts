import { type Lang, type Text } from '@pipeaudit/design';

/** Something that the operator must fix. Its message says what, and is shown without a stack trace. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** A record does not exist, or its state does not allow the change. `reason` is written for the user. */
export class RecordError extends Error {
  constructor(
    readonly kind: 'unknown' | 'conflict',
    readonly reason: Text,
  ) {
    super(reason.en);
  }
}

/** Returns the value, or throws a RecordError. `ja` and `en` name the kind of thing that was looked for. */
export function found<T>(value: T | undefined, ja: string, en: string): T {
  if (value !== undefined) return value;
  throw new RecordError('unknown', { ja: `該当する${ja}がありません。`, en: `There is no such ${en}.` });
}

/** A cause in the upload's language, or in both languages when the upload named none. */
export function worded(cause: Text, lang?: Lang | null): string {
  return lang ? cause[lang] : `${cause.ja} / ${cause.en}`;
}

export function messageOf(error: unknown): string {
  // Node reports a refused connection to a name with several addresses as a list with no message.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
