import { type Place } from '../patch/worksheet';

// What the reader knows of a submitted file. The shapes are those of its own grid.

export interface SourceCell extends Place {
  value: string | number | boolean | { error: string } | { date: string };
  format?: string;
  struck?: boolean;
  struckPart?: string;
}

export interface SourceSheet {
  /** The sheet's name in a finding's address, and the name on its tab. */
  name: string;
  tab: string;
  hidden: boolean;
  /** A merged cell stands, as one object, in each column that it covers. */
  lines: { row: number; hidden: boolean; cells: ReadonlyMap<number, SourceCell> }[];
}

export interface SourceFile {
  name: string;
  sheets: SourceSheet[];
  /** The tabs that hold the list of an earlier marking. They are not among `sheets`. */
  earlierLists: string[];
  /** The contents of its zip, if it is an .xlsx or .xlsm workbook. */
  parts?: ReadonlyMap<string, Buffer>;
}
