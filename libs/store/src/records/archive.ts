import { type Nullable, type SelectQueryBuilder, sql } from 'kysely';
import { type Database, type PageOfRows, type Paging } from '../database';
import { found } from '../errors';
import { type ArchiveFilter, findListings } from '../listings/search';
import { type Row, type Tables } from '../tables';

export interface DesignCount {
  standard: string;
  /** Null on the row that counts all of the standard's designs. */
  amendment: string | null;
  designs: number;
  failing: number;
}

export type Joined = SelectQueryBuilder<
  Omit<Tables, 'runs'> & { runs: Nullable<Tables['runs']> },
  'submissions' | 'runs',
  object
>;

// prettier-ignore
const SUBMISSION_COLUMNS = [
  'file_name', 'state', 'error', 'cancelled', 'batch_id', 'design_id', 'superseded', 'pinned', 'together', 'scope',
  'project', 'run_id', 'review_state', 'assignee', 'flagged', 'voided_at',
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

/** The submissions, each with its latest run. */
export function withRuns(db: Database): Joined {
  return db.selectFrom('submissions').leftJoin('runs', 'runs.id', 'run_id');
}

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

/** Reads the submissions, their files and their results. */
export class Archive {
  constructor(private readonly db: Database) {}

  async list(filter: ArchiveFilter & Paging): Promise<PageOfRows<ListedSubmission>> {
    const { rows: ids, total } = await findListings(this.db, filter);
    if (ids.length === 0) return { rows: [], total };
    const rows = await listed(withRuns(this.db).where(sql<boolean>`submissions.id = any(${ids}::uuid[])`));
    const byId = new Map(rows.map((row) => [row.id, row]));
    return { rows: ids.flatMap((id) => byId.get(id) ?? []), total };
  }

  async listedSubmission(id: string): Promise<ListedSubmission> {
    const rows = await listed(withRuns(this.db).where('submissions.id', '=', id));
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
    const submissions = await listed(
      withRuns(this.db).where('design_id', '=', designId).orderBy('position', 'desc'),
    );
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
      select facets->>'standard' as standard, substring(name from ':(.*)') as amendment,
        coalesce(sum(count) filter (where name not like 'failing-%'), 0)::integer as designs,
        coalesce(sum(count) filter (where name like 'failing-%'), 0)::integer as failing
      from tallies where kind = 'current' and name not like 'failing:%'
      group by 1, 2 having sum(count) > 0`.execute(this.db);
    return rows;
  }
}
