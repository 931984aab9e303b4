import { type Design } from '@pipeaudit/design';
import { type Edition, type Pack, ruleKey } from '../packs/pack';
import { type Calculation, type Finding } from '../result';
import { Context } from './context';
import { type Part, tallyOf } from './dossier';
import { evaluate, type Evaluation, isSilent, judgementOf, orNotApplicable } from './evaluate';
import { findingOf, reported, type Wording } from './finding';
import { type Footprint } from './footprint';
import { groundsOf } from './grounds';
import { NotChecked } from './not-checked';
import { Comparer } from './revision';
import { type Rule, type Section, WHOLE_DESIGN, wholeDesign } from './rule';
import { type Session } from './session';
import { type Trace } from './trace';

/** What all the parts of one audit share. */
export interface Setting {
  session: Session;
  standard: Pack;
  baseline?: Pack;
  wording: Wording;
}

/** A fresh part. Its footprint is whole only when the audit ends, and is absent if it cannot be carried over. */
export type Made = Omit<Part, 'id' | 'reads'> & { footprint?: Footprint };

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

/** Whether the finding would be the very same beside another baseline, and no fault is to be logged again. */
function standsAlone(finding: Finding, evaluation: Evaluation): boolean {
  if ('error' in evaluation) return evaluation.error instanceof NotChecked;
  return !isSilent(evaluation) && finding.status === judgementOf(evaluation).status;
}

export function rulePart(listed: Rule, { session, standard, baseline, wording }: Setting): Made {
  const key = ruleKey(listed.id);
  const footprint = session.footprintOf(listed);
  footprint.keys.add(key);
  const entry = standard.edition.get(key) ?? baseline?.edition.get(key);
  const [rule, subjects] = entry ? withSubjects(listed, session.design) : [listed, []];
  const comparer = baseline && Comparer.of(baseline, standard);
  const findings: Finding[] = [];
  const traces: Trace[] = [];
  let mayCarry = true;
  for (const subject of subjects) {
    const under = (edition: Edition): Evaluation =>
      evaluate(session, edition, footprint, key, rule, subject.item);
    const after = under(standard.edition);
    const before = !baseline || after.trace.holdsFor(baseline.edition) ? after : under(baseline.edition);
    if (isSilent(after) && isSilent(before)) continue;
    const finding = findingOf(rule, subject, orNotApplicable(after), entry!.clause, wording);
    if (comparer) {
      const revision = comparer.compare(before, after, under);
      revision.baselineValue = reported(revision.baselineValue);
      revision.baselineLimit = reported(revision.baselineLimit);
      finding.revision = revision;
    }
    if (finding.status !== 'not-checked') traces.push(after.trace);
    mayCarry &&= standsAlone(finding, after);
    findings.push(finding);
  }
  return {
    title: findings.length > 0 ? rule.title[wording.lang] : undefined,
    footprint: mayCarry ? footprint : undefined,
    ...tallyOf(findings),
    ...groundsOf(rule.id, traces, wording.lang),
    body: bodyOf(findings, []),
  };
}

/** Made apart, so that the closure keeps none of the audit's working memory. */
function bodyOf(findings: Finding[], calculations: Calculation[]): Part['body'] {
  return () => ({ findings, calculations });
}

export function sectionPart(section: Section, findings: readonly Finding[], setting: Setting): Made {
  const { session, standard, baseline, wording } = setting;
  const key = ruleKey(section.rule);
  const footprint = session.footprintOf(section);
  footprint.keys.add(key);
  let mayCarry = true;
  const build = (pack: Pack | undefined): ReturnType<Section['build']> => {
    if (!pack?.edition.has(key)) return {};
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
