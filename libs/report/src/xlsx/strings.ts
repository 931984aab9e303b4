import { lineStarts } from './measure';
import { type Part } from './package';
import { cellText, escapeXml, looksLikeFormula, storedText, XML_DECLARATION } from './safe-text';

const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const BEYOND_ARIAL = /[\u2070-\uffff]/;

/** A text as a cell holds it, with what its layout needs to know. */
export class CellText {
  readonly text: string;
  readonly asFormula: boolean;
  readonly isBeyondArial: boolean;
  /** Its place in the workbook's table, once a cell holds it. */
  index = -1;
  private roomEm = -1;
  private lines = 0;

  constructor(value: string) {
    this.text = cellText(value);
    this.asFormula = looksLikeFormula(this.text);
    this.isBeyondArial = BEYOND_ARIAL.test(this.text);
  }

  /** A text mostly recurs in one column, so the last answer is kept. */
  linesIn(roomEm: number): number {
    if (roomEm !== this.roomEm) {
      this.lines = lineStarts(this.text, roomEm).length + 1;
      this.roomEm = roomEm;
    }
    return this.lines;
  }
}

/** A workbook's table of strings. Most texts recur, and are cleaned, measured and stored once. */
export class Strings {
  private readonly known = new Map<string, CellText>();
  private count = 0;

  constructor(private readonly part: Part) {
    part.write(`${XML_DECLARATION}<sst xmlns="${SPREADSHEET}">`);
  }

  of(value: string): CellText {
    let known = this.known.get(value);
    if (!known) this.known.set(value, (known = new CellText(value)));
    return known;
  }

  indexOf(held: CellText): number {
    if (held.index < 0) {
      held.index = this.count++;
      this.part.write(`<si><t xml:space="preserve">${escapeXml(storedText(held.text))}</t></si>`);
    }
    return held.index;
  }

  end(): void {
    this.part.write('</sst>');
  }
}
