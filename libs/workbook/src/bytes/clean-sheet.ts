import { columnLetters } from '@pipeaudit/design';
import { type Allowance } from './allowance';
import { copiedFormula } from './formula';
import { type Cell, LAST_COLUMN, LAST_ROW, NO_RESULT, placeOf, type Range } from './grid';
import { withFileNames } from './links';
import { DAY_ZERO, serialOf } from './serial';
import { type RichText, strikeOf } from './strike';
import { TextCollector, unescaped } from './xlsx-text';
import { type Attributes, escapeXml, isTrue, scanXml, type XmlHandlers } from './xml';
import { type ZipEntry } from './zip';

/** What all the sheets of one workbook share. */
export interface Shared {
  strings: string[];
  /** The strings that have fonts of their own, by their index. */
  richTexts: Map<number, RichText>;
  /** For each of the workbook's styles, its style in the cleaned package. */
  styles: number[];
  /** The one style of dates in the cleaned package. */
  dateStyle: number;
  struckStyles: boolean[];
  date1904: boolean;
  /** The other files that formulas refer to by number. */
  files: string[];
  allowance: Allowance;
}

/** Where the cells of a row of the cleaned sheet really stand. */
export interface RowPlace {
  row: number;
  hidden: boolean;
  cols: number[];
  /** For each entry of `cols`, what exceljs does not report about the cell. */
  extras: (Partial<Cell> | undefined)[];
}

export interface CleanSheet {
  /**
   * Its cells are packed towards A1. This is a guard: exceljs spends time and memory on the gaps between cells, so
   * a small file with far-apart cells could exhaust both.
   */
  xml: string;
  places: RowPlace[];
  merges: Range[];
  arrays: Range[];
  /** A formula has a saved result other than 0. */
  calculated: boolean;
}

const isEmptyText = (type: string | undefined, value: string | undefined): boolean =>
  value === '' && (type === 'str' || type === 'inlineStr');

function rangeOf(reference: string): Range {
  const [from, to = from] = reference.replaceAll('$', '').split(':').map(placeOf);
  return {
    top: from.row || 1,
    left: from.col || 1,
    bottom: to.row || LAST_ROW,
    right: to.col || LAST_COLUMN,
  };
}

/** The serial number of a date that is saved as text. Excel counts a 29 February 1900. */
function serialOfText(iso: string, date1904: boolean): number | undefined {
  if (date1904) return serialOf(iso, '1904-01-01');
  const serial = serialOf(iso, DAY_ZERO);
  return serial !== undefined && /^(1899-12-31|1900-0[12])/.test(iso) ? serial - 1 : serial;
}

/** A formula of an .xlsx file, as the grid spells it. */
export function formulaOfXlsx(written: string, files: readonly string[]): string {
  return withFileNames(unescaped(written).replace(/^=/, ''), files);
}

/** Keeps a sheet's values, notes their formulas and strike-through, and drops furigana, validations, drawings, empty cells. */
class SheetCleaner implements XmlHandlers {
  readonly sheet: CleanSheet = { xml: '', places: [], merges: [], arrays: [], calculated: false };
  private readonly rows: string[] = [];
  private row = 0;
  private col = 0;
  private hidden = false;
  private cell?: Attributes;
  private cells: string[] = [];
  private cols: number[] = [];
  private extras: RowPlace['extras'] = [];
  private readonly collector = new TextCollector();
  private formula?: { text: string; sharedAs?: string };
  private inFormula = false;
  /** Only the first cell of a shared formula has its text. */
  private readonly sharedFormulas = new Map<string, { text: string; row: number; col: number }>();

  constructor(private readonly shared: Shared) {}

  open(tag: string, attributes: Attributes): void {
    if (tag === 'c') {
      this.col = attributes.r ? placeOf(attributes.r).col : this.col + 1;
      this.cell = attributes;
      this.collector.reset();
      this.formula = undefined;
    } else if (this.cell) {
      this.inFormula = tag === 'f';
      if (this.inFormula)
        this.formula = { text: '', sharedAs: attributes.t === 'shared' ? attributes.si : undefined };
      else this.collector.open(tag, attributes);
      if (this.inFormula && (attributes.t === 'array' || attributes.t === 'dataTable')) {
        this.shared.allowance.cells.spend(0.1);
        this.sheet.arrays.push(rangeOf(attributes.ref ?? `${columnLetters(this.col - 1)}${this.row}`));
      }
    } else if (tag === 'row') {
      this.row = attributes.r ? Number(attributes.r) : this.row + 1;
      this.col = 0;
      this.hidden = isTrue(attributes.hidden);
    } else if (tag === 'mergeCell' && attributes.ref) {
      this.shared.allowance.cells.spend(1);
      this.sheet.merges.push(rangeOf(attributes.ref));
    }
  }

