import { sql } from 'kysely';
import { countWhere, type Database, offsetOf, type PageOfRows, type Paging } from '../database';
import { found } from '../errors';
import { type Row } from '../tables';

const NOTABLE = sql<boolean>`(recheck_items.state = 'failed' or verdict_after <> verdict_before
  or newly_failing + newly_passing + unverified > 0)`;

export interface CountedRecheck extends Row<'rechecks'> {
  designs: Record<'total' | 'checked' | 'failed' | 'designsNewlyFailing' | 'designsNewlyPassing', number>;
  findings: Record<'newlyFailing' | 'newlyPassing', number>;
}

type NotableItem = Row<'recheck_items'> & Pick<Row<'submissions'>, 'file_name' | 'project'>;

/** Reads the history of re-checks and previews. */
export class Digests {
  constructor(private readonly db: Database) {}

  async get(id: string): Promise<CountedRecheck> {
    const row = await this.db.selectFrom('rechecks').selectAll().where('id', '=', id).executeTakeFirst();
    return this.counted(found(row, '再照査', 're-check'));
  }

  async list(paging: Paging): Promise<PageOfRows<CountedRecheck>> {
    const all = this.db.selectFrom('rechecks');
    const { total } = await all.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const rows = await all
      .selectAll()
      .orderBy('created_at', 'desc')
      .limit(paging.pageSize)
      .offset(offsetOf(paging))
      .execute();
    const counted: CountedRecheck[] = [];
    for (const row of rows) counted.push(await this.counted(row));
    return { rows: counted, total };
  }

  /** The designs that a re-check changed or could not check, the worst first. */
  async notableItems(id: string, paging: Paging): Promise<PageOfRows<NotableItem>> {
    const notable = this.db.selectFrom('recheck_items').where('recheck_id', '=', id).where(NOTABLE);
    const { total } = await notable.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const rows = await notable
      .innerJoin('submissions', 'id', 'submission_id')
      .selectAll('recheck_items')
      .select(['file_name', 'project'])
      .orderBy(sql`newly_failing desc, recheck_items.error is null, newly_passing desc, position`)
      .limit(paging.pageSize)
      .offset(offsetOf(paging))
      .execute();
    return { rows, total };
  }

  /** For each amendment, the number of designs that it changed in a re-check. */
  async amendments(id: string): Promise<{ id: string; designs: number }[]> {
    const { rows } = await sql<{ id: string; designs: number }>`
      select id, ${countWhere()} as designs from recheck_items, unnest(amendments) as id
      where recheck_id = ${id} group by id order by designs desc, id`.execute(this.db);
    return rows;
  }

  private async counted(row: Row<'rechecks'>): Promise<CountedRecheck> {
    const { newlyFailing, newlyPassing, ...designs } = await this.db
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
    return { ...row, designs, findings: { newlyFailing, newlyPassing } };
  }
}
