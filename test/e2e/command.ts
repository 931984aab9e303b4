import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { type Readable } from 'node:stream';
import { cleanEnv, type Env } from './environment';

/** Each host process, with the command and environment that it is free to run again. */
const hosts = new Map<ChildProcess, { freeFor?: string; exited: Promise<unknown[]> }>();

afterAll(async () => {
  // After `serve`, a host handles the signal itself, and ends only when its channel is closed too.
  for (const host of hosts.keys()) if (host.kill() && host.connected) host.disconnect();
  await Promise.all([...hosts.values()].map(({ exited }) => exited));
});

/** What a run writes, up to the exit code that the host adds, or to the end if the program exits at once. */
async function outputOf(stream: Readable): Promise<{ text: string; code?: number }> {
  let text = '';
  for await (const chunk of stream.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    const [output, code, end] = (text += chunk).split('\0');
    if (end !== undefined) return { text: output, code: Number(code) };
  }
  return { text };
}

/**
 * Runs the built program in another process. Loading takes longer than most commands do, so a spec's later runs of
 * a command use the same process again. Each command's first run has a new process, and must load all that it needs.
 */
export async function runCommand(entry: string, args: string[], env: Env = {}, cwd = process.cwd()) {
  const kind = JSON.stringify([args[0], env]);
  const host =
    [...hosts.keys()].find((one) => hosts.get(one)!.freeFor === kind) ??
    fork(join(__dirname, 'command-host.js'), { env: cleanEnv(env), execArgv: [], silent: true });
  const exited = hosts.get(host)?.exited ?? once(host, 'exit');
  hosts.set(host, { exited });
  host.send({ entry, args, cwd });
  const [stdout, stderr] = await Promise.all([outputOf(host.stdout!), outputOf(host.stderr!)]);
  if (stdout.code !== undefined) hosts.set(host, { exited, freeFor: kind });
  return { code: stdout.code ?? (await exited)[0], stdout: stdout.text, stderr: stderr.text };
}
