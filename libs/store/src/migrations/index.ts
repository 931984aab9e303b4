import { type Kysely, type Migration, Migrator } from 'kysely';
import { messageOf, SetupError } from '../errors';
import { type Tables } from '../tables';
import * as firstFormat from './0001-first-format';
import * as scopeAndTogether from './0002-scope-and-together';
import * as reviews from './0003-reviews';
import * as teaching from './0004-teaching';
import * as listingsAndMail from './0005-listings-and-mail';
import * as parameterUse from './0006-parameter-use';
import * as endedJobs from './0007-ended-jobs';

/** A released migration is never edited: backups name the one that they were taken at. */
const MIGRATIONS: Record<string, Migration> = {
  '0001-first-format': firstFormat,
  '0002-scope-and-together': scopeAndTogether,
  '0003-reviews': reviews,
  '0004-teaching': teaching,
  '0005-listings-and-mail': listingsAndMail,
  '0006-parameter-use': parameterUse,
  '0007-ended-jobs': endedJobs,
};

export const FORMATS = Object.keys(MIGRATIONS).sort();
export const LATEST_FORMAT = FORMATS[FORMATS.length - 1];

/** Brings the tables to a format. Several instances may call it at once: kysely takes a lock. */
export async function migrate(db: Kysely<Tables>, format = LATEST_FORMAT): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({ db, provider }).migrateTo(format);
  if (!error) return;
  const cause = messageOf(error);
  throw new SetupError(
    cause.includes('corrupted migrations')
      ? 'This database was written by a later release of pipeaudit. Upgrade before opening it.'
      : `The database could not be opened: ${cause}`,
  );
}
