import { type Correction } from '@pipeaudit/design';
import { sql } from 'kysely';
import { type Database, exclusively, storable } from '../database';
import { type KeptMapping, type Row } from '../tables';

/** A change to one mapping. It is given the mapping's latest row, if there is one. */
export interface MappingEdit {
  id: string;
  edit: (latest: Row<'mapping_revisions'> | undefined) => KeptMapping | undefined;
}

export interface MappedDesign {
  mapping_id: string;
  id: string;
  file_name: string;
  mapping_revision: number;
}

/** Call it in a transaction that holds the lock `mappings`, so that revisions are committed in their order. */
export async function editMappings(tx: Database, edits: readonly MappingEdit[], by: string): Promise<void> {
  for (const { id, edit } of edits) {
    const revisions = tx.selectFrom('mapping_revisions').selectAll().where('mapping_id', '=', id);
    const mapping = edit(await revisions.orderBy('revision', 'desc').limit(1).executeTakeFirst());
    if (!mapping) continue;
    await tx
      .insertInto('mapping_revisions')
      .values({ mapping_id: id, mapping: JSON.stringify(mapping), created_by: storable(by) })
      .execute();
  }
}

/** Firms' mappings. Rows are only ever added, so a design can be read again just as it was. */
export class Mappings {
  private last = { revision: 0, corrections: [] as Correction[] };

  constructor(private readonly db: Database) {}

  /** The latest row of each mapping, removed ones too. */
  latest(revision?: number): Promise<Row<'mapping_revisions'>[]> {
    return this.db
      .selectFrom('mapping_revisions')
      .distinctOn('mapping_id')
      .selectAll()
      .$if(revision !== undefined, (query) => query.where('revision', '<=', revision!))
      .orderBy('mapping_id')
      .orderBy('revision', 'desc')
      .execute();
  }

  /** The corrections of all mappings as they were at a revision. */
  async correctionsAt(revision: number): Promise<Correction[]> {
    if (revision === 0) return [];
    if (revision === this.last.revision) return this.last.corrections;
    const corrections = (await this.latest(revision)).flatMap(({ mapping_id: id, mapping }) =>
      mapping.corrections.map((correction) => ({ ...correction, mapping: { id, name: mapping.name } })),
    );
    this.last = { revision, corrections };
    return corrections;
  }

  edit(edit: MappingEdit, by: string): Promise<void> {
    return exclusively(this.db, 'mappings', (tx) => editMappings(tx, [edit], by));
  }

  /** The archive's designs whose latest result rests on a mapping, the newest first. */
  designs(): Promise<MappedDesign[]> {
    return this.db
      .selectFrom('runs')
      .innerJoin('submissions', (join) =>
        join.onRef('submissions.id', '=', 'submission_id').onRef('run_id', '=', 'runs.id'),
      )
      .select([sql<string>`unnest(mappings)`.as('mapping_id'), 'submissions.id', 'file_name'])
      .select('runs.mapping_revision')
      .where(sql<boolean>`mappings <> '{}'`)
      .where('superseded', '=', false)
      .orderBy('position', 'desc')
      .execute();
  }
}
