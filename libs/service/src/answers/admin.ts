import { z } from 'zod';
import { Count, Strings, Text, Time } from './common';
import { Role } from './site';

export const TokenView = z.object({
  id: z.string(),
  name: z.string().describe("Its holder's name, which the history records."),
  role: Role,
  fixed: z.boolean().describe('It comes from PIPEAUDIT_TOKENS, and can be removed only there.'),
  createdAt: Time.nullable(),
  createdBy: z.string().nullable(),
});
export type TokenView = z.infer<typeof TokenView>;

export const NewTokenView = TokenView.extend({
  secret: z.string().describe('The token itself. Only its hash is kept, so it is never shown again.'),
});
export type NewTokenView = z.infer<typeof NewTokenView>;

export const DeliveryView = z.object({
  recheckId: z.string(),
  state: z
    .enum(['pending', 'sent', 'skipped', 'failed'])
    .describe('`skipped`: there was no mail server, or no recipient.'),
  delivered: Strings.describe('The recipients whom the mail server has accepted.'),
  attempts: Count,
  error: Text.nullable().describe('What went wrong at the last attempt.'),
  createdAt: Time,
});
export type DeliveryView = z.infer<typeof DeliveryView>;

export const MailView = z.object({
  hasServer: z.boolean().describe('PIPEAUDIT_SMTP_URL is set.'),
  recipients: Strings,
  sender: z.string().nullable().describe('Null for the first recipient.'),
  lang: z.enum(['ja', 'en']),
  pageUrl: z.string().nullable().describe("The page's address, for the link in each message."),
  deliveries: DeliveryView.array().describe('The last 10 digests, the newest first.'),
});
export type MailView = z.infer<typeof MailView>;
