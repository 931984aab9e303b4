import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { SetupError } from '../errors';

export interface Account {
  uid: number;
  gid: number;
}

function lookUp(name: string): Account | undefined {
  const id = (flag: string): number =>
    Number(execFileSync('id', [flag, name], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }));
  try {
    return { uid: id('-u'), gid: id('-g') };
  } catch {
    return undefined;
  }
}

/**
 * PostgreSQL refuses to run as root, so root runs it under an existing unprivileged account: the one that
 * already owns its folder, or else `postgres`, or else `nobody`. Any other user runs it under their own account.
 */
export function accountFor(folder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = statSync(folder);
  const account = uid === 0 ? (lookUp('postgres') ?? lookUp('nobody')) : { uid, gid };
  if (account && process.platform === 'linux') return account;
  throw new SetupError(
    'The embedded PostgreSQL cannot be started by root here. Run as an ordinary user, or set DATABASE_URL.',
  );
}
