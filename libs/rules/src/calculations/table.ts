import { type Calculation, type Status } from '@pipeaudit/audit';
import { inLang, type Lang, type Text } from '@pipeaudit/design';

/** Undefined leaves the cell empty. */
export type Cell = Text | string | number | undefined;

export type Column<Row> = readonly [
  header: Text | string,
  cell: (row: Row) => Cell,
  unit?: string,
  decimals?: number,
];

interface Table<Row> {
  id: string;
  /** Tables that name the same sheet stand one below the other in the report. */
  sheet: Text;
  title: Text;
  notes?: readonly (Text | string | undefined)[];
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  status?: (row: Row) => Status | undefined;
}

/** A table of a calculation sheet, in one language. */
export function tableOf<Row>(
  lang: Lang,
  { id, sheet, title, notes = [], rows, columns, status }: Table<Row>,
): Calculation {
  const shown = (cell: Cell): string | number | null =>
    typeof cell === 'object' ? cell[lang] : (cell ?? null);
  return {
    id,
    sheet: sheet[lang],
    title: title[lang],
    notes: notes.flatMap((note) => (note === undefined ? [] : inLang(note, lang))),
    columns: columns.map(([header, , unit, decimals]) => ({ header: inLang(header, lang), unit, decimals })),
    rows: rows.map((row) => ({ cells: columns.map(([, cell]) => shown(cell(row))), status: status?.(row) })),
  };
}

/** Columns with no unit, for rows that are already lists of cells. */
export function listColumns(...headers: (Text | string)[]): Column<{ cells: readonly Cell[] }>[] {
  return headers.map((header, i) => [header, ({ cells }) => cells[i]]);
}

export function hasRows({ rows }: Calculation): boolean {
  return rows.length > 0;
}
