import { type ReviewState, type Verdict } from '@pipeaudit/audit';
import { sql } from 'kysely';
import { type Database } from '../database';
import { hasFacets, TOTAL } from '../listings/tallies';

/** The number of current designs that have a result, and these facets. */
export interface ReviewCount {
  assignee: string | null;
  review: ReviewState;
  verdict: Verdict;
  designs: number;
}

/** Totals over the whole archive. They come from the tallies, so they take no longer as it grows. */
export class Overview {
  constructor(private readonly db: Database) {}

  async reviews(): Promise<ReviewCount[]> {
    const { rows } = await sql<ReviewCount>`
      select facets->>'assignee' as assignee, facets->>'review' as review, facets->>'verdict' as verdict, ${TOTAL} as designs
      from tallies where kind = 'all' and ${hasFacets({ superseded: false })} and facets->>'review' is not null
      group by 1, 2, 3 having sum(count) > 0 order by 1`.execute(this.db);
    return rows;
  }

  /** The signed-off designs that newly fail. */
  flagged(): Promise<number> {
    return this.current(hasFacets({ flagged: true }));
  }

  /** The files that failed or could not be read. */
  problems(): Promise<number> {
    return this.current(hasFacets({ problem: true }));
  }

  /** The rules that the most designs fail. */
  async faults(most: number): Promise<{ rule: string; designs: number }[]> {
    const { rows } = await sql<{ rule: string; designs: number }>`
      select substr(name, length('failing:') + 1) as rule, ${TOTAL} as designs
      from tallies where kind = 'current' and name like 'failing:%'
      group by name having sum(count) > 0 order by designs desc, name limit ${most}`.execute(this.db);
    return rows;
  }

  private async current(condition: ReturnType<typeof hasFacets>): Promise<number> {
    const { rows } = await sql<{ total: number }>`
      select ${TOTAL} as total from tallies
      where kind = 'all' and ${hasFacets({ superseded: false })} and ${condition}`.execute(this.db);
    return rows[0].total;
  }
}
