import { z } from 'zod';
import { Count, fieldsOf, Time } from './common';
import { Verdict } from './result';

export const BatchView = z.object({
  id: z.string(),
  name: z.string(),
  state: z.enum(['open', 'running', 'done', 'cancelled']).describe('`open`: more files may still be added.'),
  total: Count,
  queued: Count,
  running: Count,
  done: Count,
  failed: Count.describe('The cancelled ones too.'),
  verdicts: fieldsOf(Verdict.options, Count),
  limited: Count.describe('The submissions whose review is limited to some disciplines.'),
  voided: z.boolean().describe('The whole batch has been voided.'),
  voidedFiles: Count.describe(
    'They count in `total` and the states, but not in `verdicts`, `limited` or the reports.',
  ),
  createdBy: z.string(),
  createdAt: Time,
  finishedAt: Time.nullable(),
});
export type BatchView = z.infer<typeof BatchView>;
