import { type CellValue as ExcelValue, Workbook, type Worksheet } from 'exceljs';
import { cleanPackage } from './clean-package';
import {
  type Cell,
  CellBudget,
  type CellValue,
  type Line,
  NO_RESULT,
  type Sheet,
  spreadMerges,
} from './grid';
import { listZip } from './zip';

function valueOf(value: ExcelValue): CellValue | undefined {
  if (typeof value === 'string') return value.trim() === '' ? undefined : value;
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  if (value && 'error' in value) return { error: value.error };
  if (value && 'toJSON' in value) return { date: (value.toJSON() as string | null)?.slice(0, 10) ?? '####' };
  return undefined;
}

function linesOf(worksheet: Worksheet): Line[] {
  const lines: Line[] = [];
  worksheet.eachRow((excelRow, row) => {
    const cells = new Map<number, Cell>();
    excelRow.eachCell((cell, col) => {
      const value = valueOf(cell.value);
      if (value !== undefined) cells.set(col, { row, col, value, format: cell.numFmt });
    });
    if (cells.size > 0) lines.push({ row, hidden: excelRow.hidden, cells });
  });
  return lines;
}

export async function readXlsx(bytes: Uint8Array): Promise<Sheet[]> {
  const budget = new CellBudget();
  const clean = await cleanPackage(await listZip(bytes), budget);
  const workbook = await new Workbook().xlsx.load(clean.bytes as unknown as ArrayBuffer);
  return clean.sheets.map(({ name, hidden, merges, zeroFormulas }, index) => {
    const worksheet = workbook.getWorksheet(index + 1)!;
    if (clean.uncalculated) {
      for (const [row, col] of zeroFormulas)
        worksheet.getCell(row, col).value = { error: NO_RESULT as '#N/A' };
    }
    const lines = linesOf(worksheet);
    spreadMerges(lines, merges, budget);
    return { name, hidden, lines };
  });
}
