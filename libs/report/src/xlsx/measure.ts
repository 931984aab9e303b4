// A spreadsheet does not fit merged rows to their text, and not every viewer fits any row, so heights are
// computed here. Widths are in em, a little over those of Arial, Meiryo UI and Noto Sans CJK.

const ASCII_EM = Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (" .,:;!|'ijl".includes(character)) return 0.31;
  if ('()[]-/frtI'.includes(character)) return 0.4;
  if ('mwMW%@'.includes(character)) return 0.95;
  if (/[A-Z=+<>&#^~]/.test(character)) return 0.74;
  return /\d/.test(character) ? 0.62 : 0.59;
});

/** Punctuation that may not begin a line, and so takes the character before it along (禁則処理). */
const CLOSERS = new Set([...'、。，．）」』】：；ー・'].map((character) => character.charCodeAt(0)));
const FIRST_CJK = 0x2e80;
const SPACE = 32;
const LINE_FEED = 10;

/** Symbols such as × and φ are full-width in Japanese fonts. */
function emOf(code: number): number {
  return code < 128 ? ASCII_EM[code] : 1;
}

/** The width of the longest line. */
export function widthEm(text: string): number {
  let widest = 0;
  let line = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    line = code === LINE_FEED ? 0 : line + emOf(code);
    if (line > widest) widest = line;
  }
  return widest;
}

/** Where each line after the first starts, when the text wraps at spaces and between CJK characters. */
export function lineStarts(text: string, roomEm: number): number[] {
  const starts: number[] = [];
  let line = 0;
  let word = 0;
  let wordStart = 0;
  let mayBreak = true;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === LINE_FEED) {
      starts.push(i + 1);
      line = 0;
      mayBreak = true;
      continue;
    }
    if ((mayBreak || code >= FIRST_CJK) && !CLOSERS.has(code)) {
      word = 0;
      wordStart = i;
    }
    const em = emOf(code);
    if (code !== SPACE && line > 0 && line + em > roomEm) {
      if (word >= line || word + em > roomEm) {
        word = 0;
        wordStart = i;
      }
      starts.push(wordStart);
      line = word;
    }
    line += em;
    word += em;
    mayBreak = code === SPACE || code >= FIRST_CJK;
  }
  return starts;
}

/** One unit of column width is a digit of the workbook's default font: 7 pixels. */
const PT_PER_WIDTH = 5.25;
const PADDING_PT = 5;

export function roomEm(columnWidth: number, fontPt: number): number {
  return (columnWidth * PT_PER_WIDTH - PADDING_PT) / fontPt;
}

export function columnWidthFor(em: number, fontPt: number): number {
  return Math.ceil((em * fontPt + PADDING_PT) / PT_PER_WIDTH);
}
