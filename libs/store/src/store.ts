import { type Logger } from 'pino';
import { type Connection, type DatabaseOptions, openDatabase } from './connection';
import { migrate } from './migrations';
import { Queues } from './queues';
import { Archive } from './records/archive';
import { Batches } from './records/batches';
import { Checks } from './records/checks';
import { Digests } from './records/digests';
import { Events } from './records/events';
import { Intake } from './records/intake';
import { Mappings } from './records/mappings';
import { Mails } from './records/mails';
import { Overview } from './records/overview';
import { Packs } from './records/packs';
import { ParameterUse } from './records/parameter-use';
import { Readings } from './records/readings';
import { Rechecks } from './records/rechecks';
import { Renderings } from './records/renderings';
import * as reviews from './reviews';
import { Returns } from './records/returns';
import { Workload } from './records/workload';

/** The open database and queues, which are all that the API and the workers share. */
export class Store {
  private constructor(
    readonly connection: Connection,
    readonly queues: Queues,
  ) {}

  /** Connects, and brings the tables to the latest format. */
  static async open(options: DatabaseOptions & { redisUrl?: string }, log: Logger): Promise<Store> {
    const connection = await openDatabase(options, log);
    let queues: Queues | undefined;
    try {
      await migrate(connection.db);
      const { id } = await connection.db.selectFrom('installation').select('id').executeTakeFirstOrThrow();
      queues = new Queues({ databaseUrl: connection.url, redisUrl: options.redisUrl, installation: id }, log);
      await queues.waitUntilReady();
      return new Store(connection, queues);
    } catch (error) {
      await queues?.close();
      await connection.close();
      throw error;
    }
  }

  /** One instance of each class that reads or writes this store. A service is injected with those that it needs. */
  parts(): object[] {
    const { connection, queues } = this;
    const records = [
      Archive,
      Batches,
      Checks,
      Digests,
      Events,
      Intake,
      Mappings,
      Mails,
      Overview,
      Packs,
      ParameterUse,
      Readings,
      Rechecks,
      Renderings,
      Returns,
      ...Object.values(reviews),
      Workload,
    ];
    return [connection, queues, ...records.map((Records) => new Records(connection.db, queues))];
  }

  async close(): Promise<void> {
    await this.queues.close();
    await this.connection.close();
  }
}
