import { columnLetters, grouped } from '@pipeaudit/design';
import { type Element } from './element';

/** Rows and columns count from 1. */
export interface Place {
  row: number;
  col: number;
  /** The last column of a merged cell. */
  lastCol?: number;
}

export const LAST: Place = { row: 1_048_576, col: 16_384 };

/** The first cell of a reference such as B2 or $B$2:C9. */
export function placeIn(reference = ''): Place | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d*)/.exec(reference.toUpperCase()) ?? [];
  if (!letters) return undefined;
  const col = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
  return col <= LAST.col && Number(digits) <= LAST.row ? { row: Number(digits), col } : undefined;
}

export const referenceTo = ({ row, col }: Place): string => `${columnLetters(col - 1)}${row}`;

export const isOn = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

/**
 * Visits the rows of a sheet or the cells of a row that have the `wanted` numbers, and adds those that are absent.
 * An element that gives no number of its own follows the one before.
 */
function visitEach(
  parent: Element,
  wanted: number[],
  numberOf: (child: Element) => number | undefined,
  make: (number: number) => Element,
  visit: (child: Element, number: number) => void,
): void {
  const waiting = wanted.sort((a, b) => b - a);
  const made = (): Element => {
    const number = waiting.pop()!;
    const child = make(number);
    visit(child, number);
    return child;
  };
  let number = 0;
  for (const child of parent.walk()) {
    if (child.name === 'extLst') break;
    number = numberOf(child) ?? number + 1;
    while (waiting.length > 0 && waiting.at(-1)! < number) child.precede(made());
    if (waiting.at(-1) === number) visit(child, waiting.pop()!);
    if (waiting.length === 0) return;
  }
  const followers = parent.name === 'row' ? ['extLst'] : [];
  while (waiting.length > 0) parent.add(made(), followers);
}

const rowNumber = (row: Element): number | undefined => Number(row.get('r')) || undefined;

/** The grid of one worksheet: its merges, the styles of its cells, and the sizes of its rows and columns. */
export class Worksheet {
  private readonly data: Element;
  private readonly columns: (Element | undefined)[] = [];
  private readonly heights = new Map<number, number>();
  private readonly unmeasured: Iterator<Element>;
  private measuredRows = 0;
  private readonly format?: Element;

  constructor(
    readonly root: Element,
    private readonly fontPt: number,
  ) {
    const data = root.child('sheetData');
    if (!data) throw new Error('a sheet has no cells');
    this.data = data;
    this.unmeasured = data.walk();
    this.format = root.child('sheetFormatPr');
    for (const column of root.all('cols').flatMap(({ children }) => children)) {
      const last = Math.min(Number(column.get('max')), LAST.col);
      for (let col = Math.max(Number(column.get('min')), 1); col <= last && !this.columns[col]; col++)
        this.columns[col] = column;
    }
  }

  /** Moves each item in a merged range to the range's first cell, which alone shows a fill or a note. */
  unmerged<Item extends Place>(items: readonly Item[]): Item[] {
    const moved = items.map((item) => ({ ...item }));
    const byRow = grouped(moved, ({ row }) => row);
    const rows = [...byRow.keys()];
    for (const merge of this.root.child('mergeCells')?.children ?? []) {
      const [first, last] = (merge.get('ref') ?? '').split(':').map(placeIn);
      if (!first || !last) continue;
      const height = last.row - first.row + 1;
      const covered = height < rows.length ? Array.from({ length: height }, (_, at) => first.row + at) : rows;
      for (const row of covered.filter((one) => one >= first.row && one <= last.row))
        for (const item of byRow.get(row) ?? [])
          if (item.col >= first.col && item.col <= last.col)
            Object.assign(item, first, { lastCol: last.col });
    }
    return moved;
  }

  /** Gives each cell the style that `restyled` makes of its own. A cell that is absent has its row's or column's. */
  restyle<Item extends Place>(items: readonly Item[], restyled: (style: number, item: Item) => number): void {
    const { data } = this;
    const byRow = grouped(items, ({ row }) => row);
    const makeRow = (row: number): Element => data.make(`<row r="${row}"/>`);
    visitEach(data, [...byRow.keys()], rowNumber, makeRow, (line, row) => {
      const byColumn = new Map(byRow.get(row)!.map((item) => [item.col, item]));
      const makeCell = (col: number): Element => {
        const style = isOn(line.get('customFormat')) ? line.get('s') : this.columns[col]?.get('style');
        // `spans` is an optional hint about the columns in use. It may be wrong once cells are added.
        line.set('spans');
        return line.make(`<c r="${referenceTo({ row, col })}"/>`).set('s', style);
      };
      const columnNumber = (cell: Element): number | undefined => placeIn(cell.get('r'))?.col;
      visitEach(line, [...byColumn.keys()], columnNumber, makeCell, (cell, col) =>
        cell.set('s', restyled(Number(cell.get('s') ?? 0), byColumn.get(col)!)),
      );
    });
  }

  widthPt(col: number): number {
    const column = this.columns[col];
    const digits = Number(column?.get('width') ?? this.format?.get('defaultColWidth') ?? 9);
    return isOn(column?.get('hidden')) ? 0 : digits * this.fontPt * 0.5;
  }

  heightPt(row: number): number {
    while (this.measuredRows < row) {
      const next = this.unmeasured.next();
      if (next.done) break;
      this.measuredRows = rowNumber(next.value) ?? this.measuredRows + 1;
      const height = isOn(next.value.get('hidden')) ? 0 : next.value.get('ht');
      if (height !== undefined) this.heights.set(this.measuredRows, Number(height));
    }
    return this.heights.get(row) ?? (Number(this.format?.get('defaultRowHeight')) || 13.5);
  }
}
