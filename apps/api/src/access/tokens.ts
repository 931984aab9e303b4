import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { type Settings } from '@pipeaudit/service';
import { Role } from '@pipeaudit/service/answers';
import { messageOf, SetupError, sha256 } from '@pipeaudit/store';
import { z } from 'zod';

const Token = z.object({
  name: z
    .string()
    .trim()
    .regex(/^[^\p{C}]{1,100}$/u, 'expected a name of 1 to 100 printable characters'),
  role: Role,
  sha256: z.string().length(64),
  createdAt: z.string().optional(),
  /** Absent for a token that was made on the command line. */
  createdBy: z.string().optional(),
});
export type Token = z.infer<typeof Token>;

export function isTokenName(name: string): boolean {
  return Token.shape.name.safeParse(name).success;
}

function fromVariable(list = ''): Token[] {
  return list
    .split(',')
    .filter((entry) => entry.trim())
    .map((entry, index) => {
      const [name, role, ...rest] = entry.trim().split(':');
      const secret = rest.join(':');
      const token = Token.safeParse({ name, role, sha256: sha256(secret) });
      if (token.success && /^[!-~]{16,}$/.test(secret)) return token.data;
      throw new SetupError(
        `PIPEAUDIT_TOKENS: entry ${index + 1} is not name:role:secret, with the role ${Role.options.join(' or ')} and a secret of 16 or more ASCII characters.`,
      );
    });
}

/** The access tokens of PIPEAUDIT_TOKENS and of the data folder's tokens.json, which holds only their hashes. */
export class Tokens {
  private readonly file: string;
  /** Those of PIPEAUDIT_TOKENS, which cannot be revoked. */
  readonly fixed: readonly Token[];

  constructor({ dataFolder, tokens }: Pick<Settings, 'dataFolder' | 'tokens'>) {
    this.file = join(dataFolder, 'tokens.json');
    this.fixed = fromVariable(tokens);
  }

  /** Read from the file each time, so that a revoked token stops working at once. */
  list(): Token[] {
    return [...this.fixed, ...this.stored()];
  }

  holderOf(secret: string): Token | undefined {
    const hash = sha256(secret);
    return this.list().find((token) => token.sha256 === hash);
  }

  /** Returns the new secret, which is kept nowhere. */
  add(name: string, role: Role, createdBy?: string): string {
    const secret = `pa_${randomBytes(24).toString('hex')}`;
    const { data: token, error } = Token.safeParse({
      name,
      role,
      sha256: sha256(secret),
      createdAt: new Date().toISOString(),
      createdBy,
    });
    if (error) throw new SetupError(error.issues[0].message);
    if (this.list().some((other) => other.name === token.name))
      throw new SetupError(`${name} already has a token. Revoke it first.`);
    this.save([...this.stored(), token]);
    return secret;
  }

  revoke(name: string): void {
    const stored = this.stored();
    if (!stored.some((token) => token.name === name))
      throw new SetupError(`${this.file} holds no token named ${name}.`);
    this.save(stored.filter((token) => token.name !== name));
  }

  private stored(): Token[] {
    try {
      return Token.array().parse(JSON.parse(fs.readFileSync(this.file, 'utf8')));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
      throw new SetupError(`${this.file} cannot be read: ${messageOf(error)}`);
    }
  }

  private save(tokens: Token[]): void {
    fs.mkdirSync(dirname(this.file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(`${this.file}.new`, JSON.stringify(tokens, null, 2), { mode: 0o600, flush: true });
    fs.renameSync(`${this.file}.new`, this.file);
  }
}
