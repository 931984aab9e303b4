import { sql } from 'kysely';
import { type Database, NOW, offered, storable } from '../database';
import { type Row } from '../tables';

/** Reports and translated results, kept for a month and made again when they are next asked for. */
export class Renderings {
  constructor(private readonly db: Database) {}

  get(key: string): Promise<Row<'renderings'> | undefined> {
    return this.db.selectFrom('renderings').selectAll().where('key', '=', key).executeTakeFirst();
  }

  async put(key: string, outcome: Buffer | { error: string }): Promise<void> {
    const content =
      'error' in outcome ? { bytes: null, error: storable(outcome.error) } : { bytes: outcome, error: null };
    await this.db
      .insertInto('renderings')
      .values({ key, ...content })
      .onConflict((clash) =>
        clash
          .column('key')
          .doUpdateSet({ bytes: offered('bytes'), error: offered('error'), created_at: NOW }),
      )
      .execute();
  }

  async remove(key: string): Promise<void> {
    await this.db.deleteFrom('renderings').where('key', '=', key).execute();
  }

  async prune(): Promise<void> {
    await this.db
      .deleteFrom('renderings')
      .where('created_at', '<', sql<Date>`now() - interval '30 days'`)
      .execute();
  }
}
