import { Kysely, PostgresDialect, type RawBuilder, sql } from 'kysely';
import { Pool } from 'pg';
import { type Logger } from 'pino';
import { type Tables } from './tables';
import { Silence } from './timing';
import { type Paged } from './views';

export type Database = Kysely<Tables>;

export function connectDatabase(connectionString: string, log: Logger): Database {
  const pool = new Pool({ connectionString, max: 8, connectionTimeoutMillis: 20_000, keepAlive: true });
  // A lost connection fails its query, and the pool makes another. Unheard, it would end the process.
  pool.on('error', (error) => log.warn({ cause: error.message }, 'lost an idle database connection'));
  pool.on('connect', (client) => client.on('error', () => undefined));
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
}

/** Runs work in a transaction that no other instance runs under the same name at the same time. */
export function exclusively<T>(db: Database, name: string, work: (tx: Database) => Promise<T>): Promise<T> {
  return db.transaction().execute(async (tx) => {
    await sql`select pg_advisory_xact_lock(hashtext(${`pipeaudit ${name}`}))`.execute(tx);
    return work(tx);
  });
}

export const NOW = sql<Date>`now()`;
export const UNFINISHED = ['queued', 'running'] as const;

/** In an upsert, the value that the insert offered. Naming the value again would send it twice. */
export function offered<T>(column: string): RawBuilder<T> {
  return sql.ref<T>(`excluded.${column}`);
}

export function countWhere(condition: RawBuilder<unknown> = sql`true`): RawBuilder<number> {
  return sql<number>`(count(*) filter (where ${condition}))::integer`;
}

/** PostgreSQL's text cannot hold U+0000. */
export function storable(words: string): string {
  return words.replaceAll('\0', '\uFFFD');
}

/** Folds case and width, so that a search for ｐ１ finds P1. */
export function searchable(...parts: (string | undefined)[]): string {
  return storable(parts.join('\n')).normalize('NFKC').toLowerCase();
}

export type Paging = Pick<Paged<unknown>, 'page' | 'pageSize'>;

export function offsetOf({ page, pageSize }: Paging): number {
  return (page - 1) * pageSize;
}

export function pageOf<Item>(items: Item[], total: number, { page, pageSize }: Paging): Paged<Item> {
  return { items, total, page, pageSize };
}

export function* inChunks<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Whether an error says that PostgreSQL or Redis is away, so that trying again later may succeed. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = String((error as { code?: unknown }).code);
  return (
    error instanceof Silence ||
    /^(08|57P|53300|ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)/.test(code) ||
    /Connection terminated|not queryable|timeout exceeded when trying to connect/.test(error.message)
  );
}
