import {
  type AmendmentSummary,
  type AmendmentTally,
  type PackSummary,
  type ResultSummary,
  type Verdict,
} from '@pipeaudit/audit';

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

/** Descriptions, in the report's language, of what the summaries name by id. */
export interface Described {
  amendments: readonly AmendmentSummary[];
  /** The built-in packs need not be among them. */
  packs: readonly PackSummary[];
}

/**
 * What moves a design's findings: each amendment by its id, and any other difference between the two standards by
 * their ids with a space between. An amendment's id has no space.
 */
export function causesOf(summary: ResultSummary): Record<string, AmendmentTally> {
  const { amendments, baseline, standard, newlyFailing, newlyPassing, changed, metres } = summary;
  // A summary that an earlier release stored has no such tally.
  const isUnexplained = Object.keys(amendments).length === 0 && newlyFailing + newlyPassing + changed > 0;
  const rest = isUnexplained
    ? { newlyFailing, newlyPassing, changed, metres: metres.affected }
    : summary.unattributed;
  return rest ? { ...amendments, [`${baseline} ${standard}`]: rest } : amendments;
}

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

/** The sums of one rule's or one amendment's counts over a batch. */
export interface Total<Key extends string> {
  id: string;
  sums: Record<Key, number>;
  /** For each count, the number of designs in which it is above 0. */
  designs: Record<Key, number>;
}

export function totalsOf<Key extends string>(
  tallies: readonly Record<string, Record<Key, number>>[],
): Total<Key>[] {
  const totals = new Map<string, Total<Key>>();
  for (const [id, tally] of tallies.flatMap((one) => Object.entries(one))) {
    const total = totals.get(id) ?? ({ id, sums: {}, designs: {} } as Total<Key>);
    totals.set(id, total);
    for (const key of Object.keys(tally) as Key[]) {
      total.sums[key] = (total.sums[key] ?? 0) + tally[key];
      total.designs[key] = (total.designs[key] ?? 0) + Number(tally[key] > 0);
    }
  }
  return [...totals.values()];
}
