import { Injectable } from '@nestjs/common';
import { FromRuntime, type Versions } from '@pipeaudit/service';
import { Archive, type Row } from '@pipeaudit/store';
import { type CheckInput } from './tasks/run-check';

/** Loads what a check starts from: the uploaded file, or the design that was read from it. */
@Injectable()
export class Sources {
  constructor(
    private readonly archive: Archive,
    @FromRuntime('versions') private readonly versions: Versions,
  ) {}

  async uploaded({ refusal, sha256, mapping }: Row<'submissions'>): Promise<CheckInput['source']> {
    return refusal ? { refusal } : { bytes: await this.archive.workbook(sha256), mapping };
  }

  /** The stored Design, which needs no parsing, unless there is none or another reader made it. */
  async stored(submission: Row<'submissions'>): Promise<CheckInput['source']> {
    const stored = await this.archive.design(submission.id);
    return stored?.reader_version === this.versions.reader
      ? { design: stored.design }
      : this.uploaded(submission);
  }
}
