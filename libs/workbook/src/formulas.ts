import { type Design, type FormulaAudit, rowsOf, TABLE_NAMES } from '@pipeaudit/design';
import {
  auditFormulas,
  Calculation,
  type Engineering,
  type SourceCell,
  type SourceSheet,
  type Value,
} from '@pipeaudit/formulas';
import { FRICTION_CONSTANTS } from '@pipeaudit/relations';
import { type Cell, type CellValue, NO_RESULT, ownCells, type Sheet, tabName } from './bytes/grid';
import { parseFormat } from './bytes/number-format';

const isUnsaved = ({ value }: Cell): boolean =>
  typeof value === 'object' && 'error' in value && value.error === NO_RESULT;

function savedIn(cell: Cell): Value {
  const { value, raw } = cell;
  if (raw !== undefined || typeof value !== 'object') return raw ?? (value as Value);
  return 'error' in value && !isUnsaved(cell) ? value : undefined;
}

function sourceOf(sheet: Sheet): SourceSheet {
  const steps = new Map<string | undefined, number | undefined>([[undefined, undefined]]);
  const cellOf = (cell: Cell): SourceCell => {
    const { row, col, value, format, formula: text, struck: isStruck } = cell;
    if (!steps.has(format)) steps.set(format, parseFormat(format!).step);
    const isDate = typeof value === 'object' && 'date' in value;
    return { row, col, saved: savedIn(cell), text, step: steps.get(format), isDate, isStruck };
  };
  const { name, file, lines, blanks = [], names, roundsAsShown } = sheet;
  const hiddenRows = new Set(lines.filter(({ hidden }) => hidden).map(({ row }) => row));
  const cells = [...lines.flatMap(ownCells), ...blanks].map(cellOf);
  return { name, tab: tabName(sheet), file, cells, hiddenRows, names, roundsAsShown };
}

/** Puts the calculated value in each cell that was saved with none. One that gives no text becomes a blank. */
function supplyValues(sheet: Sheet, calculated: Calculation['book']['sheets'][number]): void {
  for (const { cells } of sheet.lines) {
    for (const [col, cell] of cells) {
      const value = isUnsaved(cell) ? calculated.at(cell.row, cell.col)?.value : undefined;
      if (typeof value === 'string' && value.trim() === '') cells.delete(col);
      else if (value !== undefined) cell.value = value satisfies CellValue;
    }
  }
  sheet.lines = sheet.lines.filter(({ cells }) => cells.size > 0);
}

/** Every cell that a rule may read, each with the other numbers of its record. */
function auditedIn(design: Design): Engineering['audited'] {
  const audited = new Map<string, { quantity?: string; inputs: string[] }>();
  const input = { inputs: [] };
  const rows = [design.conditions, ...TABLE_NAMES.flatMap((name) => rowsOf(design, name))];
  for (const { source } of rows) for (const cell of Object.values(source.cells)) audited.set(cell, input);
  for (const { cells } of design.problems) for (const cell of cells) audited.set(cell, input);
  for (const { records, given } of design.workings ?? []) {
    for (const { cell } of given) if (!audited.has(cell)) audited.set(cell, input);
    for (const { values, taken } of records) {
      const inputs = [...taken, ...values].map(({ cell }) => cell);
      for (const { cell, key } of values) audited.set(cell, { quantity: key, inputs });
    }
  }
  return audited;
}

/**
 * Calculates the formulas of some sheets, and fills in the values that were not saved. It returns what audits them
 * once the design is known, or undefined where there is no formula and no error.
 */
export function calculateSheets(sheets: readonly Sheet[]): ((design: Design) => FormulaAudit) | undefined {
  const isOfInterest = ({ formula, value }: Cell): boolean =>
    formula !== undefined || (typeof value === 'object' && 'error' in value);
  if (!sheets.some(({ lines }) => lines.some(({ cells }) => [...cells.values()].some(isOfInterest))))
    return undefined;
  const calculation = new Calculation(sheets.map(sourceOf));
  sheets.forEach((sheet, at) => supplyValues(sheet, calculation.book.sheets[at]));
  return (design) =>
    auditFormulas(calculation, { audited: auditedIn(design), constants: FRICTION_CONSTANTS });
}
