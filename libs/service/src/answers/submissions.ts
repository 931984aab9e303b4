import { type Counts as StoredCounts, SUBMISSION_STATES } from '@pipeaudit/store/offline';
import { REVIEW_STATES, STATUSES } from '@pipeaudit/audit';
import { z } from 'zod';
import { Count, fieldsOf, Strings, Time } from './common';
import { RepliesView } from './replies';
import { Discipline, Verdict } from './result';

const State = z
  .enum(SUBMISSION_STATES)
  .describe(
    'An unreadable file is `done`, with that verdict. `failed` has no verdict: the check broke down or was cancelled.',
  );

export const Counts = z.toZod<StoredCounts>()(
  fieldsOf([...STATUSES, 'newlyFailing', 'newlyPassing', 'changed'], Count),
);
export type Counts = z.infer<typeof Counts>;

export const UploadView = z.object({
  batchId: z.string(),
  submissions: z
    .object({ id: z.string(), fileName: z.string(), state: State })
    .array()
    .describe('For an upload of nothing but returned letters or reports, the designs that they answer.'),
  replies: RepliesView.array(),
});
export type UploadView = z.infer<typeof UploadView>;

export const SubmissionView = z.object({
  id: z.string(),
  fileName: z.string(),
  state: State,
  verdict: Verdict.nullable(),
  error: z.string().nullable().describe('Why it failed or is unreadable.'),
  cancelled: z.boolean(),
  batchId: z.string(),
  designId: z.string().describe("Shared by a design's first submission and its resubmissions."),
  superseded: z.boolean().describe('A later, readable resubmission exists.'),
  pinned: z.boolean().describe('It stays on its standard when a later pack is adopted.'),
  together: z.boolean().describe('It is several files, checked as one design.'),
  scope: Discipline.array()
    .nullable()
    .describe(
      'The disciplines that its review is limited to, or null for all. The verdict is about these only.',
    ),
  project: z.string().nullable(),
  review: z.enum(REVIEW_STATES).describe("The state of its design's review. It does not change the verdict."),
  assignee: z.string().nullable(),
  flagged: z.boolean().describe('Its design is signed off, and a re-check has since found a new failure.'),
  voided: z.boolean(),
  createdAt: Time,
  runId: z.string().nullable().describe('Its latest run, which the remaining fields come from.'),
  standard: z.string().nullable(),
  baseline: z.string().nullable(),
  counts: Counts.nullable(),
  amendments: Strings.describe('The amendments that move one of its findings.'),
  checkedAt: Time.nullable(),
});
export type SubmissionView = z.infer<typeof SubmissionView>;

export const RunView = z.object({
  id: z.string(),
  recheckId: z.string().nullable().describe('Null for a first check or a retry.'),
  standard: z.string(),
  baseline: z.string().nullable(),
  packRevision: Count.describe('The revision of the installed packs that it used.'),
  checkerVersion: z.string(),
  verdict: Verdict,
  counts: Counts,
  createdAt: Time,
});
export type RunView = z.infer<typeof RunView>;

export const HistoryView = SubmissionView.extend({ runs: RunView.array() })
  .array()
  .describe("A design's submissions and their runs, the newest first.");
export type HistoryView = z.infer<typeof HistoryView>;
