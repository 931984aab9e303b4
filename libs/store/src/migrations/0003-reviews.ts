import { type Kysely, sql } from 'kysely';

// A design's id outlives its first submission, which may be erased, so it refers to no table.
const UP = `
alter table submissions
  add created_by text,
  add review_state text not null default 'open' check (review_state in ('open', 'sent', 'answered', 'signed-off')),
  add assignee text,
  add flagged boolean not null default false,
  add voided_at timestamptz;
create index submissions_in_review on submissions (assignee, review_state, position) where not superseded;
create index submissions_by_review_state on submissions (review_state, position) where not superseded;
create index submissions_flagged on submissions (position) where flagged;
create index submissions_voided on submissions (position) where voided_at is not null;
create index submissions_by_workbook on submissions (sha256);
create index recheck_items_by_submission on recheck_items (submission_id);
alter table batches add voided_at timestamptz;

create table numberings (
  design_id uuid primary key,
  keys json not null,
  runs uuid[] not null
);

create table decisions (
  id uuid primary key,
  design_id uuid not null,
  decision json not null,
  created_at timestamptz not null default clock_timestamp(),
  withdrawn_by text,
  withdrawn_at timestamptz
);
create index on decisions (design_id);

create table notes (
  id uuid primary key,
  design_id uuid not null,
  submission_id uuid references submissions on delete cascade deferrable,
  note json not null,
  created_at timestamptz not null default clock_timestamp()
);
create index on notes (design_id);
create index on notes (submission_id);

create table own_findings (
  id uuid primary key,
  design_id uuid not null,
  finding json not null,
  created_at timestamptz not null default clock_timestamp()
);
create index on own_findings (design_id);

create table review_events (
  id uuid primary key default gen_random_uuid(),
  design_id uuid not null,
  submission_id uuid,
  action text not null,
  detail json not null default '{}',
  created_by text,
  created_at timestamptz not null default clock_timestamp()
);
create index on review_events (design_id);
`;

const DOWN = `
drop table numberings, decisions, notes, own_findings, review_events;
drop index submissions_by_workbook, recheck_items_by_submission;
alter table submissions drop created_by, drop review_state, drop assignee, drop flagged, drop voided_at;
alter table batches drop voided_at;
create table acceptances (
  id uuid primary key,
  design_id uuid not null references submissions deferrable,
  acceptance json not null,
  accepted_at timestamptz not null default now(),
  withdrawn_by text,
  withdrawn_at timestamptz
);
create index on acceptances (design_id);
`;

type Accepted = Record<'rule' | 'subjectType' | 'subject' | 'digest' | 'by' | 'at' | 'reason', string> & {
  case?: string;
};

/** Every acceptance becomes a waiver, with its id. Two on one finding both stay. */
async function moveAcceptances(db: Kysely<unknown>): Promise<void> {
  // PostgreSQL's JSON operators refuse some characters that a reason may hold, so the documents are rewritten here.
  const { rows } = await sql<{
    id: string;
    acceptance: Accepted;
  }>`select id, acceptance from acceptances`.execute(db);
  const waivers = rows.map(({ acceptance: { rule, subjectType, subject, case: flowCase = '', ...rest } }) =>
    JSON.stringify({ key: JSON.stringify([rule, subjectType, subject, flowCase]), kind: 'waived', ...rest }),
  );
  await sql`
    insert into decisions
    select id, design_id, waiver::json, accepted_at, withdrawn_by, withdrawn_at
    from acceptances join unnest(${rows.map(({ id }) => id)}::uuid[], ${waivers}::text[]) as moved (id, waiver) using (id)
  `.execute(db);
  await sql`drop table acceptances`.execute(db);
}

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql.raw(UP).execute(db);
  await moveAcceptances(db);
}

/** A restore takes an empty database back to the format of its backup. */
export async function down(db: Kysely<unknown>): Promise<void> {
  await sql.raw(DOWN).execute(db);
}
