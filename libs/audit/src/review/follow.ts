import { type Design, grouped } from '@pipeaudit/design';
import { type Rule } from '../context/rule';
import { findingKey } from '../findings/finding';
import { type Question, type Result } from '../result';
import { compareResults, type Comparison } from './compare';
import { type Mismatch, mismatchesOf } from './mismatch';
import { type Numbered, numberFindings } from './numbers';

export interface Submitted {
  result: Result;
  design?: Design;
}

/** What the submissions before this one left open, and what became of it. */
export interface Followed {
  /** The findings and questions, each as it was last raised. */
  raised: readonly Numbered[];
  /** The keys of those that this result does not raise, though it does not show them fixed. */
  unverified: ReadonlySet<string>;
  comparison: Comparison;
  /** How it differs from the submission just before it. */
  mismatches: Mismatch[];
}

interface Raised {
  item: Numbered;
  from: Submitted;
}

function isLeftOut({ disciplines }: Question, { scope, verdict }: Result): boolean {
  return verdict === 'unreadable' || disciplines.some((one) => scope && !scope.includes(one));
}

/** Judges each item against the submission that last raised it. */
function step(
  rules: readonly Rule[],
  raised: readonly Raised[],
  previous: Submitted,
  current: Submitted,
): Followed {
  const pairWith = ({ design }: Submitted): Parameters<typeof mismatchesOf>[0] | undefined =>
    design && current.design && { before: design, after: current.design };
  const compare = (from: Submitted): Comparison =>
    compareResults(rules, from.result, current.result, undefined, pairWith(from));
  const mismatchesWith = (from: Submitted): Mismatch[] => {
    const pair = pairWith(from);
    return pair ? mismatchesOf(pair) : [];
  };
  const comparison = compare(previous);
  const open = new Set(numberFindings(current.result).map(({ key }) => key));
  const unverified = new Set<string>();
  for (const [from, group] of grouped(raised, (one) => one.from)) {
    const isOther = mismatchesWith(from).length > 0;
    const keys = new Set(group.map(({ item }) => item.key));
    const own = from === previous ? comparison : compare(from);
    if (from !== previous) {
      comparison.new = comparison.new.filter((one) => !keys.has(findingKey(one)));
      for (const outcome of ['fixed', 'stillOpen', 'unverified'] as const)
        comparison[outcome] = comparison[outcome].concat(
          own[outcome].filter((one) => keys.has(findingKey(one))),
        );
    }
    const unseen = new Set(own.unverified.map(findingKey));
    for (const { key, finding, question } of group.map(({ item }) => item)) {
      if (open.has(key)) continue;
      if (finding ? unseen.has(findingKey(finding)) : isOther || isLeftOut(question!, current.result))
        unverified.add(key);
    }
  }
  return {
    raised: raised.map(({ item }) => item),
    unverified,
    comparison,
    mismatches: mismatchesWith(previous),
  };
}

/**
 * Follows findings and questions through a design's submissions, the oldest first. One that was not verified goes on
 * to the next, so that sending the same workbook twice closes nothing. Undefined for a first submission.
 */
export function followSubmissions(rules: readonly Rule[], all: readonly Submitted[]): Followed | undefined {
  let followed: Followed | undefined;
  let raised: Raised[] = [];
  for (const [at, from] of all.slice(0, -1).entries()) {
    const unverified = followed?.unverified;
    raised = [
      ...raised.filter(({ item }) => unverified?.has(item.key)),
      ...numberFindings(from.result).map((item) => ({ item, from })),
    ];
    followed = step(rules, raised, from, all[at + 1]);
  }
  return followed;
}
