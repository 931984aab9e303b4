import {
  acceptancesIn,
  type ComparedFinding,
  type Comparison,
  findingKey,
  followSubmissions,
  isUnverified,
  judgeAcceptances,
  type Result,
  type ReviewItem,
  reviewItems,
  type ReviewLog,
} from '@pipeaudit/audit';
import { type Design } from '@pipeaudit/design';
import { RULES } from '@pipeaudit/rules';
import { decodeDocument, decodeResult } from '@pipeaudit/store/offline';
import type { OverviewView } from './answers';

/** The stored records that a result's review needs. The design and the earlier results are still encoded. */
export interface ReviewRecords extends ReviewLog {
  designId: string;
  /** The run whose findings the design's numbers start with. */
  firstNumbered?: string;
  /** Present while this submission is the one that is signed off, and no re-check has found a new failure in it. */
  signOff?: { by: string; at: string; note?: string };
  design?: Uint8Array;
  /** The design's readable submissions before this one, the oldest first. */
  earlier: { id: string; file: string; runId: string; result: Uint8Array; design?: Uint8Array }[];
}

export interface JudgedReview
  extends Pick<OverviewView, 'acceptances' | 'previous'>, Pick<ReviewRecords, 'signOff'> {
  items: ReviewItem[];
}

function numbered(comparison: Comparison, items: readonly ReviewItem[]): Comparison {
  const byKey = new Map(items.map((item) => [item.key, item]));
  const add = (one: ComparedFinding): ComparedFinding => {
    const item = byKey.get(findingKey(one));
    return { ...one, number: item?.number, isAnswered: item?.progress === 'answered' || undefined };
  };
  const { fixed, stillOpen, new: added, unverified } = comparison;
  return {
    fixed: fixed.map(add),
    stillOpen: stillOpen.map(add),
    new: added.map(add),
    unverified: unverified.map(add),
  };
}

/** Makes each waiver of a finding that is not verified agree with its item. */
function acceptancesOf(
  result: Result,
  records: ReviewRecords,
  items: readonly ReviewItem[],
  design?: Design,
): JudgedReview['acceptances'] {
  const unverified = new Map(items.filter(isUnverified).map((item) => [item.key, item]));
  return judgeAcceptances(acceptancesIn(records.decisions), result, design).map((one) => {
    const item = unverified.get(findingKey(one));
    return item ? { ...one, state: item.decision?.id === one.id ? 'in-force' : 'lapsed' } : one;
  });
}

/** A result's numbered findings and questions with their review, and how it differs from the submission before it. */
export function reviewOf(result: Result, records: ReviewRecords): JudgedReview {
  const design = records.design && decodeDocument<Design>(records.design);
  const earlier = records.earlier.map((one) => ({
    ...one,
    result: decodeResult(one.result),
    design: one.design && decodeDocument<Design>(one.design),
  }));
  const followed = followSubmissions(RULES, [...earlier, { result, design }]);
  const items = reviewItems(result, records, design, followed);
  const last = earlier.at(-1);
  return {
    items,
    signOff: records.signOff,
    acceptances: acceptancesOf(result, records, items, design),
    previous: last &&
      followed && {
        id: last.id,
        file: last.file,
        project: last.result.project,
        mismatches: followed.mismatches,
        comparison: numbered(followed.comparison, items),
      },
  };
}
