import { RETURNED, type Text, text } from '@pipeaudit/design';
import { type Line, type Sheet, shown } from '../bytes/grid';

const HEADERS = {
  number: text('No.', 'No.'),
  reference: RETURNED.reference,
  rule: text('規則ID', 'Rule id'),
  subject: text('対象', 'Subject'),
  item: RETURNED.letterItem,
  grounds: RETURNED.letterGrounds,
  finding: text('指摘内容', 'Finding'),
  topic: text('記入が必要な列、または対応', 'Column to fill in, or remedy'),
  question: text('理由', 'Reason'),
} satisfies Record<string, Text>;
export type Field = keyof typeof HEADERS | 'reply';

/** The headers that together tell each of our tables from any table of a design. */
const SIGNATURES = {
  letter: ['item', 'grounds'],
  deficiencies: ['rule', 'finding'],
  questions: ['topic', 'question'],
} satisfies Record<string, Field[]>;

/** A table of a letter or a report that has a column for replies. */
export interface ReplyTable {
  kind: keyof typeof SIGNATURES;
  header: Line;
  /** The column of each header that is still there. */
  columns: Partial<Record<Field, number>>;
}

const FIELDS = new Map(
  Object.entries(HEADERS).flatMap(([field, { ja, en }]) =>
    [ja, en].map((words) => [words, field as Field] as const),
  ),
);
/** Consultants add to this header, as in 受注者回答. A column for the date or the author is not the reply. */
const REPLY = /回答(?![日者期])|\breply\b(?! (date|by))/i;

/** The words of which a file with such a table holds at least one. */
export const TABLE_MARKS = [HEADERS.item, HEADERS.rule, HEADERS.topic].flatMap(({ ja, en }) => [ja, en]);

function tableAt(header: Line): ReplyTable | undefined {
  const columns: ReplyTable['columns'] = {};
  for (const [col, { value }] of header.cells) {
    const field = typeof value === 'string' && FIELDS.get(value);
    if (field) columns[field] ??= col;
  }
  const kinds = Object.keys(SIGNATURES) as ReplyTable['kind'][];
  const kind = kinds.find((one) => SIGNATURES[one].every((field) => columns[field]));
  if (!kind) return undefined;
  const replies = [...header.cells].filter(([, { value }]) => REPLY.test(shown(value)));
  const exact = replies.find(([, { value }]) => Object.values<unknown>(RETURNED.reply).includes(value));
  return { kind, header, columns: { ...columns, reply: (exact ?? replies.at(0))?.[0] } };
}

/** Looks for the header among the first `most` lines. */
export function replyTableOf({ lines }: Sheet, most = Infinity): ReplyTable | undefined {
  for (const line of lines.slice(0, most)) {
    const table = tableAt(line);
    if (table) return table;
  }
  return undefined;
}
