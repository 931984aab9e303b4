import { type Calculation } from '@pipeaudit/audit';
import { inLang, type Lang, type Text, text } from '@pipeaudit/design';

export type Cell = Text | string | number | undefined;
export type Header = [header: Text | string, unit?: string, decimals?: number];

export interface Table {
  id: string;
  sheet: Text;
  title: Text;
  notes: (Text | undefined)[];
  columns: Header[];
  rows: Cell[][];
}

export const HAMMER_SHEET = text('水撃圧', 'Water hammer');
export const SIMULATION_SHEET = text('過渡解析', 'Transients');

export const SCENARIO = text('ケース', 'Scenario');
export const PIPE = text('管路', 'Pipe');
export const NODE = text('節点', 'Node');

/** In one language. A table with no rows is left out. */
export function calculationsOf(tables: readonly Table[], lang: Lang): Calculation[] {
  return tables
    .filter(({ rows }) => rows.length > 0)
    .map(({ id, sheet, title, notes, columns, rows }) => ({
      id,
      sheet: sheet[lang],
      title: title[lang],
      notes: notes.flatMap((note) => note?.[lang] ?? []),
      columns: columns.map(([header, unit, decimals]) => ({ header: inLang(header, lang), unit, decimals })),
      rows: rows.map((row) => ({
        cells: row.map((cell) => (typeof cell === 'object' ? cell[lang] : (cell ?? null))),
      })),
    }));
}
