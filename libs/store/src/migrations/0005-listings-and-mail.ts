import { type Kysely, sql } from 'kysely';

const MAIL = `
create table mail_settings (
  id boolean primary key default true check (id),
  recipients text[] not null,
  sender text,
  lang text not null,
  page_url text
);

create table digest_mails (
  recheck_id uuid primary key references rechecks on delete cascade deferrable,
  state text not null default 'pending' check (state in ('pending', 'sent', 'skipped', 'failed')),
  delivered text[] not null default '{}',
  attempts integer not null default 0,
  error json,
  due_at timestamptz not null default now(),
  created_at timestamptz not null default now()
);
create index on digest_mails (due_at) where state = 'pending';
`;

/** A restore loads its rows one at a time, so it sets this, and calls list_everything() at its end. */
const NOT_RESTORING = `when (current_setting('pipeaudit.restoring', true) is distinct from 'on')`;

// A listing holds what the archive filters and sorts by. Only a transaction that has locked a submission writes its
// listing, so listings add no way to deadlock.
const LISTINGS = String.raw`
create table listings (
  id uuid primary key references submissions on delete cascade deferrable,
  position integer not null,
  batch_id uuid not null,
  severity bigint not null,
  search text not null,
  grams integer[] not null,
  facets jsonb not null,
  labels text[] not null,
  checked_with text
);

-- A number for each character, or each pair of them. It needs no extension, and pg_trgm cannot find a word of two kanji.
create function grams_of(words text, size integer) returns integer[] language plpgsql immutable parallel safe as $$
begin
  return array(
    select distinct ascii(substr(words, place, size - 1)) % 32768 * 65536 + ascii(substr(words, place + size - 1, 1)) % 65536
    from generate_series(1, length(words) - size + 1) as place);
end $$;

create function relist(ids uuid[]) returns void language plpgsql as $$
begin
  insert into listings
  select s.id, s.position, s.batch_id,
    coalesce(array_position(array['compliant', 'unreadable', 'incomplete', 'deficient'], r.verdict) * 1000000000::bigint
      + (r.counts->>'fail')::integer, 0),
    left(s.search, 2000), grams_of(left(s.search, 2000), 1) || grams_of(left(s.search, 2000), 2),
    jsonb_build_object(
      'state', s.state, 'verdict', r.verdict, 'standard', r.standard, 'problem', s.error is not null,
      'limited', s.scope is not null, 'superseded', s.superseded, 'voided', s.voided_at is not null,
      'review', case when r.verdict <> 'unreadable' then s.review_state end, 'assignee', s.assignee, 'flagged', s.flagged),
    array(
      select 'rule:' || unnest(r.rules)
      union all select 'amendment:' || unnest(r.amendments)
      union all select 'failing-amendment:' || unnest(r.failing_amendments)
      -- A project's name may hold a character that the JSON operators refuse.
      union all select 'failing:' || key
        from json_each(regexp_replace(r.summary::text, '\\u[0-9a-fA-F]{4}', '\\u0020', 'g')::json->'rules')
        where (value->>'fail')::integer > 0),
    case when not s.superseded and s.sha256 is not null and r.id is not null then json_build_array(
      s.named_standard, s.baseline, s.pinned, r.verdict, r.stamp, r.reader_version)::text end
  from submissions as s left join lateral (select * from runs where id = s.run_id limit 1) as r on true
  where s.id = any(ids)
  on conflict (id) do update
  set (batch_id, severity, search, grams, facets, labels, checked_with) = (excluded.batch_id, excluded.severity,
    excluded.search, excluded.grams, excluded.facets, excluded.labels, excluded.checked_with)
  where listings is distinct from excluded;
end $$;

create function relist_changed() returns trigger language plpgsql as $$
begin
  perform relist(array(select id from new_rows));
  return null;
end $$;
create trigger relist_inserted after insert on submissions referencing new table as new_rows
  for each statement ${NOT_RESTORING} execute function relist_changed();
create trigger relist_updated after update on submissions referencing new table as new_rows
  for each statement ${NOT_RESTORING} execute function relist_changed();

-- The service never changes a run's versions, but a change made by hand must still bring on a re-check.
create function relist_run() returns trigger language plpgsql as $$
begin
  perform relist(array[new.submission_id]);
  return null;
end $$;
create trigger relist_restamped after update of stamp, reader_version on runs
  for each row execute function relist_run();
`;

const INDEXES = `
create index on listings (position);
create index on listings (batch_id, position);
create index on listings (batch_id, severity, position);
create index on listings (severity, position);
create index on listings (left(search, 200), position);
create index on listings (checked_with);
create index on listings using gin (facets jsonb_path_ops, labels, grams) with (gin_pending_list_limit = 64);
create index recheck_items_newly_failing on recheck_items (recheck_id, newly_failing desc, submission_id) where newly_failing > 0;
`;

