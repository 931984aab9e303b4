import { type CellValue as ExcelValue, Workbook, type Worksheet } from 'exceljs';
import { type Allowance } from './allowance';
import { cleanPackage } from './clean-package';
import { type RowPlace } from './clean-sheet';
import { type Cell, type CellValue, linesOf, NO_RESULT, type Sheet, spreadMerges } from './grid';
import { type ZipEntry } from './zip';

function valueOf(value: ExcelValue): CellValue | undefined {
  if (typeof value === 'string') return value.trim() === '' ? undefined : value;
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  if (value && 'error' in value) return { error: value.error };
  if (value && 'toJSON' in value) return { date: (value.toJSON() as string | null)?.slice(0, 10) ?? '####' };
  return undefined;
}

function cellsOf(worksheet: Worksheet, places: RowPlace[]): Cell[] {
  return places.flatMap(({ row, cols, extras }, index) => {
    const excelRow = worksheet.getRow(index + 1);
    const cells: Cell[] = [];
    cols.forEach((col, at) => {
      const cell = excelRow.getCell(at + 1);
      const value = valueOf(cell.value);
      if (value !== undefined) cells.push({ row, col, value, format: cell.numFmt, ...extras[at] });
    });
    return cells;
  });
}

export async function readXlsx(entries: ZipEntry[], allowance: Allowance): Promise<Sheet[]> {
  const clean = await cleanPackage(entries, allowance);
  const workbook = await new Workbook().xlsx.load(clean.bytes as unknown as ArrayBuffer);
  return clean.sheets.map(({ name, hidden, places, merges, zeroFormulas }, index) => {
    const worksheet = workbook.getWorksheet(index + 1)!;
    if (clean.uncalculated) {
      for (const [row, col] of zeroFormulas)
        worksheet.getCell(row, col).value = { error: NO_RESULT as '#N/A' };
    }
    const lines = linesOf(
      cellsOf(worksheet, places),
      places.flatMap(({ row, hidden }) => (hidden ? row : [])),
    );
    spreadMerges(lines, merges, allowance.cells);
    return { name, hidden, lines };
  });
}
