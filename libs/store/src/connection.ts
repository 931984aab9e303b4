import { sql } from 'kysely';
import { type Logger } from 'pino';
import { connectDatabase, type Database } from './database';
import { shareEmbeddedPostgres, startEmbeddedPostgres } from './embedded/embedded-postgres';
import { messageOf, SetupError } from './errors';
import { within } from './timing';

export interface DatabaseOptions {
  /** Without it, the data folder's own PostgreSQL is started, and runs until the connection is closed. */
  databaseUrl?: string;
  dataFolder: string;
  /** If another service already runs the data folder's PostgreSQL, use that server instead of failing. */
  shareServer?: boolean;
}

/** An open database. */
export class Connection {
  constructor(
    readonly db: Database,
    readonly url: string,
    private readonly stopServer?: () => Promise<void>,
  ) {}

  async ping(): Promise<void> {
    await within(5000, 'The database', sql`select`.execute(this.db));
  }

  async close(): Promise<void> {
    await within(5000, 'The database', this.db.destroy()).catch(() => undefined);
    await this.stopServer?.();
  }
}

export async function openDatabase(
  { databaseUrl, dataFolder, shareServer }: DatabaseOptions,
  log: Logger,
): Promise<Connection> {
  const embedded = shareServer ? shareEmbeddedPostgres : startEmbeddedPostgres;
  const { url, stop } = databaseUrl ? { url: databaseUrl, stop: undefined } : await embedded(dataFolder, log);
  const connection = new Connection(connectDatabase(url, log), url, stop);
  try {
    await sql`select`.execute(connection.db);
  } catch (error) {
    await connection.close();
    throw new SetupError(
      `The database cannot be reached (${messageOf(error)}).${databaseUrl ? ' Check DATABASE_URL.' : ''}`,
    );
  }
  return connection;
}
