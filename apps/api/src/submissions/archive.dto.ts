import { IntersectionType } from '@nestjs/swagger';
import { REVIEW_STATES, type ReviewState, type Verdict, VERDICTS } from '@pipeaudit/audit';
import {
  type ArchiveFilter,
  type Sort,
  SORTS,
  SUBMISSION_STATES,
  type SubmissionState,
} from '@pipeaudit/store';
import { Flag, LangQuery, OneOf, PageQuery, Uuid, Words } from '../http/fields';

class FilterQuery implements ArchiveFilter {
  @Words('Words of the file name or the project') search?: string;
  @OneOf('The verdict', VERDICTS) verdict?: Verdict;
  @OneOf('The state', SUBMISSION_STATES) state?: SubmissionState;
  @Words('An amendment that moves a finding') amendment?: string;
  @Words('A rule that fails or advises') rule?: string;
  @Words('A rule that fails') failing?: string;
  @Words('The pack of the latest run') standard?: string;
  @Uuid('The batch') batchId?: string;
  @Flag('Only failed and unreadable files') problems?: boolean;
  @Flag('Also those that a resubmission has replaced') superseded?: boolean;
  @OneOf("The review's state", REVIEW_STATES) review?: ReviewState;
  @Words("The review's assignee") assignee?: string;
  @Flag('Only those with no assignee') unassigned?: boolean;
  @Flag('Only signed-off designs that newly fail') flagged?: boolean;
  @Flag('Only voided uploads, which are otherwise left out') voided?: boolean;
  @OneOf('The order', SORTS) sort?: Sort;
}

export class ArchiveQuery extends IntersectionType(FilterQuery, PageQuery) {}

export class ArchiveBookQuery extends IntersectionType(FilterQuery, LangQuery) {}
