import { type Database, exclusively } from '../database';
import { found } from '../errors';
import { claimedId, type PackState, Standards, withPack } from '../standards';
import { type Row } from '../tables';

async function rowsAt(db: Database, revision?: number): Promise<Row<'pack_revisions'>[]> {
  const rows = await db
    .selectFrom('pack_revisions')
    .selectAll()
    .$if(revision !== undefined, (query) => query.where('revision', '<=', revision!))
    .distinctOn('pack_id')
    .orderBy('pack_id')
    .orderBy('revision', 'desc')
    .execute();
  return rows.sort((a, b) => a.revision - b.revision);
}

function stateOf(rows: Row<'pack_revisions'>[]): PackState {
  const packs = rows.map(({ pack_id: id, text, adopted }) => ({ id, text, adopted }));
  return { revision: rows.at(-1)?.revision ?? 0, packs };
}

/** The packs that the office has installed. */
export class Packs {
  constructor(private readonly db: Database) {}

  /** Each pack's latest row, now or at an earlier revision. */
  rows(revision?: number): Promise<Row<'pack_revisions'>[]> {
    return rowsAt(this.db, revision);
  }

  async row(id: string, revision?: number): Promise<Row<'pack_revisions'>> {
    const row = (await this.rows(revision)).find(({ pack_id }) => pack_id === id);
    return found(row, '登録済みの基準パック', 'installed pack');
  }

  async state(revision?: number): Promise<PackState> {
    return stateOf(await this.rows(revision));
  }

  async standards(): Promise<Standards> {
    return Standards.of(await this.state());
  }

  /** Installs a pack, or a new text for one, and returns its id. Throws a PackError if any pack would not load. */
  install(text: string, adopted: boolean, by: string): Promise<string> {
    return exclusively(this.db, 'packs', async (tx) => {
      const id = claimedId(text);
      const state = stateOf(await rowsAt(tx));
      const { fingerprint } = Standards.of(withPack(state, { id, text, adopted })).library.get(id);
      const row = { pack_id: id, text, fingerprint, adopted, created_by: by };
      await tx.insertInto('pack_revisions').values(row).execute();
      return id;
    });
  }
}
