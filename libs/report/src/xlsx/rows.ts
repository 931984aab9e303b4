import { columnLetters } from '@pipeaudit/design';
import { type Part } from './package';

/** Writes the XML of a worksheet's rows. A cell can hold a number or a shared string, but never a formula. */
export class Rows {
  /** The number of the last row begun. */
  count = 0;
  readonly merges: string[] = [];
  private column = 0;

  constructor(private readonly part: Part) {}

  /** The height is in whole points. */
  begin(heightPt: number): void {
    this.end();
    this.part.write(`<row r="${++this.count}" ht="${heightPt}" customHeight="1">`);
    this.column = 0;
  }

  blank(styleId: number): void {
    this.cell(styleId, '/>');
  }

  number(value: number, styleId: number): void {
    this.cell(styleId, `><v>${value}</v></c>`);
  }

  /** `index` is the text's place in the table of strings. */
  text(index: number, styleId: number): void {
    this.cell(styleId, ` t="s"><v>${index}</v></c>`);
  }

  /** Makes the last cell cover `span` columns. */
  widen(span: number, styleId: number): void {
    const start = this.lastAddress();
    for (let covered = 1; covered < span; covered++) this.blank(styleId);
    this.merges.push(`${start}:${this.lastAddress()}`);
  }

  /** Closes the last row. */
  end(): void {
    if (this.count > 0) this.part.write('</row>');
  }

  private cell(styleId: number, rest: string): void {
    this.column++;
    this.part.write(`<c r="${this.lastAddress()}" s="${styleId}"${rest}`);
  }

  private lastAddress(): string {
    return `${columnLetters(this.column - 1)}${this.count}`;
  }
}
