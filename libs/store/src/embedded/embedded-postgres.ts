import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { type Logger } from 'pino';
import { lock } from 'proper-lockfile';
import { messageOf, SetupError } from '../errors';
import { repeat } from '../timing';
import { Cluster, recordedServer, USER } from './cluster';

const STALE_LOCK_MS = 5000;
const STARTING_OR_STOPPING = '57P03';

class FolderInUse extends SetupError {}

export interface EmbeddedPostgres {
  url: string;
  stop: () => Promise<void>;
}

function urlOf(dataFolder: string, port: number): string {
  const password = fs.readFileSync(join(dataFolder, 'password'), 'utf8');
  return `postgres://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

/** The address of the server that is running on a data folder, if one is. */
export async function runningEmbeddedUrl(dataFolder: string): Promise<string | undefined> {
  const server = recordedServer(dataFolder);
  if (!server) return undefined;
  const url = urlOf(dataFolder, server.port);
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    return url;
  } catch (error) {
    return (error as { code?: string }).code === STARTING_OR_STOPPING ? url : undefined;
  } finally {
    await client.end();
  }
}

async function freePort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function refuses(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect');
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ECONNREFUSED';
  } finally {
    socket.destroy();
  }
}

/** Waits until the lock of a killed service expires. A running service keeps renewing its lock. */
async function lockFolder(dataFolder: string, log: Logger): Promise<() => Promise<void>> {
  try {
    fs.mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    return await lock(dataFolder, {
      lockfilePath: join(dataFolder, 'lock'),
      stale: STALE_LOCK_MS,
      update: 1000,
      retries: { retries: STALE_LOCK_MS / 250 + 6, factor: 1, minTimeout: 250 },
      onCompromised: (err) => log.error({ err }, 'lost the lock on the data folder'),
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') {
      throw new SetupError(`The data folder ${dataFolder} cannot be used: ${messageOf(error)}`);
    }
    throw new FolderInUse(
      `Another pipeaudit service is using ${dataFolder}. Stop it, choose another folder with --data, or let both share a database through DATABASE_URL.`,
    );
  }
}

async function bringUp(cluster: Cluster, dataFolder: string, log: Logger): Promise<number> {
  if (!cluster.exists) {
    log.info({ dataFolder }, 'creating the embedded database');
    const password = randomBytes(24).toString('hex');
    fs.writeFileSync(join(dataFolder, 'password'), password, { mode: 0o600, flush: true });
    await cluster.create(password);
  }
  // A service that was killed leaves its server running.
  if (await runningEmbeddedUrl(dataFolder)) await cluster.stop();
  // The same port as last time, if it is free, lets a process that shares the server find it again.
  const note = join(dataFolder, 'port');
  const usual = fs.existsSync(note) ? Number(fs.readFileSync(note, 'utf8')) : 0;
  for (let attempt = 1; ; attempt++) {
    const port = await freePort(usual).catch(() => freePort(0));
    try {
      await cluster.start(port);
      fs.writeFileSync(note, String(port));
      return port;
    } catch (error) {
      // The port may have been taken since, or a killed server's last processes may still be exiting.
      if (attempt === 5) throw error;
      await sleep(attempt * 300);
    }
  }
}

/** Starts the data folder's own PostgreSQL on loopback, creating it if needed, and keeps it running. */
export async function startEmbeddedPostgres(dataFolder: string, log: Logger): Promise<EmbeddedPostgres> {
  const unlock = await lockFolder(dataFolder, log);
  let cluster: Cluster | undefined;
  const release = async (): Promise<void> => {
    cluster?.release();
    await unlock().catch((err: unknown) => log.warn({ err }, 'could not unlock the data folder'));
  };
  try {
    cluster = new Cluster(dataFolder);
    const port = await bringUp(cluster, dataFolder, log);
    log.info({ programs: cluster.programs, port }, 'started the embedded database');
    const stop = supervise(cluster, port, log);
    return { url: urlOf(dataFolder, port), stop: () => stop().finally(release) };
  } catch (error) {
    await release();
    throw error;
  }
}

/** Starts the data folder's PostgreSQL, or uses the server of another service that already holds the folder. */
export async function shareEmbeddedPostgres(dataFolder: string, log: Logger): Promise<EmbeddedPostgres> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await startEmbeddedPostgres(dataFolder, log);
    } catch (error) {
      if (!(error instanceof FolderInUse) || attempt === 5) throw error;
    }
    const url = await runningEmbeddedUrl(dataFolder);
    if (url) return { url, stop: () => Promise.resolve() };
  }
}

/** Starts the server again whenever it dies. Returns the function that ends the watch and stops it. */
function supervise(cluster: Cluster, port: number, log: Logger): () => Promise<void> {
  const stopWatching = repeat('starting the embedded database', 2000, log, async () => {
    if (!(await refuses(port))) return;
    log.warn('the embedded database has stopped; starting it again');
    await cluster.start(port);
  });
  return async () => {
    await stopWatching();
    if (await refuses(port)) return;
    await cluster.stop().catch(async (error: unknown) => {
      // A server that was signalled too may have finished stopping meanwhile.
      if (!(await refuses(port))) throw error;
    });
  };
}
