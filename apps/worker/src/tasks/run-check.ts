import { type Dossier, dossierOf, emptyResult } from '@pipeaudit/audit';
import { checkDesignInParts, checkWorkbookInParts } from '@pipeaudit/checker';
import { type Design, type Discipline, type Lang, type Teaching, type Text } from '@pipeaudit/design';
import { DEFAULT_STANDARD } from '@pipeaudit/rules';
import { type RequestedPacks, Standards, type Target } from '@pipeaudit/service/offline';
import { decodeDocument, messageOf, type PackState, worded } from '@pipeaudit/store/offline';
import { parseMapping, type ReadOptions } from '@pipeaudit/workbook';

interface UploadedFile {
  bytes: Uint8Array;
  mapping: string | null;
  teaching?: Teaching;
}
export type Uploaded = UploadedFile | { refusal: Text };

export function readOptionsOf({ mapping, teaching }: UploadedFile): ReadOptions {
  return { mapping: mapping === null ? undefined : parseMapping(mapping, 'mapping'), teaching };
}

export interface CheckInput {
  file: string;
  source: Uploaded | { design: Uint8Array };
  requested: RequestedPacks;
  /** The upload named the standard, so the one that the workbook names is ignored. */
  isExplicit: boolean;
  lang?: Lang;
  /** Null for every discipline. */
  scope: Discipline[] | null;
  packs: PackState;
}

export interface CheckOutput {
  dossier: Dossier;
  design?: Design;
  /** The pack that the design follows from now on. */
  named: string;
  /** The messages of the rules that threw an error. */
  ruleErrors: string[];
}

/** Checks a workbook, or its stored Design, against the requested packs or those adopted in their place. */
export async function runCheck(
  { file, source, requested, isExplicit, lang, scope, packs }: CheckInput,
  earlier?: Dossier,
): Promise<CheckOutput> {
  const standards = Standards.of(packs);
  const ruleErrors: string[] = [];
  const onRuleError = (error: unknown, rule: string, subject: string): void => {
    if (ruleErrors.length < 10) ruleErrors.push(`${rule} on ${subject}: ${messageOf(error)}`);
  };
  let named = requested.named ?? DEFAULT_STANDARD;
  const choose = (inWorkbook: string): Target => {
    named = requested.named ?? (requested.pinned ? standards.successorOf(inWorkbook) : inWorkbook);
    return standards.targetOf({ ...requested, named });
  };
  // When the checker chooses the standard, it also reports a 適用基準 in the workbook that it does not know.
  const choice = isExplicit ? standards.targetOf(requested) : { choose };
  const options = { file, lang, scope: scope ?? undefined, packs: standards.library, onRuleError, ...choice };

  let checked: Pick<CheckOutput, 'dossier' | 'design'>;
  if ('refusal' in source) {
    const standard = standards.library.get(standards.targetOf(requested).standard);
    checked = {
      dossier: dossierOf({
        ...emptyResult({ file, lang: lang ?? 'ja', scope: options.scope, standard }),
        error: worded(source.refusal, lang),
      }),
    };
  } else if ('design' in source) {
    const design = decodeDocument<Design>(source.design);
    checked = { dossier: checkDesignInParts(design, options, earlier), design };
  } else {
    checked = await checkWorkbookInParts(source.bytes, { ...options, ...readOptionsOf(source) });
  }
  return { ...checked, named, ruleErrors };
}
