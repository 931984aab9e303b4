import { type ReviewLog, type ReviewState } from '@pipeaudit/audit';
import { sql } from 'kysely';
import { type Database, storable } from '../database';
import { type Row } from '../tables';
import { decisionsOf } from './decisions';
import {
  conflict,
  lockDesign,
  lockSeen,
  moveReview,
  recordEvent,
  requireNotSignedOff,
  type Seen,
} from './design-state';
import { ownFindingsOf } from './own-findings';
import { type EventDetail } from './tables';

export interface Upload extends Pick<Row<'submissions'>, 'id' | 'file_name' | 'created_at'> {
  by: string;
}

/** The state of each design's review, who has it, and what was done to it. */
export class Reviews {
  constructor(private readonly db: Database) {}

  /** Records that a letter went out. Sending again is recorded too. A signed-off review is a conflict. */
  markSent(seen: Seen, by: string, addressee?: string): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const row = await lockSeen(tx, seen);
      requireNotSignedOff(row);
      await moveReview(tx, row, 'sent', by, { text: addressee });
    });
  }

  /** Moves a review by hand, which also reopens a signed-off one. */
  move(seen: Seen, to: Exclude<ReviewState, 'signed-off'>, by: string, text?: string): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const row = await lockSeen(tx, seen);
      if (row.review_state !== to) await moveReview(tx, row, to, by, { text });
    });
  }

  /** `verify` throws if the review may not close. No decision can change between its answer and the sign-off. */
  signOff(
    seen: Seen,
    by: string,
    verify: (log: Pick<ReviewLog, 'decisions' | 'own'>) => EventDetail,
  ): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const row = await lockSeen(tx, seen);
      if (row.review_state === 'signed-off')
        throw conflict('この審査はすでに完了しています。', 'This review is signed off already.');
      const waiting = tx
        .selectFrom('submissions')
        .select('id')
        .where('design_id', '=', row.design_id)
        .where('voided_at', 'is', null)
        .where('state', 'in', ['queued', 'running']);
      if (row.superseded || (await waiting.executeTakeFirst())) {
        throw conflict(
          'この設計には新しい提出があります。最新の提出で審査を完了してください。',
          'The design has a later submission. Sign off the latest one.',
        );
      }
      const log = {
        decisions: await decisionsOf(tx, row.design_id),
        own: await ownFindingsOf(tx, row.design_id),
      };
      await moveReview(tx, row, 'signed-off', by, verify(log));
    });
  }

  assign(seen: Seen, assignee: string | null, by: string): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      const name = assignee && storable(assignee);
      const [row] = await lockDesign(tx, seen.design_id);
      if (row.assignee === name) return;
      await tx
        .updateTable('submissions')
        .set({ assignee: name })
        .where('design_id', '=', seen.design_id)
        .execute();
      await recordEvent(tx, seen, 'assigned', by, { assignee: name });
    });
  }

  /** The names to offer as an assignee: those who hold a review or have uploaded a batch. */
  async people(): Promise<string[]> {
    const { rows } = await sql<{ name: string }>`
      select assignee as name from submissions where not superseded and assignee is not null
      union select created_by from batches order by name limit 200`.execute(this.db);
    return rows.map(({ name }) => name);
  }

  /** The oldest first. */
  events(designId: string): Promise<Row<'review_events'>[]> {
    return this.db
      .selectFrom('review_events')
      .selectAll()
      .where('design_id', '=', designId)
      .orderBy('created_at')
      .execute();
  }

  uploads(designId: string): Promise<Upload[]> {
    return this.db
      .selectFrom('submissions')
      .innerJoin('batches', 'batches.id', 'batch_id')
      .select(['submissions.id', 'file_name', 'submissions.created_at'])
      .select(sql<string>`coalesce(submissions.created_by, batches.created_by)`.as('by'))
      .where('design_id', '=', designId)
      .execute();
  }
}
