import { text } from '@pipeaudit/design';
import type { Settings } from '@pipeaudit/service';
import { Child, TaskFailure } from './child';
import { type TaskTable } from './protocol';

/** A processor that a large design has left bigger than this is replaced, which gives the memory back. */
const RETIRE_AT_BYTES = 450 * 2 ** 20;

/**
 * Processors that run the tasks of a program. BullMQ's own sandbox cannot end a job that is stuck in a loop, or say
 * that one ran out of memory. `check` uses this too, so it loads nothing of the service.
 */
export class Pool<Tasks extends TaskTable> {
  private readonly children = new Set<Child>();
  private readonly idle: Child[] = [];
  private readonly waiting: { priority: number; proceed: () => void }[] = [];
  private busy = 0;
  private closed = false;
  private processorBytes = 0;

  constructor(
    private readonly program: string,
    private readonly settings: Pick<Settings, 'processors' | 'job'>,
  ) {}

  /** Starts one processor ahead of the first task. */
  warm(): void {
    this.idle.push(this.take());
  }

  /** Throws a TaskFailure when the task throws, hangs or runs out of memory. Any other error may be temporary. */
  async run<Name extends keyof Tasks & string>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    priority = 0,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    await this.waitForTurn(priority);
    let child: Child | undefined;
    try {
      child = this.take();
      const { output, error, memory } = await child.ask({ name, input });
      this.processorBytes = memory;
      if (memory > Math.min(RETIRE_AT_BYTES, this.settings.job.memoryMb * 2 ** 19)) child.kill();
      if (!error) return output as Awaited<ReturnType<Tasks[Name]>>;
      const reason = text(
        `処理中にエラーが発生しました（${error.message}）。`,
        `It broke down (${error.message}).`,
      );
      throw new TaskFailure(reason, error.stack);
    } finally {
      if (child) this.idle.push(child);
      const next = this.waiting.shift();
      if (next) next.proceed();
      else this.busy--;
    }
  }

  /** The resident memory of the worker itself and of the processor that last answered, in MB. */
  get memory(): { workerMb: number; processorMb: number } {
    return {
      workerMb: Math.round(process.memoryUsage.rss() / 2 ** 20),
      processorMb: Math.round(this.processorBytes / 2 ** 20),
    };
  }

  get isClosed(): boolean {
    return this.closed;
  }

  close(): void {
    this.closed = true;
    for (const child of this.children) child.kill();
  }

  private async waitForTurn(priority: number): Promise<void> {
    if (this.busy < this.settings.processors) return void this.busy++;
    await new Promise<void>((proceed) => {
      this.waiting.push({ priority, proceed });
      this.waiting.sort((a, b) => a.priority - b.priority);
    });
  }

  private take(): Child {
    if (this.closed) throw new Error('the worker is stopping');
    for (let child; (child = this.idle.pop()); this.children.delete(child)) {
      if (child.isAlive) return child;
    }
    const child = new Child(this.program, this.settings.job);
    this.children.add(child);
    return child;
  }
}
