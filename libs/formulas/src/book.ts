import { type AstExpression } from '@borgar/fx';
import { columnLetters, grouped } from '@pipeaudit/design';
import { type Value } from './values';

/** A filled cell, as its file has it. Rows and columns count from 1. */
export interface SourceCell {
  row: number;
  col: number;
  /** Undefined for a formula that was saved without its result. A date is its serial number. */
  saved: Value;
  /** In A1 style, without its "=". Empty where the cell has one that could not be read. */
  text?: string;
  /** The size of the last digit shown, where the format fixes it. */
  step?: number;
  isDate?: boolean;
  isStruck?: boolean;
}

export interface SourceSheet {
  /** As a cell's address gives it. */
  name: string;
  /** As a formula gives it. */
  tab: string;
  file?: string;
  cells: SourceCell[];
  hiddenRows: ReadonlySet<number>;
  /** The formula of each defined name, by its name in capitals. */
  names?: ReadonlyMap<string, string>;
  roundsAsShown?: boolean;
}

export interface Cell extends SourceCell {
  sheet: Sheet;
  /** What other formulas take from it: the saved value, or ours where that is missing. */
  value: Value;
  /** Absent for a constant, and for a formula that was not understood. */
  formula?: Formula;
}

export interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A cell or a range that a formula refers to. */
export interface Ref extends Box {
  /** Absent when it is outside the submission. */
  sheet?: Sheet;
  /** What stands before the cell, as typed, with its "!". Empty on the formula's own sheet. */
  prefix: string;
  /** The edges that have a $. */
  fixed: Readonly<Record<keyof Box, boolean>>;
  /** The defined name by which it is written. */
  name?: string;
}

/** A formula without its references. All formulas that differ only in those share one. */
export interface Skeleton {
  /** The text around the references. */
  parts: string[];
  /** Each reference is in it as A1, A2 and so on, by its place in `refs`. */
  tree: AstExpression;
}

export interface Formula {
  skeleton: Skeleton;
  refs: Ref[];
}

/** `row` for a walk down a column, and `col` for one along a row. */
export type Axis = 'row' | 'col';
export const AXES: readonly Axis[] = ['row', 'col'];
export const across = (axis: Axis): Axis => (axis === 'row' ? 'col' : 'row');

export const LAST = { row: 1_048_576, col: 16_384 } as const;

export const placeName = ({ row, col }: Pick<Cell, Axis>): string => `${columnLetters(col - 1)}${row}`;
export const addressOf = (cell: Pick<Cell, Axis | 'sheet'>): string =>
  `${cell.sheet.name}!${placeName(cell)}`;

/** The index of the first cell of a line that stands at or after a place. */
export function indexIn(line: readonly Cell[], axis: Axis, place: number): number {
  let [low, high] = [0, line.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (line[middle][axis] < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Sheet {
  readonly name: string;
  /** Row by row. */
  readonly cells: Cell[];
  /** The filled cells of each column, in order of `row`, and of each row, in order of `col`. */
  readonly lines: Record<Axis, Map<number, Cell[]>>;

  constructor(readonly source: SourceSheet) {
    this.name = source.name;
    this.cells = source.cells
      .map(({ row, col, saved, text, step, isDate, isStruck }): Cell => {
        return {
          row,
          col,
          saved,
          text,
          step,
          isDate,
          isStruck,
          sheet: this,
          value: saved,
          formula: undefined,
        };
      })
      .sort((a, b) => a.row - b.row || a.col - b.col);
    this.lines = { row: grouped(this.cells, ({ col }) => col), col: grouped(this.cells, ({ row }) => row) };
  }

  at(row: number, col: number): Cell | undefined {
    const line = this.lines.col.get(row);
    const cell = line?.[indexIn(line, 'col', col)];
    return cell?.col === col ? cell : undefined;
  }

  /** The filled cells of a box, column by column. Blank rows cost nothing, so a whole column is no burden. */
  within({ top, left, bottom, right }: Box, spend: (steps: number) => void): Cell[] {
    const found: Cell[] = [];
    const last = Math.min(right, (this.width ??= Math.max(0, ...this.lines.row.keys())));
    for (let col = left; col <= last; col++) {
      const line = this.lines.row.get(col) ?? [];
      const [from, to] = [indexIn(line, 'row', top), indexIn(line, 'row', bottom + 1)];
      spend(1 + to - from);
      for (let at = from; at < to; at++) found.push(line[at]);
    }
    return found;
  }

  private width?: number;
}

const folded = (name: string): string => name.normalize('NFC').toLowerCase();
/** A marked copy that is sent back stands for its original. */
const baseOf = (file = ''): string =>
  folded(file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)).replace(
    /\.marked(?=\.\w+$)/,
    '',
  );

/** The sheets of a submission, which may be of several files. */
export class Book {
  readonly sheets: Sheet[];
  private readonly byTab: Map<string, Sheet[]>;

  constructor(sources: readonly SourceSheet[]) {
    this.sheets = sources.map((source) => new Sheet(source));
    this.byTab = grouped(this.sheets, ({ source }) => folded(source.tab));
  }

  /** The sheet that a formula names. A file outside the submission has none, nor has a name that two files bear. */
  sheetFor(from: Sheet, tab: string, file?: string): Sheet | undefined {
    const found = this.byTab
      .get(folded(tab))
      ?.filter(({ source }) =>
        file === undefined ? source.file === from.source.file : baseOf(source.file) === baseOf(file),
      );
    return found?.length === 1 ? found[0] : undefined;
  }
}
