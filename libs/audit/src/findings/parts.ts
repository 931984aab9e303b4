import { type Discipline } from '@pipeaudit/design';
import { Context } from '../context/context';
import { type Dependencies } from '../context/dependencies';
import { type KeysRead } from '../context/keys-read';
import { NotChecked } from '../context/not-checked';
import { type Rule, type ReportSection, type Subject, WHOLE_DESIGN, wholeDesign } from '../context/rule';
import { type Session } from '../context/session';
import { type Part, tallyOf } from '../dossier';
import { type Edition, type Pack, ruleKey } from '../packs/pack';
import { type Calculation, type Finding, listedOnce } from '../result';
import { disciplinesAtFault } from '../verdicts/own-columns';
import { QuestionList } from '../verdicts/questions';
import { disciplineOfRule, isInScope, type Scope } from '../verdicts/scope';
import { evaluate, type Evaluation, isSilent, judgementOf, orNotApplicable } from './evaluate';
import { findingOf, reported, type Wording } from './finding';
import { lackedBy, premisesOf } from './premises';
import { Comparer } from './revision';
import { type TrustedCells } from './trusted';

/** What all the parts of one audit share. */
export interface AuditSetup {
  session: Session;
  rules: readonly Rule[];
  standard: Pack;
  baseline?: Pack;
  scope: Scope;
  wording: Wording;
  trusted: TrustedCells;
}

/**
 * A part that this audit made. `keysRead` is complete only when the audit ends, and is absent if the part cannot be
 * reused.
 */
export type NewPart = Omit<Part, 'id' | 'reads'> & { keysRead?: KeysRead };

/**
 * A fault of the network as a whole belongs to hydraulics or to sewers. A fault of one row's id belongs to no
 * single discipline.
 */
function disciplineOf(
  rule: Rule,
  subject: Subject<unknown>,
  { standard }: AuditSetup,
  keysRead: KeysRead,
): Discipline | undefined {
  if (subject.discipline) return subject.discipline;
  if (rule.id !== 'input.topology' || subject.type !== 'design')
    return disciplineOfRule(rule.id) ?? undefined;
  const key = ruleKey('sewer.capacity');
  keysRead.keys.add(key);
  return standard.edition.has(key) ? 'sewers' : 'hydraulics';
}

/**
 * The subjects in scope, each with its discipline. A rule that cannot even list its subjects still answers:
 * once, for the whole design, and in every scope.
 */
function withSubjects(
  rule: Rule,
  earlier: readonly Finding[],
  setup: AuditSetup,
  keysRead: KeysRead,
): [Rule, Subject<unknown>[]] {
  try {
    const subjects = rule
      .subjects(setup.session.design, earlier, setup.rules)
      .map((subject) => ({ ...subject, discipline: disciplineOf(rule, subject, setup, keysRead) }));
    return [rule, subjects.filter(({ discipline }) => isInScope(discipline, setup.scope))];
  } catch (error) {
    const check = (): never => {
      throw error;
    };
    return [{ ...rule, evaluate: check }, wholeDesign()];
  }
}

/**
 * Whether a finding can be reused. It cannot if only the baseline caused it, or if its rule threw an error, which
 * must be logged again.
 */
function standsAlone(finding: Finding, evaluation: Evaluation): boolean {
  if ('error' in evaluation) return evaluation.error instanceof NotChecked;
  return !isSilent(evaluation) && finding.status === judgementOf(evaluation).status;
}

