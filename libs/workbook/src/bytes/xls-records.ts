import { type Cell } from './grid';
import { type RichText, richTextOf, strikeOf } from './strike';

// What SheetJS does not tell of an .xls file, read from its records. See [MS-XLS] 2.4.

const FORMULA = 0x06;
const END = 0x0a;
const EXTERN_SHEET = 0x17;
const FONT = 0x31;
const CONTINUE = 0x3c;
const BOUND_SHEET = 0x85;
const MULTIPLE_NUMBERS = 0xbd;
const STYLE = 0xe0;
const SHARED_STRINGS = 0xfc;
const SHARED_LABEL = 0xfd;
const SUPPORTING_BOOK = 0x1ae;
const BEGIN = 0x809;
/** The records that begin with the row, the column and the style of one cell. */
const CELLS = new Set([FORMULA, SHARED_LABEL, 0xd6, 0x203, 0x204, 0x205, 0x27e]);

const STRUCK_FONT = 0x08;
const SHARED_FORMULA = 0x08;
const THIS_BOOK = 0x401;
const FORMULA_TOKENS_AT = 22;
/** The tokens that refer to a cell or a range of another sheet. Each is followed by that sheet's number. */
const SHEET_TOKENS = new Set([0x3a, 0x3b, 0x5a, 0x5b, 0x7a, 0x7b]);

interface BiffRecord {
  type: number;
  data: Buffer;
}

/** A record that is cut short reads as zeros. */
const wordAt = (data: Buffer, at: number): number => data[at] | (data[at + 1] << 8);

/** The records of the workbook's own part, or of the sheet that begins at `start`, without those of its charts. */
function* recordsFrom(stream: Buffer, start: number, end: number): Generator<BiffRecord, void, void> {
  let depth = 0;
  for (let at = start; at + 4 <= end; at += 4 + wordAt(stream, at + 2)) {
    const type = wordAt(stream, at);
    if (type === BEGIN) depth++;
    if (type === END) depth--;
    if (depth <= 0) return;
    if (depth === 1) yield { type, data: stream.subarray(at + 4, at + 4 + wordAt(stream, at + 2)) };
  }
}

/** The shared strings that have fonts of their own. They run on through several records. */
function richTextsOf(pieces: Buffer[], isStruck: (font: number) => boolean): Map<number, RichText> {
  const data = Buffer.concat(pieces);
  let sum = 0;
  const ends = pieces.map(({ length }) => (sum += length));
  const texts = new Map<number, RichText>();
  let piece = 0;
  for (let at = 8, index = 0; at < data.length; index++) {
    const length = wordAt(data, at);
    let flags = data[at + 2];
    at += 3;
    const runCount = flags & 8 ? wordAt(data, (at += 2) - 2) : 0;
    const furiganaBytes = flags & 4 ? wordAt(data, (at += 4) - 4) : 0;
    let text = '';
    while (text.length < length && at < data.length) {
      while (ends[piece] < at) piece++;
      // A text that runs on into the next record says again how wide its characters are.
      if (ends[piece] === at) [flags, at, piece] = [data[at], at + 1, piece + 1];
      const end = Math.max(at, Math.min(ends[piece], at + (length - text.length) * (flags & 1 ? 2 : 1)));
      text += data.toString(flags & 1 ? 'utf16le' : 'latin1', at, end);
      at = end;
    }
    if (runCount > 0) {
      const startOf = (run: number): number => (run < runCount ? wordAt(data, at + 4 * run) : length);
      let start = startOf(0);
      const first = { text: text.slice(0, start) };
      const runs = Array.from({ length: runCount }, (_, run) => ({
        text: text.slice(start, (start = Math.max(start, startOf(run + 1)))),
        struck: isStruck(wordAt(data, at + 4 * run + 2)),
      }));
      texts.set(index, richTextOf([first, ...runs]));
    }
    at += 4 * runCount + furiganaBytes;
  }
  return texts;
}

