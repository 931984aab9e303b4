import { type Column, type ColumnGroup, columnsOf } from './column';
import { type Text, text } from './text';

/** Where a row's values came from. Every key is a column's key. */
export interface Source {
  /** Addresses such as 管路!D5. A blank cell has one too, so that a finding can point at it. */
  cells: Record<string, string>;
  /** Cells that held something unusable. They have no value, and never count as blank. */
  bad?: string[];
  /** For the designer's results: the size of the last printed digit, in SI. */
  steps?: Record<string, number>;
  /** For an input with no value: the header of a column or label that was not understood, and could be it. */
  unread?: Record<string, { cell: string; header: string }>;
}

export interface Row {
  source: Source;
}

type Merge<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export type RowOf<Groups extends readonly ColumnGroup[]> = Row & Merge<InstanceType<Groups[number]>>;

/** Which kind of design a sheet or a group of columns serves. */
export type DesignKind = 'pressure' | 'sewer';

export interface Table<Groups extends readonly ColumnGroup[] = readonly ColumnGroup[]> {
  /** The sheet's name in the template. */
  label: Text;
  groups: Groups;
  columns: ReadonlyMap<string, Column>;
  /** For a sheet that many designs do without: when to fill it in. */
  whenNeeded?: Text;
}

export function table<const Groups extends readonly ColumnGroup[]>(
  label: Text,
  groups: Groups,
): Table<Groups> {
  const columns = new Map<string, Column>();
  for (const column of groups.flatMap(columnsOf)) {
    if (columns.has(column.key)) throw new Error(`${label.en} declares the column ${column.key} twice`);
    columns.set(column.key, column);
  }
  return { label, groups, columns };
}

/** A table that the template keeps out of the way, behind its notes. */
export function optionalTable<const Groups extends readonly ColumnGroup[]>(
  label: Text,
  groups: Groups,
  whenNeeded: Text,
): Table<Groups> {
  return { ...table(label, groups), whenNeeded };
}

/** The sheet's name in the blank template, which marks an optional one. */
export function tabOf({ label, whenNeeded }: Table): Text {
  return whenNeeded ? text(`${label.ja}(任意)`, `${label.en} (optional)`) : label;
}

/** A row's value by column key, for code that works on any table. */
export function valueOf(row: Row, key: string): string | number | undefined {
  return (row as unknown as Record<string, string | number | undefined>)[key];
}

export function setValue(row: Row, key: string, value: string | number | undefined): void {
  const values = row as unknown as Record<string, unknown>;
  if (value === undefined) delete values[key];
  else values[key] = value;
}

/** Withdraws a value that cannot be used, so that no rule takes it for a blank. */
export function markBad(row: Row, key: string): void {
  setValue(row, key, undefined);
  if (!row.source.bad?.includes(key)) (row.source.bad ??= []).push(key);
}
