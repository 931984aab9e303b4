import { type ReviewState, type Verdict } from '@pipeaudit/audit';
import { type Lang, type Text } from '@pipeaudit/design';
import { type ColumnType, type Generated } from 'kysely';
import type { SubmissionState } from '../tables';

/** What the archive's filters ask of a submission, where it has one value. */
export interface Facets {
  state: SubmissionState;
  verdict: Verdict | null;
  standard: string | null;
  problem: boolean;
  limited: boolean;
  superseded: boolean;
  voided: boolean;
  /** Null while there is no result to review. */
  review: ReviewState | null;
  assignee: string | null;
  flagged: boolean;
}

/** The database keeps these two up to date by triggers. No code writes them, and a backup leaves them out. */
export interface ListingTables {
  /** One narrow row for each submission. */
  listings: {
    id: string;
    position: number;
    batch_id: string;
    /** By verdict, then by the number of failures. The worst is the largest. */
    severity: string;
    search: string;
    /** The characters of `search` and their pairs, as numbers. */
    grams: number[];
    facets: Facets;
    /** Such as `rule:cover.minimum`. The kinds are `rule`, `failing`, `amendment` and `failing-amendment`. */
    labels: string[];
    /** All that decides whether it needs a re-check, as a JSON array. Null if no re-check may take it. */
    checked_with: string | null;
  };
  /**
   * Running totals. Several rows may have the same key, so always add them up.
   *
   * | kind           | name                  | facets         | counts                                |
   * | -------------- | --------------------- | -------------- | ------------------------------------- |
   * | `all`          | blank                 | all            | submissions                           |
   * | `batch`        | its id                | all            | its submissions                       |
   * | `label`        | the label             | all            | the submissions that have it          |
   * | `current`      | a label, or blank     | the standard   | current, readable designs             |
   * | `checked-with` | that column's value   | none           | the designs that a re-check may take  |
   * | `recheck`      | its id                | a total's name | its designs or findings               |
   * | `batches`      | blank                 | none           | batches                               |
   */
  tallies: {
    kind: 'all' | 'batch' | 'label' | 'current' | 'checked-with' | 'recheck' | 'batches';
    name: string;
    facets: Facets;
    count: string;
  };
}

export interface MailTables {
  /** It has one row at most. */
  mail_settings: {
    id: Generated<boolean>;
    recipients: string[];
    sender: string | null;
    lang: Lang;
    page_url: string | null;
  };
  /** Each is written by the statement that ends its re-check, so none is lost. */
  digest_mails: {
    recheck_id: string;
    state: Generated<'pending' | 'sent' | 'skipped' | 'failed'>;
    delivered: Generated<string[]>;
    attempts: Generated<number>;
    error: ColumnType<Text | null, undefined, string | null>;
    due_at: Generated<Date>;
    created_at: Generated<Date>;
  };
}
