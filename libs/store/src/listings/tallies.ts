import { type RawBuilder, sql } from 'kysely';
import { type Facets } from './tables';

/** The sum of the selected rows of `tallies`. */
export const TOTAL = sql<number>`coalesce(sum(count), 0)::integer`;

/** Whether a listing or a tally has these facets. One that is undefined may have any value. */
export function hasFacets(facets: Partial<Facets>): RawBuilder<unknown> {
  return sql`facets @> ${JSON.stringify(facets)}::jsonb`;
}
