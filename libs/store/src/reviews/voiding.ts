import { type RawBuilder, sql } from 'kysely';
import { type Database, inChunks, NOW, storable } from '../database';
import { found } from '../errors';
import { type Row } from '../tables';
import { lockDesign, markSuperseded, moveReview, receiveResubmission } from './design-state';
import { type ReviewAction } from './tables';

/** One upload, or all of a batch. */
export type Mistake = { submissionId: string } | { batchId: string };

type Upload = Pick<
  Row<'submissions'>,
  'id' | 'design_id' | 'batch_id' | 'file_name' | 'sha256' | 'voided_at'
>;

const among = (column: string, ids: readonly string[]): RawBuilder<boolean> =>
  sql`${sql.ref(column)} = any(${ids}::uuid[])`;
const idsOf = (uploads: readonly Upload[]): string[] => uploads.map(({ id }) => id);
const designsOf = (uploads: readonly Upload[]): string[] => [
  ...new Set(uploads.map(({ design_id }) => design_id)),
];

/** Locks the uploads' designs, and returns the uploads. For a batch, it also gives the time at which that was voided. */
async function lock(
  tx: Database,
  mistake: Mistake,
): Promise<{ uploads: Upload[]; batchVoided?: Date | null }> {
  const isMeant =
    'batchId' in mistake
      ? sql<boolean>`batch_id = ${mistake.batchId}`
      : sql<boolean>`id = ${mistake.submissionId}`;
  const batch =
    'batchId' in mistake
      ? found(
          await tx
            .selectFrom('batches')
            .select('voided_at')
            .where('id', '=', mistake.batchId)
            .forNoKeyUpdate()
            .executeTakeFirst(),
          '一括照査',
          'batch',
        )
      : undefined;
  const meant = tx.selectFrom('submissions').where(isMeant);
  await tx
    .selectFrom('submissions')
    .select('id')
    .where('design_id', 'in', meant.select('design_id'))
    .orderBy('position', 'desc')
    .forNoKeyUpdate()
    .execute();
  const uploads = await meant
    .select(['id', 'design_id', 'batch_id', 'file_name', 'sha256', 'voided_at'])
    .execute();
  if (!batch) found(uploads.at(0), '提出ファイル', 'submission');
  return { uploads, batchVoided: batch?.voided_at };
}

async function record(
  tx: Database,
  uploads: readonly Upload[],
  action: ReviewAction,
  by: string,
  text?: string,
): Promise<void> {
  for (const chunk of inChunks(uploads, 2000)) {
    const events = chunk.map(({ id, design_id, file_name: file }) => ({
      design_id,
      submission_id: id,
      action,
      detail: JSON.stringify({ file, text }),
      created_by: storable(by),
    }));
    await tx.insertInto('review_events').values(events).execute();
  }
}

/** The designs among these whose review has ever moved. */
async function reviewed(tx: Database, uploads: readonly Upload[]): Promise<string[]> {
  const moves = tx.selectFrom('review_events').select('design_id').distinct().where('action', '=', 'moved');
  return (await moves.where(among('design_id', designsOf(uploads))).execute()).map(
    ({ design_id }) => design_id,
  );
}

/**
 * Takes back the last move of a review if a voided upload caused it. A sign-off of a voided upload does not pass to
 * the submission before it, and one that was taken back returns only if its own submission is the current one.
 */
async function takeBackMove(tx: Database, designId: string, voided: ReadonlySet<string>): Promise<void> {
  const rows = await lockDesign(tx, designId);
  const moves = await tx
    .selectFrom('review_events')
    .selectAll()
    .where('design_id', '=', designId)
    .where('action', '=', 'moved')
    .orderBy('created_at')
    .execute();
  const [last, current] = [moves.at(-1)!, rows.find(({ superseded }) => !superseded)];
  if (!current) return;
  const signed = moves.findLast(({ detail }) => detail.to === 'signed-off');
  const isSigned = rows.some(({ id, superseded }) => id === signed?.submission_id && !superseded);
  const isCaused = last.detail.byUpload && voided.has(last.submission_id!);
  const back = isCaused ? last.detail.from! : current.review_state;
  const to = back === 'signed-off' && !isSigned ? 'open' : back;
  if (to === current.review_state) return;
  await moveReview(
    tx,
    rows.find(({ id }) => to === 'signed-off' && id === signed?.submission_id) ?? current,
    to,
    null,
  );
  if (isCaused && last.detail.wasFlagged && to === 'signed-off')
    await tx.updateTable('submissions').set({ flagged: true }).where('design_id', '=', designId).execute();
}

