import { randomUUID } from 'node:crypto';
import { type Verdict } from '@pipeaudit/audit';
import { type Insertable, sql } from 'kysely';
import { type Database, exclusively, inChunks, storable, UNFINISHED } from '../database';
import { TOTAL } from '../listings/tallies';
import { type CheckJob, type Queues } from '../queues';
import { countLetStand } from '../reviews/decisions';
import { flagIfSignedOff } from '../reviews/design-state';
import { type ChangedFinding, type Row, type Tables } from '../tables';
import { type Checked, recheckJob, recordRun } from './checks';

export type RecheckJob = Extract<CheckJob, { kind: 'recheck' }>;

/** How a design's result moved. */
export interface Movement {
  verdict: Verdict;
  newlyFailing: number;
  newlyPassing: number;
  unverified: number;
  /** The keys of the findings that still fail, with another value or limit. */
  altered: string[];
  amendments: string[];
  changes: ChangedFinding[];
}

export interface Rechecked {
  movement: Movement;
  /** Absent for a preview. */
  checked?: Checked;
}

/** What designs asked for, and how they were last checked. Most of an archive shares a few of these. */
export interface Candidate {
  named: string | null;
  baseline: string | null;
  pinned: boolean;
  verdict: Verdict;
  stamp: string;
  reader_version: string;
}

/** Reads a listing's `checked_with`. */
function candidateOf(checkedWith: string): Candidate {
  type Values = [string | null, string | null, boolean, Verdict, string, string];
  const [named, baseline, pinned, verdict, stamp, reader_version] = JSON.parse(checkedWith) as Values;
  return { named, baseline, pinned, verdict, stamp, reader_version };
}

/**
 * The designs that are due. `isDue` is asked once for each kind, so the others are not read. Those that wait in a
 * running re-check are left out, except for a preview.
 */
async function dueDesigns(
  tx: Database,
  isDue: (design: Candidate) => boolean,
  isPreview: boolean,
): Promise<{ id: string; verdict: Verdict }[]> {
  const kinds = await tx
    .selectFrom('tallies')
    .select('name')
    .where('kind', '=', 'checked-with')
    .groupBy('name')
    .having(TOTAL, '>', 0)
    .execute();
  const due = kinds.map(({ name }) => name).filter((name) => isDue(candidateOf(name)));
  if (due.length === 0) return [];
  const waiting = tx
    .selectFrom('recheck_items')
    .innerJoin('rechecks', 'rechecks.id', 'recheck_id')
    .select('submission_id')
    .where('state', 'in', UNFINISHED)
    .where('trigger', '<>', 'preview');
  return tx
    .selectFrom('listings')
    .select(['id', sql<Verdict>`facets->>'verdict'`.as('verdict')])
    .where('checked_with', 'in', due)
    .$if(!isPreview, (query) => query.where('id', 'not in', waiting))
    .orderBy('position', 'desc')
    .execute();
}

/** Records re-checks and previews, and the outcome for each of their designs. */
export class Rechecks {
  constructor(
    private readonly db: Database,
    private readonly queues: Queues,
  ) {}

  /**
   * Records a re-check of the designs that are due, queues them, and returns its id. One scheduled time has one
   * re-check, however many instances start it.
   */
  async start(
    recheck: Omit<Insertable<Tables['rechecks']>, 'id'>,
    isDue: (design: Candidate) => boolean,
  ): Promise<string> {
    const isPreview = recheck.trigger === 'preview';
    const { id, due } = await exclusively(this.db, 'rechecks', async (tx) => {
      const started = await tx
        .selectFrom('rechecks')
        .select('id')
        .where('scheduled_for', '=', recheck.scheduled_for ?? null)
        .executeTakeFirst();
      if (started) return { id: started.id, due: [] };
      const id = randomUUID();
      await tx
        .insertInto('rechecks')
        .values({ id, ...recheck })
        .execute();
      const designs = await dueDesigns(tx, isDue, isPreview);
      for (const chunk of inChunks(designs, 2000)) {
        const items = chunk.map((one) => ({
          recheck_id: id,
          submission_id: one.id,
          verdict_before: one.verdict,
        }));
        await tx.insertInto('recheck_items').values(items).execute();
      }
      return { id, due: designs };
    });
    if (due.length === 0) await this.finish(id);
    await this.queues.offerChecks(due.map((design) => recheckJob(id, design.id, isPreview)));
    return id;
  }

