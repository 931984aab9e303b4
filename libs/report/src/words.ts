import { type Finding } from '@pipeaudit/audit';
import { type Question } from '@pipeaudit/audit';
import { listOf, PHRASES, SUBJECT_LABELS } from '@pipeaudit/audit/labels';
import { type Lang } from '@pipeaudit/design';
import { groupBy } from './group';

type Subject = Pick<Finding, 'subject' | 'subjectType' | 'case'>;

export function subjectKind({ subjectType }: Subject, lang: Lang): string {
  return SUBJECT_LABELS[subjectType][lang];
}

/** The id as the workbook spells it, with the flow case or scenario. */
export function subjectName(finding: Subject, lang: Lang): string {
  const name = finding.subjectType === 'design' ? SUBJECT_LABELS.design[lang] : finding.subject;
  return finding.case === undefined ? name : `${name} (${finding.case})`;
}

/** kN/m2 as kN/m². */
export function unitLabel(unit: string | undefined): string | undefined {
  return unit?.replace('m2', 'm²').replace('m3', 'm³');
}

/** Such as "Pipe: P1, P2", a line for each kind of subject. */
export function subjectList(findings: readonly Subject[], lang: Lang, most?: number): string {
  return groupBy(findings, ({ subjectType }) => subjectType)
    .map((group) => {
      const names = listOf([...new Set(group.map((finding) => subjectName(finding, lang)))], lang, most);
      return group[0].subjectType === 'design' ? names : `${subjectKind(group[0], lang)}: ${names}`;
    })
    .join('\n');
}

/** For a result with no review, whose questions are numbered in their order. `index` is from 0. */
export function questionLine(question: Question, index: number): string {
  return `Q${index + 1}. ${question.text}`;
}

export function questionSubjects(
  { subjects, hasMoreSubjects }: Question,
  lang: Lang,
  most = Infinity,
): string {
  const hasMore = hasMoreSubjects === true || subjects.length > most;
  return subjectList(subjects.slice(0, most), lang, most) + (hasMore ? PHRASES.andMore[lang] : '');
}
