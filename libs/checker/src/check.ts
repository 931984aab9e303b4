import { createHash } from 'node:crypto';
import {
  assemble,
  type AuditOptions,
  type Dossier,
  dossierOf,
  emptyResult,
  normalScope,
  type Result,
} from '@pipeaudit/audit';
import { type Design, type Discipline, type Lang, type Teaching } from '@pipeaudit/design';
import { DEFAULT_STANDARD, auditInParts, PackLibrary } from '@pipeaudit/rules';
import { type Mapping, readDesign, UnreadableError } from '@pipeaudit/workbook';
import { type PackChoice, packsFor, standardNamedBy } from './standard';
import { buildVersions } from './version';

export interface CheckOptions extends PackChoice {
  /** The name to show in the result. */
  file: string;
  /** By default, the language of the workbook's headers. */
  lang?: Lang;
  /** By default, the built-in packs. */
  packs?: PackLibrary;
  mapping?: Mapping;
  /** Reviewers' corrections of the reading, and the values that they supplied. */
  teaching?: Teaching;
  /** Limits the review to these disciplines. By default, it covers all. */
  scope?: readonly Discipline[];
  onRuleError?: AuditOptions['onRuleError'];
}

export interface Checked {
  result: Result;
  /** Absent when the file is unreadable. */
  design?: Design;
}

/** A result in the parts that a later check of the same design can carry over. */
export interface CheckedInParts {
  dossier: Dossier;
  design?: Design;
}

/** Only a dossier that is kept for a later check needs the digest of its inputs, which takes a while. */
function dossierFor(read: Design, options: CheckOptions, isKept: boolean, earlier?: Dossier): Dossier {
  const { file, lang = read.lang, packs = PackLibrary.builtIn(), onRuleError } = options;
  const scope = normalScope(options.scope);
  const { named, design } =
    options.standard === undefined ? standardNamedBy(read, packs) : { named: options.standard, design: read };
  const inputs = isKept
    ? createHash('sha256')
        .update(JSON.stringify([buildVersions().checker, lang, scope, design]))
        .digest('hex')
    : undefined;
  return auditInParts(design, {
    file,
    lang,
    scope,
    onRuleError,
    inputs,
    earlier,
    ...packsFor(named, options, packs),
  });
}

async function readAndAudit(
  bytes: Uint8Array,
  options: CheckOptions,
  isKept: boolean,
): Promise<CheckedInParts> {
  const { file, mapping, teaching, scope, lang = 'ja', packs = PackLibrary.builtIn() } = options;
  const fallback = packsFor(DEFAULT_STANDARD, options, packs);
  let design: Design;
  try {
    design = await readDesign(bytes, { fileName: file, mapping, teaching });
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    const { reason } = error;
    // With no headers to go by, the cause is given in both languages.
    const cause = options.lang ? reason[lang] : `${reason.ja} / ${reason.en}`;
    return { dossier: dossierOf({ ...emptyResult({ file, lang, scope, ...fallback }), error: cause }) };
  }
  return { dossier: dossierFor(design, options, isKept), design };
}

/** With `earlier`, only the rules that a change of pack reaches run again. */
export function checkDesignInParts(design: Design, options: CheckOptions, earlier?: Dossier): Dossier {
  return dossierFor(design, options, true, earlier);
}

export function checkWorkbookInParts(bytes: Uint8Array, options: CheckOptions): Promise<CheckedInParts> {
  return readAndAudit(bytes, options, true);
}

export function checkDesign(design: Design, options: CheckOptions): Result {
  return assemble(dossierFor(design, options, false));
}

/** From bytes to a result. A file that is no design gives the verdict `unreadable`; it does not throw. */
export async function checkWorkbook(bytes: Uint8Array, options: CheckOptions): Promise<Checked> {
  const { dossier, design } = await readAndAudit(bytes, options, false);
  return { result: assemble(dossier), design };
}
