import { IsIn, IsInt, IsNumber, IsPositive, IsString, Max, Min } from 'class-validator';
import { type Lang, type Text } from './text';
import { fromSi, toSi, type Unit } from './units';

export interface ColumnOptions {
  /** What the template's notes sheet says about the column. */
  note?: Text;
  /** An id column that must name a row of this table. */
  refers?: 'nodes' | 'pipes';
  /** A row without it cannot be used. */
  required?: boolean;
}

/** Bounds are in the column's own unit. */
export interface QuantityOptions extends ColumnOptions {
  positive?: boolean;
  integer?: boolean;
  min?: number;
  max?: number;
  /** A possible value outside this range suggests a slip of unit. */
  usual?: readonly [number, number];
  /** The designer's own result: audited, never an input. */
  result?: boolean;
  /** A name that looks like a quantity, as a nominal size does. It is kept in its unit, not in SI. */
  designation?: boolean;
}

export interface Column extends QuantityOptions {
  key: string;
  label: Text;
  kind: 'id' | 'text' | 'quantity' | 'choice';
  unit?: Unit;
  choices?: Readonly<Record<string, Text>>;
}

/** A class whose decorated properties are columns that belong together. */
export type ColumnGroup = (new () => object) & { readonly title: Text };

const declared = new Map<object, Column[]>();

function declare(column: Omit<Column, 'key'>, constraints: PropertyDecorator[]): PropertyDecorator {
  return (prototype, key) => {
    const columns = declared.get(prototype.constructor) ?? [];
    declared.set(prototype.constructor, [...columns, { ...column, key: String(key) }]);
    for (const constrain of constraints) constrain(prototype, key);
  };
}

export function Id(label: Text, options: ColumnOptions = {}): PropertyDecorator {
  return declare({ label, kind: 'id', ...options }, [IsString()]);
}

export function Words(label: Text, options: ColumnOptions = {}): PropertyDecorator {
  return declare({ label, kind: 'text', ...options }, [IsString()]);
}

export function Choice(
  label: Text,
  choices: Readonly<Record<string, Text>>,
  options: ColumnOptions = {},
): PropertyDecorator {
  return declare({ label, kind: 'choice', choices, ...options }, [IsIn(Object.keys(choices))]);
}

/** A number, held in SI. `unit` is what the header shows, or null for a pure number. */
export function Quantity(label: Text, unit: Unit | null, options: QuantityOptions = {}): PropertyDecorator {
  const held = (bound: number): number => (unit && !options.designation ? toSi(bound, unit) : bound);
  const constraints = [IsNumber()];
  if (options.positive) constraints.push(IsPositive());
  if (options.integer) constraints.push(IsInt());
  if (options.min !== undefined) constraints.push(Min(held(options.min)));
  if (options.max !== undefined) constraints.push(Max(held(options.max)));
  return declare({ label, kind: 'quantity', unit: unit ?? undefined, ...options }, constraints);
}

export function columnsOf(group: ColumnGroup): readonly Column[] {
  return declared.get(group) ?? [];
}

/** The header as the template spells it, such as 管長(m). */
export function headerOf(column: Column, lang: Lang): string {
  if (!column.unit) return column.label[lang];
  return `${column.label[lang]}${lang === 'en' ? ' ' : ''}(${column.unit})`;
}

/** The unit that the model converts a column from, if it converts it at all. */
export function convertedUnit(column: Column): Unit | undefined {
  return column.designation ? undefined : column.unit;
}

/** Whether a value, as the model holds it, lies in the column's usual range. A column may have none. */
export function isUsual(held: number, column: Column): boolean {
  const unit = convertedUnit(column);
  const value = unit ? fromSi(held, unit) : held;
  return column.usual !== undefined && value >= column.usual[0] && value <= column.usual[1];
}
