import {
  type AppurtenanceKind,
  type Discipline,
  type Excluded,
  type Ignored,
  type Lang,
  type TaughtOrigin,
} from '@pipeaudit/design';

export const VERDICTS = ['compliant', 'deficient', 'incomplete', 'unreadable'] as const;
export type Verdict = (typeof VERDICTS)[number];

/**
 * `not-submitted`: nothing of the discipline is in the submission. `not-applicable`: none of its rules concerns
 * this design. `no-rules`: the standard has no rule for it.
 */
export type DisciplineVerdict =
  Exclude<Verdict, 'unreadable'> | 'not-submitted' | 'not-applicable' | 'no-rules' | 'out-of-scope';

export const STATUSES = ['fail', 'advisory', 'not-checked', 'pass', 'not-applicable'] as const;
export type Status = (typeof STATUSES)[number];

/** How certain a parameter is, the most certain first. */
export const BASES = ['printed', 'secondary', 'unconfirmed'] as const;
export type Basis = (typeof BASES)[number];

export type Change = 'newly-failing' | 'newly-passing' | 'changed' | 'unchanged';

export type SubjectType = 'design' | 'node' | 'pipe' | 'cell' | 'fitting' | 'pump' | 'scenario';

export interface Revision {
  change: Change;
  baselineStatus: Status;
  baselineValue?: number;
  baselineLimit?: number;
  /** The amendments whose withdrawal changes the status, value or limit. */
  amendments: string[];
}

/** A column that would let a rule be checked, named as in the template. */
export interface MissingInput {
  sheet: string;
  column: string;
  /** A header of the workbook that was not understood, and could be this column. */
  unread?: { cell: string; header: string };
}

export interface Finding {
  rule: string;
  /** The id as the workbook spells it. Rule, subject type, subject and case identify a finding. */
  subject: string;
  subjectType: SubjectType;
  /** The flow case or scenario, when it is not the design flow. */
  case?: string;
  /** Absent for a finding about inputs that any discipline may use. */
  discipline?: Discipline;
  status: Status;
  value?: number;
  limit?: number;
  /** Which side of the limit the value must be on. `equal`: the limit is our recalculation. */
  bound?: 'min' | 'max' | 'equal';
  unit?: string;
  /** The cell at fault comes first. */
  cells: string[];
  clause: string;
  basis: Basis;
  message: string;
  /** The formula with its numbers put in, a step on each line. */
  working: string;
  remedy: string;
  missing?: MissingInput[];
  /** The subject of the first wrong row, when this value is only wrong because that one is. */
  inheritedFrom?: string;
  /** Another finding says all that this one does. Reports, the page and the counts leave this one out. */
  partOf?: { rule: string; subject: string };
  revision?: Revision;
}

/** The findings that a reviewer reads: each mistake once. */
export function listedOnce<One extends Pick<Finding, 'partOf'>>(findings: readonly One[]): One[] {
  return findings.filter(({ partOf }) => !partOf);
}

export interface DisciplineResult {
  verdict: DisciplineVerdict;
  counts: Record<Status, number>;
  /** Why it is incomplete, when none of its own findings says so. */
  reason?: string;
}

/**
 * In the order in which they are asked: a whole discipline that was not submitted, a column that was not
 * understood, an input that is blank or unusable, and any other reason.
 */
export const QUESTION_KINDS = ['discipline', 'unread', 'input', 'reason'] as const;

/** One thing to ask the consultant, and the `not-checked` findings that wait for the answer. */
export interface Question {
  kind: (typeof QUESTION_KINDS)[number];
  /** The discipline, the column or the remedy, as a heading. */
  topic: string;
  text: string;
  disciplines: Discipline[];
  missing: MissingInput[];
  rules: string[];
  /** The first few. */
  subjects: Pick<Finding, 'subject' | 'subjectType'>[];
  hasMoreSubjects?: boolean;
  /** The first few. */
  cells: string[];
  /** How many findings wait. */
  count: number;
}

/** Heads in m, flows in m³/s and velocities in m/s. Flow is positive from 始点 to 終点. */
export interface HydraulicState {
  nodes: { id: string; head: number }[];
  pipes: {
    id: string;
    flow: number;
    velocity: number;
    /** A sewer's water level just inside each end. */
    fromHead?: number;
    toHead?: number;
  }[];
}

