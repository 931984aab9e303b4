import { type CellValue as ExcelValue, Workbook, type Worksheet } from 'exceljs';
import { type Allowance } from './allowance';
import { arrange } from './arrange';
import { cleanPackage } from './clean-package';
import { type RowPlace } from './clean-sheet';
import { type Cell, type CellValue, type Sheet } from './grid';
import { type ZipEntry } from './zip';

function valueOf(value: ExcelValue): CellValue | undefined {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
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
  const placeholder = clean.uncalculated ? 0 : undefined;
  return clean.sheets.map(({ name, hidden, names, roundsAsShown, places, merges, arrays }, index) => {
    const cells = cellsOf(workbook.getWorksheet(index + 1)!, places);
    const hiddenRows = places.flatMap(({ row, hidden }) => (hidden ? row : []));
    const arranged = arrange({ cells, hiddenRows, merges, arrays, placeholder }, allowance.cells);
    return { name, hidden, names, roundsAsShown, ...arranged };
  });
}
