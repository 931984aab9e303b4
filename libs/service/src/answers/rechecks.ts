import { type ChangedFinding as StoredChange, TRIGGERS } from '@pipeaudit/store/offline';
import { z } from 'zod';
import { Count, paged, Strings, Time } from './common';
import { ComparedFinding, Verdict } from './result';

export const RecheckView = z
  .object({
    id: z.string(),
    trigger: z.enum(TRIGGERS).describe('`make-up` replaces a scheduled re-check that was missed.'),
    packId: z.string().nullable().describe('The pack that a preview tries.'),
    state: z.enum(['running', 'done']),
    total: Count.describe('The designs that it takes.'),
    checked: Count,
    failed: Count,
    designsNewlyFailing: Count,
    designsNewlyPassing: Count,
    newlyFailing: Count.describe('Findings.'),
    newlyPassing: Count.describe('Findings.'),
    createdBy: z.string().nullable(),
    createdAt: Time,
    finishedAt: Time.nullable(),
  })
  .describe('A re-check of the archive, or the preview of a pack, which stores no result.');
export type RecheckView = z.infer<typeof RecheckView>;
export type Trigger = RecheckView['trigger'];

export const ChangedFinding = z.toZod<StoredChange>()(
  ComparedFinding.extend({
    change: z
      .enum(['newly-failing', 'newly-passing', 'unverified'])
      .describe('`unverified`: it failed, and is now not checked or gone.'),
    amendments: Strings.describe('Empty when the cause is a new release of the checker.'),
  }),
);
export type ChangedFinding = z.infer<typeof ChangedFinding>;

export const DigestEntry = z.object({
  submissionId: z.string(),
  fileName: z.string(),
  project: z.string().nullable(),
  assignee: z.string().nullable(),
  flagged: z.boolean().describe('It is signed off, and newly fails.'),
  verdictBefore: Verdict,
  verdictAfter: Verdict.nullable(),
  error: z.string().nullable().describe('Why it could not be re-checked. Its earlier result is kept.'),
  newlyFailing: Count,
  newlyPassing: Count,
  changes: ChangedFinding.array().describe('The first 200.'),
});
export type DigestEntry = z.infer<typeof DigestEntry>;

export const DigestView = paged(DigestEntry)
  .extend({ recheck: RecheckView, amendments: z.object({ id: z.string(), designs: Count }).array() })
  .describe('The designs that a re-check changed or could not check, the worst first.');
export type DigestView = z.infer<typeof DigestView>;

export const ScheduleView = z.union([
  z.object({ cron: z.string(), timeZone: z.string(), next: Time }),
  z.object({ cron: z.null() }).describe('The nightly re-check is off.'),
]);
export type ScheduleView = z.infer<typeof ScheduleView>;