interface Globals {
  sheetStarts: number[];
  struckStyles: boolean[];
  richTexts: Map<number, RichText>;
  /** For each sheet that formulas refer to, whether it is in another file. */
  isExternal: boolean[];
}

function globalsOf(stream: Buffer): Globals {
  const byType = new Map<number, Buffer[]>(
    [FONT, STYLE, BOUND_SHEET, SUPPORTING_BOOK, EXTERN_SHEET, SHARED_STRINGS].map((type) => [type, []]),
  );
  let continued = 0;
  for (const { type, data } of recordsFrom(stream, 0, stream.length)) {
    if (type !== CONTINUE) continued = type;
    if (type !== CONTINUE || continued === SHARED_STRINGS || continued === EXTERN_SHEET)
      byType.get(continued)?.push(data);
  }
  const all = (type: number): Buffer[] => byType.get(type)!;
  const fonts = all(FONT).map((data) => Boolean(data[2] & STRUCK_FONT));
  // There is no font number 4.
  const isStruck = (font: number): boolean => fonts[font < 4 ? font : font - 1] ?? false;
  const links = Buffer.concat(all(EXTERN_SHEET));
  const isOwn = all(SUPPORTING_BOOK).map((data) => wordAt(data, 2) === THIS_BOOK);
  return {
    sheetStarts: all(BOUND_SHEET)
      .map((data) => wordAt(data, 0) + wordAt(data, 2) * 0x10000)
      .sort((a, b) => a - b),
    struckStyles: all(STYLE).map((data) => isStruck(wordAt(data, 0))),
    richTexts: fonts.includes(true)
      ? richTextsOf(all(SHARED_STRINGS), isStruck)
      : new Map<number, RichText>(),
    isExternal: Array.from({ length: wordAt(links, 0) }, (_, at) => !isOwn[wordAt(links, 2 + 6 * at)]),
  };
}

/**
 * SheetJS writes another file's sheet as if it were in this file, and does not move a shared formula's references
 * to other sheets. Bytes that only look like such a reference cost us a formula, which does no harm.
 */
function misreadsSheets(formula: Buffer, { isExternal }: Globals): boolean {
  const tokens = formula.subarray(FORMULA_TOKENS_AT);
  return (
    Boolean(formula[14] & SHARED_FORMULA) ||
    tokens.some((token, at) => SHEET_TOKENS.has(token) && isExternal[wordAt(tokens, at + 1)])
  );
}

/** What SheetJS writes for a part of a formula that it does not know. */
const GARBLED = /SH33TJS|undefined|NaN|\[object |^\d+,\d+$/;

/** Gives the cells of each sheet their strike-through, and empties the formulas that SheetJS misreads. */
export function applyRecords(stream: Buffer, sheets: Cell[][]): void {
  const globals = globalsOf(stream);
  const { sheetStarts, struckStyles, richTexts } = globals;
  sheets.slice(0, sheetStarts.length).forEach((cells, index) => {
    const cellAt = new Map(cells.map((cell) => [(cell.row - 1) * 0x10000 + cell.col - 1, cell]));
    const end = Math.min(sheetStarts[index + 1] ?? Infinity, stream.length);
    for (const { type, data } of recordsFrom(stream, sheetStarts[index], end)) {
      const count = type === MULTIPLE_NUMBERS ? (data.length - 6) / 6 : Number(CELLS.has(type));
      for (let at = 0; at < count; at++) {
        const cell = cellAt.get(wordAt(data, 0) * 0x10000 + wordAt(data, 2) + at);
        if (!cell) continue;
        const text =
          type === SHARED_LABEL ? richTexts.get(wordAt(data, 6) + wordAt(data, 8) * 0x10000) : undefined;
        Object.assign(cell, strikeOf(struckStyles[wordAt(data, 4 + 6 * at)] ?? false, text));
        if (type !== FORMULA) continue;
        const { formula = '' } = cell;
        const isWrong = GARBLED.test(formula) || (formula.includes('!') && misreadsSheets(data, globals));
        cell.formula = isWrong ? '' : formula;
      }
    }
  });
}
