import { columnLetters, type Lang } from '@pipeaudit/design';
import { type Drawing } from './drawing';
import { lineStarts, roomEm } from './measure';
import { type Rows } from './rows';
import { type CellText, type Strings } from './strings';
import { BODY_PT, type Look, type Styles } from './style';
import { type SheetWriter } from './writer';

export type Value = string | number | null | undefined;
export interface StyledCell extends Look {
  value: Value;
  /** How many columns it covers. */
  span?: number;
}
export type Cell = Value | StyledCell;

const TALLEST_ROW_PT = 400;
const ROW_PADDING_PT = 5;
/** Japanese fonts, which also stand in for the symbols that Arial lacks, set their lines further apart. */
const LEADING = { en: 1.3, ja: 1.5 };

const PT_PER_PIXEL = 0.75;
const PICTURE_ROW_PT = 15;

const PLAIN: StyledCell = { value: undefined };

/** Writes one worksheet from top to bottom. A row is out of memory once it is written. */
export class Sheet {
  private readonly rows: Rows;
  private readonly strings: Strings;
  /** The texts of the current row, by the index of their cells. */
  private readonly texts: (CellText | undefined)[] = [];

  constructor(
    private readonly writer: SheetWriter,
    readonly widths: readonly number[],
    private readonly styles: Styles,
    private readonly lang: Lang,
  ) {
    this.rows = writer.rows;
    this.strings = writer.book.strings;
  }

  /** The number of the row that is written next. */
  get nextRow(): number {
    return this.rows.count + 1;
  }

  title(value: string): void {
    this.row([{ value, span: this.widths.length, bare: true, bold: true, sizePt: 15 }]);
  }

  heading(value: string): void {
    this.gap();
    this.row([{ value, span: this.widths.length, bare: true, bold: true, sizePt: 11 }]);
  }

  note(value: string): void {
    this.row([{ value, span: this.widths.length, bare: true, tone: 'muted' }]);
  }

  gap(heightPt = 9): void {
    this.rows.begin(Math.ceil(heightPt));
  }

  header(cells: readonly Cell[]): void {
    this.row(cells.map((cell) => ({ ...styled(cell), tone: 'header', bold: true })));
  }

  /** Makes the row just written repeat on each printed page, and filter the rows that `write` adds. */
  filtered(write: () => void): void {
    const headerRow = this.rows.count;
    write();
    this.writer.ranges.Print_Titles = `${headerRow}:${headerRow}`;
    this.writer.ranges._FilterDatabase = this.rangeFrom(headerRow);
  }

  /** Leaves the rows that follow out of the print. */
  endPrint(): void {
    this.writer.ranges.Print_Area = this.rangeFrom(1);
  }

  /** Text too long for the tallest row that Excel allows runs on in the rows below. Each repeats the hidden cells. */
  row(cells: readonly Cell[], sparePt = 0): void {
    const heightPt = this.lay(cells);
    if (heightPt <= TALLEST_ROW_PT) return this.put(cells, Math.min(TALLEST_ROW_PT, heightPt + sparePt));
    let column = 0;
    const pieces = cells.map(styled).map((cell) => {
      const room = this.roomOf(cell, column);
      column += cell.span ?? 1;
      return this.piecesOf(cell, room);
    });
    for (let piece = 0; pieces.some(({ length }) => piece < length); piece++) {
      const part = cells.map((cell, at) => ({
        ...styled(cell),
        value: pieces[at][this.widths[at] === 0 ? 0 : piece],
      }));
      this.put(part, Math.min(TALLEST_ROW_PT, this.lay(part)));
    }
  }

  /** A picture on blank rows of its own. */
  picture(picture: Omit<Drawing, 'row'>): void {
    this.writer.picture(picture);
    for (let top = 0; top <= picture.height * PT_PER_PIXEL; top += PICTURE_ROW_PT) this.gap(PICTURE_ROW_PT);
  }

  pageBreak(): void {
    this.writer.pageBreak();
  }

  private rangeFrom(row: number): string {
    return `A${row}:${columnLetters(this.widths.length - 1)}${this.rows.count}`;
  }

  /** Finds the row's texts, and returns the height that they need. */
  private lay(cells: readonly Cell[]): number {
    let heightPt = 0;
    for (let at = 0, column = 0; at < cells.length; at++) {
      const cell = cells[at];
      const look = isStyled(cell) ? cell : PLAIN;
      const value = isStyled(cell) ? cell.value : cell;
      const held = typeof value === 'string' ? this.strings.of(value) : undefined;
      const lines = held ? held.linesIn(this.roomOf(look, column)) : 1;
      heightPt = Math.max(heightPt, lines * this.linePt(look, held));
      this.texts[at] = held;
      column += look.span ?? 1;
    }
    return heightPt;
  }

  /** Writes the row that `lay` has just measured. */
  private put(cells: readonly Cell[], heightPt: number): void {
    const { rows } = this;
    rows.begin(Math.ceil(heightPt + ROW_PADDING_PT));
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      const look = isStyled(cell) ? cell : PLAIN;
      const value = isStyled(cell) ? cell.value : cell;
      const held = this.texts[at];
      const styleId = this.styles.idOf(look, held?.asFormula ? '@' : look.format);
      if (held?.text) rows.text(this.strings.indexOf(held), styleId);
      else if (typeof value === 'number' && Number.isFinite(value)) rows.number(value, styleId);
      else rows.blank(styleId);
      if (look.span !== undefined && look.span > 1) rows.widen(look.span, styleId);
    }
  }

  /** A cell's value, cut into what each of the tallest rows can hold. */
  private piecesOf(cell: StyledCell, room: number): Value[] {
    if (typeof cell.value !== 'string') return [cell.value];
    const held = this.strings.of(cell.value);
    const linesPerRow = Math.floor(TALLEST_ROW_PT / this.linePt(cell, held));
    const cuts = [0, ...lineStarts(held.text, room)].filter((_, line) => line % linesPerRow === 0);
    return cuts.map((cut, index) => held.text.slice(cut, cuts[index + 1]));
  }

  private roomOf({ span = 1, sizePt = BODY_PT, bold }: StyledCell, column: number): number {
    let width = 0;
    for (let i = column; i < column + span; i++) width += this.widths[i];
    // A hidden column adds nothing to a row's height.
    if (width === 0) return Infinity;
    return roomEm(width, sizePt) / (bold ? 1.07 : 1);
  }

  private linePt({ sizePt = BODY_PT }: Look, held: CellText | undefined): number {
    return sizePt * (this.lang === 'ja' || held?.isBeyondArial ? LEADING.ja : LEADING.en);
  }
}

function isStyled(cell: Cell): cell is StyledCell {
  return typeof cell === 'object' && cell !== null;
}

function styled(cell: Cell): StyledCell {
  return isStyled(cell) ? cell : { value: cell };
}
