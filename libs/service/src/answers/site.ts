import { z } from 'zod';
import { Count } from './common';

export const Role = z.enum(['admin', 'reviewer']);
export type Role = z.infer<typeof Role>;

export const UserView = z.object({
  name: z.string(),
  role: Role,
  signIn: z.boolean().describe('False when the service asks for no token.'),
  named: z
    .boolean()
    .optional()
    .describe(
      'With no sign-in: the caller has given this name. Otherwise it is the account that runs the service.',
    ),
  timeZone: z.string().describe("The office's, in which the page and the reports give times."),
  limits: z
    .object({ files: Count, fileBytes: Count, requestBytes: Count })
    .describe('What one upload request may hold.'),
});
export type UserView = z.infer<typeof UserView>;

export const ExampleView = z.object({
  name: z.string().describe('Its path within the examples folder.'),
  url: z.string(),
});
export type ExampleView = z.infer<typeof ExampleView>;
