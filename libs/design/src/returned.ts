// The words by which a report or a letter is known when the consultant returns it. Those who write and those who read
// both use them. Files that were sent long ago still come back, so none may change.
import { text } from './text';

export const RETURNED = {
  letterItem: text('指摘・確認事項', 'Finding or question'),
  letterGrounds: text('根拠・計算', 'Clause and working'),
  reference: text('整理番号', 'Reference'),
  reply: text('回答', 'Reply'),
};

/** The start of a design's id, as a heading prints it: 0B1F-6C1E. */
export function shortReference(designId: string): string {
  return `${designId.slice(0, 4)}-${designId.slice(4, 8)}`.toUpperCase();
}
