import { type Lang } from '@pipeaudit/design';
import { type Drawing } from './drawing';
import { lineStarts, roomEm } from './measure';
import { cellText, looksLikeFormula, storedText } from './safe-text';
import { BODY_PT, type Look, type Styles } from './style';
import { type RowWriter, type SharedText } from './writer';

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
const BEYOND_ARIAL = /[\u2070-\uffff]/;

const MOST_MEASURED = 5000;

const PT_PER_PIXEL = 0.75;
const PICTURE_ROW_PT = 15;

/** As much of a cell's text as fits the tallest row, made safe to store. */
interface Piece {
  text: SharedText | undefined;
  asFormula: boolean;
  tallPt: number;
}
const NOTHING: Piece = { text: undefined, asFormula: false, tallPt: 0 };

/** Writes one worksheet from top to bottom. A row is out of memory once it is written. */
export class Sheet {
  /** By the room and the type size that they have, then by their text. */
  private readonly measured = new Map<number, Map<string, Piece[]>>();

  constructor(
    private readonly rows: RowWriter,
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
    this.rows.endRow(heightPt);
  }

  header(cells: readonly Cell[]): void {
    this.row(cells.map((cell) => ({ ...styled(cell), tone: 'header', bold: true })));
  }

  /** Makes the row just written repeat on each printed page, and filter the rows that `write` adds. */
  filtered(write: () => void): void {
    const headerRow = this.rows.count;
    write();
    this.rows.worksheet.pageSetup.printTitlesRow = `${headerRow}:${headerRow}`;
    this.rows.worksheet.autoFilter = {
      from: { row: headerRow, column: 1 },
      to: { row: this.rows.count, column: this.widths.length },
    };
  }

  /** Text too long for the tallest row that Excel allows runs on in the rows below. */
  row(cells: readonly Cell[]): void {
    for (let piece = 0, pieces = 1; piece < pieces; piece++) {
      let column = 0;
      let heightPt = 0;
      for (const cell of cells) {
        const look = styled(cell);
        const { value, span = 1, sizePt = BODY_PT } = look;
        if (typeof value === 'string') {
          const laid = this.laid(value, look, column);
          const { text, asFormula, tallPt } = laid[piece] ?? NOTHING;
          this.rows.cell(text, this.styles.idOf(look, asFormula ? '@' : look.format), span);
          pieces = Math.max(pieces, laid.length);
          heightPt = Math.max(heightPt, tallPt);
        } else {
          this.rows.cell(piece === 0 && Number.isFinite(value) ? value : null, this.styles.idOf(look), span);
          heightPt = Math.max(heightPt, sizePt * LEADING[this.lang]);
        }
        column += span;
      }
      this.rows.endRow(Math.ceil(heightPt + ROW_PADDING_PT));
    }
  }

  /** A picture on blank rows of its own. */
  picture(picture: Omit<Drawing, 'row'>): void {
    this.rows.picture(picture);
    for (let top = 0; top <= picture.height * PT_PER_PIXEL; top += PICTURE_ROW_PT) this.gap(PICTURE_ROW_PT);
  }

  pageBreak(): void {
    this.rows.pageBreak();
  }

  /** Most texts recur, and are measured once. */
  private laid(value: string, { span = 1, sizePt = BODY_PT, bold }: StyledCell, column: number): Piece[] {
    let width = 0;
    for (let i = column; i < column + span; i++) width += this.widths[i];
    const room = roomEm(width, sizePt) / (bold ? 1.07 : 1);
    const key = Math.round(100 * room) * 100 + sizePt;
    let measured = this.measured.get(key);
    if (!measured || measured.size > MOST_MEASURED)
      this.measured.set(key, (measured = new Map<string, Piece[]>()));
    const known = measured.get(value);
    if (known) return known;

    const text = cellText(value);
    const linePt = sizePt * LEADING[this.lang === 'ja' || BEYOND_ARIAL.test(text) ? 'ja' : 'en'];
    const starts = lineStarts(text, room);
    starts.unshift(0);
    const linesPerRow = Math.floor(TALLEST_ROW_PT / linePt);
    const pieces: Piece[] = [];
    for (let line = 0; line < starts.length; line += linesPerRow) {
      const part = text.slice(starts[line], starts[line + linesPerRow]);
      const tallPt = Math.min(linesPerRow, starts.length - line) * linePt;
      pieces.push({
        text: part ? this.rows.share(storedText(part)) : undefined,
        asFormula: looksLikeFormula(part),
        tallPt,
      });
    }
    measured.set(value, pieces);
    return pieces;
  }
}

function styled(cell: Cell): StyledCell {
  return typeof cell === 'object' && cell !== null ? cell : { value: cell };
}
