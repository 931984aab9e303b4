import { type Design, type Discipline, type Lang } from '@pipeaudit/design';
import { digestOf } from './context/keys-read';
import { type ReportSection, type Rule } from './context/rule';
import { Session } from './context/session';
import { type Dossier, type Part } from './dossier';
import { type NewPart, rulePart, sectionPart, type AuditSetup } from './findings/parts';
import { readersAssumptions, taughtIn } from './findings/premises';
import { TrustedCells } from './findings/trusted';
import { differencesBetween } from './packs/differences';
import { amendmentsBetween, type Pack, ruleKey } from './packs/pack';
import { type Finding, type Result } from './result';
import { normalScope } from './verdicts/scope';
import { conclude } from './verdicts/verdicts';

export interface AuditOptions {
  file: string;
  standard: Pack;
  baseline?: Pack;
  lang: Lang;
  /** Limits the review to these disciplines. */
  scope?: readonly Discipline[];
  /** Told of each rule that throws. The rule itself answers `not-checked`. */
  onRuleError?: (error: unknown, rule: string, subject: string) => void;
}

/** What an audit applies, in the order of the report. */
export interface Rulebook {
  rules: readonly Rule[];
  sections: readonly ReportSection[];
}

/** A result with no findings yet. It stays `unreadable` until an audit says otherwise. */
export function emptyResult({ file, lang, standard, baseline, scope }: AuditOptions): Result {
  return {
    format: 1,
    file,
    lang,
    standard: standard.id,
    baseline: baseline?.id,
    scope: normalScope(scope),
    verdict: 'unreadable',
    packs: (baseline ? [standard, baseline] : [standard]).map(({ id, title, fingerprint }) => ({
      id,
      title: title[lang],
      fingerprint,
    })),
    hydraulics: { asSubmitted: { nodes: [], pipes: [] }, byStandard: { nodes: [], pipes: [] } },
    transients: [],
    findings: [],
    rules: {},
    amendments: (baseline ? amendmentsBetween(baseline, standard) : []).map((amendment) => ({
      id: amendment.id,
      title: amendment.title?.[lang],
      clause: amendment.clause[lang],
      before: amendment.before[lang],
      after: amendment.after[lang],
      movesFindings: amendment.changes.size > 0,
    })),
    calculations: [],
    assumptions: [],
    unconfirmed: [],
    trusted: [],
    ignored: [],
  };
}

export interface PartsOptions extends AuditOptions {
  /** A digest of the design, the language, the scope and the checker's code. */
  inputs?: string;
  /**
   * The dossier of an earlier audit. If its inputs were the same, its parts are reused where the packs have not
   * changed.
   */
  earlier?: Dossier;
}

/**
 * The earlier parts that are still right. Each key that they read has the same entry in the standard as it had then.
 * The baseline either agrees with the standard on those keys, or differs from it in the same way as it did.
 */
function stillValid({ earlier, inputs, standard, baseline }: PartsOptions): Map<string, Part> {
  const valid = new Map<string, Part>();
  if (inputs === undefined || earlier?.inputs !== inputs) return valid;
  const differences = baseline && differencesBetween(baseline, standard);
  const holds = (key: string): boolean => digestOf(standard.edition.get(key)) === earlier.entries[key];
  const agrees = (key: string): boolean =>
    !baseline || digestOf(baseline.edition.get(key)) === earlier.entries[key];
  const differsAsBefore = (key: string): boolean => differences?.get(key) === earlier.differences?.[key];
  for (const part of earlier.parts) {
    if (!part.reads?.every(holds)) continue;
    if (part.reads.every(agrees)) valid.set(part.id, { ...part, carried: true });
    else if (part.reads.every(differsAsBefore)) valid.set(part.id, part);
  }
  return valid;
}

/** Checks a design against a standard, and compares each finding with what the baseline would say. */
export function auditInParts(design: Design, { rules, sections }: Rulebook, options: PartsOptions): Dossier {
  const { lang, standard, baseline, scope, inputs, onRuleError = (): void => undefined } = options;
  const wording = { lang, workbookLang: design.lang, onError: onRuleError };
  const trusted = new TrustedCells(design, lang);
  const setup: AuditSetup = {
    session: new Session(design),
    rules,
    standard,
    baseline,
    scope,
    wording,
    trusted,
  };
  const valid = stillValid(options);

  const made: (Part & NewPart)[] = [];
  /** A part that is made from other rules' findings is carried over only if those are. */
  const partOf = (
    id: string,
    takes: (rule: string) => boolean | undefined,
    make: (findings: Finding[]) => NewPart,
  ): Part & NewPart => {
    const taken = made.filter((part) => takes(part.id));
    const carried = taken.every((part) => part === valid.get(part.id)) ? valid.get(id) : undefined;
    return carried ?? { id, ...make(taken.flatMap(({ body }) => body().findings)) };
  };
  for (const rule of rules)
    made.push(
      partOf(
        rule.id,
        (id) => rule.follows?.(id),
        (earlier) => rulePart(rule, earlier, setup),
      ),
    );
  const calculations = sections.map((section, index) =>
    partOf(
      `section ${index}`,
      (id) => section.shows?.(id),
      (shown) => sectionPart(section, shown, setup),
    ),
  );
  const parts = [...made, ...calculations].map(({ keysRead, ...part }): Part =>
    keysRead ? { ...part, reads: keysRead.allKeys() } : part,
  );
  const keys = new Set(parts.flatMap(({ reads = [] }) => reads));
  const inForce = rules.map(({ id }) => id).filter((id) => standard.edition.has(ruleKey(id)));
  return {
    head: {
      ...emptyResult(options),
      project: design.conditions.name,
      files: design.files,
      ...conclude(parts, { design, inForce, scope, lang }),
      assumptions: readersAssumptions(design, lang),
      ...taughtIn(design, lang),
      ignored: design.ignored,
      excluded: design.excluded ?? [],
    },
    inputs,
    entries: Object.fromEntries([...keys].map((key) => [key, digestOf(standard.edition.get(key))])),
    differences:
      baseline &&
      Object.fromEntries([...differencesBetween(baseline, standard)].filter(([key]) => keys.has(key))),
    parts,
  };
}
