import { type Result } from '@pipeaudit/audit';
import { DISCIPLINE_VERDICT_LABELS } from '@pipeaudit/audit/labels';
import { type Discipline, DISCIPLINES, type Lang } from '@pipeaudit/design';
import { questionLine, questionSubjects } from '@pipeaudit/report';

const MOST_SUBJECTS = 6;

/** What `check` prints under the line of a lone submission: each discipline's verdict, then the questions. */
export function detailLines({ disciplines, questions = [], lang: resultLang }: Result, lang: Lang): string[] {
  if (!disciplines) return [];
  const verdicts = (Object.keys(DISCIPLINES) as Discipline[]).map((discipline) => {
    const { verdict, reason } = disciplines[discipline];
    const line = `${DISCIPLINES[discipline][lang]}: ${DISCIPLINE_VERDICT_LABELS[verdict][lang]}`;
    return reason ? `${line} (${reason})` : line;
  });
  const asked = questions.map((question, index) => {
    const line = questionLine(question, index);
    if (question.kind === 'discipline' || question.subjects.length === 0) return line;
    return `${line} (${questionSubjects(question, resultLang, MOST_SUBJECTS).replaceAll('\n', '; ')})`;
  });
  return [...verdicts, ...asked].map((line) => `  ${line}`);
}
