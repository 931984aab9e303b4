import { columnLetters } from '@pipeaudit/design';
import { type Part } from './package';

const FLUSH_BYTES = 256 * 1024;
/** More than the XML of a cell, or of a row's own tags. */
const LONGEST_STEP = 256;
const ZERO = 48;

/** Sheets are written one at a time and without a pause, so one buffer serves them all. */
const bytes = new Uint8Array(FLUSH_BYTES + LONGEST_STEP);

function putText(at: number, ascii: string): number {
  for (let i = 0; i < ascii.length; i++) bytes[at + i] = ascii.charCodeAt(i);
  return at + ascii.length;
}

function putCount(at: number, count: number): number {
  let end = at + 1;
  for (let rest = count; rest > 9; rest = (rest / 10) | 0) end++;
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
  private readonly letters: string[] = [];
  private column = 0;
  private at = 0;

  constructor(private readonly part: Part) {}

  /** The height is in whole points. */
  begin(heightPt: number): void {
    let at = putText(this.room(), this.count > 0 ? '</row><row r="' : '<row r="');
    at = putCount(at, ++this.count);
    at = putCount(putText(at, '" ht="'), heightPt);
    this.at = putText(at, '" customHeight="1">');
    this.column = 0;
  }

  blank(styleId: number): void {
    this.at = putText(this.openCell(styleId), '"/>');
  }

  number(value: number, styleId: number): void {
    this.at = putText(putText(putText(this.openCell(styleId), '"><v>'), String(value)), '</v></c>');
  }

  /** `index` is the text's place in the table of strings. */
  text(index: number, styleId: number): void {
    this.at = putText(putCount(putText(this.openCell(styleId), '" t="s"><v>'), index), '</v></c>');
  }

  /** Makes the last cell cover `span` columns. */
  widen(span: number, styleId: number): void {
    const address = (): string => `${this.letters[this.column - 1]}${this.count}`;
    const start = address();
    for (let covered = 1; covered < span; covered++) this.blank(styleId);
    this.merges.push(`${start}:${address()}`);
  }

  end(): void {
    if (this.count > 0) this.part.write(bytes.subarray(0, putText(this.room(), '</row>')));
  }

  private openCell(styleId: number): number {
    const column = this.column++;
    const at = putText(putText(this.room(), '<c r="'), (this.letters[column] ??= columnLetters(column)));
    return putCount(putText(putCount(at, this.count), '" s="'), styleId);
  }

  /** Where the next step is to be put. */
  private room(): number {
    if (this.at < FLUSH_BYTES) return this.at;
    this.part.write(bytes.subarray(0, this.at));
    return (this.at = 0);
  }
}
