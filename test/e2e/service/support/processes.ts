import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runCommand } from '../../command';
import { cleanEnv, type Env } from '../../environment';

export const ROOT = join(__dirname, '..', '..', '..', '..');
export const MAIN = join(ROOT, 'dist', 'apps', 'cli', 'src', 'main.js');

export { type Env };

const cleanups: (() => unknown)[] = [];

/** Undone when the test file ends, the latest first. */
export function atEnd(cleanup: () => unknown) {
  cleanups.push(cleanup);
}

afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export function scratch() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'pipeaudit-test-'));
  atEnd(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export async function until<T>(read: () => T | Promise<T>, seconds = 200): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(100)) {
    const value = await read();
    if (value) return value;
  }
  throw new Error(`Still waiting for ${read}`);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    // A container with no init process never reaps an orphan.
    return process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** A program of ours, which inherits none of the developer's own settings. */
export class Program {
  stdout = '';
  stderr = '';
  readonly child: ChildProcess;
  readonly ended: Promise<number | null>;

  constructor(command: string, args: string[], env: Env = {}, cwd?: string) {
    this.child = spawn(command, args, { cwd, env: cleanEnv(env) });
    this.child.stdout!.setEncoding('utf8').on('data', (words) => (this.stdout += words));
    this.child.stderr!.setEncoding('utf8').on('data', (words) => (this.stderr += words));
    this.ended = once(this.child, 'close').then(([code]) => code);
    atEnd(() => this.stop());
  }

  async says(pattern: RegExp) {
    return until(() => {
      const match = pattern.exec(this.stdout);
      if (!match && this.child.exitCode !== null) throw new Error(`It ended: ${this.stderr}${this.stdout}`);
      return match;
    });
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.ended;
  }
}

export const pipeaudit = (args: string[], env?: Env) => runCommand(MAIN, args, env);

/** A Redis that keeps nothing, for a test that stops or empties it. */
export async function ownRedis(port?: number) {
  port ??= await freePort();
  const server = new Program(
    'redis-server',
    ['--port', String(port), '--bind', '127.0.0.1', '--save', ''],
    {},
    scratch(),
  );
  await server.says(/Ready to accept connections/);
  return { server, port, url: `redis://127.0.0.1:${port}` };
}
