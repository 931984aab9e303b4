import { notWorkbook, refusal } from '../errors';
import { type Allowance } from './allowance';
import { type Cell, linesOf, LONGEST_TEXT, type Sheet } from './grid';

/** Where two split as many lines, the first wins: commas also stand in numbers and in sentences. */
const DELIMITERS = ['\t', ';', ','];
/** The start of the file, from which the delimiter is told. */
const SAMPLE_LENGTH = 65_536;
/** The share of the cell budget that an empty field uses. It takes no memory, but it takes time to read. */
const COST_OF_EMPTY_FIELD = 0.05;

const BINARY = /[^\P{Cc}\t-\r\x7f-\x9f]/u;
/** The start of HTML, XML, JSON, RTF or PDF. Their commas do not separate columns. */
const OTHER_TEXT = /^\s*(<[?!]|<html|<table|\{|\[\s*["{[]|%PDF)/i;
/** A leading zero or plus sign, or more digits than a number holds, marks an id. */
const NUMBER = /^-?(?:0|[1-9]\d{0,14}|[1-9]\d{0,2}(?:,\d{3}){1,4})(?:\.(\d{1,20}))?(E[+-]\d{1,2})?$/i;
const ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

interface Field {
  row: number;
  col: number;
  text: string;
  isQuoted: boolean;
}

/** The index of the quote that closes the one at `start`, or -1. A doubled quote closes nothing. */
function closingQuote(source: string, start: number): number {
  let at = source.indexOf('"', start + 1);
  while (at >= 0 && source[at + 1] === '"') at = source.indexOf('"', at + 2);
  return at;
}

/** RFC 4180, with any line end. Quotes that do not enclose a whole field are part of its text. */
function* fieldsOf(source: string, delimiter: string): Generator<Field, void, void> {
  const endsField = (at: number): boolean =>
    at >= source.length || source[at] === delimiter || source[at] === '\n' || source[at] === '\r';
  let [row, col] = [1, 1];
  for (let start = 0; start < source.length;) {
    const closing = source[start] === '"' ? closingQuote(source, start) : -1;
    const isQuoted = closing >= 0 && endsField(closing + 1);
    let end = isQuoted ? closing + 1 : start;
    while (!endsField(end)) end++;
    const text = isQuoted ? source.slice(start + 1, closing) : source.slice(start, end);
    const kept = text.slice(0, LONGEST_TEXT);
    yield { row, col, text: isQuoted ? kept.replaceAll('""', '"') : kept, isQuoted };
    [row, col] = source[end] === delimiter ? [row, col + 1] : [row + 1, 1];
    start = end + (source.startsWith('\r\n', end) ? 2 : 1);
  }
}

const rowsWith = (fields: Field[], test: (field: Field) => boolean): Set<number> =>
  new Set(fields.filter(test).map(({ row }) => row));

/** Tells a table from prose, which also has commas. A table has a field that is only a number, or an empty field. */
function isTable(fields: Field[]): boolean {
  const split = rowsWith(fields, ({ col }) => col > 1);
  const isTabular = ({ col, text }: Field): boolean =>
    /^-?\d[\d.,]*$/.test(text.trim()) || (col > 2 && text === '');
  return split.size > 1 && fields.some((field) => split.has(field.row) && isTabular(field));
}

/** The right delimiter splits the most lines, and leaves the fewest with a quote in the middle of a field. */
function scoreOf(fields: Field[]): number {
  const withStrayQuote = rowsWith(fields, ({ text, isQuoted }) => !isQuoted && text.includes('"'));
  return rowsWith(fields, ({ col }) => col > 1).size - withStrayQuote.size;
}

/** In a file separated by semicolons, 1,5 may mean 1.5. If it does, 1,500 also has a decimal comma. */
function hasDecimalCommas(fields: Field[]): boolean {
  const has = (pattern: RegExp): boolean => fields.some(({ text }) => pattern.test(text));
  return has(/^-?(0,\d+|\d+,(\d\d?|\d{4,}))$/) && !has(/^-?\d+\.\d+$/);
}

/** A number gets the format that shows the decimals which the file prints. */
function contentOf(text: string, decimalCommas: boolean): Pick<Cell, 'value' | 'format'> {
  const typed = decimalCommas
    ? text.trim().replace(/[.,]/g, (mark) => (mark === ',' ? '.' : ','))
    : text.trim();
  const number = NUMBER.exec(typed);
  if (!number) return { value: ERROR.test(typed) ? { error: typed } : text };
  const [, decimals, exponent] = number;
  const format = `0${decimals ? `.${'0'.repeat(decimals.length)}` : ''}${exponent ? 'E+00' : ''}`;
  return { value: Number(typed.replaceAll(',', '')), format };
}

/** The one sheet of a CSV or TSV file. Its rows and columns are those that Excel shows on opening it. */
export function readCsv(text: string, name: string, allowance: Allowance): Sheet {
  // Old programs end a text file with Ctrl+Z.
  const source = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  const sample = source.slice(0, SAMPLE_LENGTH);
  if (BINARY.test(source) || OTHER_TEXT.test(sample)) throw notWorkbook();
  const best = DELIMITERS.map((delimiter) => ({ delimiter, fields: [...fieldsOf(sample, delimiter)] }))
    .filter(({ fields }) => isTable(fields))
    .sort((a, b) => scoreOf(b.fields) - scoreOf(a.fields))
    .at(0);
  if (!best) throw notWorkbook();
  if (source.includes('\ufffd')) {
    throw refusal(
      '読み取れない文字があります。文字コードを UTF-8 か Shift_JIS にして保存し直してください。',
      'The file holds characters that cannot be decoded. Save it again in UTF-8 or Shift_JIS.',
    );
  }
  const decimalCommas = best.delimiter === ';' && hasDecimalCommas(best.fields);
  allowance.sheets.spend(1);
  const cells: Cell[] = [];
  for (const { row, col, text } of fieldsOf(source, best.delimiter)) {
    const isEmpty = text.trim() === '';
    allowance.cells.spend(isEmpty ? COST_OF_EMPTY_FIELD : 1);
    if (!isEmpty) cells.push({ row, col, ...contentOf(text, decimalCommas) });
  }
  return { name, hidden: false, lines: linesOf(cells, []) };
}
