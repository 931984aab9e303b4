import { Injectable } from '@nestjs/common';
import { type Lang } from '@pipeaudit/design';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import type { MailView } from '@pipeaudit/service/answers';
import { Mails } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { z } from 'zod';
import { Refusal, refusal } from '../http/refusal';
import { testMessage } from './messages';
import { send } from './smtp';

export interface MailChoices {
  recipients: string[];
  sender?: string;
  lang?: Lang;
  pageUrl?: string;
}

function validAddress(address: string): string {
  if (address.length <= 254 && z.regexes.html5Email.test(address)) return address;
  const shown = address.slice(0, 100);
  throw refusal(
    'invalid',
    `「${shown}」はメールアドレスの形式ではありません。`,
    `"${shown}" is not an e-mail address.`,
  );
}

function validPageUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url.origin;
  throw refusal(
    'invalid',
    '画面のアドレスは、http:// または https:// から入力してください。',
    "The page's address must start with http:// or https://.",
  );
}

/** An administrator's settings for the digest by e-mail. */
@Injectable()
export class MailService {
  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    @FromRuntime('log') private readonly log: Logger,
    private readonly mails: Mails,
  ) {}

  async get(): Promise<MailView> {
    const { recipients, sender, lang, page_url: pageUrl } = await this.mails.settings();
    const deliveries = (await this.mails.latest(10)).map((mail) => ({
      recheckId: mail.recheck_id,
      state: mail.state,
      delivered: mail.delivered,
      attempts: mail.attempts,
      error: mail.error,
      createdAt: mail.created_at.toISOString(),
    }));
    return { hasServer: this.settings.smtpUrl !== undefined, recipients, sender, lang, pageUrl, deliveries };
  }

  async save({ recipients, sender, lang = 'ja', pageUrl }: MailChoices, by: string): Promise<MailView> {
    const distinct = [...new Map(recipients.map((one) => [one.toLowerCase(), validAddress(one)])).values()];
    await this.mails.save({
      recipients: distinct,
      sender: sender ? validAddress(sender) : null,
      lang,
      page_url: pageUrl ? validPageUrl(pageUrl) : null,
    });
    this.log.info({ recipients: distinct, by }, "set the digest's recipients");
    return this.get();
  }

  async sendTest(): Promise<void> {
    const { smtpUrl } = this.settings;
    const settings = await this.mails.settings();
    if (!smtpUrl) {
      throw refusal(
        'conflict',
        'メールサーバー（PIPEAUDIT_SMTP_URL）が設定されていません。',
        'No mail server is set (PIPEAUDIT_SMTP_URL).',
      );
    }
    if (settings.recipients.length === 0)
      throw refusal('conflict', '先に宛先を保存してください。', 'Save a recipient first.');
    const { error } = await send(smtpUrl, settings, testMessage(settings));
    if (error) throw new Refusal('conflict', error);
  }
}
