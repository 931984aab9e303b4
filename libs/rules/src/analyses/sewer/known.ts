import { NotChecked } from '@pipeaudit/audit/kit';

/**
 * A value, or the reason that there is none. With it, a missing input of a sewer stops only the results that
 * depend on that input.
 */
export type Known<T> = T | NotChecked;

export function known<T>(work: () => T): Known<T> {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotChecked) return error;
    throw error;
  }
}

export function sure<T>(value: Known<T>): T {
  if (value instanceof NotChecked) throw value;
  return value;
}

export function ifKnown<T>(value: Known<T>): T | undefined {
  return value instanceof NotChecked ? undefined : value;
}

/** All that stands in the way of some values, or undefined if they are all known. */
export function obstacleTo(values: readonly unknown[]): NotChecked | undefined {
  const obstacles = new Set(values.filter((value) => value instanceof NotChecked));
  return obstacles.size > 0 ? NotChecked.merge([...obstacles]) : undefined;
}
