import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { runningEmbeddedUrl } from '@pipeaudit/store';
import { Client as Database } from 'pg';
import { Client } from '../../apps/cli/src/service/client';

const MAIN = join(__dirname, '..', '..', 'apps', 'cli', 'src', 'main.js');

/** A worker's log line for a finished check. */
export interface Sample {
  workerMb: number;
  processorMb: number;
}

/** Starts the real command, with none of this machine's own settings but a Redis meant for tests. */
export function pipeaudit(args: string[], settings: NodeJS.ProcessEnv = {}): ChildProcess {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(PIPEAUDIT_|DATABASE_URL)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    REDIS_URL: process.env.TEST_REDIS_URL,
    PIPEAUDIT_RECHECK_CRON: 'off',
    ...settings,
  };
  return spawn(process.execPath, [MAIN, ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] });
}

/** Starts a plain process that does a processor's work on these folders. */
export function bareProcessor(out: string, folders: string[]): ChildProcess {
  return spawn(process.execPath, [join(__dirname, 'queue-bare.js'), out, ...folders], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

/** Runs a command to its end, and returns what it printed. Deficiencies are no error. */
export async function finished(child: ChildProcess): Promise<string> {
  let [output, errors] = ['', ''];
  child.stdout?.on('data', (words) => (output += words));
  child.stderr?.on('data', (words) => (errors += words));
  const [code] = (await once(child, 'close')) as [number | null];
  if (code === 2 || code === null) throw new Error(`${child.spawnargs.join(' ')} failed: ${errors}`);
  return output;
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** A service in real processes, on a data folder of its own. */
export class Rig {
  readonly samples: Sample[] = [];
  client!: Client;
  private url = '';
  private readonly parts: ChildProcess[] = [];

  constructor(private readonly data: string) {}

  /** The worker apart from the API, so that its memory is its own. */
  async start(): Promise<void> {
    await this.serve('api', {});
    await this.serve('worker', {
      DATABASE_URL: await runningEmbeddedUrl(this.data),
      PIPEAUDIT_PROCESSORS: '2',
    });
  }

  async submit(folders: string[]): Promise<string> {
    return (await finished(pipeaudit(['submit', ...folders, '--no-wait', '--url', this.url]))).trim();
  }

  /** Waits for a batch or a re-check, which must have done all of `count` designs. */
  async ended(path: string, count: number): Promise<void> {
    const { total, failed } = await this.client.follow<{
      finishedAt: string | null;
      total: number;
      failed: number;
    }>(path, () => undefined);
    if (total !== count || failed > 0)
      throw new Error(`${path}: ${total} designs of ${count}, ${failed} failed`);
  }

  async tableSizes(): Promise<Record<string, number>> {
    const database = new Database(await runningEmbeddedUrl(this.data));
    await database.connect();
    const sizes = ['workbooks', 'designs', 'runs', 'renderings'].map(
      (table) => `pg_total_relation_size('${table}')::float as ${table}`,
    );
    return (
      await database.query<Record<string, number>>(`select ${sizes.join()}`).finally(() => database.end())
    ).rows[0];
  }

  async stop(): Promise<void> {
    for (let part; (part = this.parts.pop());) if (part.kill()) await once(part, 'exit');
  }

  private async serve(role: string, settings: NodeJS.ProcessEnv): Promise<void> {
    const part = pipeaudit(['serve', '--role', role, '--port', '0', '--data', this.data], settings);
    this.parts.push(part);
    let lastLine = '';
    createInterface(part.stderr!).on('line', (line) => {
      lastLine = line;
      if (line.endsWith('"msg":"checked"}')) this.samples.push(JSON.parse(line) as Sample);
    });
    const [said] = (await Promise.race([once(part.stdout!, 'data'), once(part, 'close')])) as unknown[];
    if (part.exitCode !== null) throw new Error(`The service did not start: ${lastLine}`);
    this.url = /listening on (\S+)/.exec(String(said))?.[1] ?? this.url;
    this.client = new Client({ url: this.url });
  }
}
