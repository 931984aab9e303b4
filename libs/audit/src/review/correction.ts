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

/** A value of the design: its row's name and its column's key. */
type Input = [name: string, key: string];

function inputsByCell(rows: ReadonlyMap<string, Row>): Map<string, Input[]> {
  const inputs = new Map<string, Input[]>();
  for (const [name, row] of rows) {
    for (const [key, cell] of Object.entries(row.source.cells))
      if (!inputs.get(cell)?.push([name, key])) inputs.set(cell, [[name, key]]);
  }
  return inputs;
}

/** Whether the value is on the same line of the same sheet as its row's id. */
function isBesideId({ source: { cells } }: Row, key: string): boolean {
  const lineOf = (cell?: string): string | undefined => cell?.replace(/![A-Z]+(?=\d+$)/, '!');
  return 'id' in cells && lineOf(cells.id) === lineOf(cells[key]);
}

/** Tells a design that was corrected from one that something was taken out of. */
export class Corrections {
  private readonly before: Map<string, Row>;
  private readonly after: Map<string, Row>;
  private readonly readBefore: Map<string, Input[]>;
  private readonly readAfter: Map<string, Input[]>;
  private losesAnywhere?: boolean;

  /** `asked` holds the cells that the later result's checks still wait for. */
  constructor(
    designs: DesignPair,
    private readonly asked: ReadonlySet<string>,
  ) {
    [this.before, this.after] = [rowsByName(designs.before), rowsByName(designs.after)];
    [this.readBefore, this.readAfter] = [inputsByCell(this.before), inputsByCell(this.after)];
  }

  /**
   * For a finding that now passes: whether a default stands where a value behind it was. A value that follows from
   * another may go when that one changes, as a bore does with the size, unless it was the value at fault.
   */
  passesByDeletion(finding: Finding): boolean {
    const inputs = this.inputsOf(finding);
    const changed = new Set(inputs.filter((input) => this.isChanged(input)).map(([name]) => name));
    return inputs.some((input) => {
      const [name, key] = input;
      if (!this.after.has(name) || !this.isLost(input)) return false;
      const isAtFault = this.before.get(name)!.source.cells[key] === finding.cells[0];
      return isAtFault || this.fallsBack(input) || !changed.has(name);
    });
  }

  /**
   * For a finding whose rule no longer applies. Its subject must still be there under the same id, and each value
   * that it rested on must still be given, unless a changed choice has made that value needless.
   */
  isCorrected(finding: Finding): boolean {
    const home = this.homeOf(finding);
    if (home && !this.after.has(home)) return false;
    if (!finding.cells.every((cell) => this.readBefore.has(cell))) return false;
    const inputs = this.inputsOf(finding);
    const changed = inputs.filter((input) => this.isChanged(input));
    const choosesAnew = changed.some(
      ([name, key]) => name === home && typeof valueOf(this.after.get(name)!, key) === 'string',
    );
    const isNeedless = ([name, key]: Input): boolean =>
      choosesAnew &&
      name === home &&
      !this.before.get(name)!.source.steps?.[key] &&
      !this.asked.has(this.after.get(name)!.source.cells[key]);
    // A cell that was only cleared still has its address.
    const lostColumns = [CONDITIONS, ...(home ? [home] : [])]
      .flatMap((name) => this.lostFrom(name))
      .filter(([name, key]) => !this.after.get(name)!.source.cells[key]);
    const lost = [...lostColumns, ...inputs.filter((input) => this.isLost(input))];
    if (!lost.every(isNeedless)) return false;
    // A finding does not name every value that made its rule apply, so without a change to one that it does name,
    // nothing at all may have been taken out.
    if (changed.length > 0) return true;
    return !(this.losesAnywhere ??= [...this.before.keys()].some((name) => this.lostFrom(name).length > 0));
  }

  private homeOf({ subjectType, subject }: Finding): string | undefined {
    const table = HOMES[subjectType];
    return table && nameOf(table, subject);
  }

  /** Of a cell that serves many rows, only the subject's own value counts. */
  private inputsOf(finding: Finding): Input[] {
    const home = this.homeOf(finding);
    const row = home === undefined ? undefined : this.before.get(home);
    const own = Object.entries(row?.source.cells ?? {});
    return finding.cells.flatMap((cell) => {
      const inputs = own.filter(([, at]) => at === cell).map(([key]): Input => [home!, key]);
      return inputs.length > 0 ? inputs : (this.readBefore.get(cell) ?? []);
    });
  }

  /** Whether the row's own value has given way to another one, which the workbook states for many rows. */
  private fallsBack([name, key]: Input): boolean {
    const [was, now] = [this.before.get(name)!, this.after.get(name)];
    if (!now || valueOf(now, key) === undefined || valueOf(now, key) === valueOf(was, key)) return false;
    const isShared = (read: Map<string, Input[]>, row: Row): boolean =>
      (read.get(row.source.cells[key])?.length ?? 0) > 1;
    if (isBesideId(was, key) && !isBesideId(now, key)) return true;
    return !isShared(this.readBefore, was) && isShared(this.readAfter, now);
  }

  private isLost(input: Input): boolean {
    const [name, key] = input;
    if (!isGiven(this.before.get(name)!, key)) return false;
    const now = this.after.get(name);
    return !now || valueOf(now, key) === undefined || this.fallsBack(input);
  }

  private isChanged(input: Input): boolean {
    const [name, key] = input;
    const now = this.after.get(name);
    return !!now && !this.isLost(input) && valueOf(now, key) !== valueOf(this.before.get(name)!, key);
  }

  private lostFrom(name: string): Input[] {
    const keys = Object.keys(this.before.get(name)?.source.cells ?? {});
    return keys.map((key): Input => [name, key]).filter((input) => this.isLost(input));
  }
}
