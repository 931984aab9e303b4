import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { sql } from 'kysely';
import { type Database } from './database';
import { messageOf, SetupError } from './errors';
import { FORMATS, migrate } from './migrations';
import { type Tables } from './tables';

// A backup is gzipped text: a header, then "<table> <row as JSON>" on each line, then "end <rows>".
// Each value is in PostgreSQL's own text form.
const HEADER = 'pipeaudit-backup';

/** Everything but the queue, the renderings, the listings and the tallies, which are made again. */
const KEPT = [
  'workbooks',
  'batches',
  'submissions',
  'designs',
  'pack_revisions',
  'mapping_revisions',
  'rechecks',
  'recheck_items',
  'runs',
  'acceptances',
  'numberings',
  'decisions',
  'notes',
  'own_findings',
  'review_events',
  'events',
  'mail_settings',
  'digest_mails',
];
const SERIALS = { submissions: 'position', pack_revisions: 'revision', mapping_revisions: 'revision' };

async function hasTable(db: Database, table: string): Promise<boolean> {
  const { rows } = await sql<{ found: string | null }>`select to_regclass(${table}) as found`.execute(db);
  return rows[0].found !== null;
}

async function formatOf(db: Database): Promise<string | undefined> {
  if (!(await hasTable(db, 'kysely_migration'))) return undefined;
  const latest = await sql<{ name: string | null }>`select max(name) as name from kysely_migration`.execute(
    db,
  );
  return latest.rows[0].name ?? undefined;
}

async function* rowsOf(tx: Database, table: string): AsyncGenerator<string> {
  const columns = await sql<{ name: string }>`
    select attname as name from pg_attribute
    where attrelid = to_regclass(${table}) and attnum > 0 and not attisdropped order by attnum`.execute(tx);
  // Each format has only some of the tables.
  if (columns.rows.length === 0) return;
  const asText = sql.join(columns.rows.map(({ name }) => sql`${sql.id(name)}::text`));
  await sql`declare dump cursor for select ${asText} from ${sql.table(table)}`.execute(tx);
  const fetch = sql<object>`fetch ${sql.lit(table === 'workbooks' ? 1 : 20)} from dump`;
  for (let page = await fetch.execute(tx); page.rows.length > 0; page = await fetch.execute(tx)) {
    // Later versions of Node end a line at these two characters as well.
    for (const row of page.rows)
      yield JSON.stringify(row).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  }
  await sql`close dump`.execute(tx);
}

/** Writes a consistent snapshot of the database, which may be in use meanwhile. Returns the number of rows. */
export async function backUp(db: Database, file: string): Promise<number> {
  const format = await formatOf(db);
  if (!format) throw new SetupError('This database holds no pipeaudit data.');
  let count = 0;
  async function* lines(tx: Database): AsyncGenerator<string> {
    yield `${HEADER} ${format}\n`;
    for (const table of KEPT) {
      for await (const row of rowsOf(tx, table)) {
        count++;
        yield `${table} ${row}\n`;
      }
    }
    yield `end ${count}\n`;
  }
  const draft = `${file}.${randomUUID()}.part`;
  try {
    await db
      .transaction()
      .setIsolationLevel('repeatable read')
      .execute((tx) =>
        pipeline(lines(tx), createGzip(), createWriteStream(draft, { mode: 0o600, flush: true })),
      );
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw new SetupError(`The backup could not be written to ${file}: ${messageOf(error)}`);
  }
  return count;
}

async function* entriesOf(file: string): AsyncGenerator<[string, string]> {
  const [source, input] = [createReadStream(file), createGunzip()];
  source.on('error', (error) => input.destroy(error)).pipe(input);
  try {
    for await (const line of createInterface({ input })) {
      const gap = line.indexOf(' ');
      yield [line.slice(0, gap), line.slice(gap + 1)];
    }
  } catch (error) {
    throw new SetupError(`${file} cannot be read as a backup: ${messageOf(error)}`);
  } finally {
    source.destroy();
  }
}

async function requireEmpty(db: Database): Promise<void> {
  if (!(await formatOf(db))) return;
  const batch = await db.selectFrom('batches').select('id').limit(1).executeTakeFirst();
  const pack = await db.selectFrom('pack_revisions').select('revision').limit(1).executeTakeFirst();
  if (batch ?? pack) throw new SetupError('This database already holds data. Restore into a new one.');
}

function damaged(file: string): SetupError {
  return new SetupError(`${file} is damaged or cut short. Nothing was restored.`);
}

function parsed(row: string, file: string): object {
  try {
    return JSON.parse(row) as object;
  } catch {
    throw damaged(file);
  }
}

async function load(tx: Database, entries: AsyncGenerator<[string, string]>, file: string): Promise<number> {
  await sql`set constraints all deferred`.execute(tx);
  // A service with no designs still records its nightly re-checks. The backup replaces them.
  await sql`delete from rechecks`.execute(tx);
  const { rows } = await sql<{ found: boolean }>`select to_regclass('listings') is not null as found`.execute(
    tx,
  );
  const hasListings = rows[0].found;
  // Listing all the rows at the end is far quicker than one at a time.
  if (hasListings) await sql`set local pipeaudit.restoring = 'on'; delete from mail_settings`.execute(tx);
  let count = 0;
  for await (const [name, row] of entries) {
    if (name === 'end' && Number(row) === count) {
      // gzip verifies its checksum only at the end of the file.
      if (!(await entries.next()).done) break;
      for (const [table, column] of Object.entries(SERIALS)) {
        if (!(await hasTable(tx, table))) continue;
        const last = sql`(select max(${sql.ref(column)}) from ${sql.table(table)})`;
        await sql`select setval(pg_get_serial_sequence(${table}, ${column}), ${last})`.execute(tx);
      }
      if (hasListings) await sql`select list_everything()`.execute(tx);
      return count;
    }
    if (!KEPT.includes(name)) break;
    await tx
      .insertInto(name as keyof Tables)
      .values(parsed(row, file))
      .execute();
    count++;
  }
  throw damaged(file);
}

/** Loads a backup of this or any earlier release into an empty database, wholly or not at all. */
export async function restore(db: Database, file: string): Promise<number> {
  const entries = entriesOf(file);
  try {
    const first = await entries.next();
    const [header, format] = first.done ? [] : first.value;
    if (header !== HEADER || !format) throw new SetupError(`${file} is not a pipeaudit backup.`);
    if (!FORMATS.includes(format)) throw new SetupError(`${file} comes from a later release of pipeaudit.`);
    await requireEmpty(db);
    await migrate(db, format);
    const count = await db.transaction().execute((tx) => load(tx, entries, file));
    await migrate(db);
    return count;
  } finally {
    await entries.return(undefined);
  }
}
