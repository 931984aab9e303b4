import { randomUUID } from 'node:crypto';
import { type ResultSummary, type Verdict, VERDICTS } from '@pipeaudit/audit';
import { text } from '@pipeaudit/design';
import { sql } from 'kysely';
import {
  countWhere,
  type Database,
  NOW,
  offsetOf,
  type PageOfRows,
  type Paging,
  storable,
  UNFINISHED,
} from '../database';
import { found, worded } from '../errors';
import { type Row, type SubmissionState } from '../tables';

const CANCELLED = text('照査の前に取り消されました。', 'Cancelled before it was checked.');

export interface BatchLine {
  file_name: string;
  error: string | null;
  summary: ResultSummary | null;
}

export interface CountedBatch extends Row<'batches'> {
  /** Its submissions. `limited` counts those whose review is limited to some disciplines. */
  counts: Record<'total' | SubmissionState | 'limited', number>;
  verdicts: Record<Verdict, number>;
}

export class Batches {
  constructor(private readonly db: Database) {}

  async open(name: string, by: string): Promise<string> {
    const id = randomUUID();
    await this.db
      .insertInto('batches')
      .values({ id, name: storable(name), open: true, created_by: by })
      .execute();
    return id;
  }

  async close(id: string): Promise<void> {
    await this.db.updateTable('batches').set({ open: false }).where('id', '=', id).execute();
    await this.finish(id);
  }

  /** Closes the open batches that have received no file for an hour. */
  async closeIdle(): Promise<void> {
    await this.db
      .updateTable('batches')
      .set({ open: false })
      .where('finished_at', 'is', null)
      .where('open', '=', true)
      .where('touched_at', '<', sql<Date>`now() - interval '1 hour'`)
      .execute();
  }

  /** Fails the unfinished submissions. Their jobs stay in the queue, and do nothing when they run. */
  async cancel(id: string): Promise<void> {
    await this.db.transaction().execute(async (tx) => {
      const unfinished = tx.updateTable('batches').where('id', '=', id).where('finished_at', 'is', null);
      await unfinished.set({ open: false, cancelled_at: NOW }).execute();
      await tx
        .updateTable('submissions')
        .set({ state: 'failed', cancelled: true, finished_at: NOW })
        .set({
          error: sql`case lang when 'ja' then ${CANCELLED.ja} when 'en' then ${CANCELLED.en} else ${worded(CANCELLED)} end`,
        })
        .where('batch_id', '=', id)
        .where('state', 'in', UNFINISHED)
        .execute();
    });
    await this.finish(id);
  }

  /** Ends this batch, or every batch, that has nothing left to do, and records its event once. */
  async finish(id?: string): Promise<void> {
    await sql`
      with ended as (
        update batches set finished_at = now()
        where finished_at is null and not open ${id ? sql`and id = ${id}` : sql``}
          and not exists (select from submissions where batch_id = batches.id and state in ('queued', 'running'))
        returning id
      )
      insert into events (type, subject_id) select 'batch.finished', id from ended`.execute(this.db);
  }

  async get(id: string): Promise<CountedBatch> {
    const batch = await this.db.selectFrom('batches').selectAll().where('id', '=', id).executeTakeFirst();
    return (await this.counted([found(batch, '一括照査', 'batch')]))[0];
  }

  async list(paging: Paging): Promise<PageOfRows<CountedBatch>> {
    const all = this.db.selectFrom('batches');
    const { total } = await all.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const rows = await all
      .selectAll()
      .orderBy('created_at', 'desc')
      .limit(paging.pageSize)
      .offset(offsetOf(paging))
      .execute();
    return { rows: await this.counted(rows), total };
  }

  /** The data of the batch's report: one line for each submission. */
  lines(id: string): Promise<BatchLine[]> {
    return this.db
      .selectFrom('submissions')
      .leftJoin('runs', 'runs.id', 'run_id')
      .select(['file_name', 'error', 'summary'])
      .where('batch_id', '=', id)
      .orderBy('position')
      .execute();
  }

  /** A digest that changes whenever `lines` would, and the language of most of the designs. */
  async linesDigest(id: string): Promise<{ digest: string | null; lang: 'ja' | 'en' }> {
    const { digest, en, ja } = await this.db
      .selectFrom('submissions')
      .leftJoin('runs', 'runs.id', 'run_id')
      .select([
        sql<string | null>`md5(string_agg(concat(run_id, round, error), ',' order by position))`.as('digest'),
        countWhere(sql`runs.lang = 'en' and (error is null or submissions.lang is not null)`).as('en'),
        countWhere(sql`runs.lang = 'ja' and error is null`).as('ja'),
      ])
      .where('batch_id', '=', id)
      .executeTakeFirstOrThrow();
    return { digest, lang: en > ja ? 'en' : 'ja' };
  }

  private async counted(batches: Row<'batches'>[]): Promise<CountedBatch[]> {
    if (batches.length === 0) return [];
    const groups = await this.db
      .selectFrom('submissions')
      .leftJoin('runs', 'runs.id', 'run_id')
      .select(['batch_id', 'state', 'verdict', countWhere().as('count')])
      .select(countWhere(sql`scope is not null`).as('limited'))
      .where(
        'batch_id',
        'in',
        batches.map(({ id }) => id),
      )
      .groupBy(['batch_id', 'state', 'verdict'])
      .execute();
    return batches.map((batch) => {
      const verdicts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Record<Verdict, number>;
      const counts = { total: 0, queued: 0, running: 0, done: 0, failed: 0, limited: 0 };
      for (const { state, verdict, count, limited } of groups.filter(
        ({ batch_id }) => batch_id === batch.id,
      )) {
        counts.total += count;
        counts[state] += count;
        counts.limited += limited;
        if (verdict) verdicts[verdict] += count;
      }
      return { ...batch, counts, verdicts };
    });
  }
}
