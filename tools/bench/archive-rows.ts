import { Client } from 'pg';

/** The word that 20 designs have in their project's name, however many there are. */
export const RARE_WORD = '白鷺';

// Half of the clones are one migration batch, and each of the others is a batch of its own. Most reviews are signed
// off. One re-check has taken them all. They share the seeds' workbooks, and have no stored design or result.
const CLONE = (count: number): string => `
  begin;
  set constraints all deferred;
  create temporary table clones on commit drop as
  select n, seeds[1 + n % cardinality(seeds)] as seed, gen_random_uuid() as id, gen_random_uuid() as run_id,
    case when n <= ${count / 2} then migration else gen_random_uuid() end as batch_id,
    format('第%s号幹線_水理計算書.xlsx', lpad(n::text, 6, '0')) as file_name,
    case when n % ${count / 20} = 0 then '${RARE_WORD}地区' else format('第%s地区', n % 50) end as project
  from generate_series(1, ${count}) as n,
    (select array_agg(id order by position) as seeds, gen_random_uuid() as migration from submissions) as given;
  analyze clones;

  insert into batches (id, name, open, created_by, created_at, finished_at)
  select batch_id, min(file_name), false, 'bench', now() + min(n) * interval '1 ms', now() from clones group by batch_id;

  insert into runs select copy.* from clones
  join submissions on submissions.id = seed join runs on runs.id = submissions.run_id,
  jsonb_populate_record(runs, jsonb_build_object('id', clones.run_id, 'submission_id', clones.id, 'result', '')) as copy;

  insert into submissions select copy.* from clones join submissions on submissions.id = seed,
  jsonb_populate_record(submissions, to_jsonb(clones) || jsonb_build_object(
    'design_id', clones.id, 'position', 1000 + n, 'search', clones.file_name || E'\\n' || clones.project,
    'review_state', (array['open', 'sent', 'answered', 'signed-off'])[least(4, 1 + n / 7 % 20)],
    'assignee', nullif('審査担当' || n / 3 % 9, '審査担当0'), 'flagged', n % 280 = 100)) as copy order by n;

  with recheck as (
    insert into rechecks (id, trigger, scheduled_for, finished_at) values (gen_random_uuid(), 'schedule', now(), now()) returning id
  )
  insert into recheck_items (recheck_id, submission_id, state, verdict_before, verdict_after, newly_failing)
  select recheck.id, clones.id, 'done', 'deficient', 'deficient', greatest(0, n % 28 - 23) from recheck, clones;
  commit;`;

const TABLE_BYTES = `
  select sum(pg_total_relation_size(oid))::float as bytes from pg_class where relkind = 'r' and relnamespace = 'public'::regnamespace`;

const SEED_BYTES = `
  select avg(pg_column_size(bytes))::float as workbook, avg(pg_column_size(design))::float as design, avg(pg_column_size(result))::float as result
  from submissions join workbooks using (sha256) join designs on designs.submission_id = submissions.id join runs on runs.id = run_id`;

/** The bytes that one design takes. `rows` is all that is not its workbook, its stored design or its result. */
export type DiskSpace = Record<'workbook' | 'design' | 'result' | 'rows', number>;

/** Adds that many copies of the archive's designs. The database's own triggers list and count them. */
export async function cloneDesigns(url: string, count: number): Promise<DiskSpace> {
  const client = new Client(url);
  await client.connect();
  try {
    const tableBytes = async (): Promise<number> =>
      (await client.query<{ bytes: number }>(TABLE_BYTES)).rows[0].bytes;
    const [seeds] = (await client.query<Omit<DiskSpace, 'rows'>>(SEED_BYTES)).rows;
    const before = await tableBytes();
    await client.query(CLONE(count));
    // An archive grows over years, and autovacuum has long since done this.
    await client.query('vacuum analyze');
    return { ...seeds, rows: ((await tableBytes()) - before) / count };
  } finally {
    await client.end();
  }
}
