import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

// What npm sets for its scripts would point the inner npm back at this checkout.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig))|INIT_CWD$|DATABASE_URL$|REDIS_URL$)/.test(name),
  ),
);

export function npm(cwd: string, ...args: string[]): string {
  return execFileSync(process.execPath, [process.env.npm_execpath!, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/** Packs this checkout into the folder, and gives the tarball's path. */
export function packed(folder: string): string {
  const printed = npm(join(__dirname, '../..'), 'pack', '--silent', '--pack-destination', folder);
  return join(folder, printed.trim().split('\n').at(-1)!);
}
