import { judgeAcceptances, type Result } from '@pipeaudit/audit';
import { type Design, type Lang } from '@pipeaudit/design';
import { compareResults } from '@pipeaudit/rules';
import { decodeDocument, decodeResult } from './documents';
import { type KeptAcceptance } from './records/acceptances';
import { type Store } from './store';
import { type Row } from './tables';
import { type OverviewView } from './views';

/** What a result is reviewed against, with its documents still encoded. */
export interface ReviewPapers {
  acceptances: KeptAcceptance[];
  design?: Uint8Array;
  previous?: { id: string; file: string; runId: string; result: Uint8Array };
}

export async function reviewPapers(
  { acceptances, archive }: Store,
  submission: Row<'submissions'>,
): Promise<ReviewPapers> {
  const kept = await acceptances.of(submission.design_id);
  const design = kept.length > 0 ? await archive.design(submission.id) : undefined;
  const before = await archive.previous(submission);
  const run = before?.run_id && (await archive.run(before.run_id));
  const previous = run
    ? { id: before.id, file: before.file_name, runId: run.id, result: run.result }
    : undefined;
  return { acceptances: kept, design: design?.design, previous };
}

export function reviewOf(
  result: Result,
  { acceptances, design, previous }: ReviewPapers,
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

export function reportKey(
  store: Store,
  runId: string,
  lang: Lang,
  { acceptances, previous }: ReviewPapers,
): string {
  return store.renderings.keyOf('report', runId, lang, acceptances, previous?.runId);
}
