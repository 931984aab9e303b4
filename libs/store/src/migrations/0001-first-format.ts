import { type Kysely, sql } from 'kysely';

// Free text from a workbook may hold characters that jsonb refuses, so documents are json.
// References are deferrable so that a restore can load the tables in any order.
const TABLES = `
create table installation (
  id uuid primary key default gen_random_uuid()
);
insert into installation default values;

create table workbooks (
  sha256 text primary key,
  bytes bytea not null
);

create table batches (
  id uuid primary key,
  name text not null,
  open boolean not null,
  created_by text not null,
  created_at timestamptz not null default now(),
  touched_at timestamptz not null default now(),
  cancelled_at timestamptz,
  finished_at timestamptz
);
create index on batches (created_at);
create index on batches (id) where finished_at is null;

create table submissions (
  id uuid primary key,
  position serial unique,
  batch_id uuid not null references batches deferrable,
  design_id uuid not null,
  superseded boolean not null default false,
  file_name text not null,
  sha256 text references workbooks deferrable,
  refusal json,
  standard text,
  baseline text,
  pinned boolean not null,
  lang text,
  mapping text,
  named_standard text,
  project text,
  search text not null,
  state text not null default 'queued' check (state in ('queued', 'running', 'done', 'failed')),
  error text,
  cancelled boolean not null default false,
  priority integer not null,
  round integer not null default 1,
  starts integer not null default 0,
  run_id uuid,
  created_at timestamptz not null default now(),
  finished_at timestamptz
);
create index on submissions (batch_id, state);
create index on submissions (design_id);
create index on submissions (position) where state in ('queued', 'running');

create table designs (
  submission_id uuid primary key references submissions deferrable,
  reader_version text not null,
  design bytea not null
);

create table pack_revisions (
  revision serial primary key,
  pack_id text not null,
  text text not null,
  fingerprint text not null,
  adopted boolean not null,
  created_by text not null,
  created_at timestamptz not null default now()
);

create table rechecks (
  id uuid primary key,
  trigger text not null check (trigger in ('schedule', 'make-up', 'request', 'preview')),
  scheduled_for timestamptz unique,
  pack_id text,
  pack_text text,
  created_by text,
  created_at timestamptz not null default now(),
  finished_at timestamptz
);
create index on rechecks (created_at);
create index on rechecks (id) where finished_at is null;

create table recheck_items (
  recheck_id uuid not null references rechecks deferrable,
  submission_id uuid not null references submissions deferrable,
  state text not null default 'queued' check (state in ('queued', 'running', 'done', 'failed')),
  starts integer not null default 0,
  error text,
  verdict_before text not null,
  verdict_after text,
  newly_failing integer not null default 0,
  newly_passing integer not null default 0,
  unverified integer not null default 0,
  amendments text[] not null default '{}',
  changes json,
  primary key (recheck_id, submission_id)
);
create index on recheck_items (recheck_id) where state in ('queued', 'running');

create table runs (
  id uuid primary key,
  submission_id uuid not null references submissions deferrable,
  recheck_id uuid references rechecks deferrable,
  standard text not null,
  baseline text,
  lang text not null,
  pack_revision integer not null,
  checker_version text not null,
  reader_version text not null,
  stamp text not null,
  verdict text not null,
  counts json not null,
  rules text[] not null,
  amendments text[] not null,
  failing_amendments text[] not null,
  summary json not null,
  result bytea not null,
  created_at timestamptz not null default now()
);
create index on runs (submission_id);

create table acceptances (
  id uuid primary key,
  design_id uuid not null references submissions deferrable,
  acceptance json not null,
  accepted_at timestamptz not null default now(),
  withdrawn_by text,
  withdrawn_at timestamptz
);
create index on acceptances (design_id);

create table events (
  id uuid primary key default gen_random_uuid(),
  type text not null,
  subject_id uuid not null,
  state text not null default 'pending' check (state in ('pending', 'sent', 'skipped', 'failed')),
  created_at timestamptz not null default now()
);
create index on events (id) where state = 'pending';

-- A cache, so it may be emptied by a crash, and its reports need not be written twice.
create unlogged table renderings (
  key text primary key,
  bytes bytea,
  error text,
  created_at timestamptz not null default now()
);

alter table workbooks alter bytes set storage external;
alter table designs alter design set storage external;
alter table runs alter result set storage external;
alter table renderings alter bytes set storage external;
`;

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(TABLES).execute(db);
}
