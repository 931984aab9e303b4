import { type Discipline } from '@pipeaudit/design';
import { type Cell, type Line } from '../bytes/grid';
import { isTotalWord } from '../words/vocabulary';
import { type TableKind } from './choose-kind';
import { type Field } from './field';
import { type Heading } from './headings';

/** A header and the rows under it. A table printed over several pages is several blocks. */
export interface Block {
  kind: TableKind;
  /** What it calculates, if it holds a calculation. */
  discipline?: Discipline;
  /** Each record is a row, a column, or a block of `label = value` lines. */
  layout: 'rows' | 'columns' | 'lines';
  sheet: string;
  row: number;
  left: number;
  right: number;
  headings: Heading[];
  fields: Map<number, Field>;
  /** The lines that may hold its rows. */
  body: Line[];
  totals: Total[];
}

/** A row that adds up those above it. */
export interface Total {
  /** How many of the block's rows come before it. */
  after: number;
  cells: Map<number, Cell>;
}

/** The name of a row that describes the others without adding them up. */
export const STATISTIC = /平均|最[大小]|average|m(ax|in)/i;

/** "Maximum", "minimum" and "average" are also the usual names of flow cases and scenarios. */
export function namesTotal({ kind }: Block, name: string): boolean {
  const listsCases = kind === 'flowCases' || kind === 'transients';
  return isTotalWord(name) && !(listsCases && STATISTIC.test(name));
}
