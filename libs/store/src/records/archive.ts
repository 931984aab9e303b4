import { type Verdict } from '@pipeaudit/audit';
import { type Nullable, type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import { countWhere, type Database, offsetOf, type PageOfRows, type Paging, searchable } from '../database';
import { found } from '../errors';
import { type Row, type SubmissionState, type Tables } from '../tables';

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

export interface DesignCount {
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

// prettier-ignore
const SUBMISSION_COLUMNS = [
  'file_name', 'state', 'error', 'cancelled', 'batch_id', 'design_id', 'superseded', 'pinned', 'together', 'scope',
  'project', 'run_id',
] as const;
// prettier-ignore
const RUN_COLUMNS = [
  'id', 'submission_id', 'recheck_id', 'standard', 'baseline', 'verdict', 'counts', 'pack_revision',
  'checker_version', 'created_at',
] as const;

/** A submission without its large columns. The columns of its latest run are null while it has no run. */
export type ListedSubmission = Pick<
  Row<'submissions'>,
  'id' | 'created_at' | (typeof SUBMISSION_COLUMNS)[number]
> &
  Nullable<
    Pick<Row<'runs'>, 'standard' | 'baseline' | 'verdict' | 'counts' | 'amendments'> & { checked_at: Date }
  >;

/** A run without its result. */
export type ListedRun = Pick<Row<'runs'>, (typeof RUN_COLUMNS)[number]>;

function listed(query: Joined): Promise<ListedSubmission[]> {
  return query
    .select(['submissions.id', 'submissions.created_at', ...SUBMISSION_COLUMNS])
    .select([
      'runs.standard',
      'runs.baseline',
      'verdict',
      'counts',
      'amendments',
      'runs.created_at as checked_at',
    ])
    .execute();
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

/** Reads the submissions, their files and their results. */
export class Archive {
  constructor(private readonly db: Database) {}

  async list(filter: ArchiveFilter): Promise<PageOfRows<ListedSubmission>> {
    const query = filtered(this.joined(), filter);
    const { total } = await query.select(countWhere().as('total')).executeTakeFirstOrThrow();
    const page = query
      .orderBy(ORDERS[filter.sort ?? 'newest'])
      .limit(filter.pageSize)
      .offset(offsetOf(filter));
    return { rows: await listed(page), total };
  }

  async listedSubmission(id: string): Promise<ListedSubmission> {
    const rows = await listed(this.joined().where('submissions.id', '=', id));
    return found(rows.at(0), '提出ファイル', 'submission');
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
      .where('voided_at', 'is', null)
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

  /** A design's submissions and their runs, the newest first. */
  async history(designId: string): Promise<{ submissions: ListedSubmission[]; runs: ListedRun[] }> {
    const submissions = await listed(this.joined().where('design_id', '=', designId).orderBy(ORDERS.newest));
    const ids = submissions.map(({ id }) => id);
    const runs = await this.db
      .selectFrom('runs')
      .select(RUN_COLUMNS)
      .where('submission_id', 'in', ids)
      .orderBy('created_at', 'desc')
      .execute();
    return { submissions, runs };
  }

  /** How many of the archive's designs are on each standard, and how many of those each amendment touches. */
  async designCounts(): Promise<DesignCount[]> {
    const { rows } = await sql<DesignCount>`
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
