import { type Lang } from '@pipeaudit/design';
import { type Worksheet } from 'exceljs';
import { lineStarts, roomEm } from './measure';
import { cellText, looksLikeFormula, storedText } from './safe-text';
import { BODY_PT, type Look, type Styles } from './style';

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
const LEADING = { latin: 1.3, japanese: 1.5 };
const BEYOND_ARIAL = /[\u2070-\uffff]/;

/** A cell as it will be stored: text is made safe, and cut into pieces that each fit the tallest row. */
interface Laid {
  look: StyledCell;
  pieces: Value[];
  heightsPt: number[];
}

/** Writes one worksheet from top to bottom. A row is out of memory once it is written. */
export class Sheet {
  private rowCount = 0;

  constructor(
    private readonly worksheet: Worksheet,
    readonly widths: readonly number[],
    private readonly styles: Styles,
    private readonly lang: Lang,
  ) {}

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
    const row = this.worksheet.getRow(++this.rowCount);
    row.height = heightPt;
    row.commit();
  }

  header(cells: readonly Cell[]): void {
    this.row(cells.map((cell) => ({ ...styled(cell), tone: 'header', bold: true })));
  }

  /** Makes the row just written repeat on each printed page, and filter the rows that `write` adds. */
  filtered(write: () => void): void {
    const headerRow = this.rowCount;
    write();
    this.worksheet.pageSetup.printTitlesRow = `${headerRow}:${headerRow}`;
    this.worksheet.autoFilter = {
      from: { row: headerRow, column: 1 },
      to: { row: this.rowCount, column: this.widths.length },
    };
  }

  /** Text too long for the tallest row that Excel allows runs on in the rows below. */
  row(cells: readonly Cell[]): void {
    let column = 0;
    let rows = 1;
    const laid = cells.map((cell) => {
      const look = styled(cell);
      let width = 0;
      for (const end = column + (look.span ?? 1); column < end; column++) width += this.widths[column];
      const one = this.lay(look, width);
      rows = Math.max(rows, one.pieces.length);
      return one;
    });
    for (let piece = 0; piece < rows; piece++) this.write(laid, piece);
  }

  private lay(look: StyledCell, width: number): Laid {
    const { value, sizePt = BODY_PT } = look;
    const isJapanese = this.lang === 'ja' || (typeof value === 'string' && BEYOND_ARIAL.test(value));
    const linePt = sizePt * (isJapanese ? LEADING.japanese : LEADING.latin);
    if (typeof value !== 'string') {
      return { look, pieces: [Number.isFinite(value) ? value : null], heightsPt: [linePt] };
    }
    const text = cellText(value);
    const starts = [0, ...lineStarts(text, roomEm(width, sizePt) / (look.bold ? 1.07 : 1))];
    const linesPerRow = Math.floor(TALLEST_ROW_PT / linePt);
    const laid: Laid = { look, pieces: [], heightsPt: [] };
    for (let line = 0; line < starts.length; line += linesPerRow) {
      laid.pieces.push(text.slice(starts[line], starts[line + linesPerRow]));
      laid.heightsPt.push(Math.min(linesPerRow, starts.length - line) * linePt);
    }
    return laid;
  }

  private write(cells: readonly Laid[], piece: number): void {
    const row = this.worksheet.getRow(++this.rowCount);
    let column = 1;
    let heightPt = 0;
    for (const { look, pieces, heightsPt } of cells) {
      const value = pieces[piece];
      const isText = typeof value === 'string';
      const cell = row.getCell(column);
      cell.value = isText ? storedText(value) || null : value;
      cell.style = this.styles.of(isText && looksLikeFormula(value) ? { ...look, format: '@' } : look);
      const span = look.span ?? 1;
      if (span > 1) this.worksheet.mergeCells(row.number, column, row.number, column + span - 1);
      column += span;
      heightPt = Math.max(heightPt, heightsPt[piece] ?? 0);
    }
    row.height = Math.ceil(heightPt + ROW_PADDING_PT);
    row.commit();
  }
}

function styled(cell: Cell): StyledCell {
  return typeof cell === 'object' && cell !== null ? cell : { value: cell };
}
