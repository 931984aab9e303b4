import { z } from 'zod';
import { Count, Text, Time } from './common';

export const AmendmentView = z.object({
  id: z.string(),
  title: Text.optional(),
  correction: z.boolean().optional().describe('It corrects or confirms a value, and revises nothing.'),
  clause: Text,
  before: Text,
  after: Text,
  page: z.string().optional().describe("The page of the office's book that its values are from."),
  movesFindings: z.boolean().describe('False for a change of wording alone.'),
  designs: Count.describe("The archive's designs in which it moves a finding."),
  designsNewlyFailing: Count.describe("The archive's designs in which it makes a finding fail."),
});
export type AmendmentView = z.infer<typeof AmendmentView>;

export const PackView = z.object({
  id: z.string(),
  title: Text,
  extends: z.string().nullable(),
  baseline: z.string().nullable(),
  fingerprint: z.string(),
  builtIn: z.boolean(),
  adopted: z.boolean(),
  from: z.string().nullable().describe('The date from which it applies, once it is adopted.'),
  waiting: z.boolean().describe('It is adopted, and that date has not come.'),
  replacedBy: z.string().nullable().describe('The adopted pack that is now used in place of this one.'),
  displacedBy: z
    .string()
    .nullable()
    .describe(
      'For an adopted pack: the later one that is used without extending it, and so lacks its changes.',
    ),
  isDefault: z.boolean().describe('Used when neither the upload nor the workbook names a standard.'),
  revision: Count.nullable(),
  installedBy: z.string().nullable(),
  installedAt: Time.nullable(),
  designs: Count.describe("The archive's designs that were last checked against it."),
  amendments: AmendmentView.array(),
});
export type PackView = z.infer<typeof PackView>;

export const RuleView = z.object({ id: z.string(), title: Text });
export type RuleView = z.infer<typeof RuleView>;
