import { randomUUID } from 'node:crypto';
import { type Note, numbersOf } from '@pipeaudit/audit';
import { type Database, inChunks } from '../database';
import { lockDesign, moveReview } from './design-state';
import { numberingOf } from './numberings';

/** A reply to the finding or question that has this number, such as "3" or "Q1". */
export interface Reply {
  number: string;
  text: string;
}

export interface ReplySource {
  by: string;
  file?: string;
  /** The upload that brought the replies. Voiding it takes them back. */
  submissionId?: string;
}

export interface ReceivedReplies {
  attached: Reply[];
  /** Those that the finding has already. */
  repeated: Reply[];
  /** Those that are no finding's. The history keeps them. */
  unmatched: Reply[];
}

/** The key of a returned row that is no finding's. */
const NO_FINDING = '';

async function notesOf(db: Database, designId: string): Promise<Note[]> {
  const rows = await db
    .selectFrom('notes')
    .leftJoin('submissions', 'submissions.id', 'submission_id')
    .select(['notes.id', 'note'])
    .where('notes.design_id', '=', designId)
    .where('voided_at', 'is', null)
    .orderBy('notes.created_at')
    .execute();
  return rows.map(({ id, note }) => ({ id, ...note }));
}

async function insert(
  tx: Database,
  designId: string,
  drafts: Omit<Note, 'id' | 'at'>[],
  submissionId?: string,
): Promise<Note[]> {
  const at = new Date().toISOString();
  const notes = drafts.map((draft) => ({ id: randomUUID(), ...draft, at }));
  for (const chunk of inChunks(notes, 2000)) {
    const rows = chunk.map(({ id, ...note }) => ({
      id,
      design_id: designId,
      submission_id: submissionId,
      note: JSON.stringify(note),
    }));
    await tx.insertInto('notes').values(rows).execute();
  }
  return notes;
}

/** Reviewers' comments and the consultant's replies. */
export class Notes {
  constructor(private readonly db: Database) {}

  /** The oldest first. */
  async of(designId: string): Promise<Note[]> {
    return (await notesOf(this.db, designId)).filter(({ key }) => key !== NO_FINDING);
  }

  /** The returned rows that were no finding's. They are never attached later. */
  async unmatchedOf(designId: string): Promise<Note[]> {
    return (await notesOf(this.db, designId)).filter(({ key }) => key === NO_FINDING);
  }

  comment(designId: string, keys: readonly string[], text: string, by: string): Promise<Note[]> {
    const drafts = keys.map((key) => ({ key, kind: 'comment' as const, text, by }));
    return this.db.transaction().execute((tx) => insert(tx, designId, drafts));
  }

  /** Attaches replies to their findings, and keeps each text once. A new reply moves an open or sent review to `answered`. */
  receive(
    designId: string,
    { replies, unmatched }: Record<'replies' | 'unmatched', readonly Reply[]>,
    { by, file, submissionId }: ReplySource,
  ): Promise<ReceivedReplies> {
    return this.db.transaction().execute(async (tx) => {
      const rows = await lockDesign(tx, designId);
      const numbers = numbersOf((await numberingOf(tx, designId)).keys);
      const keys = new Map([...numbers].map(([key, number]) => [number, key]));
      const earlier = (await notesOf(tx, designId)).filter(({ kind }) => kind === 'reply');
      const kept = new Set(earlier.map(({ key, text }) => JSON.stringify([key, text])));
      const drafts: Omit<Note, 'id' | 'at'>[] = [];
      const keep = (key: string, text: string): boolean => {
        const both = JSON.stringify([key, text]);
        if (kept.has(both)) return false;
        kept.add(both);
        drafts.push({ key, kind: 'reply', text, by, file });
        return true;
      };
      const received: ReceivedReplies = { attached: [], repeated: [], unmatched: [...unmatched] };
      for (const reply of replies) {
        const key = keys.get(reply.number);
        if (key === undefined) received.unmatched.push(reply);
        else received[keep(key, reply.text) ? 'attached' : 'repeated'].push(reply);
      }
      for (const { number, text } of received.unmatched)
        keep(NO_FINDING, number ? `No. ${number}: ${text}` : text);
      await insert(tx, designId, drafts, submissionId);
      const row = rows.find(({ id }) => id === submissionId) ?? rows[0];
      if (received.attached.length > 0 && (row.review_state === 'open' || row.review_state === 'sent'))
        await moveReview(tx, row, 'answered', by, { byUpload: row.id === submissionId, file });
      return received;
    });
  }
}
