import { columnLetters } from '@pipeaudit/design';
import { type Allowance } from './allowance';
import { copiedFormula } from './formula';
import { type Cell, LAST_COLUMN, LAST_ROW, NO_RESULT, placeOf, type Range } from './grid';
import { type RichText, strikeOf } from './strike';
import { TextCollector } from './xlsx-text';
import { type Attributes, escapeXml, isTrue, scanXml, type XmlHandlers } from './xml';
import { type ZipEntry } from './zip';

/** What all the sheets of one workbook share. */
export interface Shared {
  strings: string[];
  /** The strings that have fonts of their own, by their index. */
  richTexts: Map<number, RichText>;
  /** For each of the workbook's styles, its style in the cleaned package. */
  styles: number[];
  struckStyles: boolean[];
  allowance: Allowance;
}

/** Where the cells of a row of the cleaned sheet really stand. */
export interface RowPlace {
  row: number;
  hidden: boolean;
  cols: number[];
  /** Beside `cols`: the formula and the strike-through of the cells that have any. */
  extras: (Partial<Cell> | undefined)[];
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

function rangeOf(reference: string): Range {
  const [from, to = from] = reference.replaceAll('$', '').split(':').map(placeOf);
  return {
    top: from.row || 1,
    left: from.col || 1,
    bottom: to.row || LAST_ROW,
    right: to.col || LAST_COLUMN,
  };
}

/** Keeps a sheet's values, notes their formulas and strike-through, and drops furigana, validations, drawings, empty cells. */
class SheetCleaner implements XmlHandlers {
  readonly sheet: CleanSheet = { xml: '', places: [], merges: [], zeroFormulas: [], calculated: false };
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
    const content = this.contentOf(type);
    if (!content) return;
    if (!(Number.isInteger(row) && row >= 1 && row <= LAST_ROW && col >= 1 && col <= LAST_COLUMN)) {
      throw new Error('a cell lies outside its sheet');
    }
    this.shared.allowance.cells.spend(1);
    const cleanStyle = this.shared.styles[Number(style ?? 0)];
    this.extras.push(this.extrasOf(type, Number(style ?? 0)));
    const address = `${columnLetters(this.cols.push(col) - 1)}${this.sheet.places.length + 1}`;
    this.cells.push(`<c r="${address}"${cleanStyle ? ` s="${cleanStyle}"` : ''}${content}</c>`);
  }

  private extrasOf(type: string | undefined, style: number): Partial<Cell> | undefined {
    const { formula, collector } = this;
    const { richTexts, struckStyles, allowance } = this.shared;
    const richText = type === 's' ? richTexts.get(Number(collector.value)) : collector.richText();
    const strike = strikeOf(struckStyles[style] ?? false, richText);
    if (!formula) return strike;
    const first = formula.text ? undefined : this.sharedFormulas.get(formula.sharedAs ?? '');
    const text = first
      ? allowance.formulas.keep(first.text, (written) =>
          copiedFormula(written, this.row - first.row, this.col - first.col),
        )
      : allowance.formulas.keep(formula.text);
    return { ...strike, formula: text.replace(/^=/, '') };
  }

  private contentOf(type: string | undefined): string | undefined {
    const { formula, sheet } = this;
    const { value } = this.collector;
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
