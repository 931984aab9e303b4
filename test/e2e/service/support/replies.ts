import * as SheetJs from '@e965/xlsx';
import ExcelJS from 'exceljs';

/**
 * Fills in the reply column of a letter or a report, as a consultant would. `replyTo` gets each row's cells, joined
 * by "|". `edit` may then change the rows under each header.
 */
export async function answered(
  bytes: Buffer,
  replyTo: (row: string) => string | undefined,
  edit = (rows: any[][]) => rows,
): Promise<Buffer> {
  const book = await new ExcelJS.Workbook().xlsx.load(bytes as any);
  for (const sheet of book.worksheets) {
    const all = sheet.getRows(1, sheet.rowCount)!;
    const last = sheet.columnCount;
    const header = all.findIndex((row) => ['回答', 'Reply'].includes(row.getCell(last).text));
    if (header < 0) continue;
    const listed = all.slice(header + 1).filter((row) => !row.getCell(1).isMerged);
    const rows = listed.map((row) => Array.from({ length: last }, (_, at) => row.getCell(at + 1).value));
    const edited = edit(rows.map((row) => [...row.slice(0, -1), replyTo(row.join('|')) ?? null]));
    listed.forEach((row, at) => (row.values = edited[at] ?? []));
  }
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** The cells alone, in another format. */
export function savedAs(bookType: SheetJs.BookType, bytes: Buffer): Buffer {
  const { SheetNames, Sheets } = SheetJs.read(bytes);
  return SheetJs.write({ SheetNames, Sheets }, { type: 'buffer', bookType, bookSST: true });
}
