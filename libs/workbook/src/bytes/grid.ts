import { columnLetters } from '@pipeaudit/design';
import { overLimit } from '../errors';
import { LIMITS } from '../limits';

/** Stands in the place of an error code where a formula was saved without its result. */
export const NO_RESULT = '#NO_RESULT';

export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;
/** The most characters that Excel holds in a cell. */
export const LONGEST_TEXT = 32_767;

export type CellValue = string | number | boolean | { error: string } | { date: string };

/** A filled cell. Rows and columns count from 1. */
export interface Cell {
  row: number;
  col: number;
  value: CellValue;
  /** The number format, unless it is General. */
  format?: string;
  /**
   * The formula, in A1 style and without its "=". A link to another file reads [a.xlsx]Sheet!A1, with no folder.
   * Empty where the cell has one that could not be read, or is part of an array formula or a data table.
   */
  formula?: string;
  /** The value as a formula sees it, where `value` is not that: a date's serial number, or text with its struck part. */
  raw?: number | string;
  /** All of it is struck through. */
  struck?: boolean;
  /** The part of its text that is struck through. `value` holds the rest. */
  struckPart?: string;
}

/** A row that holds something. A merged cell stands, as one object, in each place that it covers. */
export interface Line {
  row: number;
  hidden: boolean;
  /** By column, from left to right. */
  cells: Map<number, Cell>;
}

export interface Sheet {
  /** As a cell's address gives it: 管路, or [a.xlsx]管路 in a submission of several files. */
  name: string;
  /** Its file, in a submission of several files. */
  file?: string;
  hidden: boolean;
  lines: Line[];
  /**
   * Cells that are in no line, but that a formula sees: spaces, a formula that gives no text, a value under a merged
   * cell, or a part of an array that was saved without its result.
   */
  blanks?: Cell[];
  /** The formula of each defined name that serves on this sheet, by its name in capitals. */
  names?: ReadonlyMap<string, string>;
  /** The workbook rounds each value to the digits that it shows. */
  roundsAsShown?: boolean;
}

export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** The name on the sheet's tab, which is also the one that formulas use. */
export function tabName({ name, file }: Pick<Sheet, 'name' | 'file'>): string {
  return file === undefined ? name : name.slice(`[${file}]`.length);
}

export function addressOf(sheet: string, { row, col }: { row: number; col: number }): string {
  return `${sheet}!${columnLetters(col - 1)}${row}`;
}

export function placeOf(reference: string): { row: number; col: number } {
  let col = 0;
  let at = 0;
  for (; reference.charCodeAt(at) >= 65; at++) col = col * 26 + (reference.charCodeAt(at) & 31);
  return { row: Number(reference.slice(at)), col };
}

export function shown(value: CellValue): string {
  if (typeof value !== 'object') return String(value);
  return 'error' in value ? value.error : value.date;
}

/** The cells that begin on this line, each once. */
export function ownCells({ row, cells }: Line): Cell[] {
  const own: Cell[] = [];
  for (const [col, cell] of cells) if (cell.row === row && cell.col === col) own.push(cell);
  return own;
}

export function linesOf(cells: Cell[], hiddenRows: number[]): Line[] {
  const hidden = new Set(hiddenRows);
  const lines: Line[] = [];
  let line: Line | undefined;
  for (const cell of cells.sort((a, b) => a.row - b.row || a.col - b.col)) {
    if (line?.row !== cell.row)
      lines.push((line = { row: cell.row, hidden: hidden.has(cell.row), cells: new Map() }));
    line.cells.set(cell.col, cell);
  }
  return lines;
}

/** Counts what a workbook makes us hold, and refuses it at the limit. */
export class CellBudget {
  private spent = 0;

  constructor(private readonly limit: keyof typeof LIMITS = 'cells') {}

  spend(cells: number): void {
    this.spent += cells;
    if (this.spent > LIMITS[this.limit]) throw overLimit(this.limit);
  }
}

/**
 * Spreads merged cells over the rows and columns in use only, so that a whole-column merge costs nothing.
 * Returns the cells that they cover.
 */
export function spreadMerges(lines: Line[], merges: readonly Range[], budget: CellBudget): Cell[] {
  const covered: Cell[] = [];
  if (merges.length === 0) return covered;
  const indexOf = new Map(lines.map(({ row }, index) => [row, index]));
  let width = 0;
  for (const { cells } of lines) for (const col of cells.keys()) width = Math.max(width, col);
  const changed = new Set<Line>();
  for (const { top, left, bottom, right } of merges) {
    const first = indexOf.get(top);
    const master = first === undefined ? undefined : lines[first].cells.get(left);
    if (first === undefined || !master) continue;
    const last = Math.min(right, width);
    for (let index = first; index < lines.length && lines[index].row <= bottom; index++) {
      budget.spend(Math.max(1, last - left + 1));
      const { row, cells } = lines[index];
      for (let col = left; col <= last; col++) {
        const cell = cells.get(col);
        if (cell !== master && cell?.row === row && cell.col === col) covered.push(cell);
        cells.set(col, master);
      }
      changed.add(lines[index]);
    }
  }
  for (const line of changed) line.cells = new Map([...line.cells].sort(([a], [b]) => a - b));
  return covered;
}
