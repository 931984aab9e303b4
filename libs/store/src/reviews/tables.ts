import { type Decision, type Note, type OwnFinding, type ReviewState } from '@pipeaudit/audit';
import { type Text } from '@pipeaudit/design';
import { type ColumnType, type Generated } from 'kysely';

/** Written as JSON text, and read back parsed. */
type Json<T> = ColumnType<T, string, string>;

/** The columns of a submission that belong to its review. */
export interface ReviewColumns {
  /** Who uploaded it. Null in older records, for which the batch says who. */
  created_by: string | null;
  /** These three are the design's. Each of its submissions has a copy, so that the archive filters with no join. */
  review_state: Generated<ReviewState>;
  assignee: string | null;
  /** It was signed off, and a re-check has since found a new failure. */
  flagged: Generated<boolean>;
  /** A voided submission is also `superseded`, so whatever reads only current designs leaves it out. */
  voided_at: Date | null;
}

export const REVIEW_ACTIONS = [
  'moved',
  'assigned',
  'flagged',
  'edited',
  'taught',
  'voided',
  'restored',
  'erased',
] as const;
export type ReviewAction = (typeof REVIEW_ACTIONS)[number];

export interface EventDetail {
  from?: ReviewState;
  to?: ReviewState;
  wasFlagged?: boolean;
  /** The move was caused by the event's submission, and is taken back if that is voided. */
  byUpload?: boolean;
  assignee?: string | null;
  /** The new failures of a flag, or what was still to be fixed at a sign-off. */
  count?: number;
  key?: string;
  file?: string;
  text?: string;
  /** What a reviewer told the reader. */
  words?: Text;
}

interface OfDesign {
  design_id: string;
  created_at: Generated<Date>;
}

export interface ReviewTables {
  /** A design's keys in the order in which they were numbered, and the runs that have been numbered. */
  numberings: { design_id: string; keys: Json<string[]>; runs: string[] };
  decisions: OfDesign & {
    id: string;
    decision: Json<Omit<Decision, 'id' | 'withdrawn'>>;
    withdrawn_by: string | null;
    withdrawn_at: Date | null;
  };
  /** `submission_id` is the upload that brought a reply, if one did. */
  notes: OfDesign & { id: string; submission_id: string | null; note: Json<Omit<Note, 'id'>> };
  own_findings: OfDesign & { id: string; finding: Json<Omit<OwnFinding, 'id'>> };
  /** What no other table records. `created_by` is null for what the service did by itself. */
  review_events: OfDesign & {
    id: Generated<string>;
    submission_id: string | null;
    action: ReviewAction;
    detail: ColumnType<EventDetail, string | undefined, string>;
    created_by: string | null;
  };
}
