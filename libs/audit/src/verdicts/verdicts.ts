import { type Design, type Discipline, type Lang, type Text, text } from '@pipeaudit/design';
import { noCounts, type Part } from '../dossier';
import { type DisciplineResult, type DisciplineVerdict, type Result, type Verdict } from '../result';
import { STATUSES } from '../result';
import { disciplinesWrittenIn } from './own-columns';
import { unreachedQuestion, questionsOf } from './questions';
import { ALL_DISCIPLINES, disciplineOfRule, isArithmetic, isInScope, isDecisive, type Scope } from './scope';

type Counts = Part['counts'];

/** All that a discipline's verdict rests on. */
interface Evidence {
  counts: Counts;
  /** The standard has a decisive rule for it. */
  isCovered: boolean;
  /** The submission has none of its inputs, and its rules need them. */
  isAbsent: boolean;
  /** A decisive rule gave an answer. */
  isJudged: boolean;
  /** The submission has some of its inputs, but no rule of the standard could be applied to them. */
  isOutOfReach: boolean;
  /** A faulty input stands that may be its own. */
  isInDoubt: boolean;
}

const IN_DOUBT = text(
  'この分野に関わる可能性のある入力の誤り、または解釈できないセルがあります。',
  'A wrong or unclear input may belong to this discipline.',
);
const OUT_OF_REACH = text(
  '基準の規定による照査は行えていません。',
  'No rule of the standard could be applied.',
);

function countsIn(parts: readonly Part[], discipline: Discipline): Counts {
  const sum = noCounts();
  for (const { byDiscipline } of parts)
    for (const status of STATUSES) sum[status] += byDiscipline?.[discipline]?.[status] ?? 0;
  return sum;
}

function verdictFrom(evidence: Evidence): [DisciplineVerdict, reason?: Text] {
  if (evidence.counts.fail > 0) return ['deficient'];
  if (evidence.isAbsent) return ['not-submitted'];
  if (evidence.counts['not-checked'] > 0) return ['incomplete'];
  if (!evidence.isCovered) return ['no-rules'];
  if (evidence.isOutOfReach) return ['incomplete', OUT_OF_REACH];
  if (evidence.isInDoubt) return ['incomplete', IN_DOUBT];
  return [evidence.isJudged ? 'compliant' : 'not-applicable'];
}

function overall(parts: readonly Part[], verdicts: readonly DisciplineVerdict[]): Verdict {
  if (parts.some(({ counts }) => counts.fail > 0)) return 'deficient';
  const isOpen =
    parts.some(({ counts }) => counts['not-checked'] > 0) ||
    verdicts.some((verdict) => verdict === 'incomplete' || verdict === 'not-submitted');
  return isOpen || !verdicts.includes('compliant') ? 'incomplete' : 'compliant';
}

interface Review {
  design: Design;
  /** The ids of the rules that the standard has. */
  inForce: readonly string[];
  scope: Scope;
  lang: Lang;
}

/** The verdicts and the questions. No part is opened, so carried parts count just as fresh ones do. */
export function conclude(
  parts: readonly Part[],
  { design, inForce, scope, lang }: Review,
): Required<Pick<Result, 'verdict' | 'disciplines' | 'questions'>> {
  const written = disciplinesWrittenIn(design);
  // Most rules are applied to each pipe, so with no pipes they say nothing at all.
  const hasNoPipes = design.pipes.length === 0;
  const evidenceOf = (discipline: Discipline): Evidence => {
    const isCheckedBy = (isOfKind: (rule: string) => boolean): boolean => {
      const ofKind = parts.filter(({ id }) => isOfKind(id));
      const { pass, advisory, fail } = countsIn(ofKind, discipline);
      return pass + advisory + fail > 0;
    };
    const counts = countsIn(parts, discipline);
    const isCovered = inForce.some((id) => isDecisive(id) && disciplineOfRule(id) === discipline);
    const [isRecalculated, isJudged] = [isArithmetic, isDecisive].map(isCheckedBy);
    const isPresent = written.has(discipline) || isRecalculated;
    // Only water hammer can be worked out from the other sheets. Any other discipline with no inputs of its own
    // would pass on defaults alone.
    // The design pressure of a pipe with no rating is judged in its structural calculation.
    const isDerived = discipline === 'hammer' && (isJudged || written.has('strength'));
    return {
      counts,
      isCovered,
      isAbsent: !isPresent && (counts['not-checked'] > 0 || (isCovered && !isDerived)),
      isJudged,
      isOutOfReach: !isJudged && (isRecalculated || hasNoPipes),
      isInDoubt: parts.some(({ inDoubt }) => inDoubt?.includes(discipline)),
    };
  };

  const disciplines = {} as Record<Discipline, DisciplineResult>;
  const absent: Discipline[] = [];
  const unreached: Discipline[] = [];
  for (const discipline of ALL_DISCIPLINES) {
    disciplines[discipline] = { verdict: 'out-of-scope', counts: noCounts() };
    if (!isInScope(discipline, scope)) continue;
    const evidence = evidenceOf(discipline);
    const [verdict, reason] = verdictFrom(evidence);
    disciplines[discipline] = { verdict, counts: evidence.counts, reason: reason?.[lang] };
    if (evidence.isAbsent) absent.push(discipline);
    if (reason === OUT_OF_REACH) unreached.push(discipline);
  }
  const verdicts = Object.values(disciplines).map(({ verdict }) => verdict);
  const asked = parts.flatMap(({ questions = [] }) => questions);
  const questions = questionsOf(asked, absent, lang);
  // A finding that waits on several inputs is in each of their questions, but counts once for its discipline.
  for (const question of questions)
    if (question.kind === 'discipline')
      question.count = disciplines[question.disciplines[0]].counts['not-checked'];
  questions.push(...unreached.map((discipline) => unreachedQuestion(discipline, lang)));
  return { verdict: overall(parts, verdicts), disciplines, questions };
}
