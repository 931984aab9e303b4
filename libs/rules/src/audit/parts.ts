import { type Discipline } from '@pipeaudit/design';
import { type Edition, type Pack, ruleKey } from '../packs/pack';
import { type Calculation, type Finding, listedOnce } from '../result';
import { Context } from './context';
import { type Part, tallyOf } from './dossier';
import { evaluate, type Evaluation, isSilent, judgementOf, orNotApplicable } from './evaluate';
import { findingOf, reported, type Wording } from './finding';
import { type Footprint } from './footprint';
import { groundsOf } from './grounds';
import { NotChecked } from './not-checked';
import { disciplinesAtFault } from './own-columns';
import { Asking } from './questions';
import { Comparer } from './revision';
import { type Rule, type Section, type Subject, WHOLE_DESIGN, wholeDesign } from './rule';
import { disciplineOfRule, isInScope, type Scope } from './scope';
import { type Session } from './session';
import { type Trace } from './trace';

/** What all the parts of one audit share. */
export interface Setting {
  session: Session;
  standard: Pack;
  baseline?: Pack;
  scope: Scope;
  wording: Wording;
}

/** A fresh part. Its footprint is whole only when the audit ends, and is absent if it cannot be carried over. */
export type Made = Omit<Part, 'id' | 'reads'> & { footprint?: Footprint };

/** The network as a whole matters only to the discipline that solves it. A wrong id matters to all. */
function disciplineOf(
  rule: Rule,
  subject: Subject<unknown>,
  { standard }: Setting,
  footprint: Footprint,
): Discipline | undefined {
  if (subject.discipline) return subject.discipline;
  if (rule.id !== 'input.topology' || subject.type !== 'design')
    return disciplineOfRule(rule.id) ?? undefined;
  const key = ruleKey('sewer.capacity');
  footprint.keys.add(key);
  return standard.edition.has(key) ? 'sewers' : 'hydraulics';
}

/**
 * The subjects in scope, each with its discipline. A rule that cannot even list its subjects still answers:
 * once, for the whole design, and in every scope.
 */
function withSubjects(
  rule: Rule,
  earlier: readonly Finding[],
  setting: Setting,
  footprint: Footprint,
): [Rule, Subject<unknown>[]] {
  try {
    const subjects = rule
      .subjects(setting.session.design, earlier)
      .map((subject) => ({ ...subject, discipline: disciplineOf(rule, subject, setting, footprint) }));
    return [rule, subjects.filter(({ discipline }) => isInScope(discipline, setting.scope))];
  } catch (error) {
    const check = (): never => {
      throw error;
    };
    return [{ ...rule, check }, wholeDesign()];
  }
}

/** Whether the finding would be the very same beside another baseline, and no fault is to be logged again. */
function standsAlone(finding: Finding, evaluation: Evaluation): boolean {
  if ('error' in evaluation) return evaluation.error instanceof NotChecked;
  return !isSilent(evaluation) && finding.status === judgementOf(evaluation).status;
}

export function rulePart(listed: Rule, earlier: readonly Finding[], setting: Setting): Made {
  const { session, standard, baseline, wording } = setting;
  const key = ruleKey(listed.id);
  const footprint = session.footprintOf(listed);
  footprint.keys.add(key);
  const entry = standard.edition.get(key) ?? baseline?.edition.get(key);
  const [rule, subjects] = entry ? withSubjects(listed, earlier, setting, footprint) : [listed, []];
  const comparer = baseline && Comparer.of(baseline, standard);
  const findings: Finding[] = [];
  const traces: Trace[] = [];
  const asking = new Asking(wording.lang, wording.workbookLang);
  let mayCarry = true;
  for (const subject of subjects) {
    const under = (edition: Edition): Evaluation =>
      evaluate(session, edition, footprint, key, rule, subject.item);
    const after = under(standard.edition);
    const before = !baseline || after.trace.holdsFor(baseline.edition) ? after : under(baseline.edition);
    if (isSilent(after) && isSilent(before)) continue;
    const finding = findingOf(rule, subject, orNotApplicable(after), entry!.clause, wording);
    finding.discipline = subject.discipline;
    if (comparer) {
      const revision = comparer.compare(before, after, under);
      revision.baselineValue = reported(revision.baselineValue);
      revision.baselineLimit = reported(revision.baselineLimit);
      finding.revision = revision;
    }
    if (finding.status !== 'not-checked') traces.push(after.trace);
    else asking.add(finding, 'error' in after && after.error instanceof NotChecked ? after.error : undefined);
    mayCarry &&= standsAlone(finding, after);
    findings.push(finding);
  }
  const faults = listedOnce(findings)
    .filter(({ discipline, status }) => !discipline && (status === 'fail' || status === 'not-checked'))
    .map(({ cells }) => cells);
  return {
    title: findings.length > 0 ? rule.title[wording.lang] : undefined,
    footprint: mayCarry ? footprint : undefined,
    ...tallyOf(findings),
    inDoubt: disciplinesAtFault(session.design, faults),
    questions: asking.questions(),
    ...groundsOf(rule.id, traces, wording.lang),
    body: bodyOf(findings, []),
  };
}

/** Made apart, so that the closure keeps none of the audit's working memory. */
function bodyOf(findings: Finding[], calculations: Calculation[]): Part['body'] {
  return () => ({ findings, calculations });
}

export function sectionPart(section: Section, findings: readonly Finding[], setting: Setting): Made {
  const { session, standard, baseline, scope, wording } = setting;
  const isWanted = section.inEveryScope ?? isInScope(disciplineOfRule(section.rule), scope);
  const key = ruleKey(section.rule);
  const footprint = session.footprintOf(section);
  footprint.keys.add(key);
  let mayCarry = true;
  const build = (pack: Pack | undefined): ReturnType<Section['build']> => {
    if (!isWanted || !pack?.edition.has(key)) return {};
    const run = Context.run(
      session,
      pack.edition,
      (c) => section.build(c, wording.lang, findings),
      footprint,
    );
    if ('value' in run) return run.value;
    if (run.error instanceof NotChecked) return {};
    wording.onError(run.error, section.rule, WHOLE_DESIGN);
    mayCarry = false;
    return {};
  };
  const { calculations = [], transients, hydraulics, layout } = build(standard);
  const byBaseline = hydraulics?.byStandard && build(baseline).hydraulics?.byStandard;
  return {
    footprint: mayCarry ? footprint : undefined,
    ...tallyOf([]),
    assumptions: [],
    unconfirmed: [],
    hydraulics: byBaseline ? { ...hydraulics, byBaseline } : hydraulics,
    layout,
    transients,
    body: bodyOf([], calculations),
  };
}
