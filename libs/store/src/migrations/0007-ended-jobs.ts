import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table ended_jobs (
      id bigint generated always as identity primary key,
      kind text not null,
      is_error boolean not null,
      seconds real not null,
      ended_at timestamptz not null default now()
    )`.execute(db);
  await sql`create index ended_jobs_by_time on ended_jobs (ended_at)`.execute(db);
  await sql`create index failed_submissions on submissions (position) where state = 'failed'`.execute(db);
}

export async function down(db: Kysely<unknown>): Promise<void> {
  await sql`drop table ended_jobs`.execute(db);
  await sql`drop index failed_submissions`.execute(db);
}
