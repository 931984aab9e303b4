import { type Text } from '@pipeaudit/design';

export const STATUS_CODES = {
  invalid: 400,
  'no-token': 401,
  forbidden: 403,
  unknown: 404,
  conflict: 409,
  'too-large': 413,
  unavailable: 503,
} as const;
export type RefusalKind = keyof typeof STATUS_CODES;

/** A request that cannot be granted, with the reason that its sender is given. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    readonly reason: Text,
    readonly problems?: readonly (Text | string)[],
  ) {
    super(reason.en);
  }
}

export function refusal(
  kind: RefusalKind,
  ja: string,
  en: string,
  problems?: readonly (Text | string)[],
): Refusal {
  return new Refusal(kind, { ja, en }, problems);
}
