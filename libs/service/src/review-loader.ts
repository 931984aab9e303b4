import { Injectable } from '@nestjs/common';
import { Acceptances, Archive, type Row } from '@pipeaudit/store';
import { type ReviewRecords } from './review';

@Injectable()
export class ReviewLoader {
  constructor(
    private readonly acceptances: Acceptances,
    private readonly archive: Archive,
  ) {}

  async load(submission: Row<'submissions'>): Promise<ReviewRecords> {
    const acceptances = await this.acceptances.of(submission.design_id);
    const design = acceptances.length > 0 ? await this.archive.design(submission.id) : undefined;
    const before = await this.archive.previous(submission);
    const run = before?.run_id && (await this.archive.run(before.run_id));
    const previous = run
      ? { id: before.id, file: before.file_name, runId: run.id, result: run.result }
      : undefined;
    return { acceptances, design: design?.design, previous };
  }
}
