import { notWorkbook, passwordProtected } from '../errors';
import { type Allowance } from './allowance';
import { arrange, commonPlaceholder } from './arrange';
import { type Cell, LAST_COLUMN, LAST_ROW, type Range, type Sheet } from './grid';
import { DefinedNames } from './names';
import { OdsCell } from './ods-cell';
import { formulaOfOds } from './ods-formula';
import { OdsStyles } from './ods-styles';
import { DAY_ZERO } from './serial';
import { type Attributes, isTrue, scanXml, type XmlHandlers } from './xml';
import { unpack, type ZipEntry } from './zip';

/** These hold text or tables that are not the sheets' own: drawings, furigana, earlier states and links. */
const SKIPPED = new Set(['shapes', 'ruby-text', 'tracked-changes', 'dde-links']);
/** The name of a copy, kept for formulas, of a sheet of another file. */
const LINKED_SHEET = /^'.*'#/;
/** More copies of a blank text than this only fill the rest of a sheet. */
const MOST_BLANK_COPIES = 10_000;
/** The programs that calculate a workbook before they save it. */
const CALCULATING_PROGRAM = /Office|Calligra|Gnumeric/i;

function countOf(attributes: Attributes, name: string): number {
  const count = Number(attributes[`table:number-${name}`] ?? 1);
  if (!Number.isInteger(count) || count < 1) throw new Error(`number-${name} is no count`);
  return count;
}

/** One sheet as it is collected. A blank row or cell costs nothing, however often it is repeated. */
class OdsTable {
  readonly cells: Cell[] = [];
  private readonly arrays: Range[] = [];
  private readonly merges: Range[] = [];
  private readonly hiddenRows: number[] = [];
  private readonly columnStyles: (string | undefined)[] = [];
  private rowAttributes: Attributes = {};
  private rows = 0;
  private row = 1;
  private col = 1;
  private cellsBeforeRow = 0;

  constructor(
    private readonly sheet: Omit<Sheet, 'lines'>,
    private readonly allowance: Allowance,
  ) {}

  addColumn(attributes: Attributes): void {
    const from = this.columnStyles.length;
    this.columnStyles.length = Math.min(from + countOf(attributes, 'columns-repeated'), LAST_COLUMN);
    this.columnStyles.fill(attributes['table:default-cell-style-name'], from);
  }

  openRow(attributes: Attributes): void {
    this.rowAttributes = attributes;
    this.rows = countOf(attributes, 'rows-repeated');
    this.col = 1;
    this.cellsBeforeRow = this.cells.length;
  }

  closeRow(): void {
    const isHidden = (this.rowAttributes['table:visibility'] ?? 'visible') !== 'visible';
    if (isHidden && this.cells.length > this.cellsBeforeRow)
      for (let copy = 0; copy < this.rows; copy++) this.hiddenRows.push(this.row + copy);
    this.row += this.rows;
  }

  addCell(cell: OdsCell): void {
    const { attributes } = cell;
    const [left, cols] = [this.col, countOf(attributes, 'columns-repeated')];
    this.col += cols;
    const own = attributes['table:style-name'] ?? this.rowAttributes['table:default-cell-style-name'];
    const [height, width] = [countOf(attributes, 'rows-spanned'), countOf(attributes, 'columns-spanned')];
    let style = own ?? this.columnStyles[left - 1];
    let content = cell.content(style, this.allowance.formulas);
    if (!content) return;
    const isBlank =
      typeof content.value === 'string' && content.formula === undefined && !content.value.trim();
    if (isBlank && this.rows * cols > MOST_BLANK_COPIES) return;
    if ('table:number-matrix-rows-spanned' in attributes) {
      const bottom = this.row + countOf(attributes, 'matrix-rows-spanned') - 1;
      this.arrays.push({
        top: this.row,
        left,
        bottom,
        right: left + countOf(attributes, 'matrix-columns-spanned') - 1,
      });
    }
    this.allowance.cells.spend(this.rows * cols);
    if (this.row + this.rows - 1 > LAST_ROW || this.col - 1 > LAST_COLUMN)
      throw new Error('a cell lies outside its sheet');
    for (let col = left; col < this.col; col++) {
      // The copies of a cell may stand in columns of different styles.
      if (own === undefined && this.columnStyles[col - 1] !== style)
        content = cell.content((style = this.columnStyles[col - 1]), this.allowance.formulas)!;
      for (let row = this.row; row < this.row + this.rows; row++) {
        this.cells.push({ row, col, ...content });
        if (height * width > 1)
          this.merges.push({ top: row, left: col, bottom: row + height - 1, right: col + width - 1 });
      }
    }
  }

