import { auditFormulas } from '../audit';
import { type SourceCell, type SourceSheet } from '../book';
import { Calculation } from '../calculation';
import { type Value } from '../values';

/** Text that begins with "=" is a formula with no saved value. A pair is a formula and its saved value. */
export type Typed = Value | [formula: string, saved: Value];
export type Cells = Record<string, Typed>;

export function sheet(tab: string, cells: Cells, more: Partial<SourceSheet> = {}): SourceSheet {
  const cellOf = ([place, typed]: [string, Typed]): SourceCell => {
    const [, letters, row] = /^([A-Z]+)(\d+)$/.exec(place)!;
    const col = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    const isFormula = typeof typed === 'string' && typed.startsWith('=');
    const [text, saved] = Array.isArray(typed) ? typed : isFormula ? [typed, undefined] : [undefined, typed];
    return { row: Number(row), col, saved, text: text?.slice(1) };
  };
  const filled = Object.entries(cells).filter(([, typed]) => typed !== undefined);
  const name = more.file ? `[${more.file}]${tab}` : tab;
  return { name, tab, cells: filled.map(cellOf), hiddenRows: new Set(), ...more };
}

/** The rows from `first` to `last`, each made from its number. */
export function rows(first: number, last: number, row: (r: number) => Cells): Cells {
  return Object.fromEntries(
    Array.from({ length: last - first + 1 }, (_, at) => Object.entries(row(first + at))).flat(),
  );
}

export const auditOf = (...sheets: SourceSheet[]) => auditFormulas(new Calculation(sheets));

/** Each fault as "kind cell expected formula". */
export const faultsOf = (...sheets: SourceSheet[]): string[] =>
  auditOf(...sheets)
    .faults.filter(({ isDormant }) => !isDormant)
    .map(({ kind, cells, expected }) => [kind, cells[0], expected?.formula].join(' ').trim());
