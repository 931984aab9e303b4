import { columnLetters } from '@pipeaudit/design';
import { type Cell, LAST_COLUMN, LAST_ROW, type Line, placeOf, type Sheet, shown } from './bytes/grid';
import { parseFormat } from './bytes/number-format';
import { readSheets } from './bytes/sheets';
import { parseInp } from './inp/file';

/** Part of a sheet, as text. */
export interface CellWindow {
  sheet: string;
  columns: string[];
  rows: { row: number; isHeading: boolean; cells: string[] }[];
}

/** How many rows and columns in use are shown on each side of the cell. */
const REACH = { rows: 2, columns: 4 };
const MOST_HEADING_ROWS = 3;
const LONGEST_TEXT = 80;

/** A number has the digits that its format shows, as it has for the consultant. */
function textOf({ value, format }: Cell): string {
  if (typeof value !== 'number') {
    const words = [...shown(value)];
    return words.length > LONGEST_TEXT ? `${words.slice(0, LONGEST_TEXT).join('')}…` : words.join('');
  }
  const { step, percent, prefix, suffix } = parseFormat(format ?? 'General');
  const scale = percent ? 100 : 1;
  const decimals = step && Math.min(20, Math.round(-Math.log10(step * scale)));
  const digits =
    decimals === undefined ? Number((value * scale).toPrecision(10)) : (value * scale).toFixed(decimals);
  return `${prefix}${digits}${suffix}`;
}

const hasNumber = ({ cells }: Line): boolean =>
  [...cells.values()].some(({ value }) => typeof value === 'number');

/** The nearest rows above that hold no number, if they have words in this column. */
function headingsAbove(above: readonly Line[], col: number): Line[] {
  const last = above.findLastIndex(
    (line) => line.cells.has(col) && new Set(line.cells.values()).size > 1 && !hasNumber(line),
  );
  const rows = above.slice(Math.max(0, last + 1 - MOST_HEADING_ROWS), last + 1);
  return rows.filter(
    (line, at) =>
      rows.slice(at).every((one) => !hasNumber(one) && new Set(one.cells.values()).size > 1) &&
      rows.at(-1)!.row - line.row < MOST_HEADING_ROWS,
  );
}

function windowOf({ name, lines }: Sheet, { row, col }: { row: number; col: number }): CellWindow {
  const above = lines.filter((line) => line.row < row);
  const own = lines.find((line) => line.row === row) ?? {
    row,
    hidden: false,
    cells: new Map<number, Cell>(),
  };
  const below = lines.filter((line) => line.row > row).slice(0, REACH.rows);
  const headings = headingsAbove(above, col);
  const chosen = [...new Set([...headings, ...above.slice(-REACH.rows), own, ...below])].sort(
    (a, b) => a.row - b.row,
  );
  const used = [...new Set([col, ...chosen.flatMap(({ cells }) => [...cells.keys()])])].sort((a, b) => a - b);
  const at = used.indexOf(col);
  // The first columns name the row.
  const columns = used.filter((_, index) => index < 2 || Math.abs(index - at) <= REACH.columns);
  return {
    sheet: name,
    columns: columns.map((column) => columnLetters(column - 1)),
    rows: chosen.map((line) => ({
      row: line.row,
      isHeading: headings.includes(line),
      cells: columns.map((column, index) => {
        const cell = line.cells.get(column);
        // A merged cell is written once in each row that it covers.
        return cell && cell !== line.cells.get(columns[index - 1]) ? textOf(cell) : '';
      }),
    })),
  };
}

/** The cells around an address such as 管路!D5. It is empty when the file has no such sheet, or no sheets at all. */
export async function cellsAround(bytes: Uint8Array, fileName: string, address: string): Promise<CellWindow> {
  const split = address.search(/[!！][^!！]*$/);
  const name = address.slice(0, Math.max(0, split));
  const reference = /^[A-Z]{1,3}[1-9]\d*/.exec(
    address
      .slice(split + 1)
      .normalize('NFKC')
      .toUpperCase()
      .replaceAll('$', ''),
  );
  const place = reference && placeOf(reference[0]);
  const empty = { sheet: name, columns: [], rows: [] };
  if (!place || place.row > LAST_ROW || place.col > LAST_COLUMN || parseInp(bytes)) return empty;
  const sheet = (await readSheets(bytes, fileName)).find((one) => one.name === name);
  return sheet ? windowOf(sheet, place) : empty;
}
