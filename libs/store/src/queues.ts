import { setTimeout as sleep } from 'node:timers/promises';
import { type Lang } from '@pipeaudit/design';
import { createPostgresBackend, type Job, type JobsOptions, Queue, type QueueOptions, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { type Logger } from 'pino';
import { inChunks } from './database';
import { messageOf, SetupError } from './errors';
import { type ArchiveFilter } from './listings/search';
import { within } from './timing';

/** A lower number runs sooner, so that bulk work never keeps a reviewer's own upload waiting. */
export const PRIORITY = { download: 0, single: 1, few: 5, preview: 10, bulk: 20, recheck: 30 } as const;

export type CheckJob =
  | { kind: 'submission'; submissionId: string; round: number; priority: number }
  | { kind: 'recheck'; submissionId: string; recheckId: string; priority: number };

export type ListJob = { kind: 'archive'; filter: ArchiveFilter } | { kind: 'digest'; recheckId: string };

/** Something that a person is waiting to download. `key` names it in the renderings table. */
export type RenderJob = { key: string; lang: Lang } & (
  | { kind: 'report' | 'marked' | 'result' | 'reading'; runId: string }
  | { kind: 'batch-report'; batchId: string }
  | ListJob
  | {
      kind: 'letter';
      runId: string;
      heading: Partial<Record<'addressee' | 'sender' | 'date' | 'replyBy', string>>;
    }
  | { kind: 'returned'; fileKey: string }
  | { kind: 'cells'; submissionId: string; at: string }
);

/** A cron pattern and its time zone. */
export interface Schedule {
  pattern: string;
  tz: string;
}

/** Payloads hold ids only: the database holds the data, and any job can be created again from it. */
export interface Jobs {
  checks: CheckJob;
  renders: RenderJob;
  events: { eventId: string };
  nightly: Schedule;
}
export type QueueName = keyof Jobs;

export interface Attempt {
  /** True when a failure now will not be retried. */
  last: boolean;
}

export interface Consumer {
  /** Takes no more jobs, and resolves when the running ones are done. */
  close(): Promise<void>;
}

const RETRIES: Record<QueueName, JobsOptions> = {
  checks: { attempts: 5, backoff: { type: 'exponential', delay: 1000 } },
  renders: { attempts: 3, backoff: { type: 'exponential', delay: 500 } },
  events: { attempts: 12, backoff: { type: 'exponential', delay: 1000 } },
  nightly: { attempts: 1 },
};
/** The states of a job that has a place in its queue. */
const PLACED = ['waiting', 'prioritized', 'active', 'delayed'] as const;
export const QUEUE_NAMES = Object.keys(RETRIES) as QueueName[];

/** Another worker takes a dead worker's job within 9 s: the lock's duration plus two checks for stalled jobs. */
const RECOVERY = { lockDuration: 6000, lockRenewTime: 1500, stalledInterval: 1500, runRetryDelay: 1000 };
/** The time limit of a call to the queue. Without one, a Redis client waits for a lost server for ever. */
const ANSWER_MS = 5000;

function idOf(job: CheckJob): string {
  return `${job.submissionId}-${job.kind === 'submission' ? job.round : job.recheckId}`;
}

/** All use of BullMQ: on Redis when there is one, and otherwise on the service's own PostgreSQL. */
export class Queues {
  readonly backend: 'redis' | 'postgres';
  private readonly redis?: Redis;
  private readonly options: QueueOptions;
  private readonly queues = {} as Record<QueueName, Queue>;
  private readonly loggedAt = new Map<string, number>();

  /** `installation` names the database, so that services with different ones can share a Redis. */
  constructor(
    { databaseUrl, redisUrl, installation }: { databaseUrl: string; redisUrl?: string; installation: string },
    private readonly log: Logger,
  ) {
    this.backend = redisUrl ? 'redis' : 'postgres';
    if (redisUrl) {
      this.redis = new Redis(redisUrl, { maxRetriesPerRequest: null, retryStrategy: () => 500 });
      this.redis.setMaxListeners(50).on('error', (error) => this.logError(error));
    }
    const connection = this.redis ?? {
      connectionString: databaseUrl,
      migrate: true,
      max: 3,
      connectionTimeoutMillis: 20_000,
      // The queue can be rebuilt from the tables, so its commits need not wait for the disk.
      options: '-c synchronous_commit=off',
    };
    this.options = { connection, ...(redisUrl && { prefix: `pipeaudit-${installation}` }) };
    for (const name of QUEUE_NAMES) {
      const defaultJobOptions = { ...RETRIES[name], removeOnComplete: true, removeOnFail: true };
      this.queues[name] = new Queue(name, { ...this.options, defaultJobOptions }, this.factory);
      this.queues[name].on('error', (error) => this.logError(error));
    }
  }

  async waitUntilReady(): Promise<void> {
    const ready = Promise.all(QUEUE_NAMES.map((name) => this.queues[name].waitUntilReady()));
    await within(15_000, 'it', ready).catch((error: unknown) => {
      const setting = this.backend === 'redis' ? 'REDIS_URL' : 'DATABASE_URL';
      throw new SetupError(`The queue could not be opened (${messageOf(error)}). Check ${setting}.`);
    });
    const policy = await this.evictionPolicy();
    if (policy)
      this.log.warn(
        { policy },
        'Redis may evict jobs, which delays them. Set its maxmemory-policy to noeviction',
      );
  }

  /** Redis's maxmemory-policy, if that lets it drop keys. */
  async evictionPolicy(): Promise<string | undefined> {
    const info = this.redis && (await this.ask(this.redis.info('memory')));
    const policy = /^maxmemory_policy:(\S+)/m.exec(info ?? '')?.[1];
    return policy === 'noeviction' ? undefined : policy;
  }

  /** Adding is safe to repeat: a job's id follows from its payload, and a queued id is not added twice. */
  async addChecks(jobs: readonly CheckJob[]): Promise<void> {
    for (const chunk of inChunks(jobs, 500)) {
      const entries = chunk.map((data) => ({
        name: data.kind,
        data,
        opts: { jobId: idOf(data), priority: data.priority },
      }));
      await this.ask(this.queues.checks.addBulk(entries));
    }
  }

  /** Adds jobs for work that is already stored. If the queue is unavailable, a worker's recovery adds them later. */
  async offerChecks(jobs: readonly CheckJob[]): Promise<void> {
    await this.addChecks(jobs).catch((error: unknown) => this.logError(error));
  }

  /**
   * Adds those of the jobs that have no place in the queue. Redis may keep a job's data and lose its place. Adding its id
   * again would then do nothing, so what is left of it is removed first.
   */
  async restoreChecks(jobs: readonly CheckJob[]): Promise<void> {
    const { checks } = this.queues;
    const placed = new Set(await this.ask(checks.getRanges([...PLACED], 0, -1)));
    for (const chunk of inChunks(
      jobs.filter((job) => !placed.has(idOf(job))),
      500,
    )) {
      if (this.redis) await this.ask(Promise.all(chunk.map((job) => checks.remove(idOf(job)))));
      await this.addChecks(chunk);
    }
  }

  addRender(job: RenderJob): Promise<void> {
    return this.addOnce('renders', `render-${job.key}`, job);
  }

  addEvent(eventId: string): Promise<void> {
    return this.addOnce('events', eventId, { eventId });
  }

  /** The jobs that wait or run. */
  count(name: QueueName): Promise<number> {
    return this.ask(this.queues[name].getJobCountByTypes(...PLACED));
  }

  async setNightly(schedule: Schedule | undefined): Promise<void> {
    const { nightly } = this.queues;
    if (!schedule) await this.ask(nightly.removeJobScheduler('nightly'));
    else await this.ask(nightly.upsertJobScheduler('nightly', { ...schedule }, { data: schedule }));
  }

  async hasNightly(): Promise<boolean> {
    return Boolean(await this.ask(this.queues.nightly.getJobScheduler('nightly')));
  }

  consume<Name extends QueueName>(
    name: Name,
    concurrency: number,
    handle: (data: Jobs[Name], attempt: Attempt) => Promise<void>,
  ): Consumer {
    const process = async (job: Job<Jobs[Name]>): Promise<void> => {
      // A job whose data Redis has lost has no name. It is dropped, and then added again from the tables.
      if (job.name) await handle(job.data, { last: job.attemptsMade + 1 >= (job.opts.attempts ?? 1) });
    };
    // The database counts a job's starts and decides when to give up, so the queue's own limit is set out of reach.
    const options = {
      ...this.options,
      ...RECOVERY,
      concurrency,
      maxStalledCount: 1000,
      autorun: false,
      removeOnComplete: { count: 0 },
    };
    const connect = (): Worker =>
      new Worker(name, process, options, this.factory)
        .on('error', (error) => this.logError(error))
        .on('failed', (job, error) => {
          this.log.warn(
            { queue: name, job: job?.id, attempt: job?.attemptsMade, cause: error.message },
            'job failed',
          );
        });
    let worker = connect();
    let closing = false;
    void (async () => {
      while (!closing) {
        // BullMQ keeps the error of a first connection to PostgreSQL for good. A worker that ran with it would try
        // again with no pause, and freeze the process, so it is replaced.
        const isReady = await worker.waitUntilReady().then(
          () => true,
          () => false,
        );
        await (isReady ? worker.run() : worker.close(true)).catch((error: unknown) => this.logError(error));
        await sleep(1000, undefined, { ref: false });
        if (!isReady && !closing) worker = connect();
      }
    })();
    return {
      close: () => {
        closing = true;
        return worker.close();
      },
    };
  }

  async close(): Promise<void> {
    await this.ask(Promise.all(QUEUE_NAMES.map((name) => this.queues[name].close()))).catch(() => undefined);
    this.redis?.disconnect();
  }

  /** Both back ends have one interface, but BullMQ gives them different types, so the type is hidden here. */
  private get factory(): undefined {
    return (this.backend === 'postgres' ? createPostgresBackend : undefined) as undefined;
  }

  /** Adds a job unless it waits or runs already. As in `restoreChecks`, one that has lost its place is replaced. */
  private async addOnce<Name extends QueueName>(name: Name, jobId: string, data: Jobs[Name]): Promise<void> {
    const queue: Queue = this.queues[name];
    if (this.redis && (await this.ask(queue.getJobState(jobId))) === 'unknown')
      await this.ask(queue.remove(jobId));
    await this.ask(queue.add(name, data, { jobId }));
  }

  private ask<T>(work: Promise<T>): Promise<T> {
    return within(ANSWER_MS, 'The queue', work);
  }

  /** Logs each cause once in 10 s, because an outage raises it on every connection, many times a second. */
  private logError(error: unknown): void {
    const cause = messageOf(error);
    if (Date.now() - (this.loggedAt.get(cause) ?? 0) < 10_000) return;
    if (this.loggedAt.size > 100) this.loggedAt.clear();
    this.loggedAt.set(cause, Date.now());
    this.log.warn({ cause }, 'queue error');
  }
}