/** The network's shape, for drawing it. Levels and lengths are in m, sizes in mm. */
export interface Layout {
  nodes: { id: string; groundLevel?: number; centreLevel?: number; fixedHead?: number; demand?: number }[];
  pipes: {
    id: string;
    from?: string;
    to?: string;
    length?: number;
    size?: number;
    staticLevel?: number;
    /** A sewer's invert level at each end. */
    fromInvert?: number;
    toInvert?: number;
  }[];
  devices?: { id: string; kind: 'pump' | 'valve'; from?: string; to?: string }[];
  /** Each is at a node, or on a pipe, `offset` from its 始点. One that is `missing` is needed there, and not given. */
  appurtenances?: {
    kind: AppurtenanceKind;
    node?: string;
    pipe?: string;
    offset?: number;
    size?: number;
    missing?: boolean;
  }[];
}

export interface TransientResult {
  scenario: string;
  nodes: { id: string; maxHead: number; minHead: number }[];
  /** The envelopes, at points evenly spaced from 始点 to 終点. */
  pipes?: { id: string; maxHead: number[]; minHead: number[] }[];
  /** In s. */
  timeStep?: number;
  duration?: number;
  /** The largest share by which a wave speed was moved to fit the grid, and how many pipes were too short for it. */
  waveSpeedAdjustment?: number;
  shortPipes?: number;
  /** From this time on the results no longer hold. */
  breakdown?: { cause: 'column-separation' | 'device-emptied'; time: number };
}

/** A calculation laid out as a table. The report prints the tables that share a `sheet` on one sheet. */
export interface Calculation {
  id: string;
  sheet: string;
  title: string;
  notes: string[];
  columns: { header: string; unit?: string; decimals?: number }[];
  rows: { cells: (string | number | null)[]; status?: Status }[];
}

export interface PackSummary {
  id: string;
  title: string;
  fingerprint: string;
}

export interface AmendmentSummary {
  id: string;
  /** Only an office's amendment may have one. */
  title?: string;
  clause: string;
  before: string;
  after: string;
  /** False for a change of wording alone. */
  movesFindings: boolean;
}

export interface Assumption {
  statement: string;
  subjects: string[];
  cells: string[];
}

export interface Taught extends TaughtOrigin {
  statement: string;
  cells: string[];
}

/** A parameter that the audit used and that is not printed in the standard's own text. */
export interface UnconfirmedValue {
  key: string;
  title: string;
  /** Absent when the parameter is a whole table. */
  value?: number | string;
  unit?: string;
  clause: string;
  basis: Basis;
  rules: string[];
}

/** A column that a pass depends on, and that nothing else in the workbook can contradict. */
export interface TrustedInput {
  /** The sheet and the header, as the template has them. */
  sheet: string;
  column: string;
  /** What a reviewer can check it against. */
  evidence: string;
  cells: string[];
  hasMoreCells: boolean;
}

/** Everything that an audit found, in one language. The report is drawn from it alone. */
export interface Result {
  format: 1;
  file: string;
  /** The names of the files, when several make one submission. */
  files?: string[];
  lang: Lang;
  project?: string;
  standard: string;
  baseline?: string;
  /** The disciplines that the review was limited to. The verdict is about these alone. */
  scope?: Discipline[];
  verdict: Verdict;
  /** These two are absent for an unreadable file, and in a result that release 0.1 stored. */
  disciplines?: Record<Discipline, DisciplineResult>;
  questions?: Question[];
  /** Why the file is unreadable. */
  error?: string;
  /** The standard, then the baseline. */
  packs: PackSummary[];
  /** A state is empty when the network cannot be solved. */
  hydraulics: { asSubmitted: HydraulicState; byStandard: HydraulicState; byBaseline?: HydraulicState };
  layout?: Layout;
  transients: TransientResult[];
  findings: Finding[];
  /** The title of each rule that has a finding. */
  rules: Record<string, string>;
  /** What lies between the baseline and the standard. */
  amendments: AmendmentSummary[];
  calculations: Calculation[];
  assumptions: Assumption[];
  /** The assumptions that are a reviewer's: corrected headers, a firm's mapping, and supplied values. */
  taught?: Taught[];
  unconfirmed: UnconfirmedValue[];
  /** The values that an office has found in its own copy of the standard. Each clause ends with the page. */
  confirmed?: UnconfirmedValue[];
  /** Absent in a result that an earlier release stored. */
  trusted?: TrustedInput[];
  ignored: Ignored[];
  /** What the workbook holds, but is no part of the design. */
  excluded?: Excluded[];
}
