import { text, tidy } from '@pipeaudit/design';
import { addressOf, type Cell, type Line, shown } from '../bytes/grid';
import { isBlank, isDitto } from '../cells/reading';
import { fold, foldId } from '../words/fold';
import { SPECIAL, WORDS } from '../words/vocabulary';
import { type Context, type Field, isGiven, type Reading } from './field';
import { labelIn } from './labels';
import { doubtRow, idColumnOf, isTyped } from './membership';
import { type Block, take } from './tables';

/** One row of a block. A key has several readings where several columns give it. */
export interface Entry {
  block: Block;
  row: number;
  readings: [Field, Reading][];
  /** Its id is merged with the row above, or is a ditto mark. */
  continued: boolean;
  /** It holds an id and nothing else, and may be a title. */
  bare: boolean;
  /** Its id with every number made 0, by which the rows after it are recognised. */
  idShape?: string;
}

type Filled = [Field, Cell][];

const shapeOf = ({ value }: Cell): string => foldId(shown(value)).replace(/[\d.+-]+/g, '0');
const isRemark = (typed: string): boolean =>
  /^\s*([※*＊]|[(（]?(注|備考|notes?\b))|。|^-\s*\d+\s*-$/i.test(typed);

/** Sorts the lines under a header into rows, totals and notes. */
class BodyReader {
  readonly entries: Entry[] = [];
  private readonly idCol: number | undefined;
  private readonly shapes = new Set<string>();
  /** How many rows the last total closed. */
  private totalled = 0;
  private readonly previous = new Map<Field, Reading>();
  /** Another table, which the reader does not know, has begun in the same columns. */
  private foreign = false;
  /** The last row that held anything in these columns. */
  private lastRow = 0;
  private readonly typedColumns: number;

  constructor(
    private readonly block: Block,
    private readonly context: Context,
    above: Entry | undefined,
  ) {
    if (above?.idShape) this.shapes.add(above.idShape);
    this.idCol = idColumnOf(block);
    this.typedColumns = [...block.fields.values()].filter(({ column }) => isTyped(column)).length;
    // A ditto mark may refer to the last row of the previous page.
    for (const field of block.fields.values()) {
      const reading = above?.readings.find(([{ column }]) => column === field.column)?.[1];
      if (reading) this.previous.set(field, reading);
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
    if (!isFamiliar && this.isTotal(cells, filled, id)) {
      this.totalled = this.entries.length;
      return take(line, block.left, block.right);
    }
    if (!isFamiliar && labelIn(cells[0], this.context.lexicon) && cells[0].col <= (this.idCol ?? block.left))
      return;
    const bare = id !== undefined && cells.length === 1;
    if (this.isRow(line, filled, id, isFamiliar, bare)) this.add(line, id, bare && !isFamiliar);
    else this.context.notes.ignore(addressOf(block.sheet, cells[0]), shown(cells[0].value));
  }

  private isTotal(cells: Cell[], filled: Filled, id: Cell | undefined): boolean {
    const isWord = ({ value }: Cell): boolean =>
      typeof value === 'string' && WORDS.total.has(fold(value.slice(0, 20)));
    const hasEnds = filled.filter(([{ column }]) => column.refers).length >= 2;
    if (hasEnds) return false;
    if (id ? isWord(id) || /(小|合|の|\s)計$/.test(shown(id.value)) : cells.some(isWord)) return true;
    if (id || filled.length === 0 || (this.block.kind === 'stations' && filled.length > 2)) return false;
    const rows = this.entries.slice(this.totalled);
    this.context.cells.spend(rows.length / 100);
    return filled.every(([field, cell]) => {
      const { value } = field.peek(cell);
      if (typeof value !== 'number') return false;
      const terms = rows.flatMap(
        ({ readings }) => readings.find(([other]) => other === field)![1].value ?? [],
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

  private add(line: Line, id: Cell | undefined, bare: boolean): void {
    const { block } = this;
    const readings: Entry['readings'] = [];
    for (const [col, field] of block.fields) {
      const reading = this.readingOf(field, line, col);
      readings.push([field, reading]);
      if (!bare) this.previous.set(field, reading);
    }
    if (line.hidden) {
      this.context.notes.assume(
        [addressOf(block.sheet, { row: line.row, col: this.idCol ?? block.left })],
        '非表示の行も設計の一部として読みました。',
        'Hidden rows were read as part of the design.',
      );
    }
    const continued = id !== undefined && (id.row < line.row || isDitto(id));
    const idShape = id && !bare && !continued ? shapeOf(id) : undefined;
    if (idShape) this.shapes.add(idShape);
    this.entries.push({ block, row: line.row, readings, continued, bare, idShape });
    if (!bare) take(line, block.left, block.right);
  }

  private readingOf(field: Field, line: Line, col: number): Reading {
    const cell = line.cells.get(col);
    if (cell?.col !== col) return { cell: addressOf(this.block.sheet, { row: line.row, col }), empty: true };
    const address = addressOf(this.block.sheet, cell);
    if (!isDitto(cell)) return field.read(cell, address);
    const above = this.previous.get(field);
    if (above && !above.empty) return { ...above, cell: address };
    const { ja, en } = field.column.label;
    this.context.notes.problem({
      kind: 'unclear',
      cells: [address],
      cause: text(
        `${ja} が「同上」ですが、上のセルに値がありません。`,
        `${en} is a ditto mark, with no value above it.`,
      ),
      remedy: text('値を記入してください。', 'Enter the value.'),
    });
    return { cell: address, bad: true };
  }
}

/** A General cell drops trailing zeros: 40 among 39.893 and 37.271 was printed to three decimals too. */
function restoreZeros(entries: Entry[]): void {
  entries[0]?.readings.forEach(([{ column }], index) => {
    if (!column.result) return;
    const loose = entries
      .map(({ readings }) => readings[index][1])
      .filter(({ step, fixed }) => step && !fixed);
    const rounded = loose.filter(({ value, step }) => value && step! > 1e-7 * Math.abs(Number(value)));
    const usual = rounded.map(({ step }) => step!).sort((a, b) => a - b)[
      Math.floor((rounded.length - 1) / 2)
    ];
    for (const reading of loose) reading.step = Math.min(reading.step!, usual ?? Infinity);
  });
}

/** Adds the coefficients of bends, valves and the like into one reading. */
function addLossParts({ readings }: Entry): void {
  const [total, ...others] = readings.filter(
    ([{ column }, reading]) => column === SPECIAL.lossPart && isGiven(reading),
  );
  for (const part of others) {
    const [sum, { value, bad }] = [total[1], part[1]];
    total[1] =
      bad || sum.bad
        ? { cell: sum.cell, bad: true }
        : { ...sum, value: tidy(Number(sum.value) + Number(value)) };
    part[1] = { cell: part[1].cell };
  }
}

/** Reads a block's rows, and takes them off the sheet. `above` is the last row of the block before. */
export function readRows(block: Block, context: Context, above?: Entry): Entry[] {
  const reader = new BodyReader(block, context, above);
  for (const line of block.body) reader.read(line);
  restoreZeros(reader.entries);
  if ([...block.fields.values()].some(({ column }) => column === SPECIAL.lossPart))
    reader.entries.forEach(addLossParts);
  return reader.entries;
}
