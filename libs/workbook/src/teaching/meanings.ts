import { type Column, QUANTITIES, TABLE_NAMES, type Text, text } from '@pipeaudit/design';
import { type Header } from '../words/header';
import { IGNORE } from '../words/lexicon';
import { OWN, targetOf, targetsIn } from '../words/targets';
import { type Measure, measuresFor } from '../words/units';
import { keysIn, type Kind, placesOf, SPECIAL, tableOf } from '../words/vocabulary';

/** One thing that a reviewer can say that a column is. */
export interface Meaning {
  /** Such as `pipes.length` or `calculation.gradient`. */
  id: string;
  /** The template's sheet that has it. */
  group: Text;
  column: Column;
  header: Header;
}

export const SHEET_KINDS: readonly Kind[] = ['conditions', ...TABLE_NAMES, 'stations'];

export function kindLabel(kind: Kind): Text {
  return kind === 'stations' ? text('測点', 'Stations') : tableOf(kind).label;
}

const BY_COLUMN = new Map<Column, Meaning>();

for (const table of [...TABLE_NAMES, 'conditions'] as const) {
  const { columns, label: group } = tableOf(table);
  for (const column of columns.values()) {
    const meanings = Object.fromEntries(placesOf(table, column).map((kind) => [kind, { table, column }]));
    const header = { meanings, keys: keysIn(meanings), units: [], remarks: [] };
    if (!BY_COLUMN.has(column))
      BY_COLUMN.set(column, { id: `${table}.${column.key}`, group, column, header });
  }
}

/** Quantities that only the program works out, and that no sheet prints. */
const INTERNAL = new Set(['anyId', 'amount', 'catalogueBore', 'catalogueOuter']);

for (const key of [SPECIAL, OWN, QUANTITIES].flatMap(Object.keys)) {
  const { column } = targetOf(key, 'pipes')!;
  if (BY_COLUMN.has(column) || INTERNAL.has(key)) continue;
  const header = { meanings: {}, keys: [key], units: [], remarks: [] };
  BY_COLUMN.set(column, { id: `calculation.${key}`, group: text('計算書', 'Calculation'), column, header });
}

export const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  [...BY_COLUMN.values()].map((meaning) => [meaning.id, meaning]),
);

export function meaningOf(column: Column): Meaning | undefined {
  return BY_COLUMN.get(column);
}

/** The kinds of table in which a column with this meaning is read as just that. */
export function kindsOf({ header, column }: Meaning): Kind[] {
  return SHEET_KINDS.filter((kind) => targetsIn(header, kind)[0]?.column === column);
}

export function measureIn({ column }: Meaning, unit: string | undefined): Measure | undefined {
  return measuresFor(column).find(({ name }) => name === unit);
}

/** These differ from pipe to pipe, so one value for all of them would hide what is missing. */
const NOT_SUPPLIED = new Set([
  ...['length', 'distance', 'upstreamInvert', 'downstreamInvert', 'otherLoss'],
  // The upload chooses the standard.
  ...['standard', 'name'],
]);

/** Whether a reviewer may supply it: a condition, or an input that a condition can give to every pipe. */
export function canSupply({ header, column }: Meaning): boolean {
  return header.meanings.conditions !== undefined && !column.result && !NOT_SUPPLIED.has(column.key);
}

/** The header that a correction stands for. A meaning that this release no longer has gives none. */
export function headerFor({ meaning: id, unit }: { meaning: string; unit?: string }): Header | undefined {
  if (id === IGNORE) return { meanings: {}, units: [], remarks: [], keys: ['aside'], isTaught: true };
  const meaning = MEANINGS.get(id);
  const measure = meaning && measureIn(meaning, unit);
  return meaning && { ...meaning.header, units: measure ? [{ measure, sure: true }] : [], isTaught: true };
}
