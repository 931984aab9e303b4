import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from 'pg';
import pino from 'pino';
import { startEmbeddedPostgres } from '../../../libs/store/src/embedded/embedded-postgres';

/** Playwright's global setup: one PostgreSQL for the whole run. It returns the function that removes it. */
export default async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'pipeaudit-browser-'));
  const server = await startEmbeddedPostgres(folder, pino({ level: 'silent' }));
  process.env.TEST_POSTGRES_URL = server.url;
  return async () => {
    await server.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
}

/** Makes an empty database in that PostgreSQL, and gives its address. */
export async function newDatabase() {
  const url = new URL(process.env.TEST_POSTGRES_URL!);
  const name = randomUUID();
  const client = new Client(url.href);
  await client.connect();
  await client.query(`create database "${name}"`).finally(() => client.end());
  url.pathname = name;
  return url.href;
}
