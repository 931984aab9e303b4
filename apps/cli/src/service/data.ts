import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createLog, readSettings, type Settings } from '@pipeaudit/service';
import type { Role } from '@pipeaudit/service/answers';
import { backUp, type Connection, openDatabase, restore, runningEmbeddedUrl } from '@pipeaudit/store';
import { Tokens } from '../../../api/src/access/tokens';
import { UsageError } from '../exit-codes';
import { say } from '../terminal';

export interface DataFlags {
  data?: string;
  force?: boolean;
}

function settingsOf({ data }: DataFlags): Settings {
  return readSettings({ ...process.env, PIPEAUDIT_DATA: data ?? process.env.PIPEAUDIT_DATA });
}

async function withDatabase(
  settings: Settings,
  work: (db: Connection['db']) => Promise<number>,
): Promise<number> {
  const connection = await openDatabase(settings, createLog('warn'));
  return work(connection.db).finally(() => connection.close());
}

export async function backup(file: string, flags: DataFlags): Promise<void> {
  const settings = settingsOf(flags);
  const { dataFolder } = settings;
  if (existsSync(file) && !flags.force) throw new UsageError(`${file} exists; --force replaces it`);
  if (!settings.databaseUrl && !existsSync(join(dataFolder, 'postgres'))) {
    throw new UsageError(`${dataFolder} holds no database. Give --data, or set DATABASE_URL`);
  }
  const databaseUrl = settings.databaseUrl ?? (await runningEmbeddedUrl(dataFolder));
  say(`Wrote ${await withDatabase({ ...settings, databaseUrl }, (db) => backUp(db, file))} rows to ${file}.`);
}

export async function restoreBackup(file: string, flags: DataFlags): Promise<void> {
  if (!existsSync(file)) throw new UsageError(`cannot read ${file}: no such file`);
  say(`Restored ${await withDatabase(settingsOf(flags), (db) => restore(db, file))} rows from ${file}.`);
}

export function addToken(name: string, flags: DataFlags & { role: Role }): void {
  const tokens = new Tokens(settingsOf(flags));
  say(tokens.add(name, flags.role));
  const restart =
    tokens.list().length === 1
      ? ' A service that is running with no tokens asks for it after a restart.'
      : '';
  process.stderr.write(`This token is not shown again.${restart}\n`);
}

export function listTokens(flags: DataFlags): void {
  for (const { name, role } of new Tokens(settingsOf(flags)).list()) say(`${role.padEnd(9)} ${name}`);
}

export function revokeToken(name: string, flags: DataFlags): void {
  new Tokens(settingsOf(flags)).revoke(name);
  say(`Revoked the token of ${name}.`);
}
