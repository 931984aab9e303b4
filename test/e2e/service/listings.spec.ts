import { join } from 'node:path';
import { createLog } from '@pipeaudit/service';
import { Archive, type ArchiveFilter, backUp, restore, SORTS } from '@pipeaudit/store';
import fc from 'fast-check';
import { sql } from 'kysely';
import { connectDatabase, type Database } from '../../../libs/store/src/database';
import { migrate } from '../../../libs/store/src/migrations';
import { atEnd, scratch } from './support/processes';
import { ownDatabase } from './support/service';

const ROWS = 300;
const VERDICTS = ['deficient', 'incomplete', 'unreadable', 'compliant'] as const;

let url: string;
let db: Database;

function connect(address: string) {
  const opened = connectDatabase(address, createLog('silent'));
  atEnd(() => opened.destroy());
  return opened;
}

const idOf = (kind: string, n: string) => `md5('${kind}' || ${n})::uuid`;
const run = (query: string, on = db) =>
  sql
    .raw<any>(query)
    .execute(on)
    .then(({ rows }) => rows);

// The rows are stored in the released format, so the migration has to list them.
beforeAll(async () => {
  ({ url } = await ownDatabase());
  db = connect(url);
  await migrate(db, '0002-scope-and-together');
  await run(String.raw`
    insert into workbooks values ('w', '');
    insert into batches (id, name, open, created_by) select ${idOf('b', 'n')}, '', false, '' from generate_series(0, 2) as n;
    insert into submissions (id, batch_id, design_id, run_id, superseded, file_name, sha256, pinned, search, state, priority)
    select ${idOf('s', 'n')}, ${idOf('b', 'n % 3')}, ${idOf('s', 'n')}, case when n % 17 > 0 then ${idOf('r', 'n')} end,
      n % 11 = 0, '', 'w', false, (array['東幹線', '西幹線𠮷', '100%_a'])[1 + n % 3] || n % 40, 'done', 1
    from generate_series(1, ${ROWS}) as n;
    insert into runs
    select ${idOf('r', 'n')}, ${idOf('s', 'n')}, null, 'pack' || n % 2, null, 'ja', 0, '', '', 'stamp',
      (array['${VERDICTS.join("','")}'])[1 + n % 4], json_build_object('fail', n % 7), array['r' || n % 5, 'common'],
      array['a' || n % 3], '{}', format('{"project": "\u0000\ud800\\u0000", "rules": {"common": {"fail": %s}}}', n % 2)::json, ''
    from generate_series(1, ${ROWS}) as n`);
  await migrate(db);
});

const FILTERS = fc.record(
  {
    search: fc.constantFrom('幹線', '東', '幹線1', '𠮷', '線 西 2', '%', '0%_A', '線幹', '南'),
    verdict: fc.constantFrom(...VERDICTS),
    rule: fc.constantFrom('r1', 'common', 'none'),
    failing: fc.constantFrom('common', 'r1'),
    amendment: fc.constantFrom('a1'),
    standard: fc.constantFrom('pack0'),
    review: fc.constantFrom('open', 'sent'),
    assignee: fc.constantFrom('A0', 'A1'),
    superseded: fc.constant(true),
    batchId: fc.nat(2),
  },
  { requiredKeys: [] },
);

/** The archive's search, done the slow way on the tables themselves. */
function expected(rows: any[], filter: ArchiveFilter) {
  const {
    search = '',
    verdict,
    rule,
    failing,
    amendment,
    standard,
    review,
    assignee,
    superseded,
    batchId,
  } = filter;
  const rank = ({ verdict }: any) => (verdict ? VERDICTS.indexOf(verdict) : 9);
  const orders = {
    newest: (a: any, b: any) => b.position - a.position,
    oldest: (a: any, b: any) => a.position - b.position,
    name: (a: any, b: any) => a.by_name - b.by_name,
    severity: (a: any, b: any) =>
      rank(a) - rank(b) || b.counts?.fail - a.counts?.fail || b.position - a.position,
  };
  return rows
    .filter((row) =>
      search
        .toLowerCase()
        .split(' ')
        .every((word) => row.search.includes(word)),
    )
    .filter((row) => (!verdict || row.verdict === verdict) && (!standard || row.standard === standard))
    .filter(
      (row) => (!rule || row.rules?.includes(rule)) && (!amendment || row.amendments?.includes(amendment)),
    )
    .filter((row) => !failing || row.summary?.rules[failing]?.fail > 0)
    .filter((row) => !review || (row.review_state === review && row.verdict && row.verdict !== 'unreadable'))
    .filter((row) => !assignee || row.assignee === assignee)
    .filter((row) => (batchId ? row.batch_id === batchId : superseded || !row.superseded))
    .sort(orders[filter.sort!])
    .map(({ id }) => id);
}

