import { sql } from 'kysely';
import { type Database } from '../database';
import { decodeDossier } from '../documents';
import { type RunKeys, runKeysOf } from '../run-keys';

export interface KeyCounts {
  designs: number;
  /** Those whose run is of an earlier release, and does not list its keys yet. */
  uncounted: number;
  /** For each key, the designs that depend on it. It is 0 for a key that was only asked for. */
  byKey: Map<string, number>;
}

const NO_KEYS: RunKeys = { keys_digest: '', keys_used: [], keys_asked: [] };

function keysIn(result: Buffer): RunKeys {
  try {
    return runKeysOf(decodeDossier(result));
  } catch {
    // One damaged result must not stop the count of the others. Opening its design shows the cause.
    return NO_KEYS;
  }
}

/** Counts the archive's designs by the keys of a pack that their findings depend on. */
export class ParameterUse {
  constructor(private readonly db: Database) {}

  /** The lists of keys are read from one run of each group that has the same. */
  async count(standards: readonly string[]): Promise<KeyCounts> {
    const { rows } = await sql<{ key: string; designs: number }>`
      with groups as (
        select keys_digest, count(*) as designs, min(runs.id::text collate "C")::uuid as example
        from submissions join runs on runs.id = run_id
        where not superseded and verdict <> 'unreadable' and runs.standard = any(${standards})
        group by keys_digest
      ), keys as (
        select unnest(keys_used) as key, designs from groups join runs on id = example
        union all select unnest(keys_asked), 0 from groups join runs on id = example
        union all select '#all', designs from groups
        union all select '#uncounted', designs from groups where keys_digest is null
      )
      select key, sum(designs)::integer as designs from keys group by key`.execute(this.db);
    const byKey = new Map(rows.map(({ key, designs }) => [key, designs]));
    return { designs: byKey.get('#all') ?? 0, uncounted: byKey.get('#uncounted') ?? 0, byKey };
  }

  /** Lists the keys of the latest runs that an earlier release stored, one run at a time, until `isStopped`. */
  async catchUp(isStopped: () => boolean): Promise<void> {
    const { db } = this;
    const uncounted = await db
      .selectFrom('submissions')
      .innerJoin('runs', 'runs.id', 'run_id')
      .select('runs.id')
      .where('superseded', '=', false)
      .where('keys_digest', 'is', null)
      .execute();
    for (const { id } of uncounted) {
      if (isStopped()) return;
      const run = await db.selectFrom('runs').select('result').where('id', '=', id).executeTakeFirst();
      if (run) await db.updateTable('runs').set(keysIn(run.result)).where('id', '=', id).execute();
    }
  }
}
