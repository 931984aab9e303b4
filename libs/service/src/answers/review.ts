import { MISMATCHES } from '@pipeaudit/audit';
import { z } from 'zod';
import { Strings, Time } from './common';
import { Comparison, Finding, JudgedAcceptance, Result } from './result';
import { Counts } from './submissions';

export const AcceptanceView = JudgedAcceptance.extend({
  id: z.string(),
  withdrawn: z.object({ by: z.string(), at: Time }).optional(),
});
export type AcceptanceView = z.infer<typeof AcceptanceView>;

export const FindingView = Finding.extend({
  number: z
    .string()
    .optional()
    .describe('As in the report and the letter. Absent if it has never been open.'),
  title: z.string().describe("The rule's title."),
  acceptance: AcceptanceView.optional().describe('Its latest acceptance that has not been withdrawn.'),
});
export type FindingView = z.infer<typeof FindingView>;

export const OverviewView = Result.omit({
  findings: true,
  hydraulics: true,
  layout: true,
  transients: true,
  calculations: true,
})
  .extend({
    runId: z.string(),
    counts: Counts,
    families: Strings.describe('The prefixes of the rule ids that have a finding, such as `hydraulics`.'),
    acceptances: AcceptanceView.array().describe('Withdrawn ones too.'),
    previous: z
      .object({
        id: z.string(),
        file: z.string(),
        project: z.string().optional(),
        mismatches: z
          .enum(MISMATCHES)
          .array()
          .describe('What suggests that this is another design. With any, nothing counts as fixed.'),
        comparison: Comparison,
      })
      .optional()
      .describe('The last readable submission of the same design, and what has changed since.'),
  })
  .describe('A result without its long lists.');
export type OverviewView = z.infer<typeof OverviewView>;

export const PictureView = z.object({
  id: z.string(),
  title: z.string(),
  description: z.string().describe('What it shows, in words.'),
  width: z.number(),
  height: z.number(),
  url: z.string().describe('The address of its SVG image.'),
});
export type PictureView = z.infer<typeof PictureView>;
