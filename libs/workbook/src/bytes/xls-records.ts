import { type Allowance } from './allowance';
import { type Cell, type Sheet } from './grid';
import { DefinedNames } from './names';
import { type RichText, richTextOf, strikeOf } from './strike';
import { formulaOfTokens, type Tokens } from './xls-formula';
import { BookTargets } from './xls-targets';

// What SheetJS does not tell of an .xls file, read from its records. See [MS-XLS] 2.4.

const FORMULA = 0x06;
const END = 0x0a;
const PRECISION = 0x0e;
const EXTERN_SHEET = 0x17;
const NAME = 0x18;
const EXTERN_NAME = 0x23;
const FONT = 0x31;
const CONTINUE = 0x3c;
const BOUND_SHEET = 0x85;
const MULTIPLE_NUMBERS = 0xbd;
const STYLE = 0xe0;
const SHARED_STRINGS = 0xfc;
const SHARED_LABEL = 0xfd;
const SUPPORTING_BOOK = 0x1ae;
const CALCULATED_BY = 0x1c1;
const SHARED_FORMULA = 0x4bc;
const BEGIN = 0x809;
/** The records that begin with the row, the column and the style of one cell. */
const CELLS = new Set([FORMULA, SHARED_LABEL, 0xd6, 0x203, 0x204, 0x205, 0x27e]);

const STRUCK_FONT = 0x08;
/** Excel 97 and later. Earlier versions have other tokens. */
const BIFF8 = 0x600;
/** The token that stands for a shared formula or an array, and is followed by the place of its first cell. */
const POINTER = 0x01;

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
  /** In the order of the stream, as SheetJS lists them. `tab` is the sheet's index in the workbook. */
  sheets: { start: number; tab: number }[];
  struckStyles: boolean[];
  richTexts: Map<number, RichText>;
  /** Absent where we cannot read the tokens. */
  targets?: BookTargets;
  roundsAsShown?: boolean;
  isCalculated: boolean;
}

function globalsOf(stream: Buffer, { cells }: Allowance): Globals {
  const byType = new Map<number, Buffer[]>(
    [FONT, STYLE, BOUND_SHEET, EXTERN_SHEET, SHARED_STRINGS, PRECISION, CALCULATED_BY].map((type) => [
      type,
      [],
    ]),
  );
  const targets = new BookTargets();
  let continued = 0;
  for (const { type, data } of recordsFrom(stream, 0, stream.length)) {
    if (type !== CONTINUE) continued = type;
    if (type !== CONTINUE || continued === SHARED_STRINGS || continued === EXTERN_SHEET)
      byType.get(continued)?.push(data);
    if (type === SUPPORTING_BOOK || type === EXTERN_NAME || type === NAME) cells.spend(0.1);
    if (type === BOUND_SHEET) targets.addSheet(data);
    else if (type === SUPPORTING_BOOK) targets.addBook(data);
    else if (type === EXTERN_NAME) targets.addExternalName(data);
    else if (type === NAME) targets.addName(data);
  }
  const all = (type: number): Buffer[] => byType.get(type)!;
  const fonts = all(FONT).map((data) => Boolean(data[2] & STRUCK_FONT));
  // There is no font number 4.
  const isStruck = (font: number): boolean => fonts[font < 4 ? font : font - 1] ?? false;
  const links = Buffer.concat(all(EXTERN_SHEET));
  targets.addLinks(links.subarray(0, 2 + 6 * wordAt(links, 0)));
  return {
    sheets: all(BOUND_SHEET)
      .map((data, tab) => ({ start: wordAt(data, 0) + wordAt(data, 2) * 0x10000, tab }))
      .sort((a, b) => a.start - b.start),
    struckStyles: all(STYLE).map((data) => isStruck(wordAt(data, 0))),
    richTexts: fonts.includes(true)
      ? richTextsOf(all(SHARED_STRINGS), isStruck)
      : new Map<number, RichText>(),
    targets: wordAt(stream, 4) === BIFF8 ? targets : undefined,
    roundsAsShown: all(PRECISION).some((data) => data[0] === 0) || undefined,
    isCalculated: all(CALCULATED_BY).some((data) => wordAt(data, 4) + wordAt(data, 6) > 0),
  };
}

const placeAt = (data: Buffer, at: number): number => wordAt(data, at) * 0x10000 + wordAt(data, at + 2);
const tokensAt = (data: Buffer, at: number): Tokens => ({
  length: wordAt(data, at),
  bytes: data.subarray(at + 2),
});

/** Gives a sheet's cells their strike-through. Returns the tokens of those that have a formula. */
function readSheet(records: Iterable<BiffRecord>, cells: Cell[], globals: Globals): Map<Cell, Tokens> {
  const { struckStyles, richTexts } = globals;
  const cellAt = new Map(cells.map((cell) => [(cell.row - 1) * 0x10000 + cell.col - 1, cell]));
  const formulas = new Map<Cell, Tokens>();
  const shared = new Map<number, Tokens>();
  let lastFormula = 0;
  for (const { type, data } of records) {
    // A shared formula follows the first cell that uses it.
    if (type === FORMULA) lastFormula = placeAt(data, 0);
    else if (type === SHARED_FORMULA && cellAt.has(lastFormula)) shared.set(lastFormula, tokensAt(data, 8));
    const count = type === MULTIPLE_NUMBERS ? (data.length - 6) / 6 : Number(CELLS.has(type));
    for (let at = 0; at < count; at++) {
      const cell = cellAt.get(placeAt(data, 0) + at);
      if (!cell) continue;
      const text =
        type === SHARED_LABEL ? richTexts.get(wordAt(data, 6) + wordAt(data, 8) * 0x10000) : undefined;
      Object.assign(cell, strikeOf(struckStyles[wordAt(data, 4 + 6 * at)] ?? false, text));
      if (type === FORMULA) formulas.set(cell, tokensAt(data, 20));
    }
  }
  for (const [cell, { bytes }] of formulas) {
    const tokens = bytes[0] === POINTER ? shared.get(placeAt(bytes, 1)) : undefined;
    if (tokens) formulas.set(cell, { ...tokens, sharedBy: { row: cell.row - 1, col: cell.col - 1 } });
  }
  return formulas;
}

interface Records {
  sheets: Pick<Sheet, 'names' | 'roundsAsShown'>[];
  /** The file names the program that calculated it. */
  isCalculated: boolean;
}

/** Gives the cells of each sheet their strike-through and their formulas. */
export function applyRecords(stream: Buffer, cellsOfSheets: Cell[][], allowance: Allowance): Records {
  const globals = globalsOf(stream, allowance);
  const { targets, roundsAsShown, isCalculated } = globals;
  const textOf = (tokens: Tokens, tab: number | undefined): string =>
    targets ? allowance.formulas.keep(tokens.bytes, () => formulaOfTokens(tokens, targets.from(tab))) : '';
  const names = new DefinedNames(allowance.cells);
  for (const defined of targets?.names ?? [])
    if (defined) names.add(defined.name, textOf(defined.tokens, defined.tab), defined.tab);
  const sheets = globals.sheets.slice(0, cellsOfSheets.length).map(({ start, tab }, index) => {
    const end = Math.min(globals.sheets[index + 1]?.start ?? Infinity, stream.length);
    for (const [cell, tokens] of readSheet(recordsFrom(stream, start, end), cellsOfSheets[index], globals))
      cell.formula = textOf(tokens, tab);
    return { names: names.on(tab), roundsAsShown };
  });
  return { sheets, isCalculated };
}
