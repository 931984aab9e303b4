import { type Basis, type Change, type Finding, type Status } from '@pipeaudit/audit';
import { type DisciplineVerdict, type Question, type SubjectType, type Verdict } from '@pipeaudit/audit';
import { type Discipline, DISCIPLINES, type Excluded, type Lang, type Text, text } from '@pipeaudit/design';
import { groupBy } from './group';

export const VERDICT_LABELS: Record<Verdict, Text> = {
  compliant: text('適合', 'Compliant'),
  deficient: text('不適合', 'Deficient'),
  incomplete: text('照査未了', 'Incomplete'),
  unreadable: text('読取不可', 'Unreadable'),
};

export const DISCIPLINE_VERDICT_LABELS: Record<DisciplineVerdict, Text> = {
  compliant: VERDICT_LABELS.compliant,
  deficient: VERDICT_LABELS.deficient,
  incomplete: VERDICT_LABELS.incomplete,
  'not-submitted': text('未提出', 'Not submitted'),
  'not-applicable': text('該当なし', 'Nothing to check'),
  'no-rules': text('この基準では照査しない', 'Not covered by the standard'),
  'out-of-scope': text('照査範囲外', 'Out of scope'),
};

export const STATUS_LABELS: Record<Status, Text> = {
  fail: text('不適合', 'Fail'),
  advisory: text('助言', 'Advisory'),
  'not-checked': text('未照査', 'Not checked'),
  pass: text('適合', 'Pass'),
  'not-applicable': text('対象外', 'Not applicable'),
};

export const CHANGE_LABELS: Record<Change, Text> = {
  'newly-failing': text('改定により不適合', 'Newly failing'),
  'newly-passing': text('改定により解消', 'Newly passing'),
  changed: text('改定により変化', 'Changed'),
  unchanged: text('影響なし', 'Unchanged'),
};

export const BASIS_LABELS: Record<Basis, Text> = {
  printed: text('基準に記載', 'Printed in the standard'),
  secondary: text('二次資料による', 'Secondary source'),
  unconfirmed: text('原典未確認', 'Unconfirmed'),
};

export const EXCLUSION_LABELS: Record<Excluded['why'], Text> = {
  'struck-out': text('取り消し線', 'Struck out'),
  hidden: text('合計に含まれない非表示の行', 'A hidden row that the totals leave out'),
};

const SUBJECT_LABELS: Record<SubjectType, Text> = {
  design: text('設計全体', 'Whole design'),
  node: text('節点', 'Node'),
  pipe: text('管路', 'Pipe'),
  cell: text('セル', 'Cell'),
  fitting: text('異形管', 'Fitting'),
  pump: text('ポンプ', 'Pump'),
  scenario: text('ケース', 'Scenario'),
};

export const HEADERS = {
  status: text('判定', 'Status'),
  verdict: text('判定', 'Verdict'),
  rule: text('規則ID', 'Rule id'),
  check: text('照査項目', 'Check'),
  kind: text('種別', 'Type'),
  subject: text('対象', 'Subject'),
  cell: text('セル', 'Source cell'),
  value: text('値', 'Value'),
  limit: text('基準値', 'Limit'),
  unit: text('単位', 'Unit'),
  clause: text('条項', 'Clause'),
  working: text('計算', 'Working'),
  remedy: text('対応', 'Remedy'),
  reply: text('回答', 'Reply'),
  scope: text('照査の範囲', 'Scope'),
  count: text('件数', 'Count'),
  revision: text('改定の影響', 'Revision'),
  amendment: text('改定項目', 'Amendment'),
  file: text('ファイル', 'File'),
  project: text('地区名', 'Project'),
  standard: text('適用基準', 'Standard'),
  baseline: text('比較基準（改定前）', 'Compared with'),
  written: text('作成日', 'Written on'),
};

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

/** A list that stops at `most` and says how many more there are. */
export function listOf(items: readonly string[], lang: Lang, most = 30): string {
  const shown = items.slice(0, most).join(lang === 'ja' ? '、' : ', ');
  const rest = items.length - most;
  return rest > 0 ? text(`${shown} ほか ${rest} 件`, `${shown} and ${rest} more`)[lang] : shown;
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

export function disciplineList(disciplines: readonly Discipline[], lang: Lang): string {
  const names = disciplines.map((discipline) => DISCIPLINES[discipline][lang]);
  return listOf(names, lang) || text('なし', 'none')[lang];
}

/** Stands next to a verdict that a scope limits. */
export function scopeLabel(scope: readonly Discipline[], lang: Lang): string {
  const names = disciplineList(scope, lang);
  return text(`${names}のみ`, `${names} only`)[lang];
}

/** `index` is from 0. */
export function questionNumber(index: number, lang: Lang): string {
  return `${text('問', 'Q')[lang]}${index + 1}`;
}

export function questionLine(question: Question, index: number, lang: Lang): string {
  return `${questionNumber(index, lang)}. ${question.text}`;
}

export function questionSubjects(
  { subjects, hasMoreSubjects }: Question,
  lang: Lang,
  most = Infinity,
): string {
  const hasMore = hasMoreSubjects === true || subjects.length > most;
  return subjectList(subjects.slice(0, most), lang, most) + (hasMore ? text(' ほか', ' and more')[lang] : '');
}
