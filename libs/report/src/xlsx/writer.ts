// This file gives exceljs's streaming writer our own rows, strings, drawings, list of sheets and zip, through its
// private members. exceljs writes every other part.
//
// What it buys, in a whole check of 200 pipes: 34% of the processor time and 36% of the peak memory, against
// exceljs's `Workbook`, which is its only public way to place a picture. Against the public rows of the streaming
// writer, with no pictures placed, it buys 18% of the time.
//
// It relies on the pinned release of exceljs, so report.spec.ts reads the output back with the public reader.
import { type Font, stream, type Style, type Worksheet } from 'exceljs';
import { bookPart, type BookSheet } from './book-part';
import { type Drawing, drawingParts, DRAWING_RELATION } from './drawing';
import { Package, type Part } from './package';
import { Rows } from './rows';
import { Strings } from './strings';

interface WorkbookInternals {
  styles: { addStyleModel(style: Partial<Style>): number; _addFont(font: Partial<Font>): number };
  sharedStrings: { count: number };
}

/** What exceljs needs of a zip. */
interface Archiver {
  append(content: string, entry: { name: string }): void;
  pipe(): void;
}

/** What exceljs needs of the stream to a part. */
interface PartStream {
  part: Part;
  write(xml: string | { toBuffer(): Buffer }): void;
  pause(): void;
  end(): void;
}

interface WorksheetInternals {
  id: number;
  rId: string;
  stream: PartStream;
  startedData: boolean;
  rowBreaks: { id: number; max: number; man: 1 }[];
  _merges: string[];
  _sheetRelsWriter: { addRelationship(relation: { Type: string; Target: string }): string };
  _writeColumns(): void;
  _writeOpenSheetData(): void;
  _writeLegacyData(): void;
}

/** Excel refuses a sheet with more. */
const MOST_PAGE_BREAKS = 1023;

function ignore(): void {}

export class BookWriter extends stream.xlsx.WorkbookWriter {
  readonly strings: Strings;
  readonly sheets: SheetWriter[] = [];
  /** The content type of each part that exceljs does not know of. */
  private readonly extraTypes: string[] = [];
  /** Created on first use, because exceljs's constructor uses it before our fields are set. */
  declare private made?: Package;

  constructor() {
    super({ useStyles: true, useSharedStrings: true });
    // The first font sets the unit of column width. Arial's is the same in every locale's Excel.
    this.internals.styles._addFont({ name: 'Arial', size: 10, family: 2 });
    // exceljs lists the part of shared strings only if it counts some. `Strings` writes that part.
    this.internals.sharedStrings = { count: 1 };
    this.strings = new Strings(this.package.open('xl/sharedStrings.xml'));
  }

  styleId(style: Partial<Style>): number {
    return this.internals.styles.addStyleModel(style);
  }

  addPart(name: string, contentType: string | undefined, content: string | Buffer): void {
    if (contentType) this.extraTypes.push(`<Override PartName="/${name}" ContentType="${contentType}"/>`);
    this.package.add(name, content);
  }

  async finish(): Promise<Buffer> {
    await this.commit();
    return this.package.finish();
  }

  override addSharedStrings(): Promise<void> {
    return Promise.resolve(this.strings.end());
  }

  override addWorkbook(): Promise<void> {
    return Promise.resolve(this.package.add('xl/workbook.xml', bookPart(this.sheets)));
  }

  protected get zip(): Archiver {
    const append: Archiver['append'] = (content, { name }) => {
      const isTypes = name === '[Content_Types].xml';
      this.package.add(
        name,
        isTypes ? content.replace('</Types>', `${this.extraTypes.join('')}$&`) : content,
      );
    };
    return { append, pipe: ignore };
  }

  /** The zip that exceljs makes for itself goes unused. */
  protected set zip(_: Archiver) {}

  protected _openStream(name: string): PartStream {
    const part = this.package.open(name);
    const write: PartStream['write'] = (xml) =>
      part.write(typeof xml === 'string' ? xml : xml.toBuffer().toString());
    return { part, write, pause: ignore, end: ignore };
  }

  protected _finalize(): void {}

  private get package(): Package {
    return (this.made ??= new Package());
  }

  private get internals(): WorkbookInternals {
    return this as unknown as WorkbookInternals;
  }
}

/** Fills a worksheet whose columns are set. */
export class SheetWriter implements BookSheet {
  readonly rows: Rows;
  readonly ranges: BookSheet['ranges'] = {};
  private readonly sheet: WorksheetInternals;
  private readonly drawings: Drawing[] = [];

  constructor(
    readonly book: BookWriter,
    readonly worksheet: Worksheet,
  ) {
    this.sheet = worksheet as unknown as WorksheetInternals;
    this.sheet._writeColumns();
    this.sheet._writeOpenSheetData();
    this.sheet.startedData = true;
    this.rows = new Rows(this.sheet.stream.part);
    book.sheets.push(this);
  }

  get name(): string {
    return this.worksheet.name;
  }

  /** exceljs gives it when the workbook is finished. */
  get relation(): string {
    return this.sheet.rId;
  }

  pageBreak(): void {
    const { rowBreaks } = this.sheet;
    if (rowBreaks.length < MOST_PAGE_BREAKS) rowBreaks.push({ id: this.rows.count, max: 16383, man: 1 });
  }

  /** Places a picture at the left of the next row. */
  picture(picture: Omit<Drawing, 'row'>): void {
    this.drawings.push({ ...picture, row: this.rows.count });
  }

  commit(): void {
    this.rows.end();
    this.worksheet.autoFilter = this.ranges._FilterDatabase;
    this.sheet._merges = this.rows.merges;
    if (this.drawings.length > 0) this.attachDrawings();
    this.worksheet.commit();
  }

  private attachDrawings(): void {
    const { sheet } = this;
    const { target, parts } = drawingParts(sheet.id, this.drawings);
    for (const { name, contentType, content } of parts) this.book.addPart(name, contentType, content);
    const id = sheet._sheetRelsWriter.addRelationship({ Type: DRAWING_RELATION, Target: target });
    // The last thing that exceljs writes of a worksheet, and where the schema wants the drawing.
    sheet._writeLegacyData = () => sheet.stream.write(`<drawing r:id="${id}"/>`);
  }
}
