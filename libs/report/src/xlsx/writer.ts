// exceljs's streaming writer cannot place a picture, and builds several objects for every cell. This file
// alone reaches into it, to add drawings and to write rows and their strings as text; exceljs writes every other part.
// It relies on the pinned release, and report.spec.ts reads the outcome back through the public reader.
import { type Writable } from 'node:stream';
import { type Font, stream, type Style, type Worksheet } from 'exceljs';
import { type Drawing, drawingParts, DRAWING_RELATION } from './drawing';
import { escapeXml, XML_DECLARATION } from './safe-text';

interface WorkbookInternals {
  zip: { append(content: string | Buffer, entry: { name: string; store?: boolean }): void };
  styles: { addStyleModel(style: Partial<Style>): number; _addFont(font: Partial<Font>): number };
  sharedStrings: { count: number };
}

interface WorksheetInternals {
  id: number;
  stream: { write(xml: string): void };
  startedData: boolean;
  rowBreaks: { id: number; max: number; man: 1 }[];
  _merges: string[];
  _sheetRelsWriter: { addRelationship(relation: { Type: string; Target: string }): string };
  _writeColumns(): void;
  _writeOpenSheetData(): void;
  _writeLegacyData(): void;
}

const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
/** Excel refuses a sheet with more. */
const MOST_PAGE_BREAKS = 1023;
const FLUSH_CHARACTERS = 60_000;

/** A text in the workbook's table of strings, as the XML that ends a cell which holds it. */
export interface SharedText {
  xml: string;
}

export class BookWriter extends stream.xlsx.WorkbookWriter {
  /** The content type of each part that exceljs does not know of. */
  private readonly extraTypes: string[] = [];
  private readonly strings = new Map<string, SharedText>();

  constructor(out: Writable) {
    super({ stream: out, useStyles: true, useSharedStrings: true });
    // The first font sets the unit of column width. Arial's is the same in every locale's Excel.
    this.internals.styles._addFont({ name: 'Arial', size: 10, family: 2 });
    // It has only to know that there are some.
    this.internals.sharedStrings = { count: 1 };
    const { zip } = this.internals;
    const append = zip.append.bind(zip);
    zip.append = (content, entry) => {
      const isTypes = entry.name === '[Content_Types].xml';
      append(isTypes ? String(content).replace('</Types>', `${this.extraTypes.join('')}$&`) : content, entry);
    };
  }

  private get internals(): WorkbookInternals {
    return this as unknown as WorkbookInternals;
  }

  styleId(style: Partial<Style>): number {
    return this.internals.styles.addStyleModel(style);
  }

  share(text: string): SharedText {
    let shared = this.strings.get(text);
    if (!shared) this.strings.set(text, (shared = { xml: ` t="s"><v>${this.strings.size}</v></c>` }));
    return shared;
  }

  override addSharedStrings(): Promise<void> {
    let items = '';
    for (const text of this.strings.keys())
      items += `<si><t xml:space="preserve">${escapeXml(text)}</t></si>`;
    const xml = `${XML_DECLARATION}<sst xmlns="${SPREADSHEET}">${items}</sst>`;
    this.addPart('xl/sharedStrings.xml', undefined, xml);
    return Promise.resolve();
  }

  addPart(name: string, contentType: string | undefined, content: string | Buffer): void {
    if (contentType) this.extraTypes.push(`<Override PartName="/${name}" ContentType="${contentType}"/>`);
    this.internals.zip.append(content, { name, store: typeof content !== 'string' });
  }
}

function columnName(index: number): string {
  return (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Streams the rows of a worksheet whose columns are set. It can write numbers and text, but no formula. */
export class RowWriter {
  /** The number of the last row written. */
  count = 0;
  private readonly sheet: WorksheetInternals;
  private readonly columns: string[] = [];
  private readonly styleMarks: string[] = [];
  private readonly drawings: Drawing[] = [];
  private pending = '';
  private cells = '';
  private column = 0;

  constructor(
    private readonly book: BookWriter,
    readonly worksheet: Worksheet,
  ) {
    this.sheet = worksheet as unknown as WorksheetInternals;
    this.sheet._writeColumns();
    this.sheet._writeOpenSheetData();
    this.sheet.startedData = true;
  }

  /** The text must be fit for XML. */
  share(text: string): SharedText {
    return this.book.share(text);
  }

  /** Adds a cell to the row being built. */
  cell(value: SharedText | number | null | undefined, styleId: number, span = 1): void {
    const start = this.address();
    const content = typeof value === 'number' ? `><v>${value}</v></c>` : (value?.xml ?? '/>');
    this.cells += `<c r="${start}${(this.styleMarks[styleId] ??= `" s="${styleId}"`)}${content}`;
    for (let covered = 1; covered < span; covered++) {
      const address = this.address();
      this.cells += `<c r="${address}" s="${styleId}"/>`;
      if (covered === span - 1) this.sheet._merges.push(`${start}:${address}`);
    }
  }

  endRow(heightPt: number): void {
    this.pending += `<row r="${++this.count}" ht="${heightPt}" customHeight="1">${this.cells}</row>`;
    this.cells = '';
    this.column = 0;
    if (this.pending.length > FLUSH_CHARACTERS) this.flush();
  }

  pageBreak(): void {
    const { rowBreaks } = this.sheet;
    if (rowBreaks.length < MOST_PAGE_BREAKS) rowBreaks.push({ id: this.count, max: 16383, man: 1 });
  }

  /** Places a picture at the left of the next row. */
  picture(picture: Omit<Drawing, 'row'>): void {
    this.drawings.push({ ...picture, row: this.count });
  }

  commit(): void {
    this.flush();
    if (this.drawings.length > 0) this.attachDrawings();
    this.worksheet.commit();
  }

  private address(): string {
    const column = this.column++;
    return (this.columns[column] ??= columnName(column)) + (this.count + 1);
  }

  private flush(): void {
    if (this.pending) this.sheet.stream.write(this.pending);
    this.pending = '';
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
