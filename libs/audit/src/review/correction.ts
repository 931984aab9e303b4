import { type Design, type Row, rowsOf, TABLE_NAMES, valueOf } from '@pipeaudit/design';
import { type Finding, type SubjectType } from '../result';

/** The designs behind two results that are compared. */
export interface DesignPair {
  before: Design;
  after: Design;
}

/** The table that holds each type of subject. Any other subject is known by its cells. */
const HOMES: Partial<Record<SubjectType, string>> = { pipe: 'pipes', node: 'nodes', fitting: 'fittings' };
const CONDITIONS = 'conditions';

const nameOf = (table: string, id: string | number): string => `${table} ${id}`;

/** Each row under a name that stays when rows are moved. A row with no id is known by its place. */
function rowsByName(design: Design): Map<string, Row> {
  const rows = new Map<string, Row>([[CONDITIONS, design.conditions]]);
  for (const table of TABLE_NAMES) {
    rowsOf(design, table).forEach((row, at) => {
      const name = nameOf(table, valueOf(row, 'id') ?? valueOf(row, 'name') ?? `#${at}`);
      rows.set(rows.has(name) ? nameOf(table, `#${at}`) : name, row);
    });
  }
  return rows;
}

/** An unusable value counts, since the cell was filled in. */
function isGiven(row: Row, key: string): boolean {
  return valueOf(row, key) !== undefined || Boolean(row.source.bad?.includes(key));
}

/**
 * Tells whether a finding is gone because the design was corrected, and not because something was taken out of it.
 * Its subject must still be there under the same id, and each value that it rested on must still be given.
 */
export function correctionTest(designs: DesignPair): (finding: Finding) => boolean {
  const [before, after] = [rowsByName(designs.before), rowsByName(designs.after)];
  const readFrom = new Map<string, [name: string, key: string][]>();
  for (const [name, row] of before) {
    for (const [key, cell] of Object.entries(row.source.cells))
      if (!readFrom.get(cell)?.push([name, key])) readFrom.set(cell, [[name, key]]);
  }
  const valueNow = (name: string, key: string): unknown => after.has(name) && valueOf(after.get(name)!, key);
  const isLost = (name: string, key: string): boolean =>
    isGiven(before.get(name)!, key) && (!after.has(name) || valueNow(name, key) === undefined);
  const lostFrom = (name: string): string[] =>
    Object.keys(before.get(name)?.source.cells ?? {}).filter((key) => isLost(name, key));
  // A cell that was only cleared still has its address.
  const losesColumn = (name: string): boolean =>
    lostFrom(name).some((key) => !after.get(name)!.source.cells[key]);
  let losesAnywhere: boolean | undefined;

  return ({ subjectType, subject, cells }) => {
    const home = HOMES[subjectType];
    if (home && !after.has(nameOf(home, subject))) return false;
    if (losesColumn(CONDITIONS) || (home && losesColumn(nameOf(home, subject)))) return false;
    if (!cells.every((cell) => readFrom.has(cell))) return false;
    const inputs = cells.flatMap((cell) => readFrom.get(cell)!);
    if (inputs.some(([name, key]) => isLost(name, key))) return false;
    // A finding does not name every value that made its rule apply, so without a change to one that it does name,
    // nothing at all may have been taken out.
    const isChanged = inputs.some(([name, key]) => valueNow(name, key) !== valueOf(before.get(name)!, key));
    if (isChanged) return true;
    return !(losesAnywhere ??= [...before.keys()].some((name) => lostFrom(name).length > 0));
  };
}
