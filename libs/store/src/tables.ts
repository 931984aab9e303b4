import { type Discipline, type Lang, type Text } from '@pipeaudit/design';
import { type Correction, type OwnTeaching, type Spot } from '@pipeaudit/design';
import { type ComparedFinding, type ResultSummary, type Status, type Verdict } from '@pipeaudit/audit';
import { type ColumnType, type Generated, type Selectable } from 'kysely';
import { type ListingTables, type MailTables } from './listings/tables';
import { type ReviewColumns, type ReviewTables } from './reviews/tables';

/** An unreadable file is `done`, with that verdict. `failed` has no verdict: the check broke down or was cancelled. */
export const SUBMISSION_STATES = ['queued', 'running', 'done', 'failed'] as const;
export type SubmissionState = (typeof SUBMISSION_STATES)[number];

/** What started a re-check. `make-up` replaces a scheduled one that was missed. */
export const TRIGGERS = ['schedule', 'make-up', 'request', 'preview'] as const;
export type Trigger = (typeof TRIGGERS)[number];

/** A result's findings, counted by status and by how they differ from the baseline. */
export type Counts = Record<Status | 'newlyFailing' | 'newlyPassing' | 'changed', number>;

/** A finding that a re-check changed. */
export interface ChangedFinding extends ComparedFinding {
  /** `unverified`: it failed, and is now not checked or gone. */
  change: 'newly-failing' | 'newly-passing' | 'unverified';
  /** Empty when the cause is a new release of the checker. */
  amendments: string[];
}

/** Written as JSON text, and read back parsed. */
type Json<T> = ColumnType<T, string, string>;
type OptionalJson<T> = ColumnType<T | null, string | null | undefined, string | null>;

interface Batches {
  id: string;
  name: string;
  open: boolean;
  created_by: string;
  created_at: Generated<Date>;
  touched_at: Generated<Date>;
  cancelled_at: Date | null;
  voided_at: Date | null;
  finished_at: Date | null;
}

/** What a file is read with. A run keeps its own copy, so that it can be reproduced. */
interface ReadingColumns {
  teaching: OptionalJson<OwnTeaching>;
  /** Firms' mappings apply as they were at this revision. */
  mapping_revision: Generated<number>;
}

interface Submissions extends ReviewColumns, ReadingColumns {
  id: string;
  position: Generated<number>;
  batch_id: string;
  /** The id of the design's first submission. */
  design_id: string;
  superseded: Generated<boolean>;
  file_name: string;
  /** Null for a file that could not be taken in, such as a damaged member of a zip. `refusal` says why. */
  sha256: string | null;
  refusal: OptionalJson<Text>;
  /** Its bytes are a zip of several files that form one design. */
  together: Generated<boolean>;
  /** What the upload asked for. */
  standard: string | null;
  baseline: string | null;
  pinned: boolean;
  lang: Lang | null;
  mapping: string | null;
  /** The disciplines that its review is limited to. Null for all of them. */
  scope: Discipline[] | null;
  /** The pack that the upload or the workbook named, or else the default. A pack adopted in its place is used. */
  named_standard: string | null;
  project: string | null;
  /** The file name and the project, as `searchable` writes them. */
  search: string;
  state: Generated<SubmissionState>;
  error: string | null;
  cancelled: Generated<boolean>;
  priority: number;
  /** Goes up at each retry, so that a job of an earlier round does nothing. */
  round: Generated<number>;
  starts: Generated<number>;
  run_id: string | null;
  created_at: Generated<Date>;
  finished_at: Date | null;
}

interface Runs extends ReadingColumns {
  id: string;
  submission_id: string;
  recheck_id: string | null;
  standard: string;
  baseline: string | null;
  lang: Lang;
  pack_revision: number;
  checker_version: string;
  reader_version: string;
  /** A digest of the versions and the packs' fingerprints. While it is unchanged, no re-check is needed. */
  stamp: string;
  verdict: Verdict;
  counts: Json<Counts>;
  /** The rules that fail or advise. */
  rules: string[];
  /** The amendments that move a finding, and those that make one fail. */
  amendments: string[];
  failing_amendments: string[];
  /** See RunKeys. Null for a run of an earlier release, until it is first counted. */
  keys_digest: string | null;
  keys_used: string[] | null;
  keys_asked: string[] | null;
  /** The firms' mappings that were applied. */
  mappings: Generated<string[]>;
  summary: Json<ResultSummary>;
  /** An encoded Dossier. */
  result: Buffer;
  created_at: Generated<Date>;
}

/** Rows are only ever added, so the packs can be read as they were at any revision. */
interface PackRevisions {
  revision: Generated<number>;
  pack_id: string;
  text: string;
  fingerprint: string;
  adopted: boolean;
  created_by: string;
  created_at: Generated<Date>;
}

/** The corrections for one set of headers. A mapping that has been removed has none. */
export interface KeptMapping extends Pick<Spot, 'of' | 'sheet' | 'headers'> {
  name: string;
  corrections: Correction[];
}

interface MappingRevisions {
  revision: Generated<number>;
  mapping_id: string;
  mapping: Json<KeptMapping>;
  created_by: string;
  created_at: Generated<Date>;
}

interface Rechecks {
  id: string;
  trigger: Trigger;
  scheduled_for: Date | null;
  pack_id: string | null;
  pack_text: string | null;
  created_by: string | null;
  created_at: Generated<Date>;
  finished_at: Date | null;
}

interface RecheckItems {
  recheck_id: string;
  submission_id: string;
  state: Generated<SubmissionState>;
  starts: Generated<number>;
  error: string | null;
  verdict_before: Verdict;
  verdict_after: Verdict | null;
  newly_failing: Generated<number>;
  newly_passing: Generated<number>;
  unverified: Generated<number>;
  amendments: Generated<string[]>;
  changes: OptionalJson<ChangedFinding[]>;
}

/** Events for the webhook. Each is written by the statement that ends its batch or re-check, so none is lost. */
interface Events {
  id: Generated<string>;
  type: 'batch.finished' | 'recheck.finished';
  subject_id: string;
  state: Generated<'pending' | 'sent' | 'skipped' | 'failed'>;
  created_at: Generated<Date>;
}

/** The last day's jobs, for /health and /metrics. A backup leaves them out. */
interface EndedJobs {
  id: Generated<string>;
  kind: 'submission' | 'recheck' | 'render';
  /** The attempt threw, and the queue may try it again. */
  is_error: boolean;
  seconds: number;
  ended_at: Generated<Date>;
}

export interface Tables extends ListingTables, MailTables, ReviewTables {
  installation: { id: string };
  workbooks: { sha256: string; bytes: Buffer };
  batches: Batches;
  submissions: Submissions;
  designs: { submission_id: string; reader_version: string; design: Buffer };
  runs: Runs;
  pack_revisions: PackRevisions;
  mapping_revisions: MappingRevisions;
  rechecks: Rechecks;
  recheck_items: RecheckItems;
  events: Events;
  ended_jobs: EndedJobs;
  /** A cache of reports and translated results. */
  renderings: { key: string; bytes: Buffer | null; error: string | null; created_at: Generated<Date> };
}

export type Row<Name extends keyof Tables> = Selectable<Tables[Name]>;
