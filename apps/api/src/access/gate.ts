import { type IncomingHttpHeaders } from 'node:http';
import { isIPv4 } from 'node:net';
import { userInfo } from 'node:os';
import { type Settings } from '@pipeaudit/service';
import type { UserView } from '@pipeaudit/service/answers';
import { SetupError } from '@pipeaudit/store';
import type { Response } from 'express';
import { refusal } from '../http/refusal';
import { Tokens } from './tokens';

export type User = Omit<UserView, 'limits' | 'timeZone'>;

export const COOKIE = 'pipeaudit_token';

export function isLoopback(host: string): boolean {
  return (
    ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'))
  );
}

function localName(): string {
  try {
    return userInfo().username;
  } catch {
    return 'local';
  }
}

function bearerOf({ authorization }: IncomingHttpHeaders): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
}

export function secretOf(headers: IncomingHttpHeaders): string | undefined {
  const cookie = new RegExp(`(?:^|; *)${COOKIE}=([\\w-]+)`).exec(headers.cookie ?? '')?.[1];
  return bearerOf(headers) ?? (cookie && Buffer.from(cookie, 'base64url').toString());
}

/** Gives the browser a cookie that stands for the token. */
export function setCookie(response: Response, secret: string): void {
  const secure = response.req.headers.origin?.startsWith('https:');
  const value = Buffer.from(secret).toString('base64url');
  response.cookie(COOKIE, value, { httpOnly: true, sameSite: 'strict', secure });
}

/** Browsers say where a request comes from. Other clients do not, and are not treated as a page. */
function isFromAnotherPage({ host, origin, 'sec-fetch-site': site }: IncomingHttpHeaders): boolean {
  if (site !== undefined && site !== 'none') return site !== 'same-origin';
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== host;
}

/** Decides who a request is from, and whether it is allowed at all. */
export class Gate {
  readonly tokens: Tokens;
  /** The user when there are no tokens. It is set only at the start, so revoking the last token does not open the service. */
  private local?: User;

  constructor(settings: Pick<Settings, 'host' | 'dataFolder' | 'tokens'>) {
    this.tokens = new Tokens(settings);
    if (this.tokens.list().length > 0) return;
    if (!isLoopback(settings.host)) {
      throw new SetupError(
        `On ${settings.host}, other machines could reach the service, so it needs access tokens. Make one with "pipeaudit token add <name> --role admin", or set PIPEAUDIT_TOKENS.`,
      );
    }
    this.local = { name: localName(), role: 'admin', signIn: false };
  }

  /** From now on, every request needs a token. */
  requireTokens(): void {
    this.local = undefined;
  }

  /** With no tokens, a name that merely resolves to this machine must not reach it (DNS rebinding). */
  checkHost({ host = 'localhost' }: IncomingHttpHeaders): void {
    if (!this.local || isLoopback(host.replace(/:\d+$/, ''))) return;
    throw refusal(
      'forbidden',
      'アクセストークンのないサービスには、localhost または 127.0.0.1 でのみ接続できます。',
      'Without access tokens, the service answers only as localhost or 127.0.0.1.',
    );
  }

  checkOrigin(headers: IncomingHttpHeaders): void {
    if (!isFromAnotherPage(headers)) return;
    throw refusal(
      'forbidden',
      '他のサイトのページからは利用できません。',
      'A page from another origin cannot use this API.',
    );
  }

  userOf(headers: IncomingHttpHeaders): User {
    if (this.local) return this.local;
    const secret = secretOf(headers);
    const token = secret && this.tokens.holderOf(secret);
    if (!token)
      throw refusal('no-token', '有効なアクセストークンが必要です。', 'A valid access token is needed.');
    return { name: token.name, role: token.role, signIn: true };
  }
}
