// The words for the API's fixed values. Those that the Excel report prints too are the same here.
import type { AcceptanceState, Basis, Change, Comparison, Status } from '@pipeaudit/audit';
import type { DisciplineVerdict, SubjectType, Verdict } from '@pipeaudit/audit';
import type { Discipline, Excluded, Text } from '@pipeaudit/design';
import type { BatchView, ChangedFinding, Trigger } from '@pipeaudit/service/answers';
import { text } from './text';

export type Tone = 'bad' | 'warning' | 'unknown' | 'good' | 'muted' | 'revision' | 'busy';

export interface Label extends Text {
  tone: Tone;
}

function label(tone: Tone, words: Text): Label {
  return { ...words, tone };
}

export function keysOf<Key extends string>(labels: Record<Key, unknown>): Key[] {
  return Object.keys(labels) as Key[];
}

export const VERDICTS: Record<Verdict, Label> = {
  deficient: label('bad', text('不適合', 'Deficient')),
  incomplete: label('warning', text('照査未了', 'Incomplete')),
  compliant: label('good', text('適合', 'Compliant')),
  unreadable: label('unknown', text('読取不可', 'Unreadable')),
};

export const DISCIPLINES: Record<Discipline, Text> = {
  hydraulics: text('水理', 'Hydraulics'),
  hammer: text('水撃圧', 'Water hammer'),
  strength: text('管体構造', 'Strength'),
  ground: text('埋設・基礎', 'Ground'),
  thrust: text('スラスト', 'Thrust'),
  sewers: text('下水道', 'Sewers'),
};

export const DISCIPLINE_VERDICTS: Record<DisciplineVerdict, Label> = {
  deficient: VERDICTS.deficient,
  incomplete: VERDICTS.incomplete,
  compliant: VERDICTS.compliant,
  'not-submitted': label('unknown', text('未提出', 'Not submitted')),
  'not-applicable': label('muted', text('該当なし', 'Nothing to check')),
  'no-rules': label('muted', text('この基準では照査しない', 'Not covered by the standard')),
  'out-of-scope': label('muted', text('照査範囲外', 'Out of scope')),
};

export const EXCLUSIONS: Record<Excluded['why'], Text> = {
  'struck-out': text('取り消し線', 'Struck out'),
  hidden: text('合計に含まれない非表示の行', 'A hidden row that the totals leave out'),
};

export const STATUSES: Record<Status, Label> = {
  fail: label('bad', text('不適合', 'Fail')),
  advisory: label('warning', text('助言', 'Advisory')),
  'not-checked': label('unknown', text('未照査', 'Not checked')),
  pass: label('good', text('適合', 'Pass')),
  'not-applicable': label('muted', text('対象外', 'Not applicable')),
};

export const CHANGES: Record<Change, Label> = {
  'newly-failing': label('revision', text('改定により不適合', 'Newly failing')),
  'newly-passing': label('good', text('改定により解消', 'Newly passing')),
  changed: label('muted', text('改定により変化', 'Changed')),
  unchanged: label('muted', text('影響なし', 'Unchanged')),
};

export const BASES: Record<Basis, Label> = {
  printed: label('muted', text('基準に記載', 'Printed in the standard')),
  secondary: label('warning', text('二次資料による', 'Secondary source')),
  unconfirmed: label('warning', text('原典未確認', 'Unconfirmed')),
};

export const OUTCOMES: Record<keyof Comparison, Label> = {
  new: label('bad', text('新規', 'New')),
  stillOpen: label('warning', text('未解消', 'Still open')),
  unverified: label('unknown', text('解消を確認できず', 'Not verified')),
  fixed: label('good', text('解消', 'Fixed')),
};

export const ACCEPTANCES: Record<AcceptanceState | 'withdrawn', Label> = {
  'in-force': label('good', text('承認済み', 'Accepted')),
  lapsed: label('warning', text('承認失効', 'Acceptance lapsed')),
  resolved: label('muted', text('解消済み', 'Resolved')),
  withdrawn: label('muted', text('取消済み', 'Withdrawn')),
};

export const DIGEST_CHANGES: Record<ChangedFinding['change'], Label> = {
  'newly-failing': label('bad', text('新たに不適合', 'Newly failing')),
  'newly-passing': label('good', text('新たに解消', 'Newly passing')),
  unverified: OUTCOMES.unverified,
};

export const PROGRESS: Record<BatchView['state'] | 'queued' | 'failed', Label> = {
  open: label('busy', text('受付中', 'Receiving')),
  queued: label('busy', text('順番待ち', 'Queued')),
  running: label('busy', text('照査中', 'Checking')),
  done: label('muted', text('完了', 'Finished')),
  cancelled: label('muted', text('中止', 'Cancelled')),
  failed: label('unknown', text('処理失敗', 'Broke down')),
};

export const TRIGGERS: Record<Trigger, Text> = {
  schedule: text('定期再照査', 'Scheduled re-check'),
  'make-up': text('定期再照査（停止中の分）', 'Missed re-check, made up'),
  request: text('手動の再照査', 'Re-check on request'),
  preview: text('影響の試算', 'Preview'),
};

export const SUBJECTS: Record<SubjectType, Text> = {
  design: text('設計全体', 'Whole design'),
  node: text('節点', 'Node'),
  pipe: text('管路', 'Pipe'),
  cell: text('セル', 'Cell'),
  fitting: text('異形管', 'Fitting'),
  pump: text('ポンプ', 'Pump'),
  scenario: text('ケース', 'Scenario'),
};

/** By the first part of a rule's id. */
export const FAMILIES: Partial<Record<string, Text>> = {
  input: text('入力内容', 'Input'),
  calc: text('計算の検算', 'Arithmetic'),
  formula: text('数式', 'Formulas'),
  pipe: text('管種', 'Pipe type'),
  hydraulics: text('水理', 'Hydraulics'),
  hammer: text('水撃圧', 'Water hammer'),
  cover: text('土かぶり', 'Cover'),
  loads: text('荷重', 'Loads'),
  foundation: text('基礎', 'Foundation'),
  trench: text('掘削', 'Trench'),
  structure: text('管体構造', 'Pipe strength'),
  thrust: text('スラスト', 'Thrust'),
  sewer: text('下水道', 'Sewer'),
};

/** Headings that several screens share. */
export const WORDS = {
  status: text('判定', 'Status'),
  verdict: text('判定', 'Verdict'),
  check: text('照査項目', 'Check'),
  subject: text('対象', 'Subject'),
  cell: text('セル', 'Cell'),
  value: text('値', 'Value'),
  limit: text('基準値', 'Limit'),
  clause: text('条項', 'Clause'),
  questions: text('確認事項', 'Questions'),
  amendment: text('改定項目', 'Amendment'),
  before: text('改定前', 'Before'),
  after: text('改定後', 'After'),
  file: text('ファイル', 'File'),
  project: text('地区名', 'Project'),
  standard: text('適用基準', 'Standard'),
  baseline: text('比較基準（改定前）', 'Compared with'),
  submitted: text('提出日時', 'Submitted'),
  checked: text('照査日時', 'Checked'),
  state: text('状況', 'State'),
  actions: text('操作', 'Actions'),
  all: text('すべて', 'All'),
};

export const SCREENS = {
  upload: text('設計書の提出', 'Upload'),
  archive: text('設計一覧', 'Archive'),
  problems: text('エラーのファイル', 'Failed files'),
  standards: text('基準', 'Standards'),
  rechecks: text('再照査', 'Re-checks'),
};
