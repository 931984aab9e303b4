import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { tuneForChecks } from '@pipeaudit/checker/tuning';
import { PackLibrary } from '@pipeaudit/rules';
import { messageOf } from '@pipeaudit/store/offline';
import { type Reply, type Request, type TaskTable } from './protocol';

function reply(content: Omit<Reply, 'memory'>): void {
  process.send?.(
    { ...content, memory: process.memoryUsage.rss() },
    (error: unknown) => error && process.exit(),
  );
}

async function answer(tasks: TaskTable, { name, input }: Request): Promise<void> {
  try {
    reply({ output: await tasks[name](input as never) });
  } catch (error) {
    reply({ error: { message: messageOf(error), stack: (error as Error | undefined)?.stack } });
  }
}

/** Makes this process a processor: it does one task at a time, from bytes to bytes, and is given no credentials. */
export function serveTasks(tasks: TaskTable): void {
  const workerData = { memoryBytes: Number(process.argv[2]) * 2 ** 20, parent: process.ppid };
  new Worker(join(__dirname, 'watchdog.js'), { workerData }).unref();

  // Ctrl+C reaches the whole process group. The parent decides when its processors end.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  process.on('disconnect', () => process.exit());
  process.on('message', (request: Request) => void answer(tasks, request));
  tuneForChecks();
  PackLibrary.builtIn();
  reply({});
}
