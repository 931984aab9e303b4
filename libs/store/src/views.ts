// The JSON answers of the API. docs/api.md lists the routes. Times are ISO 8601.
import type {
  ComparedFinding,
  Comparison,
  Finding,
  JudgedAcceptance,
  Result,
  Status,
  Verdict,
} from '@pipeaudit/audit';
import type { Discipline, Text } from '@pipeaudit/design';

export interface ErrorView {
  statusCode: number;
  /** In English. */
  message: string;
  /** The same in both languages, where a reviewer may meet it. */
  text?: Text;
  /** Each thing that is wrong with a pack, a mapping or the request's fields. */
  problems?: string[];
}

export interface Paged<Item> {
  items: Item[];
  total: number;
  /** From 1. */
  page: number;
  pageSize: number;
}

export type Role = 'admin' | 'reviewer';

export interface UserView {
  name: string;
  role: Role;
  /** False when the service asks for no token. */
  signIn: boolean;
  /** What one upload request may hold. */
  limits: { files: number; fileBytes: number; requestBytes: number };
}

/** An unreadable file is `done`, with that verdict. `failed` has none: it broke down or was cancelled. */
export type SubmissionState = 'queued' | 'running' | 'done' | 'failed';

export interface UploadView {
  batchId: string;
  submissions: { id: string; fileName: string; state: SubmissionState }[];
}

export type Counts = Record<Status | 'newlyFailing' | 'newlyPassing' | 'changed', number>;

export interface SubmissionView {
  id: string;
  fileName: string;
  state: SubmissionState;
  verdict: Verdict | null;
  /** Why it failed or is unreadable. */
  error: string | null;
  cancelled: boolean;
  batchId: string;
  /** Shared by a design's first submission and its resubmissions. */
  designId: string;
  /** A later, readable resubmission exists. */
  superseded: boolean;
  /** It stays on its standard when a later pack is adopted. */
  pinned: boolean;
  /** It is several files, checked as one design. */
  together: boolean;
  /** The disciplines that its review is limited to, or null for all. Its verdict says nothing of the others. */
  scope: Discipline[] | null;
  project: string | null;
  createdAt: string;
  /** The rest is from its latest run. */
  runId: string | null;
  standard: string | null;
  baseline: string | null;
  counts: Counts | null;
  /** The amendments that move one of its findings. */
  amendments: string[];
  checkedAt: string | null;
}

export interface RunView {
  id: string;
  /** Null for a first check or a retry. */
  recheckId: string | null;
  standard: string;
  baseline: string | null;
  /** The state of the installed packs that it used. */
  packRevision: number;
  checkerVersion: string;
  verdict: Verdict;
  counts: Counts;
  createdAt: string;
}

/** A design's submissions and their runs, the newest first. */
export type HistoryView = (SubmissionView & { runs: RunView[] })[];

export interface AcceptanceView extends JudgedAcceptance {
  id: string;
  withdrawn?: { by: string; at: string };
}

export interface FindingView extends Finding {
  /** The rule's title. */
  title: string;
  /** Its latest acceptance that has not been withdrawn. */
  acceptance?: AcceptanceView;
}

/** A result without its long lists. */
export interface OverviewView extends Omit<
  Result,
  'findings' | 'hydraulics' | 'layout' | 'transients' | 'calculations'
> {
  runId: string;
  counts: Counts;
  /** The first parts of the rule ids that have a finding, such as `hydraulics`. */
  families: string[];
  /** Withdrawn ones too. */
  acceptances: AcceptanceView[];
  /** Against the last readable submission of the same design. */
  previous?: { id: string; file: string; comparison: Comparison };
}

export interface PictureView {
  id: string;
  title: string;
  /** What it shows, in words. */
  description: string;
  width: number;
  height: number;
  /** An SVG image. */
  url: string;
}

export interface BatchView {
  id: string;
  name: string;
  /** `open`: more files may still be added. */
  state: 'open' | 'running' | 'done' | 'cancelled';
  total: number;
  queued: number;
  running: number;
  done: number;
  /** The cancelled ones too. */
  failed: number;
  verdicts: Record<Verdict, number>;
  /** The submissions whose review is limited to some disciplines. */
  limited: number;
  createdBy: string;
  createdAt: string;
  finishedAt: string | null;
}

export interface AmendmentView {
  id: string;
  clause: Text;
  before: Text;
  after: Text;
  /** False for a change of wording alone. */
  movesFindings: boolean;
  /** The archive's designs in which it moves a finding, and those in which it makes one fail. */
  designs: number;
  designsNewlyFailing: number;
}

export interface PackView {
  id: string;
  title: Text;
  extends: string | null;
  baseline: string | null;
  fingerprint: string;
  builtIn: boolean;
  adopted: boolean;
  /** The adopted pack that now stands in for this one. */
  replacedBy: string | null;
  /** Used when neither the upload nor the workbook names a standard. */
  isDefault: boolean;
  revision: number | null;
  installedBy: string | null;
  installedAt: string | null;
  /** The archive's designs that were last checked against it. */
  designs: number;
  amendments: AmendmentView[];
}

export interface RuleView {
  id: string;
  title: Text;
}

export type Trigger = 'schedule' | 'make-up' | 'request' | 'preview';

/** A re-check of the archive, or the preview of a pack, which stores no result. */
export interface RecheckView {
  id: string;
  trigger: Trigger;
  /** The pack that a preview tries. */
  packId: string | null;
  state: 'running' | 'done';
  /** Designs. */
  total: number;
  checked: number;
  failed: number;
  designsNewlyFailing: number;
  designsNewlyPassing: number;
  /** Findings. */
  newlyFailing: number;
  newlyPassing: number;
  createdBy: string | null;
  createdAt: string;
  finishedAt: string | null;
}

export interface ChangedFinding extends ComparedFinding {
  /** `unverified`: it failed, and is now not checked or gone. */
  change: 'newly-failing' | 'newly-passing' | 'unverified';
  /** Empty when the cause is a new release of the checker. */
  amendments: string[];
}

export interface DigestEntry {
  submissionId: string;
  fileName: string;
  project: string | null;
  verdictBefore: Verdict;
  verdictAfter: Verdict | null;
  /** Why it could not be re-checked. Its earlier result stands. */
  error: string | null;
  newlyFailing: number;
  newlyPassing: number;
  /** The first 200. */
  changes: ChangedFinding[];
}

/** The designs that a re-check changed or could not check, the worst first. */
export interface DigestView extends Paged<DigestEntry> {
  recheck: RecheckView;
  amendments: { id: string; designs: number }[];
}

export type ScheduleView = { cron: string; timeZone: string; next: string } | { cron: null };

export interface ExampleView {
  /** Its path within examples/. */
  name: string;
  url: string;
}
