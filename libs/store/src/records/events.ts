import { type Database } from '../database';
import { type Row } from '../tables';

/** The events that wait to be sent to the webhook. */
export class Events {
  constructor(private readonly db: Database) {}

  async pendingIds(): Promise<string[]> {
    const pending = this.db.selectFrom('events').select('id').where('state', '=', 'pending');
    return (await pending.orderBy('created_at').limit(200).execute()).map(({ id }) => id);
  }

  pending(id: string): Promise<Row<'events'> | undefined> {
    return this.db
      .selectFrom('events')
      .selectAll()
      .where((eb) => eb.and({ id, state: 'pending' }))
      .executeTakeFirst();
  }

  async settle(ids: string[], state: Row<'events'>['state']): Promise<void> {
    if (ids.length > 0) await this.db.updateTable('events').set({ state }).where('id', 'in', ids).execute();
  }
}
