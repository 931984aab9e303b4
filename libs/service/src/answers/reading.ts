import { z } from 'zod';
import { Count, Strings, Text, Time } from './common';

const Of = z.enum(['column', 'label', 'sheet']);
const meaning = z.string().describe('An id from `GET /api/meanings`, or `ignore`.');
const Mapping = z.object({ id: z.string(), name: z.string() });

export const CorrectionView = z.object({
  meaning,
  unit: z.string().optional(),
  by: z.string(),
  mapping: Mapping.optional().describe(
    "The firm's mapping that it comes from. Absent when it was made on this design.",
  ),
  notKept: Text.optional().describe('Why it can apply to this design only.'),
});
export type CorrectionView = z.infer<typeof CorrectionView>;

export const ColumnView = z
  .object({
    cell: z.string(),
    header: z.string().describe('A line for each of its cells.'),
    samples: Strings,
    meaning: z.string().optional().describe('Absent if it was not read.'),
    label: Text.optional(),
    unit: z.string().optional(),
    printedUnits: Strings,
    by: z.enum(['word', 'symbol', 'arithmetic', 'position', 'mapping-file']).optional(),
    correction: CorrectionView.optional(),
  })
  .describe('A column or a labelled value, and what it was read as.');
export type ColumnView = z.infer<typeof ColumnView>;

export const PartView = z
  .object({
    kind: z.string().optional().describe('Absent for a table that was not understood.'),
    label: Text.optional(),
    layout: z.enum(['rows', 'columns', 'lines', 'labels']),
    range: z.string().optional(),
    records: Count,
    columns: ColumnView.array(),
  })
  .describe("A table, a calculation in prose, or a sheet's labelled values.");
export type PartView = z.infer<typeof PartView>;

export const SheetView = z.object({
  name: z.string().describe('In a submission of several files it reads `[a.xlsx]Sheet1`.'),
  skipped: z.enum(['empty', 'guide', 'findings', 'mapping', 'hidden', 'unknown']).optional(),
  correction: CorrectionView.optional(),
  parts: PartView.array(),
});
export type SheetView = z.infer<typeof SheetView>;

export const ReadingView = z.object({
  runId: z.string(),
  sheets: SheetView.array().describe('Empty for an EPANET file, and for one that cannot be opened.'),
  supplied: z
    .object({
      meaning: z.string(),
      value: z.string(),
      by: z.string(),
      isUsed: z.boolean().describe('It is not used if the submission states it, or if an unread column may.'),
    })
    .array(),
  error: Text.optional().describe('Why the file holds no design.'),
  changedMappings: Strings.describe(
    'The names of mappings for these headers that have changed since this run.',
  ),
});
export type ReadingView = z.infer<typeof ReadingView>;

export const TaughtView = z.object({
  mappings: Mapping.array().describe("The firm's mappings that were made or changed."),
  notKept: z.object({ header: z.string(), reason: Text }).array(),
});
export type TaughtView = z.infer<typeof TaughtView>;

export const MeaningView = z.object({
  id: z.string(),
  group: Text.describe("The template's sheet."),
  label: Text,
  header: Text.describe('As the template and the questions spell it.'),
  note: Text.optional(),
  units: Strings.describe("The template's first. Empty for words and for a pure number."),
  choices: Text.array().optional(),
  kinds: Strings.describe('The kinds of table in which it can stand.'),
  canSupply: z.boolean(),
});
export type MeaningView = z.infer<typeof MeaningView>;

export const MeaningsView = z.object({
  columns: MeaningView.array(),
  sheets: z.object({ id: z.string(), label: Text }).array(),
});
export type MeaningsView = z.infer<typeof MeaningsView>;

export const MappingView = Mapping.extend({
  revision: Count,
  of: Of,
  sheet: z.string().describe('The sheet on which it was made.'),
  headers: Strings.describe('It applies only where all of these stand together, and no others.'),
  corrections: z
    .object({ header: z.string(), repeat: Count, meaning, unit: z.string().optional(), by: z.string() })
    .array()
    .describe('Empty once it is removed. It is then listed for as long as a result rests on it.'),
  changedBy: z.string(),
  changedAt: Time,
  designCount: Count,
  designs: z
    .object({ id: z.string(), fileName: z.string(), isOutdated: z.boolean() })
    .array()
    .describe('The first 50 designs that were read with it. Those read before its last change come first.'),
});
export type MappingView = z.infer<typeof MappingView>;
