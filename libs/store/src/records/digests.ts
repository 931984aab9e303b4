import { sql } from 'kysely';
import { countWhere, type Database, offsetOf, type PageOfRows, type Paging } from '../database';
import { found } from '../errors';
import { TOTAL } from '../listings/tallies';
import { type Row } from '../tables';

const CHANGED = sql`newly_failing + newly_passing + unverified`;
const NOTABLE = sql<boolean>`(recheck_items.state = 'failed' or verdict_after <> verdict_before or ${CHANGED} > 0)`;

const NO_TOTALS = {
  total: 0,
  checked: 0,
  failed: 0,
  designsNewlyFailing: 0,
  designsNewlyPassing: 0,
  newlyFailing: 0,
  newlyPassing: 0,
};

export interface CountedRecheck extends Row<'rechecks'> {
  designs: Omit<typeof NO_TOTALS, 'newlyFailing' | 'newlyPassing'>;
  findings: Pick<typeof NO_TOTALS, 'newlyFailing' | 'newlyPassing'>;
}

// prettier-ignore
const ITEM_COLUMNS = [
  'submission_id', 'recheck_items.error', 'verdict_before', 'verdict_after', 'newly_failing', 'newly_passing', 'unverified',
  'file_name', 'project', 'review_state', 'assignee', 'flagged',
] as const;

/** A design in a re-check, without its changed findings. */
type DigestItem = Pick<
  Row<'recheck_items'> & Row<'submissions'>,
  'error' | Exclude<(typeof ITEM_COLUMNS)[number], 'recheck_items.error'>
>;
export type NotableItem = DigestItem & Pick<Row<'recheck_items'>, 'changes'>;

/** Reads the history of re-checks and previews. A design that has been voided since is left out of it. */
export class Digests {
  constructor(private readonly db: Database) {}

  async get(id: string): Promise<CountedRecheck> {
    const row = await this.db.selectFrom('rechecks').selectAll().where('id', '=', id).executeTakeFirst();
    return (await this.counted([found(row, '再照査', 're-check')]))[0];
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
    return { rows: await this.counted(rows), total };
  }

  /** The last scheduled re-check, and the last one that took a design if that is another. The newer is first. */
  async latest(): Promise<CountedRecheck[]> {
    const { rows } = await sql<Row<'rechecks'>>`
      (select * from rechecks where scheduled_for is not null order by scheduled_for desc limit 1)
      union
      (select * from rechecks where trigger <> 'preview'
        and (select true from recheck_items where recheck_id = id order by submission_id limit 1) order by created_at desc limit 1)
      order by created_at desc`.execute(this.db);
    return this.counted(rows);
  }

  /**
   * The designs that a re-check changed or could not check, the worst first. Once the designs so far have `mostChanges`
   * changed findings, the others come without theirs.
   */
  async notableItems(id: string, paging: Paging, mostChanges?: number): Promise<PageOfRows<NotableItem>> {
    const notable = this.db
      .selectFrom('recheck_items')
      .innerJoin('submissions', 'id', 'submission_id')
      .where('recheck_id', '=', id)
      .where('voided_at', 'is', null)
      .where(NOTABLE);
    const { total } = await notable.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const order = sql`newly_failing desc, recheck_items.error is null, newly_passing desc, position`;
    const earlier = sql`sum(${CHANGED}) over (order by ${order}) - (${CHANGED})`;
    const changes = mostChanges ? sql`case when ${earlier} < ${mostChanges} then changes end` : sql`changes`;
    const rows = await notable
      .select([...ITEM_COLUMNS, changes.$castTo<NotableItem['changes']>().as('changes')])
      .orderBy(order)
      .limit(paging.pageSize)
      .offset(offsetOf(paging))
      .execute();
    return { rows, total };
  }

  /** The designs with the most new failures. Unlike `notableItems`, it reads no others. */
  mostFailing(id: string, count: number): Promise<DigestItem[]> {
    return this.db
      .selectFrom('recheck_items')
      .innerJoin('submissions', 'id', 'submission_id')
      .select(ITEM_COLUMNS)
      .where('recheck_id', '=', id)
      .where('newly_failing', '>', 0)
      .where('voided_at', 'is', null)
      .orderBy(sql`newly_failing desc, submission_id`)
      .limit(count)
      .execute();
  }

  /** For each amendment, the number of designs that it changed in a re-check. */
  async amendments(id: string): Promise<{ id: string; designs: number }[]> {
    const { rows } = await sql<{ id: string; designs: number }>`
      select amendment as id, ${countWhere()} as designs
      from recheck_items join submissions on id = submission_id, unnest(amendments) as amendment
      where recheck_id = ${id} and voided_at is null group by amendment order by designs desc, amendment`.execute(
      this.db,
    );
    return rows;
  }

  private async counted(rechecks: Row<'rechecks'>[]): Promise<CountedRecheck[]> {
    const ids = rechecks.map(({ id }) => id);
    const { rows } = await sql<{ id: string; kind: string; total: number }>`
      select id, kind, ${TOTAL} as total from (
        select name as id, facets #>> '{}' as kind, count from tallies where kind = 'recheck' and name = any(${ids}::text[])
        union all
        select recheck_id::text, kind, -count
        from recheck_items as item, recheck_tallies(item.state, newly_failing, newly_passing)
        where recheck_id = any(${ids}::uuid[]) and submission_id in (select id from submissions where voided_at is not null)
      ) as parts group by id, kind`.execute(this.db);
    return rechecks.map((recheck) => {
      const totals = rows
        .filter(({ id }) => id === recheck.id)
        .map(({ kind, total }) => [kind, total] as const);
      const { newlyFailing, newlyPassing, ...designs } = { ...NO_TOTALS, ...Object.fromEntries(totals) };
      return { ...recheck, designs, findings: { newlyFailing, newlyPassing } };
    });
  }
}
