import {
  acceptancesIn,
  judgeAcceptances,
  type Result,
  type ReviewItem,
  reviewItems,
  type ReviewLog,
} from '@pipeaudit/audit';
import { type Design } from '@pipeaudit/design';
import { compareResults } from '@pipeaudit/rules';
import { decodeDocument, decodeResult } from '@pipeaudit/store/offline';
import type { OverviewView } from './answers';

/** The stored records that a result's review needs. The design and the earlier result are still encoded. */
export interface ReviewRecords extends ReviewLog {
  designId: string;
  /** The run whose findings the design's numbers start with. */
  firstNumbered?: string;
  /** Present while this submission is the one that is signed off, and no re-check has found a new failure in it. */
  signOff?: { by: string; at: string; note?: string };
  design?: Uint8Array;
  previous?: { id: string; file: string; runId: string; result: Uint8Array; design?: Uint8Array };
}

export interface JudgedReview
  extends Pick<OverviewView, 'acceptances' | 'previous'>, Pick<ReviewRecords, 'signOff'> {
  items: ReviewItem[];
}

/** A result's numbered findings and questions with their review, and how it differs from the submission before it. */
export function reviewOf(result: Result, records: ReviewRecords): JudgedReview {
  const { previous, signOff } = records;
  const design = records.design && decodeDocument<Design>(records.design);
  const before = previous && decodeResult(previous.result);
  const designs = design &&
    previous?.design && { before: decodeDocument<Design>(previous.design), after: design };
  const earlier = before && {
    result: before,
    comparison: compareResults(before, result, undefined, designs),
  };
  return {
    items: reviewItems(result, records, design, earlier),
    signOff,
    acceptances: judgeAcceptances(acceptancesIn(records.decisions), result, design),
    previous: earlier && { id: previous.id, file: previous.file, comparison: earlier.comparison },
  };
}
