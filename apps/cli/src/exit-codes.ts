import { type Verdict } from '@pipeaudit/audit';

export const WRONG_CALL = 2;

/** The worst first. */
const EXIT_CODES: readonly (readonly [Verdict, number])[] = [
  ['unreadable', 2],
  ['deficient', 1],
  ['incomplete', 3],
];

export function exitCodeOf(verdicts: Iterable<Verdict>): number {
  const seen = new Set(verdicts);
  return EXIT_CODES.find(([verdict]) => seen.has(verdict))?.[1] ?? 0;
}

/** A mistake that the user can fix. Its message is printed with no stack trace, and the exit code is 2. */
export class UsageError extends Error {}
