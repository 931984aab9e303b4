// The words that the page, the report and the command line share. This file is bundled into the page, so it
// may import only types, and those values of libs/design that apps/web/design.ts lists.
import { type Discipline, DISCIPLINES, type Excluded, type Lang, type Text, text } from '@pipeaudit/design';
import type { Basis, Change, DisciplineVerdict, Status, SubjectType, Taught, Verdict } from './result';
import type { AcceptanceState, Comparison, DecisionKind, Progress, ReviewState } from './review';

export { DISCIPLINES, text };

/** The meaning of a label's colour. The page and the report each choose the colours. */
export type Tone = 'bad' | 'warning' | 'unknown' | 'good' | 'muted' | 'revision';

export interface Label extends Text {
  tone: Tone;
}

function label(tone: Tone, words: Text): Label {
  return { ...words, tone };
}

export const VERDICT_LABELS: Record<Verdict, Label> = {
  deficient: label('bad', text('不適合', 'Deficient')),
  incomplete: label('warning', text('照査未了', 'Incomplete')),
  compliant: label('good', text('適合', 'Compliant')),
  unreadable: label('unknown', text('読取不可', 'Unreadable')),
};

export const DISCIPLINE_VERDICT_LABELS: Record<DisciplineVerdict, Label> = {
  deficient: VERDICT_LABELS.deficient,
  incomplete: VERDICT_LABELS.incomplete,
  compliant: VERDICT_LABELS.compliant,
  'not-submitted': label('unknown', text('未提出', 'Not submitted')),
  'not-applicable': label('muted', text('該当なし', 'Nothing to check')),
  'no-rules': label('muted', text('この基準では照査しない', 'Not covered by the standard')),
  'out-of-scope': label('muted', text('照査範囲外', 'Out of scope')),
};

export const STATUS_LABELS: Record<Status, Label> = {
  fail: label('bad', text('不適合', 'Fail')),
  advisory: label('warning', text('助言', 'Advisory')),
  'not-checked': label('unknown', text('未照査', 'Not checked')),
  pass: label('good', text('適合', 'Pass')),
  'not-applicable': label('muted', text('対象外', 'Not applicable')),
};

export const CHANGE_LABELS: Record<Change, Label> = {
  'newly-failing': label('revision', text('改定により不適合', 'Newly failing')),
  'newly-passing': label('good', text('改定により解消', 'Newly passing')),
  changed: label('muted', text('改定により変化', 'Changed')),
  unchanged: label('muted', text('影響なし', 'Unchanged')),
};

export const BASIS_LABELS: Record<Basis, Label> = {
  printed: label('muted', text('基準に記載', 'Printed in the standard')),
  secondary: label('warning', text('二次資料による', 'Secondary source')),
  unconfirmed: label('warning', text('原典未確認', 'Unconfirmed')),
};

export const OUTCOME_LABELS: Record<keyof Comparison, Label> = {
  new: label('bad', text('新規', 'New')),
  stillOpen: label('warning', text('未解消', 'Still open')),
  unverified: label('unknown', text('解消を確認できず', 'Not verified')),
  fixed: label('good', text('解消', 'Fixed')),
};

export const ACCEPTANCE_LABELS: Record<AcceptanceState, Label> = {
  'in-force': label('good', text('容認', 'Accepted')),
  lapsed: label('warning', text('判断が失効', 'Acceptance lapsed')),
  resolved: label('muted', text('解消済み', 'Resolved')),
};

export const DECISION_LABELS: Record<DecisionKind, Label> = {
  'must-fix': label('bad', text('要修正', 'Must fix')),
  waived: label('good', text('修正不要（容認）', 'Waived')),
  'not-a-fault': label('muted', text('指摘に当たらない', 'Not a fault')),
  settled: label('good', text('対応を確認済み', 'Settled')),
};

export const PROGRESS_LABELS: Record<Progress, Label> = {
  new: OUTCOME_LABELS.new,
  'still-open': OUTCOME_LABELS.stillOpen,
  answered: label('revision', text('回答あり', 'Answered')),
  unverified: OUTCOME_LABELS.unverified,
  fixed: OUTCOME_LABELS.fixed,
};

