import { type Text, text } from '@pipeaudit/design';
import { type MailSettings, messageOf } from '@pipeaudit/store';
import type { SendMailOptions } from 'nodemailer';

export type Message = Pick<SendMailOptions, 'subject' | 'text' | 'attachments' | 'messageId'>;

export interface Sending {
  accepted: string[];
  /** Why some or all of the recipients did not get it. */
  error?: Text;
}

interface SmtpError {
  code?: string;
  response?: string;
}

const TIME_LIMITS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 60_000 };

export function senderOf({ sender, recipients }: MailSettings): string {
  return sender ?? recipients[0];
}

function causeOf(error: unknown): Text {
  const { code, response } = error as SmtpError;
  const said = (response ?? messageOf(error)).slice(0, 300);
  if (code === 'EAUTH') {
    return text(
      `メールサーバーが、ユーザー名またはパスワードを受け付けませんでした（${said}）。`,
      `The mail server refused the user name or the password (${said}).`,
    );
  }
  return response
    ? text(
        `メールサーバーが受け付けませんでした（${said}）。`,
        `The mail server refused the message (${said}).`,
      )
    : text(
        `メールサーバーに接続できませんでした（${said}）。`,
        `The mail server could not be reached (${said}).`,
      );
}

/** Hands one message to the mail server. It names all the recipients, and goes to those in `to`. */
export async function send(
  url: string,
  settings: MailSettings,
  message: Message,
  to = settings.recipients,
): Promise<Sending> {
  // Most services send no mail, so the library is loaded when it is first needed.
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({ url, ...TIME_LIMITS });
  const address = senderOf(settings);
  try {
    const { rejected = [] } = await transport.sendMail({
      ...message,
      from: { name: 'pipeaudit', address },
      to: settings.recipients,
      envelope: { from: address, to },
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    const refused = to.filter((one) => rejected.some((other) => other.toLowerCase() === one.toLowerCase()));
    const list = refused.join(', ');
    return {
      accepted: to.filter((one) => !refused.includes(one)),
      error: list
        ? text(
            `メールサーバーが次の宛先を受け付けませんでした: ${list}`,
            `The mail server refused these recipients: ${list}`,
          )
        : undefined,
    };
  } catch (error) {
    return { accepted: [], error: causeOf(error) };
  } finally {
    transport.close();
  }
}
