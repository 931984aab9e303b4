import { sql } from 'kysely';
import { countWhere, type Database, offsetOf, pageOf, type Paging } from '../database';
import { found } from '../errors';
import { type Row } from '../tables';
import { type DigestView, type Paged, type RecheckView } from '../views';

const NOTABLE = sql<boolean>`(recheck_items.state = 'failed' or verdict_after <> verdict_before
  or newly_failing + newly_passing + unverified > 0)`;

/** Reads the history of re-checks and previews. */
export class Digests {
  constructor(private readonly db: Database) {}

  async view(id: string): Promise<RecheckView> {
    const row = await this.db.selectFrom('rechecks').selectAll().where('id', '=', id).executeTakeFirst();
    return this.viewOf(found(row, '再照査', 're-check'));
  }

  async list(paging: Paging): Promise<Paged<RecheckView>> {
    const all = this.db.selectFrom('rechecks');
    const { total } = await all.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const rows = await all
      .selectAll()
      .orderBy('created_at', 'desc')
      .limit(paging.pageSize)
      .offset(offsetOf(paging))
      .execute();
    const views: RecheckView[] = [];
    for (const row of rows) views.push(await this.viewOf(row));
    return pageOf(views, total, paging);
  }

  async digest(id: string, paging: Paging): Promise<DigestView> {
    const recheck = await this.view(id);
    const notable = this.db.selectFrom('recheck_items').where('recheck_id', '=', id).where(NOTABLE);
    const { total } = await notable.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const rows = await notable
      .innerJoin('submissions', 'id', 'submission_id')
      .select(['id as submissionId', 'file_name as fileName', 'project', 'recheck_items.error', 'changes'])
      .select(['verdict_before as verdictBefore', 'verdict_after as verdictAfter'])
      .select(['newly_failing as newlyFailing', 'newly_passing as newlyPassing'])
      .orderBy(sql`newly_failing desc, recheck_items.error is null, newly_passing desc, position`)
      .limit(paging.pageSize)
      .offset(offsetOf(paging))
      .execute();
    const amendments = await sql<{ id: string; designs: number }>`
      select id, ${countWhere()} as designs from recheck_items, unnest(amendments) as id
      where recheck_id = ${id} group by id order by designs desc, id`.execute(this.db);
    const items = rows.map((row) => ({ ...row, changes: row.changes ?? [] }));
    return { recheck, amendments: amendments.rows, ...pageOf(items, total, paging) };
  }

  private async viewOf(row: Row<'rechecks'>): Promise<RecheckView> {
    const counts = await this.db
      .selectFrom('recheck_items')
      .select([
        countWhere().as('total'),
        countWhere(sql`state = 'done'`).as('checked'),
        countWhere(sql`state = 'failed'`).as('failed'),
        countWhere(sql`newly_failing > 0`).as('designsNewlyFailing'),
        countWhere(sql`newly_passing > 0`).as('designsNewlyPassing'),
        sql<number>`coalesce(sum(newly_failing), 0)::integer`.as('newlyFailing'),
        sql<number>`coalesce(sum(newly_passing), 0)::integer`.as('newlyPassing'),
      ])
      .where('recheck_id', '=', row.id)
      .executeTakeFirstOrThrow();
    return {
      id: row.id,
      trigger: row.trigger,
      packId: row.pack_id,
      state: row.finished_at ? 'done' : 'running',
      ...counts,
      createdBy: row.created_by,
      createdAt: row.created_at.toISOString(),
      finishedAt: row.finished_at?.toISOString() ?? null,
    };
  }
}
