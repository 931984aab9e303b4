import type { DecisionKind } from '@pipeaudit/audit';
import type { Text } from '@pipeaudit/design';
import type { PageLabel } from '../lang/labels';
import { text } from '../lang/text';

export const UNDECIDED: PageLabel = { ...text('未判断', 'Undecided'), tone: 'warning' };
export const LAPSED: PageLabel = {
  ...text('値が変わったため再判断', 'Values changed: decide again'),
  tone: 'warning',
};

export const REVIEW_WORDS = {
  number: text('番号', 'No.'),
  decision: text('判断', 'Decision'),
  progress: text('対応状況', 'Progress'),
  assignee: text('担当者', 'Assignee'),
  comment: text('コメント', 'Comment'),
  note: text('備考（任意）', 'Note (optional)'),
  failed: text('実行できませんでした', 'That could not be done'),
};

/** The button for each decision, and what its dialog says that it means. */
export const DECIDING: Record<DecisionKind, { button: Text; meaning: Text }> = {
  'must-fix': {
    button: text('要修正とする', 'Must fix'),
    meaning: text(
      '指摘事項一覧に載せ、設計者に修正または回答を求めます。',
      'It goes into the letter, for the consultant to fix or answer.',
    ),
  },
  waived: {
    button: text('修正不要とする', 'Waive'),
    meaning: text(
      '指摘は正しいものの、理由を付けて現状のままとします。理由は氏名・日時とともに報告書に載ります。照査の判定は変わらず、根拠となる値が変わると再判断が必要になります。',
      'The finding is right, but the design may stay as it is. The reason goes into the report with your name and the time. The verdict does not change, and the waiver lapses when the values behind it do.',
    ),
  },
  'not-a-fault': {
    button: text('指摘に当たらないとする', 'Not a fault'),
    meaning: text(
      '読み取りの誤りなどで、設計に問題がない場合に選びます。指摘事項一覧には載せません。照査の判定は変わりません。',
      'Choose this when nothing is wrong with the design, as after a misreading. It stays out of the letter. The verdict does not change.',
    ),
  },
  settled: {
    button: text('対応を確認済みとする', 'Settled'),
    meaning: text(
      '設計者の回答または修正を、審査者が確認したことを記録します。',
      "This records that you have seen the consultant's answer or correction, and that it is enough.",
    ),
  },
};
