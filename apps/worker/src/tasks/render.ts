import { type Lang } from '@pipeaudit/design';
import { renderBatchReport, renderReport } from '@pipeaudit/report';
import { assemble, type Dossier, emptyResult } from '@pipeaudit/rules';
import {
  type BatchLine,
  decodeDossier,
  encodeDossier,
  type PackState,
  reviewOf,
  type ReviewPapers,
  Standards,
} from '@pipeaudit/store/offline';
import { type AuditInput, auditOf } from './audit';
import { VERSIONS } from '../versions';

export interface RunInput {
  result: Uint8Array;
  stamp: string;
  /** How to reproduce the run, when it is wanted in its other language. */
  again?: AuditInput;
}

/** A result that this release would not reproduce stays in the language that it was recorded in. */
async function dossierIn({ result, stamp, again }: RunInput): Promise<Dossier> {
  const recorded = decodeDossier(result);
  if (!again || Standards.of(again.packs).stampOf(recorded.head, VERSIONS) !== stamp) return recorded;
  const translated = (await auditOf(again)).dossier;
  return translated.head.verdict === recorded.head.verdict ? translated : recorded;
}

export async function translation(input: RunInput): Promise<Buffer> {
  return encodeDossier(await dossierIn(input));
}

export async function report(input: RunInput & { papers: ReviewPapers }): Promise<Buffer> {
  const result = assemble(await dossierIn(input));
  const { acceptances, previous } = reviewOf(result, input.papers);
  return renderReport(result, { acceptances: acceptances.filter(({ withdrawn }) => !withdrawn), previous });
}

export function batchReport({
  lines,
  lang,
  packs,
}: {
  lines: BatchLine[];
  lang: Lang;
  packs: PackState;
}): Promise<Buffer> {
  const { library } = Standards.of(packs);
  const pairs = new Map(
    lines.flatMap(({ summary }) =>
      summary?.baseline ? [[`${summary.standard} ${summary.baseline}`, summary]] : [],
    ),
  );
  const amendments = [...pairs.values()].flatMap(
    ({ standard, baseline }) =>
      emptyResult({ file: '', lang, standard: library.get(standard), baseline: library.get(baseline!) })
        .amendments,
  );
  return renderBatchReport(
    lines.map(({ file_name: file, summary, error }) =>
      summary ? { file, summary } : { file, cause: error ?? '' },
    ),
    { lang, amendments: [...new Map(amendments.map((amendment) => [amendment.id, amendment])).values()] },
  );
}
