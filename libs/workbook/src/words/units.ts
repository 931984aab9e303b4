import { type Column, tidy, type Unit, UNITS } from '@pipeaudit/design';
import { unitNames } from './data';
import { foldUnit } from './fold';

/** A unit as it was typed, with its size in SI. */
export interface Measure {
  name: string;
  dimension: string;
  si: number;
}

/** The weight of water (N/m³), which turns a head into a pressure. */
const WATER = 9800;

export function measureOf(unit: Unit): Measure {
  return { name: unit, ...UNITS[unit] };
}

const KNOWN = new Map<string, Measure>();
for (const unit of Object.keys(UNITS) as Unit[]) {
  for (const name of [unit, ...(unitNames.spellings[unit] ?? [])]) KNOWN.set(foldUnit(name), measureOf(unit));
}
for (const { names, is, per, of } of unitNames.multiples) {
  const { dimension, si } = UNITS[of as Unit];
  const measure = { name: names[0], dimension, si: (si * is) / per };
  for (const name of names) if (!KNOWN.has(foldUnit(name))) KNOWN.set(foldUnit(name), measure);
}

export function knownUnit(typed: string): Measure | undefined {
  return KNOWN.get(foldUnit(typed));
}

/** Whether a water pressure is given as metres of head. */
export function isHead(measure: Measure, column: Column): boolean {
  return column.unit === 'MPa' && measure.name === 'm';
}

/** What turns a number in that unit into the value that the model holds, if the unit suits the column. */
export function factorOf(measure: Measure, column: Column): number | undefined {
  if (!column.unit) return measure.dimension === 'ratio' ? measure.si : undefined;
  if (isHead(measure, column)) return WATER;
  const own = UNITS[column.unit];
  if (own.dimension !== measure.dimension) return undefined;
  return column.designation ? tidy(measure.si / own.si) : measure.si;
}

export const PLAIN_RATIO: Measure = { name: '-', dimension: 'ratio', si: 1 };

/** The units that a reviewer can choose for a column, its own first. A pure number has none. */
export function measuresFor(column: Column): Measure[] {
  if (column.kind !== 'quantity' || !column.unit) return [];
  const all = [measureOf(column.unit), ...KNOWN.values(), PLAIN_RATIO];
  return [...new Map(all.map((measure) => [measure.name, measure])).values()].filter((measure) =>
    factorOf(measure, column),
  );
}
