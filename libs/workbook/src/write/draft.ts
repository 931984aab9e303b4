import { type Column, CONDITIONS, type Draft, headerOf, type Lang, lastDigitOf } from '@pipeaudit/design';
import { type Table, TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { type Workbook, type Worksheet } from 'exceljs';
import { addSheet, bytesOf, ITEM_HEADERS, newWorkbook, styleHeader, widthOf } from './sheet-style';

type Values = Record<string, string | number | undefined>;
type Typed = string | number | null;

function typed(column: Column, values: Values, lang: Lang): Typed {
  const value = values[column.key];
  return value === undefined ? null : (column.choices?.[value]?.[lang] ?? value);
}

function usedColumns({ columns }: Table, rows: Values[]): Column[] {
  return [...columns.values()].filter(({ key }) => rows.some((row) => row[key] !== undefined));
}

function fill(sheet: Worksheet, rows: Typed[][], columns: Column[] = []): void {
  for (const row of rows) sheet.addRow(row);
  rows[0].forEach((_, index) => {
    const widest = rows.reduce((width, row) => Math.max(width, widthOf(String(row[index] ?? ''))), 6);
    sheet.getColumn(index + 1).width = Math.min(widest + 3, 60);
    styleHeader(sheet.getCell(1, index + 1), columns[index]);
  });
}

function addTable(workbook: Workbook, table: Table, rows: Values[], lang: Lang): void {
  const columns = usedColumns(table, rows);
  const sheet = addSheet(workbook, table.label[lang], 1);
  columns.forEach(({ key, result }, index) => {
    if (!result) return;
    const step = rows.reduce((finest, row) => Math.min(finest, lastDigitOf(Number(row[key]) || 0)), 1);
    const decimals = Math.round(-Math.log10(step));
    if (decimals > 0 && decimals <= 6) sheet.getColumn(index + 1).numFmt = `0.${'0'.repeat(decimals)}`;
  });
  const body = rows.map((row) => columns.map((column) => typed(column, row, lang)));
  fill(sheet, [columns.map((column) => headerOf(column, lang)), ...body], columns);
}

/** A filled-in workbook in the template's layout, with only the sheets and columns that the draft uses. */
export function writeDraft(draft: Draft, lang: Lang): Promise<Buffer> {
  const workbook = newWorkbook();
  const itemsOf = (table: Table, values: object = {}): Typed[][] =>
    usedColumns(table, [values as Values]).map((column) => [
      headerOf(column, lang),
      typed(column, values as Values, lang),
    ]);
  const conditions = addSheet(workbook, CONDITIONS.label[lang], 0);
  conditions.getColumn(2).alignment = { horizontal: 'left' };
  fill(conditions, [
    ITEM_HEADERS[lang],
    ...itemsOf(CONDITIONS, draft.conditions),
    ...itemsOf(TABLES.pipes, draft.pipeDefaults),
  ]);
  for (const name of TABLE_NAMES) {
    const rows: object[] = draft[name] ?? [];
    if (rows.length > 0) addTable(workbook, TABLES[name], rows as Values[], lang);
  }
  return bytesOf(workbook);
}
