import { Injectable } from '@nestjs/common';
import { FromRuntime } from '@pipeaudit/service';
import type { NewTokenView, Role, TokenView } from '@pipeaudit/service/answers';
import { found, sha256 } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { refusal } from '../http/refusal';
import { Gate, type User } from './gate';
import { isTokenName } from './tokens';

/**
 * Makes and revokes tokens for an administrator, who can neither lock the office out nor open the service. No method
 * waits between its checks and its change, so two administrators cannot revoke each other at the same moment.
 */
@Injectable()
export class TokensService {
  constructor(
    private readonly gate: Gate,
    @FromRuntime('log') private readonly log: Logger,
  ) {}

  list(): TokenView[] {
    const { tokens } = this.gate;
    return tokens.list().map((token) => ({
      id: sha256(token.name).slice(0, 16),
      name: token.name,
      role: token.role,
      fixed: tokens.fixed.includes(token),
      createdAt: token.createdAt ?? null,
      createdBy: token.createdBy ?? null,
    }));
  }

  /** In a service that had no sign-in, the first token turns it on. */
  add(typedName: string, role: Role, user: User): NewTokenView {
    const name = typedName.trim();
    const named = (): TokenView | undefined => this.list().find((token) => token.name === name);
    if (!isTokenName(name)) {
      throw refusal(
        'invalid',
        '名前は、改行を含まない 1〜100 文字で入力してください。',
        'A name is 1 to 100 characters on one line.',
      );
    }
    if (!user.signIn && role !== 'admin') {
      throw refusal(
        'conflict',
        '最初に、ご自身の管理者トークンを発行してください。',
        "Make an administrator's token for yourself first.",
      );
    }
    if (named()) {
      throw refusal(
        'conflict',
        `「${name}」のトークンは発行済みです。再発行するには、先に失効させてください。`,
        `${name} already has a token. To replace it, revoke it first.`,
      );
    }
    const secret = this.gate.tokens.add(name, role, user.name);
    this.gate.requireTokens();
    this.log.info({ holder: name, role, by: user.name }, 'made a token');
    return { ...named()!, secret };
  }

  revoke(id: string, user: User): void {
    const tokens = this.list();
    const token = found(
      tokens.find((one) => one.id === id),
      'トークン',
      'token',
    );
    if (token.fixed) {
      throw refusal(
        'conflict',
        'サービスの設定（PIPEAUDIT_TOKENS）にあるトークンは、この画面では失効できません。',
        "This token is in the service's settings (PIPEAUDIT_TOKENS), and can be removed only there.",
      );
    }
    // Another administrator's token may have been lost. The caller's is known to work.
    if (user.signIn && token.name === user.name) {
      throw refusal(
        'conflict',
        '使用中のご自身のトークンは失効できません。別の管理者のトークンでサインインしてください。',
        'You cannot revoke the token that you are using. Sign in as another administrator.',
      );
    }
    if (!tokens.some((other) => other !== token && other.role === 'admin')) {
      throw refusal(
        'conflict',
        '管理者のトークンがなくなるため、失効できません。',
        'That would leave no administrator with a token.',
      );
    }
    this.gate.tokens.revoke(token.name);
    this.log.info({ holder: token.name, by: user.name }, 'revoked a token');
  }
}
