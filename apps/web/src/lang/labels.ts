// The labels that only the page has. Those that it shares with the report are in libs/audit.
import type { Tone } from '@pipeaudit/audit/labels';
import type { Text } from '@pipeaudit/design';
import type { BatchView, Trigger } from '@pipeaudit/service/answers';
import { text } from './text';

export type PageTone = Tone | 'busy';

export interface PageLabel extends Text {
  tone: PageTone;
}

function label(tone: PageTone, words: Text): PageLabel {
  return { ...words, tone };
}

export function keysOf<Key extends string>(labels: Record<Key, unknown>): Key[] {
  return Object.keys(labels) as Key[];
}

export const PROGRESS: Record<BatchView['state'] | 'queued' | 'failed', PageLabel> = {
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

/** By the prefix of a rule's id, which the API calls its `family`. */
export const PREFIXES: Partial<Record<string, Text>> = {
  input: text('入力内容', 'Input'),
  calc: text('計算の検算', 'Arithmetic'),
  formula: text('数式', 'Formulas'),
  pipe: text('管種', 'Pipe type'),
  demand: text('給水量', 'Demand'),
  hydraulics: text('水理', 'Hydraulics'),
  appurtenance: text('附帯施設', 'Appurtenances'),
  hammer: text('水撃圧', 'Water hammer'),
  cover: text('土かぶり', 'Cover'),
  loads: text('荷重', 'Loads'),
  foundation: text('基礎', 'Foundation'),
  trench: text('掘削', 'Trench'),
  structure: text('管体構造', 'Pipe strength'),
  thrust: text('スラスト', 'Thrust'),
  seismic: text('耐震・液状化', 'Earthquakes'),
  sewer: text('下水道', 'Sewer'),
};

/** Headings that several screens share, and that the report does not have. */
export const WORDS = {
  questions: text('確認事項', 'Questions'),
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
