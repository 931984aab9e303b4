import { randomUUID } from 'node:crypto';
import { type OwnFinding, ownKey } from '@pipeaudit/audit';
import { type Database } from '../database';
import { found } from '../errors';
import { insertDecisions } from './decisions';
import { lockSeen, recordEvent, requireNotSignedOff, type Seen } from './design-state';
import { extendNumbering } from './numberings';

export type OwnWords = Omit<OwnFinding, 'id' | 'by' | 'at'>;

export async function ownFindingsOf(db: Database, designId: string): Promise<OwnFinding[]> {
  const rows = await db
    .selectFrom('own_findings')
    .selectAll()
    .where('design_id', '=', designId)
    .orderBy('created_at')
    .execute();
  return rows.map(({ id, finding }) => ({ id, ...finding }));
}

/** The findings that reviewers add. */
export class OwnFindings {
  constructor(private readonly db: Database) {}

  of(designId: string): Promise<OwnFinding[]> {
    return ownFindingsOf(this.db, designId);
  }

  /** It takes the design's next number, and starts as "must fix". Returns its key. */
  add(seen: Seen, words: OwnWords, by: string): Promise<string> {
    return this.db.transaction().execute(async (tx) => {
      requireNotSignedOff(await lockSeen(tx, seen));
      const [id, at, { design_id }] = [randomUUID(), new Date().toISOString(), seen];
      const key = ownKey({ id });
      await tx
        .insertInto('own_findings')
        .values({ id, design_id, finding: JSON.stringify({ ...words, by, at }) })
        .execute();
      await extendNumbering(tx, design_id, { keys: [key], runs: [] });
      await insertDecisions(tx, design_id, [
        { id: randomUUID(), key, kind: 'must-fix', digest: '', reason: '', by, at },
      ]);
      return key;
    });
  }

  /** The history keeps the words that it had. */
  edit(seen: Seen, id: string, words: OwnWords, editor: string): Promise<void> {
    return this.db.transaction().execute(async (tx) => {
      requireNotSignedOff(await lockSeen(tx, seen));
      const all = await ownFindingsOf(tx, seen.design_id);
      const { by, at, message } = found(
        all.find((own) => own.id === id),
        '指摘',
        'finding',
      );
      await tx
        .updateTable('own_findings')
        .set({ finding: JSON.stringify({ ...words, by, at }) })
        .where('id', '=', id)
        .execute();
      await recordEvent(tx, seen, 'edited', editor, { key: ownKey({ id }), text: message });
    });
  }
}
