import { columnLetters } from '@pipeaudit/design';
import { type Part } from './package';

const FLUSH_BYTES = 256 * 1024;
/** More than the XML of a cell, or of a row's own tags. */
const LONGEST_STEP = 256;
const ZERO = 48;

/** Sheets are written one at a time and without a pause, so one buffer serves them all. */
const bytes = new Uint8Array(FLUSH_BYTES + LONGEST_STEP);
const view = new DataView(bytes.buffer);

/** Markup that recurs, ready to be copied four bytes at a time. */
class Markup {
  private readonly words: number[] = [];
  private readonly length: number;

  constructor(ascii: string) {
    this.length = ascii.length;
    for (let i = 0; i < ascii.length; i++) this.words[i >> 2] |= ascii.charCodeAt(i) << (8 * (i & 3));
  }

  /** Like every `put`, it returns the place after what it wrote. */
  put(at: number): number {
    const { words } = this;
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i], true);
    return at + this.length;
  }
}

const FIRST_ROW = new Markup('<row r="');
const NEXT_ROW = new Markup('</row><row r="');
const HEIGHT = new Markup('" ht="');
const ROW_OPENED = new Markup('" customHeight="1">');
const LAST_ROW = new Markup('</row>');
const STYLE = new Markup('" s="');
const BLANK = new Markup('"/>');
const NUMBER = new Markup('"><v>');
const TEXT = new Markup('" t="s"><v>');
const CELL_END = new Markup('</v></c>');

function putText(at: number, ascii: string): number {
  for (let i = 0; i < ascii.length; i++) bytes[at + i] = ascii.charCodeAt(i);
  return at + ascii.length;
}

function putCount(at: number, count: number): number {
  let end = at + 1;
  for (let power = 10; power <= count; power *= 10) end++;
  for (let place = end, rest = count; place > at; rest = (rest / 10) | 0) bytes[--place] = ZERO + (rest % 10);
  return end;
}

/**
 * The XML of a worksheet's rows. It can hold numbers and shared strings, but no formula. It is put straight
 * into bytes, since joining it as text takes several objects for each cell.
 */
export class Rows {
  /** The number of the last row begun. */
  count = 0;
  readonly merges: string[] = [];
  private readonly cellStarts: Markup[] = [];
  private column = 0;
  private at = 0;

  constructor(private readonly part: Part) {}

  /** The height is in whole points. */
  begin(heightPt: number): void {
    const at = putCount((this.count > 0 ? NEXT_ROW : FIRST_ROW).put(this.room()), ++this.count);
    this.at = ROW_OPENED.put(putCount(HEIGHT.put(at), heightPt));
    this.column = 0;
  }

  blank(styleId: number): void {
    this.at = BLANK.put(this.openCell(styleId));
  }

  number(value: number, styleId: number): void {
    this.at = CELL_END.put(putText(NUMBER.put(this.openCell(styleId)), `${value}`));
  }

  /** `index` is the text's place in the table of strings. */
  text(index: number, styleId: number): void {
    this.at = CELL_END.put(putCount(TEXT.put(this.openCell(styleId)), index));
  }

  /** Makes the last cell cover `span` columns. */
  widen(span: number, styleId: number): void {
    const address = (): string => `${columnLetters(this.column - 1)}${this.count}`;
    const start = address();
    for (let covered = 1; covered < span; covered++) this.blank(styleId);
    this.merges.push(`${start}:${address()}`);
  }

  end(): void {
    if (this.count > 0) this.part.write(bytes.subarray(0, LAST_ROW.put(this.room())));
  }

  private openCell(styleId: number): number {
    const column = this.column++;
    const start = (this.cellStarts[column] ??= new Markup(`<c r="${columnLetters(column)}`));
    return putCount(STYLE.put(putCount(start.put(this.room()), this.count)), styleId);
  }

  /** Where the next step is to be put. */
  private room(): number {
    if (this.at < FLUSH_BYTES) return this.at;
    this.part.write(bytes.subarray(0, this.at));
    return (this.at = 0);
  }
}
