import { isAscii, isUtf8 } from 'node:buffer';
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { type Account } from './account';

/** A data folder opens only under the major version that made it, and not under a beta of that. */
const VERSION = /^postgres \(PostgreSQL\) 18\.\d/;

/** Windows ends a program with this status, and with no message, when a DLL that it needs is missing. */
const DLL_NOT_FOUND = 0xc0000135;
export const NO_RUNTIME =
  'it needs the Microsoft Visual C++ runtime. Install the "Microsoft Visual C++ 2015-2022 Redistributable (x64)", vc_redist.x64.exe, from Microsoft';

/**
 * initdb writes its own path into SQL, which must be valid UTF-8. Windows gives it the path in the system's code page,
 * such as Shift_JIS, so there only ASCII is safe. initdb follows links, so the real path counts.
 */
export function isPlainPath(folder: string): boolean {
  const bytes = realpathSync.native(folder, { encoding: 'buffer' });
  return process.platform === 'win32' ? isAscii(bytes) : isUtf8(bytes);
}

export function programIn(folder: string, name: string): string {
  return join(folder, process.platform === 'win32' ? `${name}.exe` : name);
}

/** Why the account cannot run a data folder with the programs in this folder, or nothing if it can. */
export function whyUnusable(folder: string, account?: Account): string | undefined {
  const absent = ['postgres', 'initdb', 'pg_ctl'].find((name) => !existsSync(programIn(folder, name)));
  if (absent) return `${absent} is missing`;
  if (!isPlainPath(folder)) return `initdb cannot read the characters of its path, ${folder}`;
  const { error, status, signal, stdout, stderr } = spawnSync(programIn(folder, 'postgres'), ['--version'], {
    ...account,
    encoding: 'utf8',
    windowsHide: true,
  });
  if (status === DLL_NOT_FOUND) return NO_RUNTIME;
  if (error) return error.message;
  if (status !== 0) return stderr.trim() || `postgres ended with ${signal ?? `exit code ${status}`}`;
  return VERSION.test(stdout) ? undefined : `it is ${stdout.trim()}`;
}

/** The first folder on the PATH with a usable PostgreSQL. Relative entries are skipped, because they could name anyone's files. */
export function programsOnPath(account?: Account, path: string = process.env.PATH ?? ''): string | undefined {
  return path
    .split(delimiter)
    .find((folder) => isAbsolute(folder) && whyUnusable(folder, account) === undefined);
}
