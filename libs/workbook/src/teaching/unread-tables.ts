import { type Cell, type Line, type Sheet, shown } from '../bytes/grid';
import { type Context } from '../layout/field';
import { type Band, isNumeric, runsAt } from '../layout/headings';
import { bandIn } from '../layout/tables';
import { fold } from '../words/fold';
import { WORDS } from '../words/vocabulary';

/** Something that looks like a table, and of which the reader could make nothing. */
export interface UnreadTable {
  band: Band;
  left: number;
  right: number;
  body: Line[];
}

const MOST_TABLES = 20;
const WIDEST = 300;

const cellsIn = ({ cells }: Line, left: number, right: number): [number, Cell][] =>
  [...cells].filter(([col]) => col >= left && col <= right);

function tableAt(
  sheet: Sheet,
  index: number,
  [left, right]: [number, number],
  context: Context,
): UnreadTable | undefined {
  const { lines } = sheet;
  const top = [...new Set(cellsIn(lines[index], left, right).map(([, cell]) => cell))];
  const holds = (words: ReadonlySet<string>): boolean =>
    top.some(({ value }) => words.has(fold(shown(value))));
  const isLabelled = top.some((cell) => isNumeric(cell) || /[=＝:：]/.test(shown(cell.value)));
  const isList = holds(WORDS.item) && holds(WORDS.value);
  if (top.length < 2 || 2 * top.length < right - left || right - left >= WIDEST || isLabelled || isList)
    return undefined;
  const band = bandIn(sheet, index, left, right, context).band;
  const cols = new Set(band.headings.map(({ col }) => col));
  const body: Line[] = [];
  for (let at = band.last + 1; at < lines.length && lines[at].row <= lines[at - 1].row + 2; at++) {
    if (cellsIn(lines[at], left, right).length < 2) break;
    body.push(lines[at]);
  }
  const first = body.slice(0, 3).flatMap((line) => cellsIn(line, left, right));
  const isUnder = 5 * first.filter(([col]) => cols.has(col)).length >= 4 * first.length;
  return isUnder && first.some(([, cell]) => isNumeric(cell)) ? { band, left, right, body } : undefined;
}

/** Looks among the cells that the reading left for rows of numbers under a row of words. */
export function findUnreadTables(
  sheet: Sheet,
  isRead: (row: number) => boolean,
  context: Context,
): UnreadTable[] {
  const { lines } = sheet;
  const tables: UnreadTable[] = [];
  for (let index = 0; index < lines.length && tables.length < MOST_TABLES; index++) {
    const found = runsAt(lines, index)
      .slice(0, MOST_TABLES)
      .flatMap((run) => tableAt(sheet, index, run, context) ?? [])
      // A list of labels and values is no table, if the reader understood some of them.
      .filter(({ band, body }) => {
        const read = body.filter(({ row }) => isRead(row)).length;
        return read === 0 || (band.headings.length > 2 && 3 * read < body.length);
      });
    tables.push(...found);
    index = Math.max(index, ...found.map(({ band, body }) => band.last + body.length));
  }
  return tables;
}
