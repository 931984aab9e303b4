import { type Kysely, sql } from 'kysely';

// Revision 0 is before the first mapping, so a stored design is read as it always was.
const UP = `
create table mapping_revisions (
  revision serial primary key,
  mapping_id text not null,
  mapping json not null,
  created_by text not null,
  created_at timestamptz not null default now()
);
create index on mapping_revisions (mapping_id, revision);

alter table submissions add teaching json, add mapping_revision integer not null default 0;
alter table runs
  add teaching json,
  add mapping_revision integer not null default 0,
  add mappings text[] not null default '{}';
create index runs_with_mappings on runs (submission_id) where mappings <> '{}';
`;

const DOWN = `
drop table mapping_revisions;
alter table submissions drop teaching, drop mapping_revision;
alter table runs drop teaching, drop mapping_revision, drop mappings;
`;

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(UP).execute(db);
}

/** A restore takes an empty database back to the format of its backup. */
export async function down(db: Kysely<unknown>): Promise<void> {
  await sql.raw(DOWN).execute(db);
}
