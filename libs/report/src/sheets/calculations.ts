import { type Lang } from '@pipeaudit/design';
import { type Calculation, type Result } from '@pipeaudit/rules';
import { decimalsOf, numberFormat, STATUS_TONES, statusCell } from '../cells';
import { groupBy } from '../group';
import { HEADERS, listOf } from '../words';
import { type Page } from '../xlsx/book';
import { columnWidthFor, widthEm } from '../xlsx/measure';
import { type Cell, type Sheet } from '../xlsx/sheet';
import { BODY_PT } from '../xlsx/style';
import { MOST_ROWS, omitted } from '../xlsx/table';

/** Column widths: the sheet's total that fills A4 at full size, and that which still prints legibly. */
const FULL_PAGE = 145;
const WIDEST_PAGE = 205;
const NARROWEST = 9;
/** Text is not wrapped narrower than this to make a table fit. */
const WRAPPED = 22;
const WIDEST = 90;

function hasStatus({ rows }: Calculation): boolean {
  return rows.some(({ status }) => status !== undefined);
}

function headersOf(table: Calculation, lang: Lang): string[] {
  const headers = table.columns.map(({ header, unit }) => (unit ? `${header}\n(${unit})` : header));
  return hasStatus(table) ? [...headers, HEADERS.status[lang]] : headers;
}

function decimalsAt(table: Calculation, column: number, value: number): number {
  return table.columns[column]?.decimals ?? decimalsOf(value);
}

/** The width at which nothing in a column wraps but its header. */
function naturalWidths(table: Calculation, lang: Lang): number[] {
  return headersOf(table, lang).map((header, column) => {
    const longestWord = Math.max(...header.split(/\s|(?=[\u2e80-\uffff])/).map(widthEm));
    let em = column < table.columns.length ? 1.1 * Math.max(longestWord, widthEm(header) / 2 + 0.5) : 7;
    for (const { cells } of table.rows) {
      const cell = cells[column];
      if (typeof cell === 'string') em = Math.max(em, widthEm(cell));
      if (typeof cell === 'number')
        em = Math.max(em, widthEm(cell.toFixed(decimalsAt(table, column, cell))) + 1);
    }
    return Math.min(WIDEST, Math.max(NARROWEST, columnWidthFor(em, BODY_PT)));
  });
}

/** Tables on one sheet share its columns. Only wide text gives way when they exceed the page. */
function sharedWidths(tables: readonly Calculation[], lang: Lang): number[] {
  const widths = [NARROWEST];
  for (const table of tables) {
    naturalWidths(table, lang).forEach((width, i) => (widths[i] = Math.max(widths[i] ?? 0, width)));
  }
  const total = (cap: number): number => widths.reduce((sum, width) => sum + Math.min(width, cap), 0);
  let cap = WIDEST;
  while (cap > WRAPPED && total(cap) > WIDEST_PAGE) cap--;
  const stretch = Math.max(1, FULL_PAGE / total(cap));
  return widths.map((width) => Math.floor(Math.min(width, cap) * stretch));
}

function writeRows(sheet: Sheet, table: Calculation, lang: Lang): void {
  const withStatus = hasStatus(table);
  for (const { cells, status } of table.rows.slice(0, MOST_ROWS)) {
    const tone = status === 'fail' || status === 'advisory' ? STATUS_TONES[status] : undefined;
    const row = table.columns.map((_, column): Cell => {
      const value = cells[column];
      if (typeof value !== 'number') return { value, tone };
      return { value, tone, format: numberFormat(decimalsAt(table, column, value)) };
    });
    sheet.row(withStatus ? [...row, status && statusCell(status, lang)] : row);
  }
  if (table.rows.length > MOST_ROWS) sheet.note(omitted(table.rows.length - MOST_ROWS)[lang]);
}

function writeAlone(sheet: Sheet, table: Calculation, lang: Lang): void {
  sheet.title(table.title);
  sheet.note(hasShortNotes(table) ? table.notes.join('\n') : '');
  sheet.header(headersOf(table, lang));
  sheet.filtered(() => writeRows(sheet, table, lang));
  if (hasShortNotes(table)) return;
  sheet.gap();
  for (const note of table.notes) sheet.note(note);
}

/** Notes above a frozen header stay on the screen, so long ones go below the table. */
function hasShortNotes({ notes }: Calculation): boolean {
  return notes.length <= 3 && widthEm(notes.join('')) < 200;
}

function writeStacked(sheet: Sheet, tables: readonly Calculation[], lang: Lang): void {
  sheet.title(tables[0].sheet);
  for (const table of tables) {
    sheet.heading(table.title);
    for (const note of table.notes) sheet.note(note);
    sheet.header(headersOf(table, lang));
    writeRows(sheet, table, lang);
  }
}

export function calculationPages({ calculations, lang }: Result): Page[] {
  return groupBy(calculations, ({ sheet }) => sheet).map((tables) => ({
    name: tables[0].sheet,
    about: listOf(
      tables.map(({ title }) => title),
      lang,
      3,
    ),
    widths: sharedWidths(tables, lang),
    frozenRows: tables.length === 1 ? 3 : 1,
    write: (sheet) =>
      tables.length === 1 ? writeAlone(sheet, tables[0], lang) : writeStacked(sheet, tables, lang),
  }));
}
