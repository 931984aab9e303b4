import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Result } from '@pipeaudit/audit';
import { open } from '../../libs/report/src/testing/read';
import { runCommand } from './command';
import { type Env } from './environment';

const ROOT = join(__dirname, '..', '..');

export const caseFile = (name: string) => join(ROOT, 'test', 'cases', `${name}.xlsx`);

export function resultsIn(stdout: string): Result[] {
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Gives each test an empty working folder, and runs the real program in it. */
export function workspace() {
  let folder: string;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'pipeaudit-cli-'))));
  afterEach(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  const runWith = (env: Env, ...args: string[]) =>
    runCommand(join(ROOT, 'bin', 'pipeaudit.js'), args, { LC_ALL: 'en_US.UTF-8', ...env }, folder);
  return {
    path,
    put(name: string, content: string | Uint8Array) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
    book: (name: string) => open(readFileSync(path(name))),
    runWith,
    run: (...args: string[]) => runWith({}, ...args),
  };
}
