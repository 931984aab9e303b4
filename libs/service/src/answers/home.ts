import { REVIEW_STATES } from '@pipeaudit/audit';
import { z } from 'zod';
import { Count, fieldsOf, Text } from './common';
import { DigestEntry, RecheckView, ScheduleView } from './rechecks';
import { Verdict } from './result';
import { SubmissionView } from './submissions';

export const HomeView = z.object({
  designs: Count.describe('The current designs that have a readable result.'),
  verdicts: fieldsOf(Verdict.exclude(['unreadable']).options, Count),
  problems: Count.describe('The files that failed or could not be read.'),
  schedule: ScheduleView,
  rechecks: RecheckView.extend({
    worst: DigestEntry.omit({ changes: true }).array().describe('The 5 designs with the most new failures.'),
  })
    .array()
    .describe(
      'The last scheduled re-check, and the last that took a design if that is another. The newer is first.',
    ),
  flagged: z
    .object({ total: Count, items: SubmissionView.array().describe('The worst 5.') })
    .describe('The signed-off designs that newly fail.'),
  reviews: z
    .object({ assignee: z.string().nullable(), states: fieldsOf(REVIEW_STATES, Count) })
    .array()
    .describe("Each person's reviews, by name. Those with no assignee are last."),
  faults: z
    .object({ rule: z.string(), title: Text, designs: Count })
    .array()
    .describe('The 10 rules that the most designs fail.'),
});
export type HomeView = z.infer<typeof HomeView>;
