import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { FromRuntime, type Settings } from '@pipeaudit/service';
import {
  type DigestMail,
  type MailOutcome,
  Mails,
  type MailSettings,
  messageOf,
  Overview,
  repeat,
  within,
} from '@pipeaudit/store';
import { type Logger } from 'pino';
import { XLSX } from '../http/download';
import { ListsService } from '../lists/lists.service';
import { officeTime } from '../office-time';
import { RechecksService } from '../rechecks/rechecks.service';
import { digestMessage } from './messages';
import { type Message, send, senderOf } from './smtp';

const PAUSE_MS = 1000;
/** With pauses that double up to an hour, these last about half a day. */
const MOST_ATTEMPTS = 24;
const DESIGNS_IN_TEXT = 20;
/** Many mail servers refuse a message of 10 MB, and encoding adds a third. */
const LARGEST_ATTACHMENT = 5 * 2 ** 20;

/** Sends each re-check's digest once to each recipient, and tries again for those who did not get it. */
@Injectable()
export class DigestMailer implements OnApplicationBootstrap, OnModuleDestroy {
  private stop?: () => Promise<void>;

  constructor(
    @FromRuntime('settings') private readonly settings: Settings,
    @FromRuntime('log') private readonly log: Logger,
    private readonly mails: Mails,
    private readonly overview: Overview,
    private readonly rechecks: RechecksService,
    private readonly lists: ListsService,
  ) {}

  onApplicationBootstrap(): void {
    this.stop = repeat('sending the digest', PAUSE_MS, this.log, async () => {
      const mail = await this.mails.claim();
      if (mail) await this.mails.settle(mail.recheck_id, await this.attempt(mail));
    });
  }

  async onModuleDestroy(): Promise<void> {
    if (this.stop) await within(5000, 'The mail server', this.stop()).catch(() => undefined);
  }

  private async attempt({ recheck_id: id, delivered, attempts }: DigestMail): Promise<MailOutcome> {
    const { smtpUrl } = this.settings;
    const settings = await this.mails.settings();
    const waiting = settings.recipients.filter((one) => !delivered.includes(one));
    if (!smtpUrl || waiting.length === 0) return { state: delivered.length > 0 ? 'sent' : 'skipped' };
    const { accepted, error } = await send(smtpUrl, settings, await this.messageOf(id, settings), waiting);
    if (error) this.log.warn({ recheck: id, attempts, cause: error.en }, 'could not send the digest');
    const unsent = attempts < MOST_ATTEMPTS ? 'pending' : 'failed';
    return { state: error ? unsent : 'sent', delivered: [...delivered, ...accepted], error };
  }

  private async messageOf(id: string, settings: MailSettings): Promise<Message> {
    const digest = await this.rechecks.digest(id, { page: 1, pageSize: DESIGNS_IN_TEXT });
    // The news matters more than its attachment.
    const book =
      digest.total > 0
        ? await this.lists.digest(id, settings.lang).catch((error: unknown) => {
            this.log.warn({ recheck: id, cause: messageOf(error) }, 'could not attach the digest');
          })
        : undefined;
    const attachments =
      book && book.bytes.length <= LARGEST_ATTACHMENT
        ? [{ filename: book.name, content: book.bytes, contentType: XLSX }]
        : [];
    const facts = {
      digest,
      time: officeTime(new Date(digest.recheck.createdAt), this.settings.timeZone),
      flagged: await this.overview.flagged(),
      isAttached: attachments.length > 0,
    };
    // If a crash makes it go twice, the same id lets a mail program show it once.
    const messageId = `<digest-${id}@${senderOf(settings).split('@')[1]}>`;
    return { ...digestMessage(facts, settings), attachments, messageId };
  }
}