export function rulePart(listed: Rule, earlier: readonly Finding[], setup: AuditSetup): NewPart {
  const { session, standard, baseline, wording } = setup;
  const key = ruleKey(listed.id);
  const keysRead = session.keysReadBy(listed);
  keysRead.keys.add(key);
  const entry = standard.edition.get(key) ?? baseline?.edition.get(key);
  const [rule, subjects] = entry ? withSubjects(listed, earlier, setup, keysRead) : [listed, []];
  const comparer = baseline && Comparer.of(baseline, standard);
  const findings: Finding[] = [];
  const dependencies: Dependencies[] = [];
  const passes: Dependencies[] = [];
  /** Those that are not checked, although they lack no input. */
  const held: Dependencies[] = [];
  const questionList = new QuestionList(wording.lang, wording.workbookLang);
  let mayCarry = true;
  for (const subject of subjects) {
    const under = (edition: Edition): Evaluation =>
      evaluate(session, edition, keysRead, key, rule, subject.item);
    const after = under(standard.edition);
    const before =
      !baseline || after.dependencies.holdsFor(baseline.edition) ? after : under(baseline.edition);
    if (isSilent(after) && isSilent(before)) continue;
    const finding = findingOf(rule, subject, orNotApplicable(after), entry!.clause, wording);
    finding.discipline = subject.discipline;
    if (comparer) {
      const revision = comparer.compare(before, after, under);
      revision.baselineValue = reported(revision.baselineValue);
      revision.baselineLimit = reported(revision.baselineLimit);
      finding.revision = revision;
    }
    if (finding.status !== 'not-checked') dependencies.push(after.dependencies);
    else
      questionList.add(
        finding,
        'error' in after && after.error instanceof NotChecked ? after.error : undefined,
      );
    if (finding.status !== 'fail' && finding.status !== 'not-checked') passes.push(after.dependencies);
    if (finding.status === 'not-checked' && !finding.missing?.length) held.push(after.dependencies);
    mayCarry &&= standsAlone(finding, after);
    findings.push(finding);
  }
  const faults = listedOnce(findings)
    .filter(({ discipline, status }) => !discipline && (status === 'fail' || status === 'not-checked'))
    .map(({ cells }) => cells);
  const { restsOn, ...premises } = premisesOf(rule.id, dependencies, wording.lang);
  return {
    title: findings.length > 0 ? rule.title[wording.lang] : undefined,
    keysRead: mayCarry ? keysRead : undefined,
    ...tallyOf(findings),
    inDoubt: disciplinesAtFault(session.design, faults),
    questions: questionList.questions(),
    ...premises,
    restsOn: [...restsOn, ...lackedBy(held)],
    trusted: setup.trusted.readBy(passes),
    body: bodyOf(findings, []),
  };
}

/** This is a function of its own so that the closure does not keep the audit's working data in memory. */
function bodyOf(findings: Finding[], calculations: Calculation[]): Part['body'] {
  return () => ({ findings, calculations });
}

export function sectionPart(
  section: ReportSection,
  findings: readonly Finding[],
  setup: AuditSetup,
): NewPart {
  const { session, standard, baseline, scope, wording } = setup;
  const isWanted = section.inEveryScope ?? isInScope(disciplineOfRule(section.rule), scope);
  const key = ruleKey(section.rule);
  const keysRead = session.keysReadBy(section);
  keysRead.keys.add(key);
  let mayCarry = true;
  const build = (pack: Pack | undefined): ReturnType<ReportSection['build']> => {
    if (!isWanted || !pack?.edition.has(key)) return {};
    const run = Context.run(session, pack.edition, (c) => section.build(c, wording.lang, findings), keysRead);
    if ('value' in run) return run.value;
    if (run.error instanceof NotChecked) return {};
    wording.onError(run.error, section.rule, WHOLE_DESIGN);
    mayCarry = false;
    return {};
  };
  const { calculations = [], transients, hydraulics, layout } = build(standard);
  const byBaseline = hydraulics?.byStandard && build(baseline).hydraulics?.byStandard;
  return {
    keysRead: mayCarry ? keysRead : undefined,
    ...tallyOf([]),
    assumptions: [],
    unconfirmed: [],
    hydraulics: byBaseline ? { ...hydraulics, byBaseline } : hydraulics,
    layout,
    transients,
    body: bodyOf([], calculations),
  };
}
