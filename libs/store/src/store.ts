import { sql } from 'kysely';
import { type Logger } from 'pino';
import { connectDatabase, type Database } from './database';
import { messageOf, SetupError } from './errors';
import { shareEmbeddedPostgres, startEmbeddedPostgres } from './embedded/embedded-postgres';
import { migrate } from './migrations';
import { Queues } from './queues';
import { Acceptances } from './records/acceptances';
import { Archive } from './records/archive';
import { Batches } from './records/batches';
import { Checks } from './records/checks';
import { Digests } from './records/digests';
import { Events } from './records/events';
import { Intake } from './records/intake';
import { Packs } from './records/packs';
import { Rechecks } from './records/rechecks';
import { Renderings } from './records/renderings';
import { type Settings } from './settings';
import { type Versions } from './standards';
import { within } from './timing';

export interface Connection {
  db: Database;
  url: string;
  close(): Promise<void>;
}

/** Connects to DATABASE_URL, or else starts the data folder's own PostgreSQL until `close`. */
export async function openDatabase(
  { databaseUrl, dataFolder, role }: Settings,
  log: Logger,
): Promise<Connection> {
  const embedded = role === 'all' ? startEmbeddedPostgres : shareEmbeddedPostgres;
  const server = databaseUrl ? { url: databaseUrl, stop: undefined } : await embedded(dataFolder, log);
  const db = connectDatabase(server.url, log);
  const close = async (): Promise<void> => {
    await within(5000, 'The database', db.destroy()).catch(() => undefined);
    await server.stop?.();
  };
  try {
    await sql`select`.execute(db);
  } catch (error) {
    await close();
    throw new SetupError(
      `The database cannot be reached (${messageOf(error)}).${databaseUrl ? ' Check DATABASE_URL.' : ''}`,
    );
  }
  return { db, url: server.url, close };
}

/** The record and the queue, which are all that the API and the workers share. */
export class Store {
  readonly acceptances: Acceptances;
  readonly archive: Archive;
  readonly batches: Batches;
  readonly checks: Checks;
  readonly digests: Digests;
  readonly events: Events;
  readonly intake: Intake;
  readonly packs: Packs;
  readonly rechecks: Rechecks;
  readonly renderings: Renderings;

  private constructor(
    readonly settings: Settings,
    readonly versions: Versions,
    readonly log: Logger,
    readonly queues: Queues,
    private readonly connection: Connection,
  ) {
    const { db } = connection;
    this.acceptances = new Acceptances(db);
    this.archive = new Archive(db);
    this.batches = new Batches(db);
    this.checks = new Checks(db, queues);
    this.digests = new Digests(db);
    this.events = new Events(db);
    this.intake = new Intake(db, queues);
    this.packs = new Packs(db);
    this.rechecks = new Rechecks(db, queues, this.packs, versions);
    this.renderings = new Renderings(db, versions);
  }

  static async open(settings: Settings, versions: Versions, log: Logger): Promise<Store> {
    const connection = await openDatabase(settings, log);
    let queues: Queues | undefined;
    try {
      await migrate(connection.db);
      const { id } = await connection.db.selectFrom('installation').select('id').executeTakeFirstOrThrow();
      queues = new Queues(
        { databaseUrl: connection.url, redisUrl: settings.redisUrl, installation: id },
        log,
      );
      await queues.waitUntilReady();
      return new Store(settings, versions, log, queues, connection);
    } catch (error) {
      await queues?.close();
      await connection.close();
      throw error;
    }
  }

  async ping(): Promise<void> {
    await within(5000, 'The database', sql`select`.execute(this.connection.db));
  }

  async close(): Promise<void> {
    await this.queues.close();
    await this.connection.close();
  }
}
