import { type ResultSummary, type Verdict } from '@pipeaudit/audit';

export interface CheckedEntry {
  file: string;
  summary: ResultSummary;
  /** The name of its own report. */
  report?: string;
}

/** A file that has no result: it could not be opened, timed out or was cancelled. */
export interface FailedEntry {
  file: string;
  cause: string;
}

export type BatchEntry = CheckedEntry | FailedEntry;

const SEVERITY: readonly Verdict[] = ['deficient', 'incomplete', 'compliant'];

function bySeverity({ summary: a }: CheckedEntry, { summary: b }: CheckedEntry): number {
  return (
    SEVERITY.indexOf(a.verdict) - SEVERITY.indexOf(b.verdict) ||
    b.counts.fail - a.counts.fail ||
    b.metres.failing - a.metres.failing ||
    b.counts.advisory - a.counts.advisory ||
    b.counts['not-checked'] - a.counts['not-checked']
  );
}

/** The designs, worst first, and the files that gave none. */
export function sortEntries(entries: Iterable<BatchEntry>): {
  designs: CheckedEntry[];
  failed: FailedEntry[];
} {
  const designs: CheckedEntry[] = [];
  const failed: FailedEntry[] = [];
  for (const entry of entries) {
    if (!('summary' in entry)) failed.push(entry);
    else if (entry.summary.verdict !== 'unreadable') designs.push(entry);
    else failed.push({ file: entry.file, cause: entry.summary.error ?? '' });
  }
  return { designs: designs.sort(bySeverity), failed };
}

/** The sums of one rule's or one amendment's figures over a batch. */
export interface Total<Figure extends string> {
  id: string;
  sums: Record<Figure, number>;
  /** For each figure, the number of designs in which it is above 0. */
  designs: Record<Figure, number>;
}

export function totalsOf<Figure extends string>(
  tallies: readonly Record<string, Record<Figure, number>>[],
): Total<Figure>[] {
  const totals = new Map<string, Total<Figure>>();
  for (const [id, tally] of tallies.flatMap((one) => Object.entries(one))) {
    const total = totals.get(id) ?? ({ id, sums: {}, designs: {} } as Total<Figure>);
    totals.set(id, total);
    for (const figure of Object.keys(tally) as Figure[]) {
      total.sums[figure] = (total.sums[figure] ?? 0) + tally[figure];
      total.designs[figure] = (total.designs[figure] ?? 0) + Number(tally[figure] > 0);
    }
  }
  return [...totals.values()];
}
