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
import { TOTAL } from '../listings/tallies';
import { type Row, type SubmissionState } from '../tables';
import { type Joined, withRuns } from './archive';

const CANCELLED = text('照査の前に取り消されました。', 'Cancelled before it was checked.');

export interface BatchLine {
  file_name: string;
  error: string | null;
  summary: ResultSummary | null;
}

export interface CountedBatch extends Row<'batches'> {
  /** Its submissions. `limited` counts those whose review is limited to some disciplines. */
  counts: Record<'total' | SubmissionState | 'limited' | 'voidedFiles', number>;
  /** This and `limited` leave out the voided ones. */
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

  async rename(id: string, name: string): Promise<void> {
    await this.db
      .updateTable('batches')
      .set({ name: storable(name) })
      .where('id', '=', id)
      .execute();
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
    const { total } = await this.db
      .selectFrom('tallies')
      .select(TOTAL.as('total'))
      .where('kind', '=', 'batches')
      .executeTakeFirstOrThrow();
    const rows = await this.db
      .selectFrom('batches')
      .selectAll()
      .orderBy('created_at', 'desc')
      .limit(paging.pageSize)
      .offset(offsetOf(paging))
      .execute();
    return { rows: await this.counted(rows), total };
  }

  /** The data of the batch's report: one line for each submission. */
  lines(id: string): Promise<BatchLine[]> {
    return this.reported(id).select(['file_name', 'error', 'summary']).orderBy('position').execute();
  }

  /** The submissions that have a report of their own. */
  readable(id: string): Promise<Pick<Row<'submissions'>, 'id' | 'file_name'>[]> {
    const readable = this.reported(id).where('verdict', '<>', 'unreadable');
    return readable.select(['submissions.id', 'file_name']).orderBy('position').execute();
  }

  /** A digest that changes whenever `lines` would, and the language of most of the designs. */
  async linesDigest(id: string): Promise<{ digest: string | null; lang: 'ja' | 'en' }> {
    const { digest, en, ja } = await this.reported(id)
      .select([
        sql<string | null>`md5(string_agg(concat(run_id, round, error), ',' order by position))`.as('digest'),
        countWhere(sql`runs.lang = 'en' and (error is null or submissions.lang is not null)`).as('en'),
        countWhere(sql`runs.lang = 'ja' and error is null`).as('ja'),
      ])
      .executeTakeFirstOrThrow();
    return { digest, lang: en > ja ? 'en' : 'ja' };
  }

  private reported(id: string): Joined {
    return withRuns(this.db).where('batch_id', '=', id).where('voided_at', 'is', null);
  }

  private async counted(batches: Row<'batches'>[]): Promise<CountedBatch[]> {
    const groups = await this.db
      .selectFrom('tallies')
      .select(['name', 'facets', TOTAL.as('count')])
      .where('kind', '=', 'batch')
      .where(sql<boolean>`name = any(${batches.map(({ id }) => id)}::text[])`)
      .groupBy(['name', 'facets'])
      .execute();
    return batches.map((batch) => {
      const verdicts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Record<Verdict, number>;
      const counts = { total: 0, queued: 0, running: 0, done: 0, failed: 0, limited: 0, voidedFiles: 0 };
      for (const { facets, count } of groups.filter(({ name }) => name === batch.id)) {
        counts.total += count;
        counts[facets.state] += count;
        if (facets.voided) counts.voidedFiles += count;
        if (facets.limited && !facets.voided) counts.limited += count;
        if (facets.verdict && !facets.voided) verdicts[facets.verdict] += count;
      }
      return { ...batch, counts, verdicts };
    });
  }
}
