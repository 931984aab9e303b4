import { RETURNED, type Text, text } from '@pipeaudit/design';
import { type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { isReportFrontPage } from '../bytes/own-report';
import { readOwnSheets } from '../bytes/sheets';
import { type Field, type ReplyTable, replyTableOf } from './reply-table';

/** A finding or a question as a returned file lists it. A part that the file lacks is empty. */
export interface ReturnedRow {
  isQuestion: boolean;
  /** The design's id, which the service writes into a hidden column. */
  reference: string;
  /** Such as "3" or "Q1". It is the design's own number only in a file that has a reference. */
  number: string;
  rule: string;
  /** A finding's subject, or a question's topic. */
  subject: string;
  words: string;
  reply: string;
}

/** A letter or a report that has come back. */
export interface Returned {
  /** The design's id, its file's name and its project, as far as the heading gives them. */
  reference?: string;
  file?: string;
  project?: string;
  rows: ReturnedRow[];
  /** False for a batch report, and for a file whose column for replies was deleted. */
  takesReplies: boolean;
}

const REFERENCE = /([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:\/(Q?\d+))?/;
const NUMBER = /^(?:No\.?\s*)?(Q|問)?(\d+)(?:$|\.\s*)/i;
const LONGEST_REPLY = 32_000;

function rowAt({ cells }: Line, { kind, columns }: ReplyTable): ReturnedRow {
  const at = (field: Field): string => {
    const cell = cells.get(columns[field] ?? 0);
    // A heading or a note is merged across the table.
    const isOwn = cell && cell.col === columns[field] && !cell.struck;
    return isOwn ? shown(cell.value).replace(/\r\n?/g, '\n').replaceAll('\0', '').trim() : '';
  };
  const [, reference = '', hidden] = REFERENCE.exec(at('reference')) ?? [];
  const [, letter, digits = ''] =
    NUMBER.exec(at(kind === 'questions' ? 'question' : 'number').normalize('NFKC')) ?? [];
  const number = hidden ?? (letter ? `Q${digits}` : digits);
  return {
    isQuestion: kind === 'questions' || number.startsWith('Q'),
    reference,
    number,
    rule: at('rule'),
    subject: at(kind === 'questions' ? 'topic' : 'subject'),
    words: kind === 'questions' ? at('question').replace(NUMBER, '') : at('finding') || at('item'),
    reply: at('reply').slice(0, LONGEST_REPLY),
  };
}

function rowsOf({ lines }: Sheet, table: ReplyTable): ReturnedRow[] {
  const rows: ReturnedRow[] = [];
  for (const line of lines) {
    const row = rowAt(line, table);
    const isListed = row.number !== '' || row.rule !== '';
    // Sorting the whole sheet can leave rows above the header.
    if (line === table.header || (line.row < table.header.row && !row.number)) continue;
    const above = rows.at(-1);
    // Text that is too long for one row runs on in the next, which has no number.
    const runsOn = above && !isListed && ownCells(line).length > 1;
    if (runsOn && row.reply) rows.push({ ...above, reply: row.reply });
    else if (isListed || row.reply) rows.push(row);
  }
  return rows;
}

/** What stands beside a label of a report's summary. */
function factIn(sheets: readonly Sheet[], { ja, en }: Text): string | undefined {
  const lines = sheets.filter(isReportFrontPage).flatMap((sheet) => sheet.lines);
  const value = lines
    .find(({ cells }) => [ja, en].includes(cells.get(1)?.value as string))
    ?.cells.get(2)?.value;
  return value === undefined ? undefined : shown(value);
}

function referenceIn({ lines }: Sheet): string | undefined {
  const texts = lines.flatMap(ownCells).map(({ value }) => shown(value));
  const labelled = texts.find((one) =>
    Object.values(RETURNED.reference).some((label) => one.includes(`${label}: `)),
  );
  return REFERENCE.exec(labelled?.split(/整理番号|Reference/).at(-1) ?? '')?.[1];
}

/** Reads a letter or a report with its replies. Undefined for any other file. Throws UnreadableError. */
export async function readReturned(bytes: Uint8Array): Promise<Returned | undefined> {
  const sheets = await readOwnSheets(bytes);
  if (!sheets) return undefined;
  const tables = sheets.flatMap((sheet) => {
    const table = replyTableOf(sheet);
    return table?.columns.reply ? { sheet, table } : [];
  });
  const rows = tables.flatMap(({ sheet, table }) => rowsOf(sheet, table));
  const letter = tables.find(({ table }) => table.kind === 'letter')?.sheet;
  return {
    reference:
      rows.find(({ reference }) => reference)?.reference ??
      (letter ? referenceIn(letter) : REFERENCE.exec(factIn(sheets, RETURNED.reference) ?? '')?.[1]),
    file: factIn(sheets, text('ファイル', 'File')),
    project: factIn(sheets, text('地区名', 'Project')),
    rows,
    takesReplies: tables.length > 0,
  };
}
