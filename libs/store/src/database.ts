import { Kysely, PostgresDialect, type RawBuilder, sql } from 'kysely';
import { Pool } from 'pg';
import { type Logger } from 'pino';
import { type Tables } from './tables';
import { TimeoutError } from './timing';

export type Database = Kysely<Tables>;

export function connectDatabase(connectionString: string, log: Logger): Database {
  const pool = new Pool({ connectionString, max: 8, connectionTimeoutMillis: 20_000, keepAlive: true });
  // A lost connection fails its query, and the pool opens another. An error event with no listener would end
  // the process.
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

/** In an upsert, refers to the value of the insert, so that a large value is not sent twice. */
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

/** Ignores letter case and character width, so that a search for ｐ１ finds P1. */
export function searchable(...parts: (string | undefined)[]): string {
  return storable(parts.join('\n')).normalize('NFKC').toLowerCase();
}

export interface Paging {
  /** From 1. */
  page: number;
  pageSize: number;
}

/** The rows of one page, and the number of rows on all pages. */
export interface PageOfRows<Item> {
  rows: Item[];
  total: number;
}

export function offsetOf({ page, pageSize }: Paging): number {
  return (page - 1) * pageSize;
}

export function* inChunks<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Whether an error says that PostgreSQL or Redis is unavailable, so that trying again later may succeed. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = String((error as { code?: unknown }).code);
  return (
    error instanceof TimeoutError ||
    /^(08|57P|53300|ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)/.test(code) ||
    /Connection terminated|not queryable|timeout exceeded when trying to connect/.test(error.message)
  );
}
