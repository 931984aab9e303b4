import { type Discipline } from './discipline';
import { type QuantityKey } from './quantities';

/** A number as a submission prints it, in SI. */
export interface Printed {
  key: QuantityKey;
  cell: string;
  value: number;
  /** The size of its last digit. */
  step: number;
  /** A formula gave it. Formulas that were filled from one another have the same number here. */
  formula?: number;
  /** Its formula takes in a cell that was not read. */
  strays?: true;
  /** It belongs to another record, which stands in this way to the one that takes it. */
  of?: Link;
}

/**
 * `upstream` and `downstream`: the records before and after it on the line. `source`: the tank where the line begins. `origin`: the same
 * thing in the table that its values are carried from. `part`: a term of its total. `total`: its table's total.
 */
export type Link = 'upstream' | 'downstream' | 'source' | 'origin' | 'part' | 'total';

/** One thing that the designer calculated: a pipe, a station, a cross-section, a bend or a total. */
export interface CalcRecord {
  /** What the findings call it. */
  name: string;
  pipe?: string;
  node?: string;
  fitting?: string;
  material?: string;
  vehicle?: string;
  /** Its own numbers, in the order in which they are printed. */
  values: Printed[];
  /** The numbers of other records that its results may rest on. */
  taken: Printed[];
  /** Its numbers whose meaning is not known. */
  unread?: number[];
  /** It is the first of a line that leaves another. */
  branches?: true;
  /** A tank, a valve or a pump stands here, so the water level may start afresh. */
  resets?: true;
}

/** Records that were calculated alike: the rows of a table, its columns, or like sheets. */
export interface Working {
  discipline: Discipline;
  /** The conditions that serve all its records. */
  given: Printed[];
  records: CalcRecord[];
}
