import { type Design, TABLE_NAMES } from '@pipeaudit/design';
import { type CellValue, Workbook } from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readDesign, type ReadOptions } from '../read-design';

export type Typed = CellValue | { value: CellValue; format: string };
export type Grid = Typed[][];
export interface Page {
  rows: Grid;
  merges?: string[];
  hiddenRows?: number[];
  hidden?: boolean;
}
export type Book = Record<string, Grid | Page>;

/** Rows written as lines of cells between bars. What looks like a number is one. */
export function grid(lines: string): Grid {
  const cellOf = (typed: string) =>
    typed === '' ? null : /^-?\d+(\.\d+)?$/.test(typed) ? Number(typed) : typed;
  return lines
    .replace(/^\n/, '')
    .split('\n')
    .map((line) => line.split('|').map((typed) => cellOf(typed.trim())));
}

export async function xlsx(book: Book): Promise<Buffer> {
  const workbook = new Workbook();
  for (const [name, content] of Object.entries(book)) {
    const page = Array.isArray(content) ? { rows: content } : content;
    const sheet = workbook.addWorksheet(name, { state: page.hidden ? 'hidden' : 'visible' });
    page.rows.forEach((row, r) =>
      row.forEach((typed, c) => {
        if (typed === null || typed === undefined) return;
        const isFormatted = typeof typed === 'object' && 'format' in typed;
        sheet.getCell(r + 1, c + 1).value = isFormatted ? typed.value : typed;
        if (isFormatted) sheet.getCell(r + 1, c + 1).numFmt = typed.format;
      }),
    );
    for (const range of page.merges ?? []) sheet.mergeCells(range);
    for (const row of page.hiddenRows ?? []) sheet.getRow(row).hidden = true;
  }
  return Buffer.from(await workbook.xlsx.writeBuffer({ zip: { compression: 'STORE' } } as object));
}

export async function read(book: Book, options?: ReadOptions): Promise<Design> {
  return readDesign(await xlsx(book), options);
}

/** Rewrites the XML of a workbook's parts. */
export function patched(bytes: Uint8Array, patches: Record<string, (xml: string) => string>): Uint8Array {
  const parts = unzipSync(bytes);
  for (const [name, patch] of Object.entries(patches))
    parts[name] = strToU8(patch(strFromU8(parts[name] ?? new Uint8Array())));
  return zipSync(parts, { level: 1 });
}

export function bare<Row extends { source: unknown }>(row: Row): Omit<Row, 'source'> {
  return Object.fromEntries(Object.entries(row).filter(([key]) => key !== 'source')) as Omit<Row, 'source'>;
}

/** A design's values, without where they came from. */
export function valuesOf(design: Design): Record<string, unknown> {
  const tables = TABLE_NAMES.map((name) => [name, (design[name] as { source: unknown }[]).map(bare)]);
  return { conditions: bare(design.conditions), ...Object.fromEntries(tables) };
}

export const problemsOf = ({ problems }: Design): string[] =>
  problems.map(({ kind, cells }) => `${kind} ${cells.join(' ')}`);
export const assumptionsOf = ({ assumptions }: Design): string =>
  assumptions.map(({ statement }) => statement.en).join('\n');
