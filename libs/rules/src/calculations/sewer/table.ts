import { type Calculation, type Status } from '@pipeaudit/audit';
import { type Context } from '@pipeaudit/audit/kit';
import { inLang, type Lang, type Text } from '@pipeaudit/design';
import { sewerTree } from '../../sewer/analyses/tree';

export type TableColumn<Row> = readonly [
  header: Text | string,
  cell: (row: Row) => Text | string | number | undefined,
  unit?: string,
  decimals?: number,
];

interface Table<Row> {
  id: string;
  sheet: Text;
  title: Text;
  notes: readonly Text[];
  rows: readonly Row[];
  columns: readonly TableColumn<Row>[];
  status?: (row: Row) => Status | undefined;
}

export function tableOf<Row>(
  { id, sheet, title, notes, rows, columns, status }: Table<Row>,
  lang: Lang,
): Calculation {
  return {
    id,
    sheet: sheet[lang],
    title: title[lang],
    notes: notes.map((note) => note[lang]),
    columns: columns.map(([header, , unit, decimals]) => ({ header: inLang(header, lang), unit, decimals })),
    rows: rows.map((row) => ({
      cells: columns.map(([, cell]) => {
        const value = cell(row) ?? null;
        return value === null || typeof value === 'number' ? value : inLang(value, lang);
      }),
      status: status?.(row),
    })),
  };
}

/** The spans' indices, in the order of the sheet of pipes. */
export function spansAsListed(c: Context): number[] {
  const { leaving } = c.use(sewerTree);
  return c.design.pipes.flatMap(({ from }) => leaving.get(from!) ?? []);
}
