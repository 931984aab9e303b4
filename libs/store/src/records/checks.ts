import { type Insertable, sql } from 'kysely';
import { countWhere, type Database, NOW, offered, searchable, storable, UNFINISHED } from '../database';
import { type CheckJob, PRIORITY, type Queues } from '../queues';
import { markSuperseded, receiveResubmission } from '../reviews/design-state';
import { type Row, type Tables } from '../tables';

export type SubmissionJob = Extract<CheckJob, { kind: 'submission' }>;

/** The outcome of a check, ready to store. */
export interface Checked {
  run: Omit<Insertable<Tables['runs']>, 'id' | 'submission_id' | 'recheck_id'>;
  /** Present when the workbook was parsed and held a design. */
  design?: Buffer;
  named: string;
  project?: string;
  error?: string;
}

export function submissionJob({
  id,
  round,
  priority,
}: {
  id: string;
  round: number;
  priority: number;
}): CheckJob {
  return { kind: 'submission', submissionId: id, round, priority };
}

export function recheckJob(recheckId: string, submissionId: string, isPreview: boolean): CheckJob {
  return {
    kind: 'recheck',
    recheckId,
    submissionId,
    priority: isPreview ? PRIORITY.preview : PRIORITY.recheck,
  };
}

/** Stores a run and makes it the submission's latest. Call it in a transaction that has locked the submission. */
export async function recordRun(
  tx: Database,
  submission: Row<'submissions'>,
  ids: { id: string; recheck_id?: string },
  { run, design, named, project, error }: Checked,
): Promise<void> {
  const { id, design_id, teaching, mapping_revision } = submission;
  await tx
    .insertInto('runs')
    .values({
      ...run,
      ...ids,
      submission_id: id,
      mapping_revision,
      teaching: teaching && JSON.stringify(teaching),
    })
    .execute();
  await tx
    .updateTable('submissions')
    .set({ state: 'done', run_id: ids.id, named_standard: named, finished_at: submission.finished_at ?? NOW })
    .set({ error: error === undefined ? null : storable(error), project: project ? storable(project) : null })
    .set({ search: searchable(submission.file_name, project) })
    .where('id', '=', id)
    .execute();
  if (design) {
    await tx
      .insertInto('designs')
      .values({ submission_id: id, reader_version: run.reader_version, design })
      .onConflict((clash) =>
        clash
          .column('submission_id')
          .doUpdateSet({ reader_version: offered('reader_version'), design: offered('design') }),
      )
      .execute();
  }
  // Only a readable resubmission takes the place of those before it.
  const replaces = design_id !== id && (await markSuperseded(tx, [design_id]));
  if (ids.recheck_id || error !== undefined || submission.superseded) return;
  if (replaces || submission.review_state === 'signed-off') await receiveResubmission(tx, submission);
}

/** A resubmission is read as the submission that it replaces was. A voided upload may be another design's. */
const INHERITED = sql`(
  select earlier.teaching from submissions earlier
  where earlier.design_id = submissions.design_id and earlier.position < submissions.position
    and earlier.voided_at is null
  order by earlier.error is null desc, earlier.position desc limit 1)`;
const LATEST_MAPPINGS = sql<number>`(select coalesce(max(revision), 0) from mapping_revisions)`;

/** A submission's first check. A job may run twice, so each step does nothing once the submission has ended. */
export class Checks {
  constructor(
    private readonly db: Database,
    private readonly queues: Queues,
  ) {}

  claim({ submissionId, round }: SubmissionJob): Promise<Row<'submissions'> | undefined> {
    return this.db
      .updateTable('submissions')
      .set({ state: 'running', starts: sql`starts + 1` })
      .set({ teaching: sql`coalesce(teaching, ${INHERITED})`, mapping_revision: LATEST_MAPPINGS })
      .where((eb) => eb.and({ id: submissionId, round }))
      .where('state', 'in', UNFINISHED)
      .returningAll()
      .executeTakeFirst();
  }

  complete({ submissionId, round }: SubmissionJob, runId: string, checked: Checked): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const submission = await tx
        .selectFrom('submissions')
        .selectAll()
        .where((eb) => eb.and({ id: submissionId, round }))
        .where('state', 'in', UNFINISHED)
        .forNoKeyUpdate()
        .executeTakeFirst();
      if (submission) await recordRun(tx, submission, { id: runId }, checked);
    });
  }

  async fail({ submissionId, round }: SubmissionJob, cause: string): Promise<void> {
    await this.db
      .updateTable('submissions')
      .set({ state: 'failed', error: storable(cause), finished_at: NOW })
      .where((eb) => eb.and({ id: submissionId, round }))
      .where('state', 'in', UNFINISHED)
      .execute();
  }

  /** Queues all unfinished work again when the queue holds less of it than the tables. Returns the difference. */
  async requeue(): Promise<number> {
    // The queue is counted first: a job leaves it only after its outcome is stored.
    const queued = await this.queues.count('checks');
    const submissions = this.db.selectFrom('submissions').where('state', 'in', UNFINISHED);
    const items = this.db.selectFrom('recheck_items').where('state', 'in', UNFINISHED);
    const counts = await submissions
      .select(countWhere().as('count'))
      .unionAll(items.select(countWhere().as('count')))
      .execute();
    const missing = counts[0].count + counts[1].count - queued;
    if (missing <= 0) return 0;
    const first = await submissions
      .select(['id', 'round', 'priority'])
      .orderBy('priority')
      .orderBy('position')
      .execute();
    const again = await items
      .innerJoin('rechecks', 'id', 'recheck_id')
      .select(['id', 'submission_id', 'trigger'])
      .execute();
    await this.queues.restoreChecks([
      ...first.map(submissionJob),
      ...again.map((item) => recheckJob(item.id, item.submission_id, item.trigger === 'preview')),
    ]);
    return missing;
  }
}