export const REVIEW_STATE_LABELS: Record<ReviewState, Label> = {
  open: label('warning', text('審査中', 'Open')),
  sent: label('unknown', text('送付済み', 'Sent')),
  answered: label('revision', text('回答受領', 'Answered')),
  'signed-off': label('good', text('審査完了', 'Signed off')),
};

/** Stands in place of `signed-off` once a re-check has found a new failure. */
export const FLAGGED = label('bad', text('審査完了後に不適合', 'Fails since sign-off'));

/** How a re-check changed a finding. */
export const DIGEST_CHANGES = {
  'newly-failing': label('bad', text('新たに不適合', 'Newly failing')),
  'newly-passing': label('good', text('新たに解消', 'Newly passing')),
  unverified: OUTCOME_LABELS.unverified,
};

/** What a reviewer's own finding and a question show in place of a status. */
export const ITEM_LABELS: Record<'own' | 'question', Label> = {
  own: label('bad', text('審査者の指摘', "Reviewer's finding")),
  question: label('unknown', text('確認事項', 'Question')),
};

export const EXCLUSION_LABELS: Record<Excluded['why'], Text> = {
  'struck-out': text('取り消し線', 'Struck out'),
  hidden: text('合計に含まれない非表示の行', 'A hidden row that the totals leave out'),
};

export const SUBJECT_LABELS: Record<SubjectType, Text> = {
  design: text('設計全体', 'Whole design'),
  node: text('節点', 'Node'),
  pipe: text('管路', 'Pipe'),
  cell: text('セル', 'Cell'),
  fitting: text('異形管', 'Fitting'),
  pump: text('ポンプ', 'Pump'),
  scenario: text('ケース', 'Scenario'),
};

/** The names of columns and of labelled values. */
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
  amendmentTitle: text('改定項目の名称', 'Amendment title'),
  file: text('ファイル', 'File'),
  review: text('審査状況', 'Review'),
  assignee: text('担当者', 'Assignee'),
  project: text('地区名', 'Project'),
  standard: text('適用基準', 'Standard'),
  baseline: text('比較基準（改定前）', 'Compared with'),
  written: text('作成日', 'Written on'),
  before: text('改定前', 'Before'),
  after: text('改定後', 'After'),
  previous: text('前回', 'Before'),
  current: text('今回', 'Now'),
  reason: text('理由', 'Reason'),
  cause: text('原因', 'Cause'),
  statement: text('内容', 'Statement'),
  appliesTo: text('適用先', 'Applies to'),
  header: text('見出し', 'Header'),
  text: text('記載内容', 'Text'),
  waiting: text('照査できない項目', 'Checks that wait on it'),
};

/** The names of the report's sheets that the page also has, as a tab or a section. */
export const TITLES = {
  summary: text('総括', 'Summary'),
  comparison: text('前回との比較', 'Since last submission'),
  acceptances: text('容認の記録', 'Acceptances'),
  assumptions: text('仮定と未確認値', 'Assumptions'),
  ignored: text('読み取らなかった列', 'Columns not read'),
  excluded: text('設計から除いた記載', 'Left out of the design'),
};

export const PHRASES = {
  allMet: text('照査した項目に不適合はありません。', 'The design meets every requirement that was checked.'),
  noFinding: text('項目なし', 'No finding'),
  table: text('表', 'Table'),
  andMore: text(' ほか', ' and more'),
};

/** A list that stops at `most` and says how many more there are. */
export function listOf(items: readonly string[], lang: Lang, most = 30): string {
  const shown = items.slice(0, most).join(text('、', ', ')[lang]);
  const rest = items.length - most;
  return rest > 0 ? text(`${shown} ほか ${rest} 件`, `${shown} and ${rest} more`)[lang] : shown;
}

/** The first few things that a reviewer told the reader, and every value that a reviewer supplied. */
export function taughtInBrief(taught: readonly Taught[], lang: Lang): string[] {
  const listed = taught.filter(({ source }, index) => source === 'supplied' || index < 4);
  const rest = taught.length - listed.length;
  const lines = listed.map(({ statement }) => statement);
  return rest > 0 ? [...lines, text(`ほか ${rest} 件`, `And ${rest} more`)[lang]] : lines;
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
