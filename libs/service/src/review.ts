import { judgeAcceptances, type Result } from '@pipeaudit/audit';
import { type Design } from '@pipeaudit/design';
import { compareResults } from '@pipeaudit/rules';
import { decodeDocument, decodeResult, type StoredAcceptance } from '@pipeaudit/store/offline';
import type { OverviewView } from './answers';

/** The stored records that a result's review needs. The design and the earlier result are still encoded. */
export interface ReviewRecords {
  acceptances: StoredAcceptance[];
  design?: Uint8Array;
  previous?: { id: string; file: string; runId: string; result: Uint8Array };
}

/** Whether each acceptance still holds for a result, and how the result differs from the submission before it. */
export function reviewOf(
  result: Result,
  { acceptances, design, previous }: ReviewRecords,
): Pick<OverviewView, 'acceptances' | 'previous'> {
  return {
    acceptances: judgeAcceptances(acceptances, result, design && decodeDocument<Design>(design)),
    previous: previous && {
      id: previous.id,
      file: previous.file,
      comparison: compareResults(decodeResult(previous.result), result),
    },
  };
}
