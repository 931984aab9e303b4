import { type Dossier, dossierOf, emptyResult } from '@pipeaudit/audit';
import { checkDesignInParts, checkWorkbookInParts } from '@pipeaudit/checker';
import { type Design, type Discipline, type Lang, type Text } from '@pipeaudit/design';
import { DEFAULT_STANDARD } from '@pipeaudit/rules';
import {
  decodeDocument,
  messageOf,
  type PackState,
  Standards,
  type Target,
  type Wish,
  worded,
} from '@pipeaudit/store/offline';
import { parseMapping } from '@pipeaudit/workbook';

export interface AuditInput {
  file: string;
  source: { bytes: Uint8Array; mapping: string | null } | { design: Uint8Array } | { refusal: Text };
  wish: Wish;
  /** The upload named the standard, so the workbook's own word on it does not count. */
  isExplicit: boolean;
  lang?: Lang;
  /** Null for every discipline. */
  scope: Discipline[] | null;
  packs: PackState;
}

export interface Audited {
  dossier: Dossier;
  design?: Design;
  /** The pack that the design follows from now on. */
  named: string;
  /** What the rules that threw said. */
  ruleErrors: string[];
}

/** Checks a workbook, or its stored Design, against what its wish comes to under those packs. */
export async function auditOf(
  { file, source, wish, isExplicit, lang, scope, packs }: AuditInput,
  earlier?: Dossier,
): Promise<Audited> {
  const standards = Standards.of(packs);
  const ruleErrors: string[] = [];
  const onRuleError = (error: unknown, rule: string, subject: string): void => {
    if (ruleErrors.length < 10) ruleErrors.push(`${rule} on ${subject}: ${messageOf(error)}`);
  };
  let named = wish.named ?? DEFAULT_STANDARD;
  const choose = (inWorkbook: string): Target => {
    named = wish.named ?? (wish.pinned ? standards.successorOf(inWorkbook) : inWorkbook);
    return standards.targetOf({ ...wish, named });
  };
  // Left to choose, the checker also reports a 適用基準 that it does not know.
  const choice = isExplicit ? standards.targetOf(wish) : { choose };
  const options = { file, lang, scope: scope ?? undefined, packs: standards.library, onRuleError, ...choice };

  let checked: Pick<Audited, 'dossier' | 'design'>;
  if ('refusal' in source) {
    const standard = standards.library.get(standards.targetOf(wish).standard);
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
    const mapping = source.mapping === null ? undefined : parseMapping(source.mapping, 'mapping');
    checked = await checkWorkbookInParts(source.bytes, { ...options, mapping });
  }
  return { ...checked, named, ruleErrors };
}