  /** Whether the archive had designs at that scheduled time, and no scheduled re-check has started since. */
  async missed(night: Date): Promise<boolean> {
    const { rows } = await sql<{ missed: boolean }>`
      select exists (select from batches where created_at < ${night})
        and not exists (select from rechecks where scheduled_for >= ${night}) as missed`.execute(this.db);
    return rows[0].missed;
  }

  claim({
    recheckId,
    submissionId,
  }: RecheckJob): Promise<{ starts: number; pack_text: string | null } | undefined> {
    return this.db
      .updateTable('recheck_items')
      .from('rechecks')
      .set({ state: 'running', starts: sql`starts + 1` })
      .where((eb) => eb.and({ id: recheckId, recheck_id: recheckId, submission_id: submissionId }))
      .where('state', 'in', UNFINISHED)
      .returning(['starts', 'pack_text'])
      .executeTakeFirst();
  }

  /** `before` is the submission as the job read it. If it has been retried since, its new check is kept. */
  complete(job: RecheckJob, before: Row<'submissions'>, rechecked: Rechecked | undefined): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const unchanged = tx
        .selectFrom('submissions')
        .selectAll()
        .where('id', '=', before.id)
        .where('run_id', '=', before.run_id)
        .where('voided_at', 'is', null);
      const submission = await unchanged.forNoKeyUpdate().executeTakeFirst();
      const movement = submission && rechecked?.movement;
      const { numUpdatedRows } = await tx
        .updateTable('recheck_items')
        .set({
          state: 'done',
          verdict_after: movement?.verdict ?? sql`verdict_before`,
          newly_failing: movement?.newlyFailing,
          newly_passing: movement?.newlyPassing,
          unverified: movement?.unverified,
          amendments: movement?.amendments,
          changes: movement && JSON.stringify(movement.changes),
        })
        .where((eb) => eb.and({ recheck_id: job.recheckId, submission_id: job.submissionId }))
        .where('state', 'in', UNFINISHED)
        .executeTakeFirst();
      if (!numUpdatedRows || !submission || !rechecked?.checked) return;
      await recordRun(tx, submission, { id: randomUUID(), recheck_id: job.recheckId }, rechecked.checked);
      const { newlyFailing, altered } = rechecked.movement;
      const lapsed =
        submission.review_state === 'signed-off' ? await countLetStand(tx, submission.design_id, altered) : 0;
      await flagIfSignedOff(tx, submission, newlyFailing + lapsed);
    });
  }

  async fail({ recheckId, submissionId }: RecheckJob, cause: string): Promise<void> {
    await this.db
      .updateTable('recheck_items')
      .set({ state: 'failed', error: storable(cause) })
      .where((eb) => eb.and({ recheck_id: recheckId, submission_id: submissionId }))
      .where('state', 'in', UNFINISHED)
      .execute();
  }

  /**
   * Ends this re-check, or every one, that has nothing left to do. No event is recorded for a preview, or for a
   * scheduled re-check of no designs. An e-mail is sent only if there were designs.
   */
  async finish(id?: string): Promise<void> {
    await sql`
      with ended as (
        update rechecks set finished_at = now()
        where finished_at is null ${id ? sql`and id = ${id}` : sql``}
          and not exists (select from recheck_items where recheck_id = id and state in ('queued', 'running'))
        returning id, trigger, exists (select from recheck_items where recheck_id = id) as has_designs
      ), mailed as (
        insert into digest_mails (recheck_id) select id from ended
        where trigger <> 'preview' and has_designs and exists (select from mail_settings where recipients <> '{}')
      )
      insert into events (type, subject_id) select 'recheck.finished', id from ended
      where trigger = 'request' or (trigger <> 'preview' and has_designs)
    `.execute(this.db);
  }
}
