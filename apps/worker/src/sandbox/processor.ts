// The program of a processor: it does one task at a time, from bytes to bytes, and is given no credentials.
import 'reflect-metadata';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { tuneForChecks } from '@pipeaudit/checker/tuning';
import { PackLibrary } from '@pipeaudit/rules';
import { messageOf } from '@pipeaudit/store/offline';
import { TASKS } from '../tasks';
import { type Reply, type Request } from './protocol';

function reply(content: Omit<Reply, 'memory'>): void {
  process.send?.(
    { ...content, memory: process.memoryUsage.rss() },
    (error: unknown) => error && process.exit(),
  );
}

async function answer({ name, input }: Request): Promise<void> {
  try {
    reply({ output: await TASKS[name](input as never) });
  } catch (error) {
    reply({ error: { message: messageOf(error), stack: (error as Error | undefined)?.stack } });
  }
}

const workerData = { memoryBytes: Number(process.argv[2]) * 2 ** 20, parent: process.ppid };
new Worker(join(__dirname, 'watchdog.js'), { workerData }).unref();

// Ctrl+C reaches the whole process group. The worker decides when its processors end.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('disconnect', () => process.exit());
process.on('message', (request: Request) => void answer(request));
tuneForChecks();
PackLibrary.builtIn();
reply({});
