import {
  CONDITIONS,
  type Design,
  grouped,
  headerOf,
  type Lang,
  rowsOf,
  type TableName,
  TABLES,
  TRUSTED,
  valueOf,
} from '@pipeaudit/design';
import { type Dependencies } from '../context/dependencies';
import { type TrustedInput } from '../result';

/** The list of a column's cells stops here, so that a result's size does not grow with the design. */
const MOST_CELLS = 6;
/** An analysis with more cells than this is looked through once, and not by each rule that uses it. */
const MANY_CELLS = 50;

type Named = Pick<TrustedInput, 'sheet' | 'column' | 'evidence'>;

/** Every input that is taken on trust, in the order of the manual. */
function trustedColumns(lang: Lang): { name: string; key: string; named: Named }[] {
  return TRUSTED.flatMap(({ evidence, inputs }) =>
    Object.entries(inputs).flatMap(([name, keys]: [string, readonly string[]]) => {
      const table = name === 'conditions' ? CONDITIONS : TABLES[name as TableName];
      return keys.map((key) => ({
        name,
        key,
        named: {
          sheet: table.label[lang],
          column: headerOf(table.columns.get(key)!, lang),
          evidence: evidence[lang],
        },
      }));
    }),
  );
}

/** The first few cells of each column, and one more if there are more. */
type Found = Map<Named, Set<string>>;

function add(found: Found, named: Named, cell: string): void {
  const cells = found.get(named);
  if (!cells) found.set(named, new Set([cell]));
  else if (cells.size <= MOST_CELLS) cells.add(cell);
}

/** Finds, among the cells that rules read, those of one design that are taken on trust. */
export class TrustedCells {
  private readonly byCell = new Map<string, Named[]>();
  private readonly remembered = new WeakMap<Dependencies, Found>();

  constructor(design: Design, lang: Lang) {
    for (const { name, key, named } of trustedColumns(lang)) {
      for (const row of name === 'conditions' ? [design.conditions] : rowsOf(design, name as TableName)) {
        const cell = row.source.cells[key];
        if (!cell || valueOf(row, key) === undefined) continue;
        // One cell may give several columns, as the name of a pipe gives its material and its size.
        const known = this.byCell.get(cell) ?? [];
        if (!known.includes(named)) this.byCell.set(cell, [...known, named]);
      }
    }
  }

  /** Those that were read by these runs, or by any analysis that they used. */
  readBy(runs: readonly Dependencies[]): TrustedInput[] {
    const found: Found = new Map();
    const seen = new Set<Dependencies>();
    const visit = (run: Dependencies): void => {
      if (run.cells.length <= MANY_CELLS) return this.collect(run, found);
      if (!this.remembered.has(run)) {
        const own: Found = new Map();
        this.collect(run, own);
        this.remembered.set(run, own);
      }
      for (const [named, cells] of this.remembered.get(run)!)
        for (const cell of cells) add(found, named, cell);
    };
    for (const run of runs) run.walk(seen, visit);
    return [...found].map(([named, cells]) => shortened(named, [...cells], false));
  }

  private collect({ cells }: Dependencies, found: Found): void {
    for (const cell of cells) {
      const columns = this.byCell.get(cell);
      if (columns) for (const named of columns) add(found, named, cell);
    }
  }
}

function shortened({ sheet, column, evidence }: Named, cells: string[], hasMore: boolean): TrustedInput {
  return {
    sheet,
    column,
    evidence,
    cells: cells.slice(0, MOST_CELLS),
    hasMoreCells: hasMore || cells.length > MOST_CELLS,
  };
}

const inSheetOrder = new Intl.Collator('en', { numeric: true }).compare;

/** One line for each column, in the order of the manual. */
export function mergeTrusted(all: readonly TrustedInput[], lang: Lang): TrustedInput[] {
  const keyOf = ({ sheet, column }: Named): string => `${sheet} ${column}`;
  const order = trustedColumns(lang).map(({ named }) => keyOf(named));
  return [...grouped(all, keyOf)]
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([, same]) =>
      shortened(
        same[0],
        [...new Set(same.flatMap(({ cells }) => cells))].sort(inSheetOrder),
        same.some(({ hasMoreCells }) => hasMoreCells),
      ),
    );
}