  finish(placeholder: 0 | undefined): Sheet {
    const { cells, hiddenRows, merges, arrays } = this;
    return {
      ...this.sheet,
      ...arrange({ cells, hiddenRows, merges, arrays, placeholder }, this.allowance.cells),
    };
  }
}

/** Sends each tag of content.xml to the styles, the sheet or the cell that it belongs to. */
class ContentReader implements XmlHandlers {
  readonly tables: OdsTable[] = [];
  readonly names: DefinedNames;
  roundsAsShown?: boolean;
  private dayZero = DAY_ZERO;
  private table?: OdsTable;
  private cell?: OdsCell;
  /** How deep we are in something that is skipped. */
  private skipped = 0;

  constructor(
    private readonly styles: OdsStyles,
    private readonly allowance: Allowance,
  ) {
    this.names = new DefinedNames(allowance.cells);
  }

  open(tag: string, attributes: Attributes): void {
    const { table, cell } = this;
    // Beside its paragraphs, a cell holds its comment and the drawings that are anchored to it.
    if (this.skipped > 0 || SKIPPED.has(tag) || (cell?.isAtTop && tag !== 'p')) this.skipped++;
    else if (cell) cell.open(tag, attributes);
    else if (tag === 'named-range' || tag === 'named-expression') this.addName(attributes);
    else if (tag === 'null-date') this.dayZero = attributes['table:date-value']?.slice(0, 10) ?? DAY_ZERO;
    else if (tag === 'calculation-settings')
      this.roundsAsShown = isTrue(attributes['table:precision-as-shown']) || undefined;
    else if (!table && tag === 'table') this.openTable(attributes);
    else if (!table) this.styles.open(tag, attributes);
    else if (tag === 'table-column') table.addColumn(attributes);
    else if (tag === 'table-row') table.openRow(attributes);
    else if (tag === 'table-cell' || tag === 'covered-table-cell')
      this.cell = new OdsCell(attributes, this.styles, this.dayZero);
  }

  text(text: string): void {
    if (this.skipped === 0) (this.cell ?? this.styles).text(text);
  }

  close(tag: string): void {
    const { table, cell } = this;
    if (this.skipped > 0) this.skipped--;
    else if (!table) this.styles.close(tag);
    else if (cell?.isAtTop) {
      table.addCell(cell);
      this.cell = undefined;
    } else if (cell) cell.close();
    else if (tag === 'table-row') table.closeRow();
    else if (tag === 'table') {
      this.tables.push(table);
      this.table = undefined;
    }
  }

  private addName(attributes: Attributes): void {
    const written = attributes['table:expression'] ?? `[${attributes['table:cell-range-address']}]`;
    const formula = this.allowance.formulas.keep(written, () => formulaOfOds(written, true));
    this.names.add(attributes['table:name'] ?? '', formula, this.table && this.tables.length);
  }

  private openTable(attributes: Attributes): void {
    const name = attributes['table:name'] ?? '';
    if (LINKED_SHEET.test(name)) return void this.skipped++;
    this.allowance.sheets.spend(1);
    const hidden = this.styles.isHiddenSheet(attributes['table:style-name']);
    this.table = new OdsTable({ name: name.slice(0, 100), hidden }, this.allowance);
  }
}

export function isOpenDocument(entries: ZipEntry[]): boolean {
  return entries.some(({ name }) => name === 'mimetype');
}

export async function readOds(entries: ZipEntry[], allowance: Allowance): Promise<Sheet[]> {
  const scan = async (part: string, handlers: XmlHandlers): Promise<void> => {
    const entry = entries.find(({ name }) => name === part);
    if (entry) await scanXml(entry, handlers);
  };
  const type = await unpack(entries.find(({ name }) => name === 'mimetype')!);
  if (!type.includes('opendocument.spreadsheet')) throw notWorkbook();
  await scan('META-INF/manifest.xml', {
    open(tag) {
      if (tag === 'encryption-data') throw passwordProtected();
    },
  });
  const styles = new OdsStyles(allowance.cells);
  const content = new ContentReader(styles, allowance);
  await scan('styles.xml', styles);
  await scan('content.xml', content);
  const { tables, names, roundsAsShown } = content;
  if (tables.length === 0) throw new Error('it has no sheet');
  let isCalculated = commonPlaceholder(tables.map(({ cells }) => cells)) !== 0;
  if (!isCalculated) {
    let tag = '';
    await scan('meta.xml', {
      open: (opened) => (tag = opened),
      text: (text) => (isCalculated ||= tag === 'generator' && CALCULATING_PROGRAM.test(text)),
    }).catch(() => undefined);
  }
  return tables.map((table, index) => ({
    ...table.finish(isCalculated ? undefined : 0),
    names: names.on(index),
    roundsAsShown,
  }));
}
