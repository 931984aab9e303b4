import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { type Account } from './account';

/** A data folder opens only under the major version that made it, and not under a beta of that. */
const VERSION = /^postgres \(PostgreSQL\) 18\.\d/;

export function programIn(folder: string, name: string): string {
  return join(folder, process.platform === 'win32' ? `${name}.exe` : name);
}

/** Why the account cannot run a data folder with the programs in this folder, or nothing if it can. */
export function whyUnusable(folder: string, account?: Account): string | undefined {
  const absent = ['postgres', 'initdb', 'pg_ctl'].find((name) => !existsSync(programIn(folder, name)));
  if (absent) return `${absent} is missing`;
  const { error, status, stdout, stderr } = spawnSync(programIn(folder, 'postgres'), ['--version'], {
    ...account,
    encoding: 'utf8',
    windowsHide: true,
  });
  if (error || status !== 0) return error?.message ?? stderr.trim();
  return VERSION.test(stdout) ? undefined : `it is ${stdout.trim()}`;
}

/** The first folder on the PATH with a usable PostgreSQL. Relative entries are skipped, because they could name anyone's files. */
export function programsOnPath(account?: Account, path: string = process.env.PATH ?? ''): string | undefined {
  return path
    .split(delimiter)
    .find((folder) => isAbsolute(folder) && whyUnusable(folder, account) === undefined);
}
