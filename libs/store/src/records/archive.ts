import { type Verdict } from '@pipeaudit/audit';
import { type Nullable, type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import { countWhere, type Database, offsetOf, pageOf, type Paging, searchable } from '../database';
import { found } from '../errors';
import { type Row, type Tables } from '../tables';
import { type HistoryView, type Paged, type SubmissionState, type SubmissionView } from '../views';

const ORDERS = {
  newest: sql`position desc`,
  oldest: sql`position`,
  name: sql`search, position`,
  severity: sql`array_position(array['deficient', 'incomplete', 'unreadable', 'compliant'], verdict),
    (counts->>'fail')::integer desc, position desc`,
} satisfies Record<string, RawBuilder<unknown>>;

export type Sort = keyof typeof ORDERS;
export const SORTS = Object.keys(ORDERS) as Sort[];

export interface ArchiveFilter extends Paging {
  search?: string;
  verdict?: Verdict;
  state?: SubmissionState;
  amendment?: string;
  rule?: string;
  standard?: string;
  batchId?: string;
  problems?: boolean;
  superseded?: boolean;
  sort?: Sort;
}

export interface Reach {
  standard: string;
  /** Null on the row that counts all of the standard's designs. */
  amendment: string | null;
  designs: number;
  failing: number;
}

type Joined = SelectQueryBuilder<
  Omit<Tables, 'runs'> & { runs: Nullable<Tables['runs']> },
  'submissions' | 'runs',
  object
>;

async function viewsOf(query: Joined): Promise<SubmissionView[]> {
  const rows = await query
    .select(['submissions.id', 'file_name as fileName', 'state', 'verdict', 'error', 'cancelled'])
    .select([
      'batch_id as batchId',
      'design_id as designId',
      'superseded',
      'pinned',
      'together',
      'scope',
      'project',
      'run_id as runId',
    ])
    .select(['runs.standard', 'runs.baseline', 'counts', 'amendments'])
    .select(['submissions.created_at as createdAt', 'runs.created_at as checkedAt'])
    .execute();
  return rows.map((row) => ({
    ...row,
    amendments: row.amendments ?? [],
    createdAt: row.createdAt.toISOString(),
    checkedAt: row.checkedAt?.toISOString() ?? null,
  }));
}

function filtered(query: Joined, filter: ArchiveFilter): Joined {
  const { search, verdict, state, amendment, rule, standard, batchId, problems, superseded } = filter;
  for (const word of searchable(search).split(/\s+/).filter(Boolean)) {
    query = query.where(sql<boolean>`strpos(search, ${word}) > 0`);
  }
  if (verdict) query = query.where('verdict', '=', verdict);
  if (state) query = query.where('state', '=', state);
  if (amendment) query = query.where(sql<boolean>`${amendment} = any(amendments)`);
  if (rule) query = query.where(sql<boolean>`${rule} = any(rules)`);
  if (standard) query = query.where('runs.standard', '=', standard);
  if (problems) query = query.where('error', 'is not', null);
  if (batchId) return query.where('batch_id', '=', batchId);
  return superseded ? query : query.where('superseded', '=', false);
}

/** Reads what has been submitted, and what came of it. */
export class Archive {
  constructor(private readonly db: Database) {}

  async list(filter: ArchiveFilter): Promise<Paged<SubmissionView>> {
    const query = filtered(this.joined(), filter);
    const { total } = await query.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const page = query
      .orderBy(ORDERS[filter.sort ?? 'newest'])
      .limit(filter.pageSize)
      .offset(offsetOf(filter));
    return pageOf(await viewsOf(page), total, filter);
  }

  async view(id: string): Promise<SubmissionView> {
    const views = await viewsOf(this.joined().where('submissions.id', '=', id));
    return found(views.at(0), '提出ファイル', 'submission');
  }

  async submission(id: string): Promise<Row<'submissions'>> {
    const row = await this.db.selectFrom('submissions').selectAll().where('id', '=', id).executeTakeFirst();
    return found(row, '提出ファイル', 'submission');
  }

  /** The last readable submission of the same design before this one. */
  previous({ design_id, position }: Row<'submissions'>): Promise<Row<'submissions'> | undefined> {
    return this.db
      .selectFrom('submissions')
      .selectAll()
      .where((eb) => eb.and({ design_id, state: 'done' }))
      .where('error', 'is', null)
      .where('position', '<', position)
      .orderBy('position', 'desc')
      .limit(1)
      .executeTakeFirst();
  }

  async run(id: string): Promise<Row<'runs'>> {
    return found(
      await this.db.selectFrom('runs').selectAll().where('id', '=', id).executeTakeFirst(),
      '照査結果',
      'run',
    );
  }

  design(submissionId: string): Promise<Row<'designs'> | undefined> {
    return this.db
      .selectFrom('designs')
      .selectAll()
      .where('submission_id', '=', submissionId)
      .executeTakeFirst();
  }

  async workbook(sha256: string | null): Promise<Buffer> {
    const row = await this.db
      .selectFrom('workbooks')
      .select('bytes')
      .where('sha256', '=', sha256)
      .executeTakeFirst();
    return found(row, 'ファイル', 'file').bytes;
  }

  async history(id: string): Promise<HistoryView> {
    const { design_id } = await this.submission(id);
    const submissions = await viewsOf(
      this.joined().where('design_id', '=', design_id).orderBy(ORDERS.newest),
    );
    const rows = await this.db
      .selectFrom('runs')
      .select(['id', 'submission_id', 'recheck_id as recheckId', 'standard', 'baseline', 'verdict', 'counts'])
      .select(['pack_revision as packRevision', 'checker_version as checkerVersion', 'created_at'])
      .where(
        'submission_id',
        'in',
        submissions.map((submission) => submission.id),
      )
      .orderBy('created_at', 'desc')
      .execute();
    const history: HistoryView = submissions.map((submission) => ({ ...submission, runs: [] }));
    for (const { submission_id, created_at, ...run } of rows) {
      history
        .find((one) => one.id === submission_id)
        ?.runs.push({ ...run, createdAt: created_at.toISOString() });
    }
    return history;
  }

  /** How many of the archive's designs are on each standard, and how many of those each amendment touches. */
  async reach(): Promise<Reach[]> {
    const { rows } = await sql<Reach>`
      select runs.standard, amendment, ${countWhere()} as designs,
        ${countWhere(sql`amendment = any(failing_amendments)`)} as failing
      from submissions join runs on runs.id = run_id, unnest(array_append(amendments, null)) as amendment
      where not superseded and verdict <> 'unreadable'
      group by runs.standard, amendment`.execute(this.db);
    return rows;
  }

  private joined(): Joined {
    return this.db.selectFrom('submissions').leftJoin('runs', 'runs.id', 'run_id');
  }
}
