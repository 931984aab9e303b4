import { isQuantity } from '@pipeaudit/design';
import { addressOf, type Cell, type Line, shown } from '../bytes/grid';
import { isBlank, isDitto } from '../cells/reading';
import { foldId, isJapanese } from '../words/fold';
import { withoutNumbering } from '../words/terms';
import { type Block, namesTotal, STATISTIC } from './block';
import { type Entry } from './entry';
import { type Context, type Field } from './field';
import { isNumeric } from './headings';
import { labelIn } from './labels';
import { doubtRow, idColumnOf, isStruckOut, isTyped } from './membership';
import { take } from './tables';

type Filled = [Field, Cell][];

const shapeOf = ({ value }: Cell): string => foldId(shown(value)).replace(/[\d.+-]+/g, '0');
const isRemark = (typed: string): boolean =>
  /^\s*([※*＊]|[(（]?(注|備考|notes?\b))|。|^-\s*\d+\s*-$/i.test(typed);

/** Sorts the lines under a header into rows, totals and notes. */
class BodyReader {
  readonly entries: Entry[] = [];
  private readonly idCol: number | undefined;
  private readonly shapes = new Set<string>();
  /** How many rows had been read at the last total row. */
  private totalled = 0;
  private previous = new Map<number, Cell>();
  /** Another table, which the reader does not know, has begun in the same columns. */
  private foreign = false;
  /** The last row that held anything in these columns. */
  private lastRow = 0;
  private readonly typedColumns: number;
  /** The fewest numbers that any of its rows holds. */
  private fewest = Infinity;
  /** The last line was a labelled value under the table. */
  private ended = false;

  constructor(
    private readonly block: Block,
    private readonly context: Context,
    above: Entry | undefined,
  ) {
    if (above?.idShape) this.shapes.add(above.idShape);
    this.idCol = idColumnOf(block);
    this.typedColumns = [...block.fields.values()].filter(({ column }) => isTyped(column)).length;
    // A ditto mark may refer to the last row of the previous page.
    for (const [col, { column }] of above?.block.fields ?? []) {
      const own =
        block.fields.get(col)?.column === column
          ? col
          : [...block.fields].find(([, field]) => field.column === column)?.[0];
      if (own !== undefined && above!.cells.has(col)) this.previous.set(own, above!.cells.get(col)!);
    }
  }

  read(line: Line): void {
    const { block } = this;
    const cells: Cell[] = [];
    for (const [col, cell] of line.cells) {
      const isOwn = col >= block.left && col <= block.right && cell.row === line.row && cell.col === col;
      if (isOwn && !isBlank(cell)) cells.push(cell);
    }
    if (cells.length === 0) return;
    this.context.cells.spend(block.fields.size + 2);
    this.sort(line, cells);
    this.lastRow = line.row;
  }

  private sort(line: Line, cells: Cell[]): void {
    const { block } = this;
    const filled: Filled = [];
    for (const [col, field] of block.fields) {
      const cell = line.cells.get(col);
      if (cell?.col === col && !isBlank(cell)) filled.push([field, cell]);
    }
    const id = this.idCol === undefined ? undefined : filled.find(([, { col }]) => col === this.idCol)?.[1];
    const isFamiliar = id !== undefined && this.shapes.has(shapeOf(id));
    if (isStruckOut(cells, id)) {
      // The row is left out, but a ditto mark below it still refers to its values.
      this.previous = this.cellsOf(line);
      return take(line, block.left, block.right);
    }
    if (!isFamiliar && !this.ended && this.isTotal(cells, filled, id)) {
      this.totalled = this.entries.length;
      if (!cells.some(({ value }) => STATISTIC.test(shown(value))))
        block.totals.push({ after: this.totalled, cells: new Map(cells.map((cell) => [cell.col, cell])) });
      return take(line, block.left, block.right);
    }
    if (!isFamiliar && this.isStatement(cells)) return;
    const bare = id !== undefined && cells.length === 1;
    if (this.isRow(line, filled, id, isFamiliar, bare)) this.add(line, id, bare && !isFamiliar);
    else this.context.notes.ignore(addressOf(block.sheet, cells[0]), shown(cells[0].value));
  }

  /** A label with its value, under the table or between its rows. */
  private isStatement(cells: Cell[]): boolean {
    const { block, context } = this;
    const [first] = cells;
    if (cells.some(({ value }) => typeof value === 'string' && /^\s*[=＝]|[=＝]\s*$/.test(value)))
      return true;
    const numbers = cells.filter(isNumeric).length;
    if (block.discipline && typeof first.value === 'string' && numbers <= 2 && this.entries.length > 0) {
      const isPast = this.totalled === this.entries.length || first.row > this.lastRow + 1 || this.ended;
      const hasUnit = cells.some(
        ({ value }, at) =>
          at > 0 &&
          typeof value === 'string' &&
          isNumeric(cells[at - 1]) &&
          context.lexicon.unit(value.split(/\s/)[0]),
      );
      this.ended = isPast && (hasUnit || (cells.length <= 3 && numbers < Math.min(2, this.fewest)));
      if (this.ended) return true;
    } else this.ended = false;
    if (first.col > (this.idCol ?? block.right) || typeof first.value !== 'string') return false;
    if (labelIn(first, context.lexicon)) return !block.discipline || numbers <= 2;
    const [key] =
      block.discipline && numbers <= 1 && isJapanese(first.value)
        ? (context.lexicon.header(withoutNumbering(first.value))?.keys ?? [])
        : [];
    return isQuantity(key ?? '') && key !== 'lossPart' && key !== 'otherLoss';
  }

  private isTotal(cells: Cell[], filled: Filled, id: Cell | undefined): boolean {
    const isWord = ({ value }: Cell): boolean => typeof value === 'string' && namesTotal(this.block, value);
    const hasEnds = filled.filter(([{ column }]) => column.refers).length >= 2;
    if (hasEnds) return false;
    if (id?.row === cells[0].row ? isWord(id) : cells.slice(0, 3).some(isWord)) return true;
    if (id || filled.length === 0 || (this.block.kind === 'stations' && filled.length > 2)) return false;
    const rows = this.entries.slice(this.totalled);
    this.context.cells.spend(rows.length / 100);
    return filled.every(([field, cell]) => {
      const { value } = field.peek(cell);
      if (typeof value !== 'number') return false;
      const terms = rows.flatMap((row) =>
        row.cells.has(cell.col) ? (field.peek(row.cells.get(cell.col)!).value ?? []) : [],
      );
      const sum = terms.reduce<number>((total, term) => total + Number(term), 0);
      return terms.length > 1 && Math.abs(value - sum) <= 1e-3 * Math.abs(sum);
    });
  }

  private isRow(
    line: Line,
    filled: Filled,
    id: Cell | undefined,
    isFamiliar: boolean,
    bare: boolean,
  ): boolean {
    if (isFamiliar && !this.foreign) return true;
    if (id && isRemark(shown(id.value))) return false;
    const typed = filled.filter(([{ column }]) => isTyped(column));
    const good = typed.filter(
      ([field, cell]) => isDitto(cell) || typeof cell.value === 'object' || !field.peek(cell).fault,
    ).length;
    const isApart = this.entries.length > 0 && line.row > this.lastRow + 1;
    if (this.foreign) {
      if (!id || good === 0 || good < typed.length) return false;
      this.foreign = !isFamiliar && good < Math.max(3, 0.75 * this.typedColumns);
      if (this.foreign && isApart) doubtRow(this.block, id, this.context.notes);
      return !this.foreign;
    }
    if (good > 0) return true;
    const refs = filled.filter(([{ column }, cell]) => column.refers && cell !== id).length;
    const isNumbered = /\d/.test(foldId(shown(id?.value ?? '')));
    if (isApart && typed.length > 0 && filled.length > 1 && !(refs >= 2 && isNumbered)) {
      this.foreign = true;
      return false;
    }
    if (bare)
      return (
        this.block.kind === 'nodes' || (!isApart && isNumbered && /^[!-~]+$/.test(foldId(shown(id!.value))))
      );
    return refs >= 2 || (id !== undefined && filled.length > 1 && (!isApart || (isNumbered && refs > 0)));
  }

  /** The row's cells by column, with each ditto mark replaced by what stands above it. */
  private cellsOf(line: Line): Map<number, Cell> {
    const cells = new Map<number, Cell>();
    for (const { col } of this.block.headings) {
      const cell = line.cells.get(col);
      const above = cell && isDitto(cell) ? this.previous.get(col) : undefined;
      if (cell?.col === col)
        cells.set(
          col,
          above ? { ...above, row: cell.row, col, formula: undefined, struck: cell.struck } : cell,
        );
    }
    return cells;
  }

  private add(line: Line, id: Cell | undefined, bare: boolean): void {
    const { block } = this;
    const cells = this.cellsOf(line);
    if (!bare) this.previous = cells;
    if (!bare && block.discipline)
      this.fewest = Math.min(this.fewest, [...cells.values()].filter(isNumeric).length);
    const continued = id !== undefined && (id.row < line.row || isDitto(id));
    const idShape = id && !bare && !continued ? shapeOf(id) : undefined;
    if (idShape) this.shapes.add(idShape);
    this.entries.push({
      block,
      row: line.row,
      cells,
      readings: [],
      continued,
      bare,
      idShape,
      hidden: line.hidden,
    });
    if (!bare) take(line, block.left, block.right);
  }
}

/** Finds a block's rows, and takes them off the sheet. `above` is the last row of the block before. */
export function findRows(block: Block, context: Context, above?: Entry): Entry[] {
  const reader = new BodyReader(block, context, above);
  for (const line of block.body) reader.read(line);
  return reader.entries;
}
