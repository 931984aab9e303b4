import { type Column, type Table, type Text } from '@pipeaudit/design';

export interface Gap {
  table: Table;
  column: Column;
  cell?: string;
  /** The cell is filled in, but with something unusable. */
  bad: boolean;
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

  /** One answer for many: every column that is missing, with a few of its cells. */
  static merge(all: readonly NotChecked[]): NotChecked {
    if (all.length === 1) return all[0];
    const byColumn = new Map<Column, Gap[]>();
    for (const gap of all.flatMap(({ gaps }) => gaps)) {
      const kept = byColumn.get(gap.column) ?? [];
      if (kept.length < 5 && !kept.some(({ cell }) => cell === gap.cell))
        byColumn.set(gap.column, [...kept, gap]);
    }
    const { reason, remedy, cells } = all.find((each) => each.reason) ?? {};
    return new NotChecked({ gaps: [...byColumn.values()].flat(), reason, remedy, cells });
  }
}
