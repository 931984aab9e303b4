import { type CellValue, Workbook, type Worksheet } from 'exceljs';

export async function open(bytes: Buffer | Promise<Buffer>): Promise<Workbook> {
  return new Workbook().xlsx.load((await bytes) as unknown as ArrayBuffer);
}

export function sheetOf(workbook: Workbook, name: string): Worksheet {
  const sheet = workbook.getWorksheet(name);
  if (!sheet)
    throw new Error(`No sheet ${name} among ${workbook.worksheets.map((one) => one.name).join(', ')}`);
  return sheet;
}

/** The rows under a sheet's frozen header, keyed by that header. */
export function rowsOf(workbook: Workbook, name: string): Record<string, CellValue>[] {
  const sheet = sheetOf(workbook, name);
  const rows: Record<string, CellValue>[] = [];
  sheet.eachRow((row, number) => {
    if (number <= 3 || row.getCell(1).isMerged) return;
    const record: Record<string, CellValue> = {};
    sheet.getRow(3).eachCell((header, column) => (record[header.text] = row.getCell(column).value));
    rows.push(record);
  });
  return rows;
}

export function textOf(workbook: Workbook, name: string): string {
  const texts: string[] = [];
  sheetOf(workbook, name).eachRow((row) =>
    row.eachCell((cell) => void (cell.master === cell && texts.push(cell.text))),
  );
  return texts.join('\n');
}
