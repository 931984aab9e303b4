import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`alter table submissions add scope text[], add together boolean not null default false`.execute(
    db,
  );
}

/** A restore takes an empty database back to the format of its backup. */
export async function down(db: Kysely<unknown>): Promise<void> {
  await sql`alter table submissions drop scope, drop together`.execute(db);
}
