import { randomUUID } from 'node:crypto';
import { type Discipline, type Lang, type Text, text } from '@pipeaudit/design';
import { sql } from 'kysely';
import { countWhere, type Database, inChunks, NOW, searchable, storable } from '../database';
import { sha256 } from '../documents';
import { found, RecordError } from '../errors';
import { PRIORITY, type Queues } from '../queues';
import { lockDesign } from '../reviews/design-state';
import { type Row } from '../tables';
import { submissionJob } from './checks';

/** A file whose bytes are stored, or the reason that they could not be read. */
export type ReceivedFile =
  { name: string; sha256: string; together: boolean } | { name: string; error: Text };

export interface UploadOptions {
  standard?: string | null;
  baseline?: string | null;
  pinned: boolean;
  lang?: Lang | null;
  mapping?: string | null;
  scope?: Discipline[] | null;
  by: string;
  /** An open batch to add to. */
  batchId?: string;
  /** What to call a new batch. */
  batchName?: string;
  /** The design that is being resubmitted. */
  designId?: string;
}

const FEW = 10;
const LONGEST_NAME = 1000;

function priorityOf(filesInBatch: number): number {
  if (filesInBatch === 1) return PRIORITY.single;
  return filesInBatch <= FEW ? PRIORITY.few : PRIORITY.bulk;
}

/** The folder or zip that holds all the files, or else the first file and the number of the others. */
function defaultBatchName([first, ...others]: string[]): string {
  if (others.length === 0) return first;
  const folder = first.split('/')[0];
  const isShared = folder !== '' && [first, ...others].every((name) => name.startsWith(`${folder}/`));
  return isShared ? folder : `${first} +${others.length}`;
}

/** Locks an open batch against being closed, and counts its files. */
async function joinBatch(tx: Database, id: string): Promise<number> {
  const touched = tx.updateTable('batches').set({ touched_at: NOW }).where('id', '=', id).returning('open');
  if (!found(await touched.executeTakeFirst(), '一括照査', 'batch').open) {
    throw new RecordError(
      'conflict',
      text('この一括照査は受付を終了しています。', 'This batch takes no more files.'),
    );
  }
  const files = tx.selectFrom('submissions').select(countWhere().as('count')).where('batch_id', '=', id);
  return (await files.executeTakeFirstOrThrow()).count;
}

/** Takes files in. Work is stored before it is queued, so none is lost while the queue is unavailable. */
export class Intake {
  constructor(
    private readonly db: Database,
    private readonly queues: Queues,
  ) {}

  async keep(name: string, content: Uint8Array, together: boolean): Promise<ReceivedFile> {
    const row = {
      sha256: sha256(content),
      bytes: Buffer.from(content.buffer, content.byteOffset, content.length),
    };
    await this.db
      .insertInto('workbooks')
      .values(row)
      .onConflict((clash) => clash.doNothing())
      .execute();
    return { name, sha256: row.sha256, together };
  }

  /** Records all of the files or none. */
  async accept(
    files: readonly ReceivedFile[],
    options: UploadOptions,
  ): Promise<{ batchId: string; rows: Pick<Row<'submissions'>, 'id' | 'file_name'>[] }> {
    const { by, batchId = randomUUID(), batchName, designId, ...asked } = options;
    const rows = await this.db.transaction().execute(async (tx) => {
      const named = files.map((file) => ({ ...file, name: storable(file.name).slice(-LONGEST_NAME) }));
      if (!options.batchId) {
        const name = batchName?.trim() || defaultBatchName(named.map((file) => file.name));
        await tx.insertInto('batches').values({ id: batchId, name, open: false, created_by: by }).execute();
      }
      const priority = priorityOf(files.length + (options.batchId ? await joinBatch(tx, batchId) : 0));
      const design = designId ? (await lockDesign(tx, designId))[0] : undefined;
      const review = design && {
        review_state: design.review_state,
        assignee: design.assignee,
        flagged: design.flagged,
      };
      const submissions = named.map((file) => {
        const id = randomUUID();
        const content =
          'error' in file
            ? { refusal: JSON.stringify(file.error) }
            : { sha256: file.sha256, together: file.together };
        const names = { file_name: file.name, search: searchable(file.name) };
        return {
          id,
          batch_id: batchId,
          design_id: designId ?? id,
          priority,
          round: 1,
          created_by: by,
          ...review,
          ...names,
          ...content,
          ...asked,
        };
      });
      for (const chunk of inChunks(submissions, 1000))
        await tx.insertInto('submissions').values(chunk).execute();
      return submissions;
    });
    await this.queues.offerChecks(rows.map(submissionJob));
    return { batchId, rows };
  }

  /** Queues a failed or unreadable file again, and reopens its batch. */
  async retry(id: string, mapping?: string): Promise<void> {
    const row = await this.db.transaction().execute(async (tx) => {
      const again = await tx
        .updateTable('submissions')
        .set({ state: 'queued', error: null, cancelled: false, starts: 0, run_id: null, finished_at: null })
        .set({ round: sql`round + 1`, priority: PRIORITY.few, mapping })
        .where('id', '=', id)
        .where('error', 'is not', null)
        .returning(['id', 'round', 'priority', 'batch_id'])
        .executeTakeFirst();
      if (!again) {
        throw new RecordError(
          'conflict',
          text(
            '再実行できるのは、失敗したファイルと読み取れなかったファイルだけです。',
            'Only a failed or unreadable file can be retried.',
          ),
        );
      }
      await tx
        .updateTable('batches')
        .set({ finished_at: null, touched_at: NOW })
        .where('id', '=', again.batch_id)
        .execute();
      return again;
    });
    await this.queues.offerChecks([submissionJob(row)]);
  }
}
