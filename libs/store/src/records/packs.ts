import { type Database, exclusively } from '../database';
import { found } from '../errors';
import { type Row } from '../tables';

export interface InstalledPack {
  id: string;
  text: string;
  adopted: boolean;
  /** It is only being tried, and applies whatever its date. */
  previewed?: boolean;
}

/** The office's packs at one revision, in the order of their last change. Plain data, for sending to a processor. */
export interface PackState {
  revision: number;
  packs: InstalledPack[];
}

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

  /**
   * Stores new revisions of packs, and returns the id of the first. `make` is given the packs as they are, and may
   * throw to refuse. No other revision is added meanwhile.
   */
  add(by: string, make: (state: PackState) => (InstalledPack & { fingerprint: string })[]): Promise<string> {
    return exclusively(this.db, 'packs', async (tx) => {
      const packs = make(stateOf(await rowsAt(tx)));
      const rows = packs.map(({ id, text, fingerprint, adopted }) => ({
        pack_id: id,
        text,
        fingerprint,
        adopted,
        created_by: by,
      }));
      await tx.insertInto('pack_revisions').values(rows).execute();
      return packs[0].id;
    });
  }
}
