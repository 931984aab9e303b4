import { assemble, type Dossier, emptyResult, type Result } from '@pipeaudit/audit';
import { renderMarked } from '@pipeaudit/checker';
import { type Lang } from '@pipeaudit/design';
import {
  type LetterHeading,
  renderBatchReport,
  renderLetter,
  renderReport,
  type Review,
} from '@pipeaudit/report';
import { reviewOf, type ReviewRecords, Standards } from '@pipeaudit/service/offline';
import {
  type BatchLine,
  decodeDossier,
  encodeDocument,
  encodeDossier,
  type PackState,
} from '@pipeaudit/store/offline';
import { bundleFiles, openReturnedFile, UnreadableError } from '@pipeaudit/workbook';
import { VERSIONS } from '../versions';
import { type CheckInput, runCheck } from './run-check';

export interface RunInput {
  result: Uint8Array;
  stamp: string;
  /** How to reproduce the run, when it is wanted in its other language. */
  again?: CheckInput;
}

/** A result that this release would not reproduce stays in the language that it was recorded in. */
async function dossierIn({ result, stamp, again }: RunInput): Promise<Dossier> {
  const recorded = decodeDossier(result);
  if (!again || Standards.of(again.packs).stampOf(recorded.head, VERSIONS) !== stamp) return recorded;
  const translated = (await runCheck(again)).dossier;
  return translated.head.verdict === recorded.head.verdict ? translated : recorded;
}

export async function translation(input: RunInput): Promise<Buffer> {
  return encodeDossier(await dossierIn(input));
}

type ReviewedRun = RunInput & { review: ReviewRecords };

async function reviewed(input: ReviewedRun): Promise<[Result, Review]> {
  const result = assemble(await dossierIn(input));
  const { acceptances, ...review } = reviewOf(result, input.review);
  return [
    result,
    {
      ...review,
      reference: input.review.designId,
      acceptances: acceptances.filter(({ withdrawn }) => !withdrawn),
    },
  ];
}

export async function report(input: ReviewedRun): Promise<Buffer> {
  return renderReport(...(await reviewed(input)));
}

export async function letter(input: ReviewedRun & { heading: LetterHeading }): Promise<Buffer> {
  return renderLetter(...(await reviewed(input)), input.heading);
}

export async function returned({ bytes }: { bytes: Uint8Array }): Promise<Buffer> {
  return encodeDocument(await openReturnedFile(bytes));
}

/** The marked copies as a bundle, which keeps their names, or else the reason why the file has none. */
export async function marked(
  input: ReviewedRun & { bytes: Uint8Array; lang: Lang },
): Promise<Buffer | { error: string }> {
  try {
    return Buffer.from(bundleFiles(await renderMarked(input.bytes, ...(await reviewed(input)))));
  } catch (error) {
    if (error instanceof UnreadableError) return { error: error.reason[input.lang] };
    throw error;
  }
}

export function batchReport({
  name,
  lines,
  lang,
  packs,
}: {
  name: string;
  lines: BatchLine[];
  lang: Lang;
  packs: PackState;
}): Promise<Buffer> {
  const { library } = Standards.of(packs);
  const pairs = new Map(
    lines.flatMap(({ summary }) =>
      summary && library.has(summary.standard) ? [[`${summary.standard} ${summary.baseline}`, summary]] : [],
    ),
  );
  const heads = [...pairs.values()].map(({ standard, baseline }) =>
    emptyResult({
      file: '',
      lang,
      standard: library.get(standard),
      baseline: baseline ? library.get(baseline) : undefined,
    }),
  );
  return renderBatchReport(
    lines.map(({ file_name: file, summary, error }) =>
      summary ? { file, summary } : { file, cause: error ?? '' },
    ),
    {
      lang,
      name,
      amendments: heads.flatMap((head) => head.amendments),
      packs: heads.flatMap((head) => head.packs),
    },
  );
}
