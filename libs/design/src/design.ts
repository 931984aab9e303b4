import { type EpanetModel } from './epanet';
import { type FormulaAudit } from './formula-faults';
import { type Working } from './records';
import { type Row, type RowOf } from './row';
import { type CONDITIONS, TABLE_NAMES, type TableName, type TABLES } from './tables';
import { type TaughtOrigin } from './teaching';
import { type Lang, type Text } from './text';

export type RowIn<Name extends TableName> = RowOf<(typeof TABLES)[Name]['groups']>;
export type Conditions = RowOf<typeof CONDITIONS.groups>;
export type Node = RowIn<'nodes'>;
export type Pipe = RowIn<'pipes'>;

/** Something wrong with a cell, or doubtful about it. */
export interface Problem {
  /** `invalid`: the cell is wrong. `unclear`: it could not be understood. `doubtful`: it was used, but looks wrong. */
  kind: 'invalid' | 'unclear' | 'doubtful';
  cells: string[];
  cause: Text;
  remedy: Text;
  /** The table that lost a whole row to this problem. Nothing that needs all its rows can be checked. */
  lostRowOf?: TableName;
}

/** A column or a sheet that the reader passed over. */
export interface Ignored {
  cell: string;
  header: string;
}

/** A row or some text that the workbook holds, but that is no part of the design. */
export interface Excluded {
  cell: string;
  text: string;
  /** `hidden`: a hidden row that the sheet's own totals leave out. */
  why: 'struck-out' | 'hidden';
}

/** One workbook, as plain data that survives JSON. Quantities are in SI units. */
export type Design = { [Name in TableName]: RowIn<Name>[] } & {
  /** The language of the workbook's headers. */
  lang: Lang;
  /**
   * On a station form (測点), each pipe bears the id of the station where it ends, its pressures are those
   * at that station, and 動水位 is the energy level less the velocity head.
   */
  layout: 'network' | 'stations';
  conditions: Conditions;
  problems: Problem[];
  ignored: Ignored[];
  excluded?: Excluded[];
  /** The designer's calculations as they are printed, for the audit of their arithmetic. */
  workings?: Working[];
  /** Absent when the submission has no formulas. */
  formulas?: FormulaAudit;
  /** Present when the design was read from an EPANET file. */
  epanet?: EpanetModel;
  /** The names of the files, when several make one submission. A cell then reads [a.xlsx]管路!D5. */
  files?: string[];
  /** How the reader interpreted the workbook, where that was not plain. The report shows them. */
  assumptions: { cells: string[]; statement: Text; taught?: TaughtOrigin }[];
};

export function emptyDesign(lang: Lang): Design {
  const tables = Object.fromEntries(TABLE_NAMES.map((name) => [name, []]));
  return {
    ...(tables as Record<TableName, never[]>),
    lang,
    layout: 'network',
    conditions: { source: { cells: {} } },
    problems: [],
    ignored: [],
    assumptions: [],
  };
}

/** A design that was stored before a table existed has no rows in it. */
export function rowsOf(design: Design, name: TableName): Row[] {
  return (design as Partial<Design>)[name] ?? [];
}

export function isSewer({ pipes, nodes, workings = [] }: Design): boolean {
  if (workings.some(({ discipline }) => discipline === 'sewers')) return true;
  return (
    pipes.some((pipe) => pipe.upstreamInvert !== undefined) &&
    nodes.every((node) => node.demand === undefined)
  );
}