async function expectExact(on: Database) {
  const batches = await run('select id from batches', on);
  const rows = await run(
    `select s.id, position, batch_id, superseded, search, review_state, assignee, verdict, counts, rules, amendments,
      summary, runs.standard, row_number() over (order by search, position)::integer as by_name
    from submissions as s left join runs on runs.id = run_id`,
    on,
  );
  const paging = fc.record({ page: fc.integer({ min: 1, max: 4 }), pageSize: fc.constantFrom(1, 7, 90) });
  const property = fc.asyncProperty(
    FILTERS,
    fc.nat(3),
    fc.constantFrom(...SORTS),
    paging,
    async (all, keep, sort, { page, pageSize }) => {
      // A few filters at a time, since many together match nothing.
      const chosen = Object.fromEntries(Object.entries(all).filter((_, index) => index % 4 === keep));
      const filter = { ...chosen, sort, batchId: batches[chosen.batchId as number]?.id };
      const ids = expected(rows, filter);
      const found = await new Archive(on).list({ ...filter, page, pageSize });
      expect([found.total, found.rows.map(({ id }) => id)]).toEqual([
        ids.length,
        ids.slice((page - 1) * pageSize, page * pageSize),
      ]);
    },
  );
  await fc.assert(property, { seed: 18, numRuns: 150 });
}

const totals = (on: Database) =>
  run(
    'select kind, name, facets, sum(count) from tallies group by 1, 2, 3 having sum(count) <> 0 order by 1, 2, 3',
    on,
  );

it('lists and counts what was stored before the migration', () => expectExact(db));

it('stays exact while many transactions change it, in opposite orders, and some roll back', async () => {
  const change = (n: number, turn: number) =>
    `update submissions set assignee = 'A${turn % 2}', review_state = '${turn % 3 ? 'sent' : 'open'}' where id = ${idOf('s', `${n}`)}`;
  const writer = async (_: unknown, first: number) => {
    for (let turn = 0; turn < 15; turn++) {
      const work = db.transaction().execute(async (tx) => {
        for (const step of [0, 1])
          await run(change(1 + first + 16 * turn + 8 * step, first + turn + step), tx);
        if (turn % 5 === 4) throw new RangeError('Rolled back');
      });
      await work.catch((error) => expect(error).toBeInstanceOf(RangeError));
    }
  };
  await Promise.all(Array.from({ length: 8 }, writer));
  await run(
    'delete from runs where submission_id in (select id from submissions where position % 10 = 0); delete from submissions where position % 10 = 0',
  );
  await expectExact(db);
});

it('does not make one writer wait for another', async () => {
  await db.transaction().execute(async (tx) => {
    await run(`update submissions set assignee = 'A0', flagged = true where position = 1`, tx);
    await run(`update submissions set assignee = 'A0', flagged = true where position = 13`);
  });
  expect(await run('select from tally_changes')).not.toEqual([]);
  await expectExact(db);
});

it('has the same totals after a restore, which counts everything afresh', async () => {
  const file = join(scratch(), 'backup');
  await run("insert into mail_settings (recipients, lang) values ('{a@office.example}', 'ja')");
  await backUp(db, file);
  await run('create database copy');
  const copy = connect(Object.assign(new URL(url), { pathname: 'copy' }).href);
  await migrate(copy);
  await run("insert into mail_settings (recipients, lang) values ('{}', 'en')", copy);
  await restore(copy, file);
  expect(await totals(copy)).toEqual(await totals(db));
  expect(await run('select recipients from mail_settings', copy)).toEqual([
    { recipients: ['a@office.example'] },
  ]);
  await expectExact(copy);
});
