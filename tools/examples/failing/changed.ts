import {
  type Column,
  CONDITIONS,
  convertedUnit,
  type Design,
  designOf,
  type Draft,
  fromSi,
  headerOf,
  type Lang,
  type Row,
  rowsOf,
  significant,
  type Table,
  TABLE_NAMES,
  TABLES,
  text,
  valueOf,
} from '@pipeaudit/design';
import { EXAMPLES } from '..';
import { type FailingExample } from './example';

const KEYED = ['nodes', 'pipes', 'fittings', 'pumps'] as const;

/** New values for the conditions, and for rows by their id. `undefined` clears a cell, and a new id adds a row.
 * Seismic results have no ids, and are given whole.
 */
export type Changes = Pick<Draft, 'conditions' | 'seismicResults'> & {
  [Name in (typeof KEYED)[number]]?: Record<string, Partial<NonNullable<Draft[Name]>[number]>>;
};

function withChanges(draft: Draft, changes: Changes): Draft {
  const tables = KEYED.map((name): [string, object[]] => {
    const rows = new Map<string, object>(draft[name]?.map((row) => [row.id, row]));
    for (const [id, values] of Object.entries<object>(changes[name] ?? {}))
      rows.set(id, { id, ...rows.get(id), ...values });
    return [name, [...rows.values()]];
  });
  return {
    ...draft,
    ...Object.fromEntries(tables),
    seismicResults: changes.seismicResults,
    conditions: { ...draft.conditions, ...changes.conditions },
  };
}

function typedValue(value: unknown, column: Column, lang: Lang): string {
  if (typeof value === 'number') return String(significant(value, 10));
  if (typeof value !== 'string') return text('（空欄）', '(blank)')[lang];
  return column.choices?.[value][lang] ?? value;
}

/** The changed values in bold, and then the other cells that the finding cites. */
function valuesOf(design: Design, changes: Changes, cited: readonly string[]): string[][] {
  const { lang } = design;
  const changedRows: string[][] = [];
  const citedRows: string[][] = [];
  const add = (table: Table, row: Row, id: string | number | undefined, changed: object = {}): void => {
    const where = [table.label[lang], id].filter(Boolean).join(' ');
    for (const column of table.columns.values()) {
      const [held, unit] = [valueOf(row, column.key), convertedUnit(column)];
      const line = (value: unknown, mark = ''): string[] => [
        where,
        headerOf(column, lang),
        `${mark}${typedValue(value, column, lang)}${mark}`,
      ];
      if (column.key in changed) changedRows.push(line(changed[column.key as keyof object], '__'));
      else if (column.key !== 'id' && cited.includes(row.source.cells[column.key]))
        citedRows.push(line(typeof held === 'number' && unit ? fromSi(held, unit) : held));
    }
  };
  add(CONDITIONS, design.conditions, undefined, changes.conditions);
  for (const name of TABLE_NAMES) {
    const byId = (changes as Record<string, Record<string, object> | undefined>)[name];
    for (const row of rowsOf(design, name)) {
      const id = valueOf(row, 'id') ?? valueOf(row, 'name');
      add(TABLES[name], row, id, byId?.[id ?? '']);
    }
  }
  return [...changedRows, ...citedRows];
}

/** A workbook of examples/ with a few values changed, so that a reader can type them in and see the same finding. */
export function changed(workbook: string, changes: Changes = {}): FailingExample {
  return (lang) => {
    const design = designOf(withChanges(EXAMPLES[workbook](lang), changes), lang);
    return {
      design,
      standard: design.conditions.standard!,
      introduction(root) {
        const link = `[${workbook}.xlsx](${root}/examples/${lang}/${workbook}.xlsx)`;
        return Object.keys(changes).length > 0
          ? text(`${link} の太字の値を変えた場合です。`, `${link}, with the values in bold changed.`)
          : text(`${link} をそのまま照査した場合です。`, `${link}, as it is.`);
      },
      values: (cited) => valuesOf(design, changes, cited),
    };
  };
}
