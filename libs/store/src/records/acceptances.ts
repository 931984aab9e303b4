import { randomUUID } from 'node:crypto';
import { type Acceptance } from '@pipeaudit/audit';
import { sql } from 'kysely';
import { type Database, storable } from '../database';
import { found } from '../errors';

export interface StoredAcceptance extends Acceptance {
  id: string;
  withdrawn?: { by: string; at: string };
}

/** Reviewers' decisions. They belong to the design, so they outlive re-checks and resubmissions. */
export class Acceptances {
  constructor(private readonly db: Database) {}

  async add(designId: string, acceptance: Acceptance): Promise<StoredAcceptance> {
    const id = randomUUID();
    const row = { id, design_id: designId, acceptance: JSON.stringify(acceptance) };
    await this.db.insertInto('acceptances').values(row).execute();
    return { id, ...acceptance };
  }

  async withdraw(designId: string, id: string, by: string): Promise<void> {
    const row = await this.db
      .updateTable('acceptances')
      .set({
        withdrawn_by: sql`coalesce(withdrawn_by, ${storable(by)})`,
        withdrawn_at: sql`coalesce(withdrawn_at, now())`,
      })
      .where((eb) => eb.and({ id, design_id: designId }))
      .returning('id')
      .executeTakeFirst();
    found(row, '承認', 'acceptance');
  }

  /** The oldest first, withdrawn ones too. */
  async of(designId: string): Promise<StoredAcceptance[]> {
    const rows = await this.db
      .selectFrom('acceptances')
      .selectAll()
      .where('design_id', '=', designId)
      .orderBy('accepted_at')
      .execute();
    return rows.map(({ id, acceptance, withdrawn_by: by, withdrawn_at: at }) => ({
      id,
      ...acceptance,
      ...(by !== null && at && { withdrawn: { by, at: at.toISOString() } }),
    }));
  }
}
