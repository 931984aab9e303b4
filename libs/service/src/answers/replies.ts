import { z } from 'zod';
import { Count, Strings } from './common';

export const RepliesView = z
  .object({
    fileName: z.string(),
    design: z
      .object({ submissionId: z.string(), fileName: z.string() })
      .nullable()
      .describe('The latest submission of the design that it answers. Null if the file was refused.'),
    attached: Strings.describe('The numbers of the findings and questions that gained a reply.'),
    repeated: Count.describe('The replies that were there already.'),
    unmatched: z
      .object({ number: z.string(), text: z.string() })
      .array()
      .describe(
        'The rows whose finding is not known, under the number that the file gives. The history keeps them.',
      ),
    refusal: z.object({ ja: z.string(), en: z.string() }).nullable(),
  })
  .describe('What became of a returned letter or report.');
export type RepliesView = z.infer<typeof RepliesView>;
