import { type Cell, type Line, ownCells, type Sheet, shown } from '../bytes/grid';
import { parseNumber } from '../cells/number';
import { isBlank, isDitto } from '../cells/reading';
import { fold } from '../words/fold';
import { type Lexicon } from '../words/lexicon';
import { withoutNumbering } from '../words/terms';
import { WORDS } from '../words/vocabulary';
import { type Block, namesTotal } from './block';
import { asCalculation } from './choose-kind';
import { type Entry } from './entry';
import { type Context } from './field';
import { type Heading, headingFrom } from './headings';
import { isStruckOut } from './membership';
import { fieldsOf, take } from './tables';

/** A table that runs across the page has at least this many known quantities down its side. */
const LEAST_NAMED = 4;

const isNumber = ({ value }: Cell): boolean =>
  typeof value === 'number' ||
  (typeof value === 'string' &&
    /^(|φ)$/.test(parseNumber(value)?.prefix ?? 'x') &&
    parseNumber(value)!.suffix === '');

/** A line that is a known name followed by several numbers: the name's meaning, and the numbers' columns. */
function namedNumbers(line: Line, lexicon: Lexicon): { key: string; cols: number[] } | undefined {
  const cells = ownCells(line);
  const start = cells.findIndex(
    (cell, at) => isNumber(cell) && at > 0 && typeof cells[at - 1].value === 'string',
  );
  if (start < 0 || start > 6) return undefined;
  const end = cells.findIndex(
    (cell, at) => at > start && !isNumber(cell) && !isBlank(cell) && !isDitto(cell),
  );
  const values = cells.slice(start, end < 0 ? undefined : end);
  if (values.length < 2) return undefined;
  const keys = cells
    .slice(0, start)
    .map(({ value }) =>
      typeof value === 'string' && !/\d$/.test(value)
        ? lexicon.header(withoutNumbering(value))?.keys?.[0]
        : undefined,
    );
  const key = keys.findLast((one) => one && !['aside', 'remark', 'lossPart', 'from', 'to'].includes(one));
  return key === undefined ? undefined : { key, cols: values.map(({ col }) => col) };
}

const isItemWord = ({ value }: Cell): boolean => WORDS.item.has(fold(shown(value)));

/** The runs of lines that may each be one table. A new 項目 row begins the next page. */
function regionsOf(lines: readonly Line[]): Line[][] {
  const regions: Line[][] = [];
  lines.forEach((line, at) => {
    if (at === 0 || line.row > lines[at - 1].row + 2 || ownCells(line).slice(0, 2).some(isItemWord))
      regions.push([]);
    regions.at(-1)!.push(line);
  });
  return regions;
}

/** The columns of the cases: those that hold numbers on at least half of the named lines. */
function caseColumns(region: readonly Line[], lexicon: Lexicon): number[] {
  const named = region.flatMap((line) => namedNumbers(line, lexicon) ?? []);
  if (new Set(named.map(({ key }) => key)).size < LEAST_NAMED) return [];
  const counts = new Map<number, number>();
  for (const col of named.flatMap(({ cols }) => cols)) counts.set(col, (counts.get(col) ?? 0) + 1);
  return [...counts].flatMap(([col, count]) => (2 * count >= named.length ? col : [])).sort((a, b) => a - b);
}

/** The table's own lines. A title above it, or a condition above or below it, fills few of its columns. */
function linesOf(region: readonly Line[], cols: readonly number[]): Line[] {
  const filled = ({ cells }: Line): number =>
    cells.get(cols[0] - 1) === cells.get(cols[0]) && cells.has(cols[0])
      ? 0
      : cols.filter((col) => cells.has(col)).length;
  const isFull = (line: Line): boolean => filled(line) > Math.max(1, cols.length / 2 - 0.1);
  return region.slice(region.findIndex(isFull), region.findLastIndex(isFull) + 1).filter(filled);
}

function headingsOf(lines: readonly Line[], cols: readonly number[], lexicon: Lexicon): Heading[] {
  return lines.map((line, index) => {
    const before = [
      ...new Set(
        [...line.cells].flatMap(([col, cell]) =>
          col < cols[0] && typeof cell.value === 'string' && !isBlank(cell) ? cell : [],
        ),
      ),
    ];
    const after = ownCells(line).find(({ col, value }) => col > cols.at(-1)! && lexicon.unit(shown(value)));
    // A formula beside the name adds no information, so it is dropped.
    const words = before.filter(
      ({ value }, at) => at === 0 || (!/[=＝×+＋]/.test(shown(value)) && shown(value).length < 30),
    );
    const stack = [...words, ...(after ? [after] : [])].map((cell) => ({
      ...cell,
      value: withoutNumbering(shown(cell.value)),
    }));
    const own = stack.findIndex(({ row }) => row === line.row);
    if (index === 0 && (stack.length === 0 || stack.some(isItemWord)))
      return {
        col: index,
        at: { row: line.row, col: cols[0] },
        typed: shown(stack[0]?.value ?? ''),
        header: lexicon.header('番号'),
      };
    if (stack.length === 0) return { col: index, at: { row: line.row, col: cols[0] }, typed: '' };
    const heading = headingFrom(index, stack, () => true, lexicon);
    const known = heading.header ?? (own >= 0 ? lexicon.header(shown(stack[own].value)) : undefined);
    return { ...heading, header: known, group: undefined, at: { ...heading.at, row: line.row } };
  });
}

/** Finds the tables that give a column to each case, and takes them off the sheet. */
export function findAcross(sheet: Sheet, context: Context): Entry[][] {
  const { lexicon } = context;
  return regionsOf(sheet.lines).flatMap((region) => {
    const cols = region.length < LEAST_NAMED ? [] : caseColumns(region, lexicon);
    if (cols.length < 2) return [];
    const lines = linesOf(region, cols);
    context.cells.spend(lines.length * cols.length);
    const found = headingsOf(lines, cols, lexicon);
    const headings = context.teacher?.columns(found, sheet) ?? found;
    const cellsOf = (col: number, before?: Map<number, Cell>): Map<number, Cell> =>
      new Map(
        lines.flatMap(({ cells }, index) => {
          const cell = cells.get(col);
          const repeated = cell && isDitto(cell) ? before?.get(index) : undefined;
          return cell ? [[index, repeated ? { ...repeated, row: cell.row, col } : cell] as const] : [];
        }),
      );
    const choice = asCalculation(headings, { row: 0, hidden: false, cells: cellsOf(cols[0]) });
    if (!choice) return [];
    const { kind, discipline } = choice;
    const fields = fieldsOf(choice, sheet.name, context);
    const block: Block = {
      kind,
      discipline,
      layout: 'columns',
      sheet: sheet.name,
      row: lines[0].row,
      left: Math.min(...headings.map(({ at }) => at.col)),
      right: cols.at(-1)!,
      headings,
      fields,
      body: [],
      totals: [],
    };
    const entries: Entry[] = [];
    let before: Map<number, Cell> | undefined;
    for (const col of cols) {
      const cells = (before = cellsOf(col, before));
      if (namesTotal(block, shown(cells.get(0)?.value ?? '')))
        block.totals.push({ after: entries.length, cells });
      else if (!isStruckOut([...cells.values()], cells.get(0)))
        entries.push({ block, row: block.row, col, cells, readings: [] });
    }
    for (const line of lines) take(line, 1, Infinity);
    context.tables.spend(1);
    return entries.length > 0 ? [entries] : [];
  });
}
