import { type FormulaAudit, type FormulaFault } from '@pipeaudit/design';
import { addressOf, type Cell } from './book';
import { type Calculation, type Changes } from './calculation';
import { errorRoots, hidesError, holdsError } from './find/errors';
import { misdirected, type Role } from './find/misdirected';
import { misprintFinder } from './find/misprints';
import { breakOfRun } from './find/runs';
import { breakOfSiblings, siblingsOf } from './find/siblings';
import { staleValues } from './find/stale';
import { breakOfSummary, linkOf } from './find/summaries';
import { type Suspect } from './find/suspect';
import { textInTotal } from './find/text-numbers';
import { faultOfTotal } from './find/totals';
import { unanchoredCopies } from './find/unanchored';
import { FORMULA_LIMITS } from './limits';
import { formulaText, isOneCell, refText } from './syntax';
import { shown, type Value } from './values';

/** What is known of the calculation from outside its formulas. */
export interface Engineering {
  /** The cells that the design was read from, by their addresses. */
  audited: ReadonlyMap<string, Role<string>>;
  /** The numbers that its formulas are expected to hold. */
  constants: readonly number[];
}

const MOST_LISTED = 8;
const LONGEST_FORMULA = 400;
const excerpt = (formula: string): string =>
  formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)}…` : formula;

type AuditedCells = ReadonlyMap<Cell, Role<Cell>>;

function cellsOf({ book }: Calculation, audited: Engineering['audited']): AuditedCells {
  const byAddress = new Map<string, Cell>();
  if (audited.size > 0)
    for (const { cells } of book.sheets) for (const cell of cells) byAddress.set(addressOf(cell), cell);
  const found = new Map<Cell, Role<Cell>>();
  // The cells of a record share one list.
  const lists = new Map<readonly string[], Cell[]>();
  for (const [address, { quantity, inputs }] of audited) {
    const cell = byAddress.get(address);
    if (!lists.has(inputs))
      lists.set(
        inputs,
        inputs.flatMap((input) => byAddress.get(input) ?? []),
      );
    if (cell) found.set(cell, { quantity, inputs: lists.get(inputs)! });
  }
  return found;
}

/** One sure fault for a cell, or else all that the engineering might prove. */
function* unlikeCells(
  calculation: Calculation,
  audited: AuditedCells,
  constants: readonly number[],
): Generator<Suspect, void, void> {
  const groups = siblingsOf(calculation);
  const misprints = misprintFinder(calculation, constants);
  for (const sheet of calculation.book.sheets) {
    const siblings = groups.find((group) => group.includes(sheet));
    if (!sheet.cells.some(({ formula }) => formula)) continue;
    const hasLinks = sheet.cells.some(linkOf);
    for (const cell of sheet.cells) {
      if (
        cell.isStruck ||
        cell.isDate ||
        hidesError(cell) ||
        (cell.text !== undefined && !cell.formula) ||
        cell.value === undefined
      )
        continue;
      calculation.spend(20);
      const slid = unanchoredCopies(calculation, cell);
      if (slid) yield slid;
      const found = [
        breakOfRun(calculation, cell),
        faultOfTotal(calculation, cell),
        textInTotal(calculation, cell),
        hasLinks ? breakOfSummary(calculation, cell) : undefined,
        siblings && breakOfSiblings(calculation, cell, siblings),
      ].filter((suspect) => suspect !== undefined);
      const sure = found.find(({ needsProof, isDormant }) => !needsProof && !isDormant);
      if (sure) yield sure;
      else if (audited.has(cell))
        yield* [
          ...found,
          ...misdirected(calculation, cell, (other) => audited.get(other)),
          ...misprints(cell),
        ];
      else yield* found.filter(({ isDormant }) => isDormant);
    }
  }
}

/** What a fault does to other cells. */
interface Reach {
  /** The other cells whose values it changes. An error that is shown reaches only the cells that show it. */
  dependents: Cell[];
  /** Its own and their values once it is corrected, where those were worked out. */
  corrected?: Changes;
}

function reachOf(
  calculation: Calculation,
  { kind, cells, expected, values, needsProof, isDormant }: Suspect,
): Reach {
  if (isDormant) return { dependents: [] };
  if (kind === 'error')
    return { dependents: calculation.dependentsOf(cells, holdsError(cells[0]) ? holdsError : undefined) };
  // Most of these are never reported, so they are not worth recalculating a long line for.
  if (needsProof) return { dependents: calculation.dependentsOf(cells) };
  const valueOf = (cell: Cell, at: number): Value =>
    at === 0 ? expected!.value : (values?.[at] ?? calculation.results.get(cell)!.value);
  const corrected = calculation.follow(new Map(cells.map((cell, at) => [cell, valueOf(cell, at)])));
  return { dependents: [...corrected.keys()].slice(cells.length), corrected };
}

const MOST_RATIOS = 500;

/** A ratio serves whatever unit the cell is in. A stale value fails anyway, and needs none. */
function ratiosOf(
  { kind }: Suspect,
  corrected: Changes | undefined,
  audited: AuditedCells,
): FormulaFault['ratios'] {
  if (!corrected || kind === 'stale' || kind === 'link') return undefined;
  return [...corrected]
    .filter(
      ([cell, value]) =>
        audited.has(cell) && typeof value === 'number' && typeof cell.value === 'number' && cell.value !== 0,
    )
    .slice(0, MOST_RATIOS)
    .map(([cell, value]) => [addressOf(cell), Number(value) / Number(cell.value)]);
}

function describe(suspect: Suspect, { dependents, corrected }: Reach, audited: AuditedCells): FormulaFault {
  const { kind, cells, expected, evidence, needsProof, isDormant } = suspect;
  const [{ text, value, formula }] = cells;
  const listed = (all: Suspect['evidence']): string[] => all.slice(0, MOST_LISTED).map(addressOf);
  const inputs = (expected?.formula ?? formula)?.refs.filter((ref) => ref.sheet && isOneCell(ref)) ?? [];
  return {
    kind,
    cells: cells.slice(0, 200).map(addressOf),
    ...(text && { formula: excerpt(text) }),
    value: shown(value),
    ...(expected && {
      expected: { formula: excerpt(formulaText(expected.formula)), value: shown(expected.value) },
    }),
    inputs: [
      ...new Map(inputs.map((ref) => [refText(ref), shown(ref.sheet!.at(ref.top, ref.left)?.value)])),
    ].slice(0, MOST_LISTED),
    evidence: listed(evidence),
    dependents: listed(dependents),
    dependentCount: dependents.length,
    audited: listed([...cells, ...dependents].filter((cell) => audited.has(cell))),
    ratios: ratiosOf(suspect, corrected, audited),
    ...(needsProof && { needsProof }),
    ...(isDormant && { isDormant }),
  };
}

/** Finds the mistakes of the spreadsheet, whatever it calculates. */
export function auditFormulas(calculation: Calculation, engineering?: Engineering): FormulaAudit {
  const audited = cellsOf(calculation, engineering?.audited ?? new Map());
  const faults: FormulaFault[] = [];
  const roots = new Map<string, string>();
  const texts = new Set<Suspect['evidence'][number]>();
  const counts = new Map<string, number>();
  const add = (suspect: Suspect): void => {
    const group = `${suspect.kind} ${suspect.needsProof} ${suspect.isDormant}`;
    // A number stored as text is one mistake, though a row's total and a column's both miss it.
    if (suspect.kind === 'text' && texts.size === texts.add(suspect.evidence[0]).size) return;
    const isOver = counts.set(group, (counts.get(group) ?? 0) + 1).get(group)! > FORMULA_LIMITS.findings;
    if (isOver) return void (calculation.isUnfinished ||= !suspect.needsProof && !suspect.isDormant);
    const reach = reachOf(calculation, suspect);
    const fault = faults[faults.push(describe(suspect, reach, audited)) - 1];
    if (suspect.kind !== 'error') return;
    for (const cell of [...suspect.cells, ...reach.dependents])
      if (audited.has(cell) && holdsError(cell)) roots.set(addressOf(cell), fault.cells[0]);
  };
  calculation.withinLimits(() => {
    for (const find of [errorRoots, staleValues]) find(calculation).forEach(add);
    for (const suspect of unlikeCells(calculation, audited, engineering?.constants ?? [])) add(suspect);
  });
  const formulas = calculation.book.sheets.flatMap(({ cells }) =>
    cells.filter(({ text }) => text !== undefined),
  );
  return {
    formulas: formulas.length,
    calculated: calculation.results.size,
    supplied: formulas.filter(({ saved, value }) => saved === undefined && value !== undefined).length,
    faults,
    errorRoots: [...roots],
    ...(calculation.isUnfinished && { isUnfinished: true }),
  };
}
