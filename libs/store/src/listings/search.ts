import { type ReviewState, type Verdict } from '@pipeaudit/audit';
import { type RawBuilder, sql } from 'kysely';
import { type Database, offsetOf, type PageOfRows, type Paging, searchable } from '../database';
import { type SubmissionState } from '../tables';
import { type Facets } from './tables';
import { hasFacets, TOTAL } from './tallies';

/** Each has an index. */
const ORDERS = {
  newest: { by: ['position'], descending: true },
  oldest: { by: ['position'], descending: false },
  name: { by: ['left(search, 200)', 'position'], descending: false },
  severity: { by: ['severity', 'position'], descending: true },
};

export type Sort = keyof typeof ORDERS;
export const SORTS = Object.keys(ORDERS) as Sort[];

export interface ArchiveFilter {
  search?: string;
  verdict?: Verdict;
  state?: SubmissionState;
  amendment?: string;
  /** A rule that fails or advises. */
  rule?: string;
  /** A rule that fails. */
  failing?: string;
  standard?: string;
  batchId?: string;
  problems?: boolean;
  superseded?: boolean;
  review?: ReviewState;
  assignee?: string;
  unassigned?: boolean;
  flagged?: boolean;
  voided?: boolean;
  sort?: Sort;
}

interface Conditions {
  facets: Partial<Facets>;
  labels: string[];
  words: string[];
  batchId?: string;
}

function conditionsOf(filter: ArchiveFilter): Conditions {
  const { verdict, state, standard, review, flagged, batchId, voided = false } = filter;
  const facets = {
    verdict,
    state,
    standard,
    review,
    flagged,
    voided,
    assignee: filter.unassigned ? null : filter.assignee,
    problem: filter.problems || undefined,
    superseded: filter.superseded || batchId || voided ? undefined : false,
  };
  const labels = (['rule', 'failing', 'amendment'] as const).flatMap((kind) =>
    filter[kind] ? `${kind}:${filter[kind]}` : [],
  );
  return { facets, labels, words: searchable(filter.search).split(/\s+/).filter(Boolean), batchId };
}

/** Without `byIndex`, the conditions are hidden from the planner, which then reads the rows in their order. */
function whereOf({ facets, labels, words, batchId }: Conditions, byIndex: boolean): RawBuilder<boolean> {
  const tests = [hasFacets(facets), ...words.map((word) => sql`strpos(search, ${word}) > 0`)];
  if (labels.length > 0) tests.push(sql`labels @> ${labels}::text[]`);
  if (byIndex) tests.push(...words.map((word) => sql`grams @> grams_of(${word}, least(2, length(${word})))`));
  const all = sql.join(tests, sql` and `);
  return sql`${byIndex ? all : sql`coalesce(${all}, false)`} ${batchId ? sql`and batch_id = ${batchId}` : sql``}`;
}

/** A tally has the total, unless there are words to find or several labels. Then the matches are counted. */
function totalOf(conditions: Conditions): RawBuilder<number> {
  const { facets, labels, words, batchId } = conditions;
  const keys = [
    ...labels.map((label) => ['label', label]),
    ...(batchId ? [['batch', batchId.toLowerCase()]] : []),
  ];
  if (words.length > 0 || keys.length > 1)
    return sql`select count(*)::integer from listings where ${whereOf(conditions, true)}`;
  const [kind, name] = keys[0] ?? ['all', ''];
  return sql`select ${TOTAL} from tallies where kind = ${kind} and name = ${name} and ${hasFacets(facets)}`;
}

/** The ids of one page of the archive, in order. The work does not grow with the rows that the filter leaves out. */
export async function findListings(
  db: Database,
  filter: ArchiveFilter & Paging,
): Promise<PageOfRows<string>> {
  const conditions = conditionsOf(filter);
  const counted = await sql<{ total: number; stored: number }>`
    select (${totalOf(conditions)}) as total, (select max(position) from listings) as stored`.execute(db);
  const { total, stored } = counted.rows[0];
  const before = offsetOf(filter);
  const limit = Math.min(filter.pageSize, total - before);
  if (limit <= 0) return { rows: [], total };

  // A page near the end is read from the end.
  const after = total - before - limit;
  const [isFromEnd, skipped] = [after < before, Math.min(before, after)];
  const { by, descending } = ORDERS[filter.sort ?? 'newest'];
  const order = sql.raw(by.map((key) => `${key} ${descending === isFromEnd ? 'asc' : 'desc'}`).join());
  // Either all the matches are fetched and sorted, or the rows are read in order until the page is full. The planner
  // has to guess which reads fewer rows, but here the total is known.
  const isFew = total < ((skipped + limit) * stored) / total;
  const { rows } = await sql<{ id: string }>`
    with matching as ${sql.raw(isFew ? 'materialized' : '')} (
      select id, position, severity, search from listings where ${whereOf(conditions, isFew)}
    )
    select id from matching order by ${order} limit ${limit} offset ${skipped}`.execute(db);
  const ids = rows.map(({ id }) => id);
  return { rows: isFromEnd ? ids.reverse() : ids, total };
}
