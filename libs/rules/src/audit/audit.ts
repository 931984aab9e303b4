import { type Design, type Lang } from '@pipeaudit/design';
import { amendmentsBetween, type Edition, type Pack, ruleKey } from '../packs/pack';
import { type Finding, type Result, type Verdict } from '../result';
import { RULES, SECTIONS } from '../rules';
import { Context } from './context';
import { evaluate, type Evaluation, isSilent, orNotApplicable } from './evaluate';
import { findingOf, reported, type Wording } from './finding';
import { Grounds } from './grounds';
import { NotChecked } from './not-checked';
import { Comparer } from './revision';
import { type Rule, WHOLE_DESIGN, wholeDesign } from './rule';
import { Session } from './session';

export interface AuditOptions {
  file: string;
  standard: Pack;
  baseline?: Pack;
  lang: Lang;
  /** Told of each rule that throws. The rule itself answers `not-checked`. */
  onRuleError?: (error: unknown, rule: string, subject: string) => void;
  /** In place of all the rules. */
  rules?: readonly Rule[];
}

/** A result with no findings yet. It stays `unreadable` until an audit says otherwise. */
export function emptyResult({ file, lang, standard, baseline }: AuditOptions): Result {
  return {
    format: 1,
    file,
    lang,
    standard: standard.id,
    baseline: baseline?.id,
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

function verdictOf(findings: readonly Finding[]): Verdict {
  const any = (wanted: Finding['status']): boolean => findings.some(({ status }) => status === wanted);
  if (any('fail')) return 'deficient';
  return any('not-checked') || !any('pass') ? 'incomplete' : 'compliant';
}

/** A rule that cannot even list its subjects still answers: once, for the whole design. */
function withSubjects(rule: Rule, design: Design): [Rule, ReturnType<Rule['subjects']>] {
  try {
    return [rule, rule.subjects(design)];
  } catch (error) {
    const check = (): never => {
      throw error;
    };
    return [{ ...rule, check }, wholeDesign()];
  }
}

function findingsOf(
  listed: Rule,
  session: Session,
  options: AuditOptions,
  wording: Wording,
  grounds: Grounds,
): Finding[] {
  const { standard, baseline } = options;
  const key = ruleKey(listed.id);
  const entry = standard.edition.get(key) ?? baseline?.edition.get(key);
  if (!entry) return [];
  const [rule, subjects] = withSubjects(listed, session.design);
  const comparer = baseline && Comparer.of(baseline, standard);
  const findings: Finding[] = [];
  for (const subject of subjects) {
    const under = (edition: Edition): Evaluation => evaluate(session, edition, rule, subject.item);
    const after = under(standard.edition);
    const before = !baseline || after.trace.holdsFor(baseline.edition) ? after : under(baseline.edition);
    if (isSilent(after) && isSilent(before)) continue;
    const finding = findingOf(rule, subject, orNotApplicable(after), entry.clause, wording);
    if (comparer) {
      const revision = comparer.compare(before, after, under);
      revision.baselineValue = reported(revision.baselineValue);
      revision.baselineLimit = reported(revision.baselineLimit);
      finding.revision = revision;
    }
    if (finding.status !== 'not-checked') grounds.add(rule.id, after.trace);
    findings.push(finding);
  }
  return findings;
}

function addSections(
  result: Result,
  session: Session,
  { standard, baseline }: AuditOptions,
  wording: Wording,
): void {
  for (const section of SECTIONS) {
    const build = (pack: Pack | undefined): ReturnType<typeof section.build> => {
      if (!pack?.edition.has(ruleKey(section.rule))) return {};
      const run = Context.run(session, pack.edition, (c) => section.build(c, result.lang, result.findings));
      if ('value' in run) return run.value;
      if (!(run.error instanceof NotChecked)) wording.onError(run.error, section.rule, WHOLE_DESIGN);
      return {};
    };
    const { calculations = [], transients = [], hydraulics, layout } = build(standard);
    result.calculations.push(...calculations);
    result.transients.push(...transients);
    result.layout = layout ?? result.layout;
    Object.assign(result.hydraulics, hydraulics);
    const byBaseline = hydraulics?.byStandard && build(baseline).hydraulics?.byStandard;
    if (byBaseline) result.hydraulics.byBaseline = byBaseline;
  }
}

/** Checks a design against a standard, and compares each finding with what the baseline would say. */
export function audit(design: Design, options: AuditOptions): Result {
  const { lang, rules = RULES, onRuleError = (): void => undefined } = options;
  const wording: Wording = { lang, workbookLang: design.lang, onError: onRuleError };
  const session = new Session(design);
  const grounds = new Grounds(design, lang);
  const result = emptyResult(options);
  result.findings = rules.flatMap((rule) => {
    const findings = findingsOf(rule, session, options, wording, grounds);
    if (findings.length > 0) result.rules[rule.id] = rule.title[lang];
    return findings;
  });
  if (rules === RULES) addSections(result, session, options, wording);
  return Object.assign(result, {
    project: design.conditions.name,
    verdict: verdictOf(result.findings),
    assumptions: grounds.assumptions,
    unconfirmed: grounds.unconfirmed,
    ignored: design.ignored,
  });
}
