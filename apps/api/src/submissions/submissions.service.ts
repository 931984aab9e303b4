import { Injectable, type StreamableFile } from '@nestjs/common';
import { bareName } from '@pipeaudit/checker';
import type { HistoryView, Paged, RunView, SubmissionView } from '@pipeaudit/service/answers';
import { Archive, type ListedRun, type ListedSubmission } from '@pipeaudit/store';
import { ANY_FILE, download } from '../http/download';
import { pageOf } from '../http/paging';
import { type ArchiveQuery } from './archive.dto';

function submissionView(row: ListedSubmission): SubmissionView {
  return {
    id: row.id,
    fileName: row.file_name,
    state: row.state,
    verdict: row.verdict,
    error: row.error,
    cancelled: row.cancelled,
    batchId: row.batch_id,
    designId: row.design_id,
    superseded: row.superseded && !row.voided_at,
    pinned: row.pinned,
    together: row.together,
    scope: row.scope,
    project: row.project,
    review: row.review_state,
    assignee: row.assignee,
    flagged: row.flagged,
    voided: row.voided_at !== null,
    runId: row.run_id,
    standard: row.standard,
    baseline: row.baseline,
    counts: row.counts,
    amendments: row.amendments ?? [],
    createdAt: row.created_at.toISOString(),
    checkedAt: row.checked_at?.toISOString() ?? null,
  };
}

function runView(row: ListedRun): RunView {
  return {
    id: row.id,
    recheckId: row.recheck_id,
    standard: row.standard,
    baseline: row.baseline,
    verdict: row.verdict,
    counts: row.counts,
    packRevision: row.pack_revision,
    checkerVersion: row.checker_version,
    createdAt: row.created_at.toISOString(),
  };
}

/** Reads the archive of submissions. */
@Injectable()
export class SubmissionsService {
  constructor(private readonly archive: Archive) {}

  async list(query: ArchiveQuery): Promise<Paged<SubmissionView>> {
    const { rows, total } = await this.archive.list(query);
    return pageOf(rows.map(submissionView), total, query);
  }

  async get(id: string): Promise<SubmissionView> {
    return submissionView(await this.archive.listedSubmission(id));
  }

  async history(id: string): Promise<HistoryView> {
    const { design_id } = await this.archive.submission(id);
    const { submissions, runs } = await this.archive.history(design_id);
    return submissions.map((submission) => ({
      ...submissionView(submission),
      runs: runs.filter((run) => run.submission_id === submission.id).map(runView),
    }));
  }

  async file(id: string): Promise<StreamableFile> {
    const { sha256, file_name, together } = await this.archive.submission(id);
    const name = together ? `${bareName(file_name)}.zip` : file_name;
    return download(await this.archive.workbook(sha256), name, ANY_FILE);
  }
}
