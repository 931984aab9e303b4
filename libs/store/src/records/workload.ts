import { sql } from 'kysely';
import { countWhere, type Database } from '../database';
import { type Row, type Tables } from '../tables';

export interface Backlog {
  /** Checks and re-checks of single designs that wait or run. */
  unfinished: number;
  /** The age of the oldest of them, or 0. */
  oldestSeconds: number;
  /** How long work has waited with none of it ending, or 0. */
  stillSeconds: number;
}

export type JobKind = Tables['ended_jobs']['kind'];

/** How the work is going, read from the tables: the queue may have lost some of it, and workers may be on other machines. */
export class Workload {
  constructor(private readonly db: Database) {}

  /** Runs a job, and records how long it took. A record that cannot be written does not fail the job. */
  async timed(kind: JobKind, job: () => Promise<void>): Promise<void> {
    const start = performance.now();
    let isError = true;
    try {
      await job();
      isError = false;
    } finally {
      const row = { kind, is_error: isError, seconds: (performance.now() - start) / 1000 };
      await this.db
        .insertInto('ended_jobs')
        .values(row)
        .execute()
        .catch(() => undefined);
    }
  }

  async backlog(): Promise<Backlog> {
    const { rows } = await sql<Backlog>`
      with unfinished as (
        -- A retry is as old as the last change to its batch.
        select case when round > 1 then touched_at else submissions.created_at end as since
        from submissions join batches on batches.id = batch_id where state in ('queued', 'running')
        union all
        select created_at from recheck_items join rechecks on id = recheck_id where state in ('queued', 'running')
      ), waiting as (
        select ${countWhere()} as unfinished, coalesce(min(since), now()) as oldest from unfinished
      )
      select unfinished, extract(epoch from now() - oldest)::float as "oldestSeconds",
        extract(epoch from now() - greatest(oldest,
          (select max(ended_at) from ended_jobs where kind <> 'render' and not is_error)))::float as "stillSeconds"
      from waiting`.execute(this.db);
    return rows[0];
  }

  endedAfter(id: string): Promise<Row<'ended_jobs'>[]> {
    return this.db.selectFrom('ended_jobs').selectAll().where('id', '>', id).orderBy('id').execute();
  }

  /** Submissions that have no result because their check broke down. */
  async failedSubmissions(): Promise<number> {
    const failed = this.db
      .selectFrom('submissions')
      .where('state', '=', 'failed')
      .where('cancelled', '=', false);
    return (await failed.select(countWhere().as('count')).executeTakeFirstOrThrow()).count;
  }

  async lastRecheckId(): Promise<string | undefined> {
    const ended = this.db
      .selectFrom('rechecks')
      .where('trigger', '<>', 'preview')
      .where('finished_at', 'is not', null);
    return (await ended.select('id').orderBy('created_at', 'desc').limit(1).executeTakeFirst())?.id;
  }

  async prune(): Promise<void> {
    await this.db
      .deleteFrom('ended_jobs')
      .where('ended_at', '<', sql<Date>`now() - interval '1 day'`)
      .execute();
  }
}
