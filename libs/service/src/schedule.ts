import { type Schedule } from '@pipeaudit/store';
import { type CronExpression, CronExpressionParser } from 'cron-parser';

/** The schedule's latest time before now, and its next. */
export function timesOf({ pattern, tz }: Schedule, now = new Date()): { last: Date; next: Date } {
  const parse = (currentDate: Date): CronExpression =>
    CronExpressionParser.parse(pattern, { tz, currentDate });
  const next = parse(now).next().toDate();
  return { last: parse(next).prev().toDate(), next };
}
