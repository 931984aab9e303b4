// Steps that change a design's review. Each runs inside its caller's transaction.
import { type ReviewState } from '@pipeaudit/audit';
import { text } from '@pipeaudit/design';
import { sql } from 'kysely';
import { type Database, storable } from '../database';
import { found, RecordError } from '../errors';
import { type Row } from '../tables';
import { type EventDetail, type ReviewAction } from './tables';

const COLUMNS = [
  'id',
  'design_id',
  'run_id',
  'superseded',
  'voided_at',
  'review_state',
  'assignee',
  'flagged',
] as const;
export type Locked = Pick<Row<'submissions'>, (typeof COLUMNS)[number]>;

/** The submission that a person is looking at, with the run that they see. */
export type Seen = Pick<Row<'submissions'>, 'id' | 'design_id' | 'run_id'>;

export function conflict(ja: string, en: string): RecordError {
  return new RecordError('conflict', text(ja, en));
}

export function recheckedSince(): RecordError {
  return conflict(
    'この設計は再照査されました。最新の結果を確認してください。',
    'The design has been re-checked since. Read its new result first.',
  );
}

/** Makes other changes to the design wait. It locks the newest submission first, as a check that ends does. */
export async function lockDesign(tx: Database, designId: string): Promise<Locked[]> {
  const rows = await tx
    .selectFrom('submissions')
    .select(COLUMNS)
    .where('design_id', '=', designId)
    .orderBy('position', 'desc')
    .forNoKeyUpdate()
    .execute();
  found(rows.at(0), '設計', 'design');
  return rows;
}

/** Locks the design, and refuses a submission that is voided or no longer as it was seen. */
export async function lockSeen(tx: Database, seen: Seen): Promise<Locked> {
  const rows = await lockDesign(tx, seen.design_id);
  const row = found(
    rows.find(({ id }) => id === seen.id),
    '提出ファイル',
    'submission',
  );
  if (row.voided_at)
    throw conflict(
      'この提出は無効にされています。先に元に戻してください。',
      'This upload is voided. Restore it first.',
    );
  if (row.run_id !== seen.run_id) throw recheckedSince();
  return row;
}

export function requireNotSignedOff({ review_state }: Locked): void {
  if (review_state !== 'signed-off') return;
  throw conflict(
    'この審査は完了しています。変更するには、先に審査を再開してください。',
    'This review is signed off. Reopen it before you change it.',
  );
}

export async function recordEvent(
  tx: Database,
  { id, design_id }: Pick<Locked, 'id' | 'design_id'>,
  action: ReviewAction,
  by: string | null,
  detail: EventDetail = {},
): Promise<void> {
  const event = { design_id, submission_id: id, action, detail: JSON.stringify(detail) };
  await tx
    .insertInto('review_events')
    .values({ ...event, created_by: by && storable(by) })
    .execute();
}

/** Moves the review to a state, which clears its flag. */
export async function moveReview(
  tx: Database,
  row: Locked,
  to: ReviewState,
  by: string | null,
  detail: EventDetail = {},
): Promise<void> {
  await tx
    .updateTable('submissions')
    .set({ review_state: to, flagged: false })
    .where('design_id', '=', row.design_id)
    .execute();
  await recordEvent(tx, row, 'moved', by, { from: row.review_state, to, wasFlagged: row.flagged, ...detail });
}

/**
 * A submission is superseded when it is voided, or when a later one of its design is readable and not voided.
 * Says whether any changed.
 */
export async function markSuperseded(tx: Database, designIds: readonly string[]): Promise<boolean> {
  const isSuperseded = sql<boolean>`(voided_at is not null or exists (
    select from submissions later join designs on designs.submission_id = later.id
    where later.design_id = submissions.design_id and later.position > submissions.position
      and later.voided_at is null and later.error is null))`;
  const { numUpdatedRows } = await tx
    .updateTable('submissions')
    .set({ superseded: isSuperseded })
    .where(sql<boolean>`design_id = any(${designIds}::uuid[])`)
    .where('superseded', '<>', isSuperseded)
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

/** A corrected workbook answers a letter, and a sign-off does not cover a workbook that came after it. */
export async function receiveResubmission(tx: Database, row: Locked): Promise<void> {
  if (row.review_state === 'sent') await moveReview(tx, row, 'answered', null, { byUpload: true });
  if (row.review_state === 'signed-off') await moveReview(tx, row, 'open', null, { byUpload: true });
}

/** Flags a signed-off design in which a re-check has found new failures. */
export async function flagIfSignedOff(tx: Database, row: Locked, newlyFailing: number): Promise<void> {
  if (newlyFailing === 0 || row.review_state !== 'signed-off' || row.superseded) return;
  await tx.updateTable('submissions').set({ flagged: true }).where('design_id', '=', row.design_id).execute();
  await recordEvent(tx, row, 'flagged', null, { count: newlyFailing });
}