  text(text: string): void {
    if (this.inFormula) this.formula!.text += text;
    else this.collector.text(text);
  }

  close(tag: string): void {
    this.inFormula = false;
    this.collector.close(tag);
    if (tag === 'c' && this.cell) this.closeCell(this.cell);
    else if (tag === 'row' && this.cells.length > 0) {
      const { row, hidden, cols, extras } = this;
      const packed = this.sheet.places.push({ row, hidden, cols, extras });
      this.rows.push(`<row r="${packed}">${this.cells.join('')}</row>`);
      this.cells = [];
      this.cols = [];
      this.extras = [];
    } else if (tag === 'worksheet') {
      this.sheet.xml = `<worksheet><sheetData>${this.rows.join('')}</sheetData></worksheet>`;
    }
  }

  private closeCell({ t: type, s: style }: Attributes): void {
    this.cell = undefined;
    const { row, col, formula } = this;
    if (formula?.text && formula.sharedAs !== undefined) {
      this.shared.allowance.cells.spend(0.1);
      this.sharedFormulas.set(formula.sharedAs, { text: formula.text, row, col });
    }
    const number = this.numberOf(type);
    const content = this.contentOf(type, number);
    if (!content) return;
    if (!(Number.isInteger(row) && row >= 1 && row <= LAST_ROW && col >= 1 && col <= LAST_COLUMN)) {
      throw new Error('a cell lies outside its sheet');
    }
    this.shared.allowance.cells.spend(1);
    const { styles, dateStyle, strings } = this.shared;
    const { value } = this.collector;
    const cleanStyle = type === 'd' ? dateStyle : styles[Number(style ?? 0)];
    let extras = this.extrasOf(type, Number(style ?? 0));
    if (number !== undefined && cleanStyle === dateStyle) extras = { ...extras, raw: number };
    // exceljs is given a space in place of an empty text.
    if (value && type === 's' ? strings[Number(value)] === '' : isEmptyText(type, value))
      extras = { ...extras, value: '' };
    this.extras.push(extras);
    const address = `${columnLetters(this.cols.push(col) - 1)}${this.sheet.places.length + 1}`;
    this.cells.push(`<c r="${address}"${cleanStyle ? ` s="${cleanStyle}"` : ''}${content}</c>`);
  }

  private extrasOf(type: string | undefined, style: number): Partial<Cell> | undefined {
    const { formula, collector } = this;
    const { richTexts, struckStyles, allowance, files } = this.shared;
    const richText = type === 's' ? richTexts.get(Number(collector.value)) : collector.richText();
    const strike = strikeOf(struckStyles[style] ?? false, richText);
    if (!formula) return strike;
    const first = formula.text ? undefined : this.sharedFormulas.get(formula.sharedAs ?? '');
    const text = allowance.formulas.keep((first ?? formula).text, (written) => {
      const own = formulaOfXlsx(written, files);
      return first ? copiedFormula(own, this.row - first.row, this.col - first.col) : own;
    });
    return { ...strike, formula: text };
  }

  private numberOf(type = 'n'): number | undefined {
    const { value } = this.collector;
    if (value && type === 'd') return serialOfText(value, this.shared.date1904);
    const number = type === 'n' && value?.trim() ? Number(value) : NaN;
    return Number.isFinite(number) ? number : undefined;
  }

  private contentOf(type: string | undefined, number: number | undefined): string | undefined {
    const { formula, sheet } = this;
    const { value } = this.collector;
    const { strings } = this.shared;
    if (isEmptyText(type, value)) return ` t="s"><v>${strings.push('') - 1}</v>`;
    if (!value) return formula ? ` t="e"><v>${NO_RESULT}</v>` : undefined;
    if (formula && number !== 0) sheet.calculated = true;
    if (type === 's') {
      if (strings[Number(value)] === undefined) throw new Error('a cell refers to a missing text');
      return ` t="s"><v>${Number(value)}</v>`;
    }
    if (type === 'e' || type === 'b') return ` t="${type}"><v>${escapeXml(value)}</v>`;
    return number === undefined ? ` t="s"><v>${strings.push(value) - 1}</v>` : `><v>${number}</v>`;
  }
}

export async function cleanSheet(entry: ZipEntry, shared: Shared): Promise<CleanSheet> {
  const cleaner = new SheetCleaner(shared);
  await scanXml(entry, cleaner);
  if (!cleaner.sheet.xml) throw new Error(`${entry.name} is not a worksheet`);
  return cleaner.sheet;
}
