import { type Kysely, sql } from 'kysely';

/** The lists are kept outside the row, so that a query that does not need them reads no more than before. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table runs add keys_digest text, add keys_used text[], add keys_asked text[],
      alter keys_used set storage external, alter keys_asked set storage external`.execute(db);
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await sql`alter table runs drop keys_digest, drop keys_used, drop keys_asked`.execute(db);
}
