// An input is unreadable when its cell is bad, or when a column that was not understood could hold it. A rule may do
// without a blank input, but it must never pass by doing without an unreadable one.
import { type Context, isBlank, NotChecked } from '@pipeaudit/audit/kit';
import { type Row, valueOf } from '@pipeaudit/design';

export function isUnreadable(row: Row, key: string): boolean {
  return valueOf(row, key) === undefined && !isBlank(row, key);
}

function unreadablePart({ gaps }: NotChecked): NotChecked | undefined {
  const unreadable = gaps.filter(({ bad, unread }) => bad || unread);
  return unreadable.length > 0 ? new NotChecked({ gaps: unreadable }) : undefined;
}

/** For a rule that goes on in spite of `why`: if an unreadable input is the cause, it may fail but not pass. */
export function doubtIfUnreadable(c: Context, why: NotChecked): undefined {
  const unreadable = unreadablePart(why);
  if (unreadable) c.doubt(unreadable);
}

/** Undefined in place of NotChecked. Unlike `c.attempt`, it puts the answer in doubt for a bad cell too. */
export function attemptOrDoubt<T>(c: Context, work: () => T): T | undefined {
  return c.otherwise(work, (why) => doubtIfUnreadable(c, why));
}

/**
 * Undefined in place of NotChecked, unless an input is unreadable. It is for a rule that might otherwise give no
 * finding or `not-applicable`, because a doubt changes neither of those.
 */
export function attemptOrStop<T>(c: Context, work: () => T): T | undefined {
  return c.otherwise(work, (why) => {
    const unreadable = unreadablePart(why);
    if (unreadable) throw unreadable;
    return undefined;
  });
}
