import { columnLetters } from '@pipeaudit/design';
import { type CellBudget, NO_RESULT, type Range } from './grid';
import { type Attributes, escapeXml, isTrue, scanXml, type XmlHandlers } from './xml';
import { type ZipEntry } from './zip';

const LAST_ROW = 1_048_576;
const LAST_COLUMN = 16_384;

/** What all the sheets of one workbook share. */
export interface Shared {
  strings: string[];
  /** For each of the workbook's styles, its style in the cleaned package. */
  styles: number[];
  budget: CellBudget;
}

/** Where the cells of a row of the cleaned sheet really stand. */
export interface RowPlace {
  row: number;
  hidden: boolean;
  cols: number[];
}

export interface CleanSheet {
  /** Its cells are packed towards A1, since exceljs spends time and memory on the gaps between them. */
  xml: string;
  places: RowPlace[];
  merges: Range[];
  /** Where in `xml` formulas have 0 for their saved result, and whether any has another. */
  zeroFormulas: [row: number, col: number][];
  calculated: boolean;
}

function placeOf(reference: string): { row: number; col: number } {
  let col = 0;
  let at = 0;
  for (; reference.charCodeAt(at) >= 65; at++) col = col * 26 + (reference.charCodeAt(at) & 31);
  return { row: Number(reference.slice(at)), col };
}

function rangeOf(reference: string): Range {
  const [from, to = from] = reference.replaceAll('$', '').split(':').map(placeOf);
  return {
    top: from.row || 1,
    left: from.col || 1,
    bottom: to.row || LAST_ROW,
    right: to.col || LAST_COLUMN,
  };
}

/** Keeps a sheet's values and drops the rest: formulas, furigana, validations, drawings, empty cells. */
class SheetCleaner implements XmlHandlers {
  readonly sheet: CleanSheet = { xml: '', places: [], merges: [], zeroFormulas: [], calculated: false };
  private readonly rows: string[] = [];
  private row = 0;
  private col = 0;
  private hidden = false;
  private cell?: Attributes;
  private cells: string[] = [];
  private cols: number[] = [];
  private value?: string;
  private formula = false;
  private inValue = false;
  private inFurigana = false;

  constructor(private readonly shared: Shared) {}

  open(tag: string, attributes: Attributes): void {
    if (tag === 'c') {
      this.col = attributes.r ? placeOf(attributes.r).col : this.col + 1;
      this.cell = attributes;
      this.value = undefined;
      this.formula = false;
    } else if (this.cell) {
      if (tag === 'f') this.formula = true;
      else if (tag === 'rPh') this.inFurigana = true;
      else if ((tag === 'v' || tag === 't') && !this.inFurigana) {
        this.inValue = true;
        this.value ??= '';
      }
    } else if (tag === 'row') {
      this.row = attributes.r ? Number(attributes.r) : this.row + 1;
      this.col = 0;
      this.hidden = isTrue(attributes.hidden);
    } else if (tag === 'mergeCell' && attributes.ref) {
      this.shared.budget.spend(1);
      this.sheet.merges.push(rangeOf(attributes.ref));
    }
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
  }

  close(tag: string): void {
    this.inValue = false;
    if (tag === 'rPh') this.inFurigana = false;
    else if (tag === 'c' && this.cell) this.closeCell(this.cell);
    else if (tag === 'row' && this.cells.length > 0) {
      const packed = this.sheet.places.push({ row: this.row, hidden: this.hidden, cols: this.cols });
      this.rows.push(`<row r="${packed}">${this.cells.join('')}</row>`);
      this.cells = [];
      this.cols = [];
    } else if (tag === 'worksheet') {
      this.sheet.xml = `<worksheet><sheetData>${this.rows.join('')}</sheetData></worksheet>`;
    }
  }

  private closeCell({ t: type, s: style }: Attributes): void {
    this.cell = undefined;
    const content = this.contentOf(type);
    if (!content) return;
    const { row, col } = this;
    if (!(Number.isInteger(row) && row >= 1 && row <= LAST_ROW && col >= 1 && col <= LAST_COLUMN)) {
      throw new Error('a cell lies outside its sheet');
    }
    this.shared.budget.spend(1);
    const cleanStyle = this.shared.styles[Number(style ?? 0)];
    const address = `${columnLetters(this.cols.push(col) - 1)}${this.sheet.places.length + 1}`;
    this.cells.push(`<c r="${address}"${cleanStyle ? ` s="${cleanStyle}"` : ''}${content}</c>`);
  }

  private contentOf(type: string | undefined): string | undefined {
    const { value, formula, sheet } = this;
    const { strings } = this.shared;
    if (!value) {
      const emptyText = value === '' && (type === 'str' || type === 'inlineStr');
      return formula && !emptyText ? ` t="e"><v>${NO_RESULT}</v>` : undefined;
    }
    if (formula && value === '0' && type !== 's')
      sheet.zeroFormulas.push([sheet.places.length + 1, this.cols.length + 1]);
    else if (formula) sheet.calculated = true;
    if (type === 's') {
      if (strings[Number(value)] === undefined) throw new Error('a cell refers to a missing text');
      return ` t="s"><v>${Number(value)}</v>`;
    }
    if (type === 'e' || type === 'b') return ` t="${type}"><v>${escapeXml(value)}</v>`;
    const isNumber = (type ?? 'n') === 'n' && value.trim() !== '' && Number.isFinite(Number(value));
    return isNumber ? `><v>${Number(value)}</v>` : ` t="s"><v>${strings.push(value) - 1}</v>`;
  }
}

export async function cleanSheet(entry: ZipEntry, shared: Shared): Promise<CleanSheet> {
  const cleaner = new SheetCleaner(shared);
  await scanXml(entry, cleaner);
  if (!cleaner.sheet.xml) throw new Error(`${entry.name} is not a worksheet`);
  return cleaner.sheet;
}
