import { BASES, calendarDate } from '@pipeaudit/audit';
import { z } from 'zod';
import { Count, Text } from './common';
import { AmendmentView } from './packs';

export const ParameterView = z.object({
  key: z.string().describe('A parameter, or `rule:` and the id of a rule, which is a switch.'),
  kind: z.enum(['parameter', 'rule']),
  title: Text,
  value: z.unknown().optional().describe('In full. Absent where the standard has none.'),
  unit: z.string(),
  clause: Text.nullable(),
  basis: z.enum(BASES).nullable(),
  page: z.string().nullable().describe('Where the office found it in its own copy of the standard.'),
  version: z.string().describe('Changes with the value, clause, basis or page. A change must quote it.'),
  designs: Count.describe(
    "The archive's designs with a finding that rests on it, or that is not checked without it.",
  ),
  schema: z.record(z.string(), z.unknown()).describe('The JSON Schema of its value.'),
  words: z.record(z.string(), Text).describe("The words for the schema's fields and choices."),
});
export type ParameterView = z.infer<typeof ParameterView>;

export const ParametersView = z.object({
  packId: z
    .string()
    .describe("The pack whose values these are: the standard with the office's changes so far."),
  title: Text,
  from: z.string().nullable().describe('The date from which it applies.'),
  editable: z.boolean().describe('False for a pack that is neither in use nor waiting for its date.'),
  designs: Count.describe("The archive's designs that follow this standard."),
  uncounted: Count.describe(
    'Results of an earlier release that are still being counted. Ask again while it is not 0.',
  ),
  items: ParameterView.array().describe('Those that the most designs depend on come first.'),
});
export type ParametersView = z.infer<typeof ParametersView>;

const words = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .min(1)
    .max(longest)
    .regex(/^[^\0\p{Cs}]*$/u);

const change = {
  key: words(200),
  version: z.string().max(100).describe('From the list of parameters.'),
  value: z
    .unknown()
    .optional()
    .describe('The whole new value. Leave it out to confirm the present one. Null withdraws it.'),
};

export const ChangesBody = z
  .strictObject({
    corrections: z
      .strictObject({ ...change, page: words(40), clause: words(200).optional() })
      .array()
      .min(1)
      .max(2000)
      .optional(),
    edition: z
      .strictObject({
        title: words(200),
        from: calendarDate.describe('The earlier edition governs until this date.'),
        amendments: z
          .strictObject({
            clause: words(200),
            before: words(4000),
            after: words(4000),
            page: words(40).optional(),
            parameters: z.strictObject(change).array().max(500).optional(),
          })
          .array()
          .min(1)
          .max(500),
      })
      .optional(),
  })
  .describe('Either corrections and confirmations of the present edition, or a new edition.');
export type ChangesBody = z.infer<typeof ChangesBody>;

export const DraftView = z.object({
  packId: z.string(),
  text: z.string().describe('The YAML that adoption would install. `POST /api/previews` takes it.'),
  amendments: AmendmentView.pick({ id: true, title: true, clause: true, before: true, after: true })
    .array()
    .describe('Those that it adds.'),
});
export type DraftView = z.infer<typeof DraftView>;
