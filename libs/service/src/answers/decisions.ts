import { DECISION_KINDS, ITEM_KINDS, PROGRESSES, REVIEW_STATES } from '@pipeaudit/audit';
import { REVIEW_ACTIONS } from '@pipeaudit/store/offline';
import { z } from 'zod';
import { Count, fieldsOf, Strings, Text, Time } from './common';
import { Finding, Question } from './result';

const Signed = { by: z.string(), at: Time };
const Key = z.string().describe('Names a finding or a question in every result of the design.');

export const DecisionView = z.object({
  id: z.string(),
  key: Key,
  kind: z.enum(DECISION_KINDS),
  reason: z.string(),
  digest: z.string().describe('A digest of the values that were decided on.'),
  ...Signed,
});
export type DecisionView = z.infer<typeof DecisionView>;

export const NoteView = z.object({
  id: z.string(),
  key: Key,
  kind: z.enum(['comment', 'reply']),
  text: z.string(),
  file: z.string().optional().describe('The returned file that a reply was read from.'),
  ...Signed,
});
export type NoteView = z.infer<typeof NoteView>;

const OwnFinding = z.object({
  id: z.string(),
  message: z.string(),
  ...fieldsOf(['subject', 'cell', 'clause', 'remedy'], z.string().optional()).shape,
  ...Signed,
});

export const ItemView = z
  .object({
    key: Key,
    number: z
      .string()
      .optional()
      .describe('Such as `3` or `Q1`. It never changes. Absent for a finding that has never been open.'),
    kind: z.enum(ITEM_KINDS),
    title: z.string(),
    isOpen: z
      .boolean()
      .describe(
        'It is a failure, an advisory, a question or an own finding of this result, or an earlier one that is `unverified`.',
      ),
    finding: Finding.optional(),
    question: Question.optional(),
    own: OwnFinding.optional(),
    decision: DecisionView.optional().describe('The decision in force.'),
    lapsed: DecisionView.optional().describe(
      'When none is in force: the last one, which was made on other values.',
    ),
    comments: NoteView.array(),
    replies: NoteView.array(),
    progress: z.enum(PROGRESSES).optional().describe('Absent until there is a reply or a resubmission.'),
  })
  .describe("A finding, a question or a reviewer's own finding, with its review.");
export type ItemView = z.infer<typeof ItemView>;

export const ItemInListView = ItemView.extend({
  before: z.string().optional().describe('The number of the item before it in the list.'),
  after: z.string().optional().describe('The number of the item after it.'),
});
export type ItemInListView = z.infer<typeof ItemInListView>;

const State = z.enum(REVIEW_STATES);

export const ReviewView = z.object({
  runId: z.string(),
  state: State,
  assignee: z.string().nullable(),
  flagged: z
    .boolean()
    .describe('It was signed off, and a re-check has since found a new failure or ended a waiver.'),
  signOff: z.object({ ...Signed, note: z.string().optional() }).optional(),
  undecided: fieldsOf(['findings', 'questions'], Count).describe('What stops a sign-off. Advisories do not.'),
  decisions: fieldsOf(DECISION_KINDS, Count).describe('The open items, by the decision in force.'),
  progress: fieldsOf(PROGRESSES, Count),
});
export type ReviewView = z.infer<typeof ReviewView>;

export const ActivityView = z.object({
  at: Time,
  by: z.string().nullable().describe('Null for what the service did by itself.'),
  action: z.enum([
    'uploaded',
    'decided',
    'withdrawn',
    'commented',
    'replied',
    'unmatched',
    'added',
    ...REVIEW_ACTIONS,
  ]),
  numbers: Strings.describe('The findings and questions that it concerns.'),
  finding: Finding.pick({ rule: true, subjectType: true, subject: true, case: true })
    .optional()
    .describe('The finding that it concerns, if that has no number.'),
  submissionId: z.string().optional(),
  file: z.string().optional(),
  words: Text.optional().describe('What the reader was taught.'),
  decision: z.enum(DECISION_KINDS).optional(),
  from: State.optional(),
  to: State.optional(),
  assignee: z.string().nullable().optional(),
  count: Count.optional().describe(
    'The new failures of a flag, or what was still to be fixed at a sign-off.',
  ),
  text: z
    .string()
    .optional()
    .describe('The reason, comment, reply or note. For an edit, the words before it.'),
});
export type ActivityView = z.infer<typeof ActivityView>;

export const CellsView = z
  .object({
    sheet: z.string(),
    columns: Strings.describe('The letters of the columns that are shown.'),
    rows: z.object({ row: Count, isHeading: z.boolean(), cells: Strings }).array(),
  })
  .describe(
    "The cells around one cell, with their headings and their rows' names. Empty when the file has no such sheet.",
  );
export type CellsView = z.infer<typeof CellsView>;
