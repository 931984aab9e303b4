import { type Column, CONDITIONS, grouped, isUsual, type TableName, TABLES } from '@pipeaudit/design';
import { addressOf, type Cell } from '../bytes/grid';
import { isBlank } from '../cells/reading';
import { type Block } from '../layout/block';
import { type Entry, readingIn } from '../layout/entry';
import { type Context, Field } from '../layout/field';
import { type Heading } from '../layout/headings';
import { isTicked } from '../layout/ticked';
import { excerpt } from '../words/fold';
import { type Header } from '../words/header';
import { suits } from '../words/targets';
import { type Item } from './item';

/**
 * Inputs that are only used to calculate a loss or a flow. If the loss or flow is printed, its audit shows whether
 * such an input is missing.
 */
const PARTS_OF_LOSS = new Set(['lossCoefficient', 'otherLoss', 'distance', 'demand']);

const isSerial = (cells: readonly Cell[]): boolean =>
  cells.length > 2 && cells.every(({ value }, at) => value === Number(cells[0].value) + at);

/** The value that a column would give an input, if it could be that input at all. */
function valueAs(
  column: Column,
  table: TableName,
  heading: Heading,
  cells: readonly Cell[],
  context: Context,
): { value: string | number; isBare: boolean } | undefined {
  const header = heading.loose ?? context.lexicon.anyHeader(heading.typed);
  const target = { table, column };
  if (column.result || column.kind === 'id' || column.kind === 'text' || !suits(header, target))
    return undefined;
  const isHinted = [...(header.hints ?? []), ...(header.symbols ?? [])].includes(column.key);
  const field = new Field(target, header, { cell: '', typed: '' }, context);
  const values = cells.map((cell) => field.peek(cell).value);
  const fits = (value: unknown): boolean => {
    if (column.kind === 'choice')
      return value !== undefined && (isHinted || cells.every((cell) => typeof cell.value === 'string'));
    return typeof value === 'number' && (column.usual ? isUsual(value, column) : isHinted);
  };
  if (2 * values.filter(fits).length <= values.length) return undefined;
  return {
    value: values.find(fits)!,
    isBare: Boolean(column.unit) && header.units.length === 0 && !isHinted,
  };
}

/** In m: an unknown column may be one of a node's levels if it is this near to another. */
const NEAR_LEVEL = 30;
const WATER_LEVELS = new Set(['lowWater', 'highWater']);

/**
 * Whether an unknown column of a plain table could be an input that has no usual range to know it by. A sheet of
 * calculations has too many other columns for so weak a test.
 */
function mayBeRare(column: Column, table: TableName, header: Header, value: unknown, item: Item): boolean {
  if (column.kind !== 'quantity' || column.usual || typeof value !== 'number') return false;
  if (!suits(header, { table, column })) return false;
  const hasUnit = header.units.some(({ sure }) => sure);
  if (column.key === 'centreLevel' || WATER_LEVELS.has(column.key)) {
    const beside = item.number(WATER_LEVELS.has(column.key) ? 'fixedHead' : 'groundLevel');
    const above = value - (beside ?? NaN);
    return Math.abs(above) <= NEAR_LEVEL || (column.key === 'highWater' && above > 0);
  }
  // Of the designer's results, only the pressures are used as inputs too.
  if (column.result) return hasUnit && column.unit === 'MPa';
  const isBounded = column.max !== undefined && value <= column.max && value >= (column.min ?? 0);
  return isBounded && (column.unit ? hasUnit && column.unit !== 'm' : column.max === 1);
}

function markBlock(
  block: Block,
  entries: readonly Entry[],
  isDefault: (cell: string) => boolean,
  context: Context,
): void {
  const printsLoss = ['headLoss', 'head', 'energyLevel'].some((key) => readingIn(entries[0], key));
  for (const heading of block.headings) {
    if (block.fields.has(heading.col) || heading.header?.keys?.[0] === 'aside' || !heading.typed) continue;
    if (isTicked(heading, entries)) continue;
    const cells = entries
      .flatMap((entry) => entry.cells.get(heading.col) ?? [])
      .filter((cell) => !isBlank(cell) && !cell.struck)
      .slice(0, 20);
    // What is worked out from other cells is a step of the calculation, and no input.
    if (
      cells.length === 0 ||
      isSerial(cells) ||
      cells.every(({ formula }) => /[*/^]|\w[+-]|^IF\(.*[<>]/.test(formula ?? ''))
    )
      continue;
    const unread = { cell: addressOf(block.sheet, heading.at), header: excerpt(heading.typed) };
    for (const [table, role] of [
      ['pipes', 'pipe'],
      ['nodes', 'node'],
      ['fittings', 'fitting'],
    ] as const) {
      if (role === 'node' && block.kind === 'pipes' && !block.discipline) continue;
      for (const column of entries.some(({ subject }) => subject?.[role])
        ? TABLES[table].columns.values()
        : []) {
        if (readingIn(entries[0], column.key) || (printsLoss && PARTS_OF_LOSS.has(column.key))) continue;
        const header = heading.loose ?? context.lexicon.anyHeader(heading.typed);
        for (const { subject, cells: own } of block.discipline ? [] : entries) {
          const item = subject?.[role];
          if (
            item &&
            !item.has(column.key) &&
            mayBeRare(column, table, header, own.get(heading.col)?.value, item)
          )
            item.markUnread(column.key, unread);
        }
        const { value, isBare } = valueAs(column, table, heading, cells, context) ?? {};
        if (value === undefined) continue;
        for (const item of entries.flatMap(({ subject, cells: own }) =>
          own.has(heading.col) ? (subject?.[role] ?? []) : [],
        )) {
          // A condition serves only the pipes that give no value of their own, and this column may be that value.
          const ratio = Number(value) / (item.number(column.key) ?? NaN);
          const mayOverride =
            isDefault(item.cell(column.key)) &&
            (typeof value === 'string' ? !('yes' in column.choices!) : ratio > 1 / 3 && ratio < 3);
          // Numbers with no unit and no helpful word could be anything. They only put in doubt a default of a
          // similar size.
          if ((!item.has(column.key) && !isBare) || mayOverride) item.markUnread(column.key, unread);
        }
      }
    }
  }
}

/** Marks each input that has no value of its own while a column or a label that was not understood could be it. */
export function markUnread(
  entries: readonly Entry[],
  conditions: Item,
  pipes: readonly Item[],
  defaults: ReadonlySet<string>,
  context: Context,
): void {
  for (const [block, own] of grouped(entries, (entry) => entry.block))
    markBlock(block, own, (cell) => defaults.has(cell), context);
  for (const { cell, typed, keys } of context.unread.slice(0, 100)) {
    for (const key of keys) {
      const items =
        TABLES.pipes.columns.get(key)?.result === undefined && TABLES.pipes.columns.has(key)
          ? pipes
          : CONDITIONS.columns.has(key)
            ? [conditions]
            : [];
      if (['from', 'to', 'id', ...PARTS_OF_LOSS].includes(key)) continue;
      for (const item of items) if (!item.has(key)) item.markUnread(key, { cell, header: excerpt(typed) });
    }
  }
}
