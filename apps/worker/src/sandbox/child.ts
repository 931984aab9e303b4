import { type ChildProcess, fork } from 'node:child_process';
import { type Text, text } from '@pipeaudit/design';
import type { Settings } from '@pipeaudit/service';
import { OUT_OF_MEMORY, type Reply, type Request } from './protocol';

const SECRETS = /^(DATABASE_URL|REDIS_URL|PG|PIPEAUDIT_)/;
const START_SECONDS = 120;

/** The task itself is at fault, so trying it again would end the same way. */
export class TaskFailure extends Error {
  constructor(
    readonly reason: Text,
    stack?: string,
  ) {
    super(reason.en);
    this.stack = stack ?? this.stack;
  }
}

/** One processor, as its worker sees it. */
export class Child {
  private readonly process: ChildProcess;
  private readonly started: Promise<Reply>;
  private pending?: { resolve(reply: Reply): void; reject(error: Error): void };
  private errorOutput = '';
  private ending?: Error;

  constructor(
    program: string,
    private readonly limits: Settings['job'],
  ) {
    this.process = fork(program, [String(limits.memoryMb)], {
      execArgv: [`--max-old-space-size=${limits.memoryMb}`],
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !SECRETS.test(name))),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.process.stderr?.on(
      'data',
      (words) => (this.errorOutput = `${this.errorOutput}${words}`.slice(-20_000)),
    );
    this.process.on('message', (reply: Reply) => this.pending?.resolve(reply));
    this.process.on('error', (error) => this.kill(error));
    this.process.on('close', (code, signal) => this.kill(this.causeOfDeath(signal ?? `exit code ${code}`)));
    this.started = this.nextReply(START_SECONDS, () => new Error('the processor did not start in time'));
    this.started.catch(() => undefined);
  }

  get isAlive(): boolean {
    return !this.ending;
  }

  async ask(request: Request): Promise<Reply> {
    await this.started;
    if (this.ending) throw this.ending;
    const { seconds } = this.limits;
    const late = text(
      `処理が制限時間（${seconds} 秒）内に終わりませんでした。ファイルを分けるか、PIPEAUDIT_JOB_SECONDS を増やしてください。`,
      `It did not finish within the limit of ${seconds} s. Split the file, or raise PIPEAUDIT_JOB_SECONDS.`,
    );
    // A send fails only when the processor has died. Its `close` event then reports the cause.
    this.process.send(request, () => undefined);
    return this.nextReply(seconds, () => new TaskFailure(late));
  }

  kill(cause = new Error('the processor was stopped')): void {
    this.ending ??= cause;
    this.process.kill('SIGKILL');
    this.pending?.reject(this.ending);
  }

  private nextReply(seconds: number, late: () => Error): Promise<Reply> {
    const timer = setTimeout(() => this.kill(late()), seconds * 1000);
    return new Promise<Reply>((resolve, reject) => (this.pending = { resolve, reject })).finally(() =>
      clearTimeout(timer),
    );
  }

  private causeOfDeath(how: string): Error {
    if (!this.errorOutput.includes(OUT_OF_MEMORY)) {
      return new Error(`the processor ended (${how}) ${this.errorOutput.slice(-300)}`.trim());
    }
    const { memoryMb } = this.limits;
    return new TaskFailure(
      text(
        `メモリの上限（${memoryMb} MB）を超えました。ファイルを分けるか、PIPEAUDIT_JOB_MEMORY_MB を増やしてください。`,
        `It needed more memory than the limit of ${memoryMb} MB. Split the file, or raise PIPEAUDIT_JOB_MEMORY_MB.`,
      ),
    );
  }
}