async function voidAll(tx: Database, all: readonly Upload[], by: string, reason?: string): Promise<void> {
  const uploads = all.filter(({ voided_at }) => !voided_at);
  await tx
    .updateTable('submissions')
    .set({ voided_at: NOW })
    .where(among('id', idsOf(uploads)))
    .execute();
  await markSuperseded(tx, designsOf(uploads));
  await record(tx, uploads, 'voided', by, reason);
  const voided = new Set(idsOf(uploads));
  for (const designId of await reviewed(tx, uploads)) await takeBackMove(tx, designId, voided);
}

/** Deletes what is left of designs that have no submission any more. Only the record of who erased them stays. */
async function forgetEmptyDesigns(tx: Database, designIds: readonly string[]): Promise<void> {
  for (const table of ['numberings', 'decisions', 'notes', 'own_findings', 'review_events']) {
    await sql`
      delete from ${sql.table(table)} as kept
      where ${among('design_id', designIds)} ${table === 'review_events' ? sql`and action <> 'erased'` : sql``}
        and not exists (select from submissions where design_id = kept.design_id)`.execute(tx);
  }
}

/** Undoes mistaken uploads. */
export class Voiding {
  constructor(private readonly db: Database) {}

  /** They drop out of comparisons, counts and re-checks, and what they superseded is current again. */
  void(mistake: Mistake, by: string, reason?: string): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const { uploads, batchVoided } = await lock(tx, mistake);
      if ('batchId' in mistake && !batchVoided)
        await tx
          .updateTable('batches')
          .set({ voided_at: NOW, open: false })
          .where('id', '=', mistake.batchId)
          .execute();
      await voidAll(tx, uploads, by, reason);
    });
  }

  /** Restoring a batch leaves voided the uploads that had been voided one by one before it. */
  restore(mistake: Mistake, by: string): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const { uploads: all, batchVoided } = await lock(tx, mistake);
      const uploads = all.filter(({ voided_at }) => voided_at && !(batchVoided && voided_at < batchVoided));
      const batchId = 'batchId' in mistake ? mistake.batchId : all[0].batch_id;
      await tx.updateTable('batches').set({ voided_at: null }).where('id', '=', batchId).execute();
      await tx
        .updateTable('submissions')
        .set({ voided_at: null })
        .where(among('id', idsOf(uploads)))
        .execute();
      await markSuperseded(tx, designsOf(uploads));
      await record(tx, uploads, 'restored', by);
      const restored = new Set(idsOf(uploads));
      for (const designId of await reviewed(tx, uploads)) {
        const [current, ...others] = (await lockDesign(tx, designId)).filter(({ voided_at }) => !voided_at);
        const replaces = others.length > 0 && others.every(({ superseded }) => superseded);
        if (restored.has(current.id) && replaces) await receiveResubmission(tx, current);
      }
    });
  }

  /** Deletes them for good, with their results, and their bytes unless another submission has the same. */
  erase(mistake: Mistake, by: string): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const { uploads } = await lock(tx, mistake);
      await voidAll(tx, uploads, by);
      await record(tx, uploads, 'erased', by);
      for (const table of ['recheck_items', 'runs', 'designs'] as const)
        await tx
          .deleteFrom(table)
          .where(among('submission_id', idsOf(uploads)))
          .execute();
      await tx
        .deleteFrom('submissions')
        .where(among('id', idsOf(uploads)))
        .execute();
      await forgetEmptyDesigns(tx, designsOf(uploads));
      await sql`
        delete from workbooks where sha256 = any(${uploads.map(({ sha256 }) => sha256)}::text[])
          and not exists (select from submissions where sha256 = workbooks.sha256)`.execute(tx);
      await sql`
        with gone as (
          delete from batches where id = ${'batchId' in mistake ? mistake.batchId : uploads[0].batch_id} and (not open or ${'batchId' in mistake})
            and not exists (select from submissions where batch_id = batches.id) returning id
        )
        delete from events where subject_id in (select id from gone)`.execute(tx);
      // Reports and marked copies quote the workbook, and their keys do not say which. They are made again when asked for.
      await tx.deleteFrom('renderings').execute();
    });
  }
}