// A total is its row of tally_sums plus its rows of tally_changes. One transaction at a time adds to the sums. The
// others do not wait for it: they leave their changes for the next. So totals are exact, and nothing can deadlock.
const TALLIES = `
create table tally_changes (kind text not null, name text not null, facets jsonb not null, count bigint not null);
create table tally_sums (like tally_changes, primary key (kind, name, facets)) with (fillfactor = 80);
create view tallies as select * from tally_sums union all select * from tally_changes;

create function add_to_tallies(changes tally_changes[]) returns void language plpgsql as $$
declare
  emptied tid[];
begin
  if cardinality(changes) = 0 then return; end if;
  if not pg_try_advisory_xact_lock(hashtext('pipeaudit tallies')) then
    insert into tally_changes select * from unnest(changes);
    return;
  end if;
  with waiting as (delete from tally_changes returning *), summed as (
    insert into tally_sums
    select kind, name, facets, sum(count) from (select * from waiting union all select * from unnest(changes)) as change
    group by kind, name, facets
    on conflict (kind, name, facets) do update set count = tally_sums.count + excluded.count
    returning ctid as place, count
  )
  select array_agg(place) filter (where count = 0) into emptied from summed;
  delete from tally_sums where ctid = any(emptied);
end $$;

create function recheck_tallies(state text, newly_failing integer, newly_passing integer)
returns table (kind text, count integer) language sql immutable as $$
  values ('total', 1), ('checked', (state = 'done')::integer), ('failed', (state = 'failed')::integer),
    ('designsNewlyFailing', (newly_failing > 0)::integer), ('designsNewlyPassing', (newly_passing > 0)::integer),
    ('newlyFailing', newly_failing), ('newlyPassing', newly_passing)
$$;
`;

const IS_CURRENT = `one.facets->>'review' is not null and one.facets @> '{"superseded": false}'`;

/** For each table, the tallies (kind, name, facets, count) that its row `one` adds to. */
const COUNTED = {
  listings: `
    values ('all', '', one.facets, 1), ('batch', one.batch_id::text, one.facets, 1)
    union all select 'label', label, one.facets, 1 from unnest(one.labels) as label where label not like 'failing-amendment:%'
    union all select 'current', label, jsonb_build_object('standard', one.facets->'standard'), 1
      from unnest(one.labels || ''::text) as label where ${IS_CURRENT} and label not like 'rule:%'
    union all select 'checked-with', one.checked_with, '{}', 1 where one.checked_with is not null`,
  recheck_items: `
    select 'recheck', one.recheck_id::text, to_jsonb(kind), count
    from recheck_tallies(one.state, one.newly_failing, one.newly_passing)`,
  batches: `values ('batches', '', '{}'::jsonb, 1)`,
};
type CountedTable = keyof typeof COUNTED;
const COUNTED_TABLES = Object.keys(COUNTED) as CountedTable[];

/** A statement that adds some rows of a table to the tallies, and takes others away. */
function tally(table: CountedTable, ...sources: [rows: string, sign: 1 | -1][]): string {
  const changes = sources.map(
    ([rows, sign]) => `select kind, counted.name, counted.facets, ${sign} * count as count
      from ${rows} as one, lateral (${COUNTED[table]}) as counted (kind, name, facets, count)`,
  );
  return `perform add_to_tallies(array(
    select (kind, name, facets, sum(count))::tally_changes from (${changes.join(' union all ')}) as change
    group by kind, name, facets having sum(count) <> 0));`;
}

function tallyTriggers(table: CountedTable): string {
  const trigger = (event: string, rows: string): string => `
    create trigger tally_${event} after ${event} on ${table} referencing ${rows}
      for each statement ${NOT_RESTORING} execute function tally_${table}();`;
  return `
    create function tally_${table}() returns trigger language plpgsql set jit = off as $$
    begin
      if tg_op = 'INSERT' then ${tally(table, ['new_rows', 1])}
      elsif tg_op = 'DELETE' then ${tally(table, ['old_rows', -1])}
      else ${tally(table, ['new_rows', 1], ['old_rows', -1])}
      end if;
      return null;
    end $$;
    ${trigger('insert', 'new table as new_rows')}
    ${trigger('delete', 'old table as old_rows')}
    ${table === 'batches' ? '' : trigger('update', 'old table as old_rows new table as new_rows')}`;
}

const LIST_EVERYTHING = `
create function list_everything() returns void language plpgsql as $$
begin
  perform set_config('pipeaudit.restoring', 'on', true);
  perform relist(array(select id from submissions));
  delete from tally_sums;
  delete from tally_changes;
  ${COUNTED_TABLES.map((table) => tally(table, [table, 1])).join('\n')}
  perform set_config('pipeaudit.restoring', 'off', true);
end $$;
select list_everything();
`;

export async function up(db: Kysely<unknown>): Promise<void> {
  const steps = [MAIL, LISTINGS, TALLIES, ...COUNTED_TABLES.map(tallyTriggers), LIST_EVERYTHING, INDEXES];
  await sql.raw(`${steps.join('\n')} analyze listings, tally_sums;`).execute(db);
}

/** A restore takes an empty database back to the format of its backup. */
export async function down(db: Kysely<unknown>): Promise<void> {
  await sql`
    drop function list_everything, relist, relist_changed, relist_run, grams_of, add_to_tallies, recheck_tallies,
      tally_listings, tally_recheck_items, tally_batches cascade;
    drop view tallies;
    drop table listings, tally_sums, tally_changes, digest_mails, mail_settings;
    drop index recheck_items_newly_failing`.execute(db);
}
