import { newWorkbook } from '@pipeaudit/workbook';

/** A formula with its saved value, or a typed number. Either shows this many decimals. */
export interface Calculated {
  formula?: string;
  result: number;
  decimals: number;
}

/** The same, where a formula may have no saved value. */
export type Entered = Omit<Calculated, 'result'> & { result?: number };

export type Cell = string | number | Entered | null;

export interface Sheet {
  name: string;
  rows: Cell[][];
  /** The width of each column, in characters. The last serves the rest. */
  widths: number[];
  /** The numbers of the rows that have borders, from the first to the last. */
  table?: [first: number, last: number];
  struckRow?: number;
}

/** A formula inside ROUND, so that what follows uses the value as it is shown. */
export function rounded(formula: string, value: number, decimals: number): Calculated {
  return { formula: `ROUND(${formula},${decimals})`, result: Number(value.toFixed(decimals)), decimals };
}

export function typed(result: number, decimals: number): Calculated {
  return { result, decimals };
}

const LINE = { style: 'thin' } as const;

export async function writeBook(sheets: readonly Sheet[]): Promise<Buffer> {
  const book = newWorkbook();
  for (const { name, rows, widths, table = [0, 0], struckRow } of sheets) {
    const sheet = book.addWorksheet(name);
    const width = Math.max(...rows.map((row) => row.length));
    sheet.columns = Array.from({ length: width }, (_, at) => ({ width: widths[at] ?? widths.at(-1) }));
    rows.forEach((values, index) => {
      const row = index + 1;
      for (let column = 0; column < width; column++) {
        const [cell, value = null] = [sheet.getCell(row, column + 1), values[column]];
        if (typeof value === 'object' && value) {
          const { formula, result, decimals } = value;
          cell.value = formula ? { formula, result } : result;
          cell.numFmt = (0).toFixed(decimals);
        } else cell.value = value;
        if (row >= table[0] && row <= table[1])
          cell.border = { top: LINE, bottom: LINE, left: LINE, right: LINE };
        if (row === struckRow) cell.font = { strike: true };
      }
    });
  }
  return Buffer.from(await book.xlsx.writeBuffer());
}
