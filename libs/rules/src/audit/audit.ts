import { type Design, type Discipline, type Lang } from '@pipeaudit/design';
import { amendmentsBetween, type Pack, ruleKey } from '../packs/pack';
import { type Finding, type Result } from '../result';
import { RULES, SECTIONS } from '../rules';
import { assemble, type Dossier, type Part } from './dossier';
import { digestOf } from './footprint';
import { readersAssumptions } from './grounds';
import { type Made, rulePart, sectionPart, type Setting } from './parts';
import { type Rule } from './rule';
import { normalScope } from './scope';
import { Session } from './session';
import { conclude } from './verdicts';

export interface AuditOptions {
  file: string;
  standard: Pack;
  baseline?: Pack;
  lang: Lang;
  /** Limits the review to these disciplines. */
  scope?: readonly Discipline[];
  /** Told of each rule that throws. The rule itself answers `not-checked`. */
  onRuleError?: (error: unknown, rule: string, subject: string) => void;
  /** In place of all the rules. */
  rules?: readonly Rule[];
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
      clause: amendment.clause[lang],
      before: amendment.before[lang],
      after: amendment.after[lang],
      movesFindings: amendment.changes.size > 0,
    })),
    calculations: [],
    assumptions: [],
    unconfirmed: [],
    ignored: [],
  };
}

export interface ExamineOptions extends AuditOptions {
  /** Stands for the design, the language, the scope and the release. */
  inputs?: string;
  /** Of an earlier audit. If it had the same inputs, the parts that these packs leave alone are carried over. */
  earlier?: Dossier;
}

/** The earlier parts whose every read both packs answer as the earlier standard did. */
function stillValid({ earlier, inputs, standard, baseline }: ExamineOptions): Map<string, Part> {
  if (inputs === undefined || earlier?.inputs !== inputs) return new Map();
  const holds = (key: string): boolean => {
    const entry = standard.edition.get(key);
    return (
      digestOf(entry) === earlier.entries[key] &&
      (!baseline || digestOf(baseline.edition.get(key)) === digestOf(entry))
    );
  };
  const valid = earlier.parts.filter(({ reads }) => reads?.every(holds));
  return new Map(valid.map((part) => [part.id, { ...part, carried: true }]));
}

/** Checks a design against a standard, and compares each finding with what the baseline would say. */
export function examine(design: Design, options: ExamineOptions): Dossier {
  const {
    lang,
    standard,
    baseline,
    scope,
    inputs,
    rules = RULES,
    onRuleError = (): void => undefined,
  } = options;
  const wording = { lang, workbookLang: design.lang, onError: onRuleError };
  const setting: Setting = { session: new Session(design), standard, baseline, scope, wording };
  const valid = stillValid(options);

  const made: (Part & Made)[] = [];
  /** A part that is made from other rules' findings is carried over only if those are. */
  const partOf = (
    id: string,
    takes: (rule: string) => boolean | undefined,
    make: (findings: Finding[]) => Made,
  ): Part & Made => {
    const taken = made.filter((part) => takes(part.id));
    const carried = taken.every((part) => part.carried) ? valid.get(id) : undefined;
    return carried ?? { id, ...make(taken.flatMap(({ body }) => body().findings)) };
  };
  for (const rule of rules)
    made.push(
      partOf(
        rule.id,
        (id) => rule.follows?.(id),
        (earlier) => rulePart(rule, earlier, setting),
      ),
    );
  const sections = (rules === RULES ? SECTIONS : []).map((section, index) =>
    partOf(
      `section ${index}`,
      (id) => section.shows?.(id),
      (shown) => sectionPart(section, shown, setting),
    ),
  );
  const parts = [...made, ...sections].map(({ footprint, ...part }): Part =>
    footprint ? { ...part, reads: footprint.allKeys() } : part,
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
      ignored: design.ignored,
      excluded: design.excluded ?? [],
    },
    inputs,
    entries: Object.fromEntries([...keys].map((key) => [key, digestOf(standard.edition.get(key))])),
    parts,
  };
}

export function audit(design: Design, options: AuditOptions): Result {
  return assemble(examine(design, options));
}
