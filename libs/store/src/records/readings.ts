import { type OwnTeaching, type Text } from '@pipeaudit/design';
import { sql } from 'kysely';
import { type Database, exclusively } from '../database';
import { PRIORITY, type Queues } from '../queues';
import { conflict, lockSeen, recordEvent, requireNotSignedOff } from '../reviews/design-state';
import { type Row } from '../tables';
import { submissionJob } from './checks';
import { editMappings, type MappingEdit } from './mappings';

/** A change to how a submission is read. */
export interface Lesson {
  teaching: OwnTeaching;
  /** What it does to firms' mappings. */
  edits: readonly MappingEdit[];
  /** For the history. */
  words: Text;
  by: string;
}

/** Stores what reviewers tell the reader, and has the submission checked again. */
export class Readings {
  constructor(
    private readonly db: Database,
    private readonly queues: Queues,
  ) {}

  /** `seen` is the submission as the reviewer saw it. Nothing is stored if it has changed since. */
  async teach(seen: Row<'submissions'>, { teaching, edits, words, by }: Lesson): Promise<void> {
    const row = await exclusively(this.db, 'mappings', async (tx) => {
      const locked = await lockSeen(tx, seen);
      requireNotSignedOff(locked);
      if (locked.superseded) {
        throw conflict(
          '再提出された設計です。最新の提出物の読み取りを修正してください。',
          'This design has been resubmitted. Correct the reading of its latest submission.',
        );
      }
      // With no run, it is left alone by a re-check that is under way.
      const queued = await tx
        .updateTable('submissions')
        .set({ state: 'queued', error: null, cancelled: false, starts: 0, run_id: null })
        .set({ round: sql`round + 1`, priority: PRIORITY.single, teaching: JSON.stringify(teaching) })
        .where((eb) => eb.and({ id: seen.id, round: seen.round }))
        .where('state', 'in', ['done', 'failed'])
        .returning(['id', 'round', 'priority'])
        .executeTakeFirst();
      if (!queued) throw conflict('この設計は照査中です。', 'This design is being checked.');
      // The stored design no longer stands for the file, even if the new reading gives none.
      await tx
        .updateTable('designs')
        .set({ reader_version: '' })
        .where('submission_id', '=', seen.id)
        .execute();
      await editMappings(tx, edits, by);
      await recordEvent(tx, locked, 'taught', by, { words });
      return queued;
    });
    await this.queues.offerChecks([submissionJob(row)]);
  }

  /** The submission's runs, the latest first. */
  runs(submissionId: string): Promise<Pick<Row<'runs'>, 'id' | 'standard' | 'verdict'>[]> {
    return this.db
      .selectFrom('runs')
      .select(['id', 'standard', 'verdict'])
      .where('submission_id', '=', submissionId)
      .orderBy('created_at', 'desc')
      .execute();
  }
}
