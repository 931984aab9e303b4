import { grouped, RETURNED, type Text, text } from '@pipeaudit/design';
import { type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { isReportFrontPage } from '../bytes/own-report';
import { readOwnSheets } from '../bytes/sheets';
import { type Field, type ReplyTable, replyTableOf } from './reply-table';

/** A finding or a question as a returned file lists it. A part that the file lacks is empty. */
export interface ReturnedRow {
  isQuestion: boolean;
  /** The design's id, which the service writes into a hidden column. */
  reference: string;
  /** Such as "3" or "Q1". It is the design's own number only in a row that has a reference. */
  number: string;
  /** The number that the row shows, which the consultant may have changed. */
  shownNumber: string;
  rule: string;
  /** A finding's subject, or a question's topic. */
  subject: string;
  words: string;
  reply: string;
}

/** A letter or a report that has come back. */
export interface Returned {
  /** The design's id, if any row still has it. */
  reference?: string;
  /** The first eight digits of that id, its file's name and its project, as far as the heading gives them. */
  idStart?: string;
  file?: string;
  project?: string;
  rows: ReturnedRow[];
  /** False for a batch report, and for a file whose column for replies was deleted. */
  takesReplies: boolean;
}

const REFERENCE = /([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:\/(Q?\d+))?/;
const SHORT_REFERENCE = /^[\s:]*([\da-f]{4})-?([\da-f]{4})/i;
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
  const shownNumber = letter ? `Q${digits}` : digits;
  const number = hidden ?? shownNumber;
  return {
    isQuestion: kind === 'questions' || number.startsWith('Q'),
    reference,
    number,
    shownNumber,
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
    // Text that is too long for one row runs on in the next, which has no number but repeats any reference.
    const runsOn = above && !table.columns.reference && !isListed && ownCells(line).length > 1;
    const isAdded = table.kind === 'letter' && table.columns.reference && row.words;
    if (runsOn && row.reply) rows.push({ ...above, reply: row.reply });
    else if (isListed || isAdded || row.reply) rows.push(row);
  }
  return disownCopies(rows);
}

/** A row that was copied and reworded has the reference of its original, which is the one that shows that number. */
function disownCopies(rows: readonly ReturnedRow[]): ReturnedRow[] {
  const keyed = rows.filter(({ reference, shownNumber }) => reference && shownNumber);
  const copies = new Set(
    [...grouped(keyed, ({ reference, number }) => `${reference}/${number}`).values()].flatMap((twins) => {
      const isOneRow = (some: ReturnedRow[]): boolean => new Set(some.map(({ words }) => words)).size === 1;
      if (isOneRow(twins)) return [];
      const originals = twins.filter(({ number, shownNumber }) => number === shownNumber);
      return isOneRow(originals) ? twins.filter(({ words }) => words !== originals[0].words) : twins;
    }),
  );
  return rows.map((row) => (copies.has(row) ? { ...row, reference: '', number: row.shownNumber } : row));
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
  return labelled?.split(/整理番号|Reference/).at(-1);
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
  const printed = letter ? referenceIn(letter) : factIn(sheets, RETURNED.reference);
  return {
    reference: rows.find(({ reference }) => reference)?.reference,
    idStart: SHORT_REFERENCE.exec(printed ?? '')
      ?.slice(1)
      .join('')
      .toLowerCase(),
    file: factIn(sheets, text('ファイル', 'File')),
    project: factIn(sheets, text('地区名', 'Project')),
    rows,
    takesReplies: tables.length > 0,
  };
}
