/** A cell's value as a finding shows it. An error is its code. */
export type ShownValue = number | string;

export type FaultKind =
  /** A constant among like formulas. */
  | 'overwritten'
  /** A formula unlike those around it. */
  | 'pattern'
  /** A reference to another record's cell. */
  | 'misdirected'
  /** A reference that was filled without its $, and slid off its cell or its table. */
  | 'unanchored'
  /** A well-known constant, mistyped. */
  | 'misprint'
  /** A total that misses some terms. */
  | 'omitted'
  /** A total that passes over a number stored as text. */
  | 'text'
  /** A total that counts a subtotal and its terms. */
  | 'doubled'
  /** A saved value that its formula does not give. */
  | 'stale'
  /** The same, where the formula refers to another file. */
  | 'link'
  | 'error';

/** A mistake of the spreadsheet itself. Formulas are in A1 style, without their "=". */
export interface FormulaFault {
  kind: FaultKind;
  /** The cell that is described, and then any others with the same cause. */
  cells: string[];
  formula?: string;
  value: ShownValue;
  /** What belongs in the cell, and the inputs from which it is worked out. */
  expected?: { formula: string; value: ShownValue };
  inputs: [reference: string, value: ShownValue][];
  /** The like formulas, the terms that are missed or doubled, or the cell that causes an error. */
  evidence: string[];
  /** The first few other cells whose values it changes, and how many there are. */
  dependents: string[];
  dependentCount: number;
  /** The first few cells of the design that it changes, its own among them. */
  audited: string[];
  /** For each number of the design that a doubtful cell changes: the corrected number divided by the present one. */
  ratios?: [cell: string, ratio: number][];
  /** The formulas around it are too little evidence. It counts only if the engineering shows the number to be wrong. */
  needsProof?: boolean;
  /** A total whose missing rows are blank. It changes no value until they are filled, so it is no finding. */
  isDormant?: boolean;
}

/** What the audit of a submission's formulas found. */
export interface FormulaAudit {
  formulas: number;
  /** The formulas that we could work out again, and among them those that were saved with no result. */
  calculated: number;
  supplied: number;
  faults: FormulaFault[];
  /** For each cell of the design that holds an error, the first cell of the fault that causes it. */
  errorRoots: [cell: string, root: string][];
  /** A limit was reached, so faults may be missing. */
  isUnfinished?: boolean;
}
