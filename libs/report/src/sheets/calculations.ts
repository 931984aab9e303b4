import { type Calculation, type Result } from '@pipeaudit/audit';
import { listOf, STATUS_LABELS } from '@pipeaudit/audit/labels';
import { type Lang, text } from '@pipeaudit/design';
import { decimalsOf, numberFormat, statusCell } from '../cells';
import { groupBy } from '../group';
import { unitLabel } from '../words';
import { type Page } from '../xlsx/book';
import { columnWidthFor, widthEm } from '../xlsx/measure';
import { type Cell, type Sheet } from '../xlsx/sheet';
import { BODY_PT } from '../xlsx/style';
import { MOST_ROWS, omitted } from '../xlsx/table';

/** Totals of column widths: the one that fills A4 at full size, and the largest that is still readable in print. */
const FULL_PAGE = 143;
const WIDEST_PAGE = 205;
const NARROWEST = 9;
/** Text is not wrapped narrower than this to make a table fit. */
const WRAPPED = 22;
const WIDEST = 90;
const ROWS_PER_PAGE = 26;
const HEADING_ROWS = 4;
const LONGEST_UNBROKEN_EM = 7;

function hasStatus({ rows }: Calculation): boolean {
  return rows.some(({ status }) => status !== undefined);
}

/** A pipe that passes one table's checks may fail others, so the header says whose status this is. */
const STATUS_HEADER = text('この表の\n判定', 'Status in\nthis table');

/** A qualifier in brackets, and the unit, each start a line. */
function headersOf(table: Calculation, lang: Lang): string[] {
  const headers = table.columns.map(({ header, unit }) => {
    const lines = header.replace(/(?<=\S)(?=（[^（]*）$)/, '\n');
    return unit ? `${lines}\n(${unitLabel(unit)})` : lines;
  });
  return hasStatus(table) ? [...headers, STATUS_HEADER[lang]] : headers;
}

function decimalsAt(table: Calculation, column: number, value: number): number {
  return table.columns[column]?.decimals ?? decimalsOf(value);
}

/** The width at which nothing in a column wraps but its header. */
function naturalWidths(table: Calculation, lang: Lang): number[] {
  return headersOf(table, lang).map((header, column) => {
    const longestWord = Math.max(
      ...header.split(/\s/).map((word) => Math.min(LONGEST_UNBROKEN_EM, widthEm(word))),
    );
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

/** Tables on one sheet share its columns. If they are wider than the page, only wide text columns are narrowed. */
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
    const tone = status === 'fail' || status === 'advisory' ? STATUS_LABELS[status].tone : undefined;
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

function areAlike(tables: readonly Calculation[], lang: Lang): boolean {
  return new Set(tables.map((table) => headersOf(table, lang).join())).size === 1;
}

/** Tables with the same columns stand under one header, and a note that they all have is given once. */
function writeAlike(sheet: Sheet, tables: readonly Calculation[], lang: Lang): void {
  const common = tables[0].notes.filter((note) => tables.every(({ notes }) => notes.includes(note)));
  sheet.title(tables[0].sheet);
  sheet.note(common.join('\n'));
  sheet.header(headersOf(tables[0], lang));
  sheet.filtered(() => {
    for (const table of tables) {
      sheet.row([{ value: table.title, span: sheet.widths.length, tone: 'label', bold: true }]);
      for (const note of table.notes) if (!common.includes(note)) sheet.note(note);
      writeRows(sheet, table, lang);
    }
  });
}

function writeStacked(sheet: Sheet, tables: readonly Calculation[], lang: Lang): void {
  sheet.title(tables[0].sheet);
  let used = 0;
  for (const table of tables) {
    const height = table.notes.length + HEADING_ROWS + table.rows.length;
    // A table that would start near the foot of a page starts on the next.
    if (used > ROWS_PER_PAGE / 2 && used + height > ROWS_PER_PAGE) {
      sheet.pageBreak();
      used = 0;
    }
    used += height;
    sheet.heading(table.title);
    for (const note of table.notes) sheet.note(note);
    sheet.header(headersOf(table, lang));
    writeRows(sheet, table, lang);
  }
}

function aboutOf(tables: readonly Calculation[], lang: Lang): string {
  const titles = tables.filter(({ title, sheet }) => title !== sheet).map(({ title }) => title);
  return listOf(titles, lang, 2) || text('計算表', 'Calculation table')[lang];
}

export function calculationPages({ calculations, lang }: Result): Page[] {
  return groupBy(calculations, ({ sheet }) => sheet).map((tables) => ({
    name: tables[0].sheet,
    about: aboutOf(tables, lang),
    widths: sharedWidths(tables, lang),
    frozenRows: areAlike(tables, lang) ? 3 : 1,
    write(sheet) {
      if (tables.length === 1) writeAlone(sheet, tables[0], lang);
      else (areAlike(tables, lang) ? writeAlike : writeStacked)(sheet, tables, lang);
    },
  }));
}
