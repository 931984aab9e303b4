// The least that any checker on exceljs must do: load a workbook and write one. Run as a program, it does so for a file.
import { readFile, writeFile } from 'node:fs/promises';
import { type CellValue, Workbook } from 'exceljs';

export function bareLoad(bytes: Uint8Array): Promise<Workbook> {
  return new Workbook().xlsx.load(bytes as unknown as ArrayBuffer);
}

/** The filled cells of every sheet, a merged range counted once. */
export function valuesOf(book: Workbook): CellValue[][] {
  const rows: CellValue[][] = [];
  book.eachSheet((sheet) =>
    sheet.eachRow((row) => {
      const values: CellValue[] = [];
      row.eachCell((cell) => void (cell.master === cell && values.push(cell.value)));
      rows.push(values);
    }),
  );
  return rows;
}

/** One sheet, with no styles. */
export function bareWrite(rows: CellValue[][]): Promise<unknown> {
  const book = new Workbook();
  book.addWorksheet('cells').addRows(rows);
  return book.xlsx.writeBuffer();
}

async function main([from, to]: string[]): Promise<void> {
  const book = await bareLoad(await readFile(from));
  await writeFile(to, new Uint8Array(await book.xlsx.writeBuffer()));
}

if (require.main === module) void main(process.argv.slice(2));
