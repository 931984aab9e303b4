import { type Column, type Row, type Table, type Text, valueOf } from '@pipeaudit/design';

export interface Gap {
  table: Table;
  column: Column;
  cell?: string;
  /** The cell is filled in, but with something unusable. */
  bad: boolean;
  /** The table is a document of its own that was not submitted, so one question asks for all its columns. */
  isWholeTable?: boolean;
  /** A header that was not understood could be this column. `cell` is then the header's. */
  unread?: { cell: string; header: string };
}

/** Whether the workbook surely leaves an input out: it has no value, no unusable cell and no unread column. */
export function isBlank(row: Row, key: string): boolean {
  return valueOf(row, key) === undefined && !row.source.bad?.includes(key) && !row.source.unread?.[key];
}

/** Thrown by whatever cannot go on. The rule that was running answers `not-checked`, for this reason. */
export class NotChecked extends Error {
  readonly gaps: readonly Gap[];
  readonly reason?: Text;
  readonly remedy?: Text;
  readonly cells: readonly string[];

  constructor(why: { gaps?: readonly Gap[]; reason?: Text; remedy?: Text; cells?: readonly string[] }) {
    // A sparse workbook throws thousands of these, and none needs its stack.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super('not checked');
    Error.stackTraceLimit = stackTraceLimit;
    this.gaps = why.gaps ?? [];
    this.reason = why.reason;
    this.remedy = why.remedy;
    this.cells = why.cells ?? [];
  }

  /** Nothing is wrong or unread: some inputs are just left out, so something else may stand in for them. */
  get isForBlanks(): boolean {
    return !this.reason && this.gaps.every(({ bad, unread }) => !bad && !unread);
  }

  /** Merges several reasons into one: every column that is missing, with a few of its cells. */
  static merge(all: readonly NotChecked[]): NotChecked {
    if (all.length === 1) return all[0];
    const byColumn = new Map<Column, Gap[]>();
    for (const gap of all.flatMap(({ gaps }) => gaps)) {
      const kept = byColumn.get(gap.column) ?? [];
      if (
        (kept.length < 5 || (gap.unread && !kept.some(({ unread }) => unread))) &&
        !kept.some(({ cell }) => cell === gap.cell)
      )
        byColumn.set(gap.column, [...kept, gap]);
    }
    const { reason, remedy, cells } = all.find((each) => each.reason) ?? {};
    return new NotChecked({ gaps: [...byColumn.values()].flat(), reason, remedy, cells });
  }
}
