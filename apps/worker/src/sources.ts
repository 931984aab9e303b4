import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { FromRuntime, type Versions } from '@pipeaudit/service';
import { Archive, Mappings, type Row } from '@pipeaudit/store';
import { type CheckInput, type Uploaded } from './tasks/run-check';

type ReadWith = Pick<Row<'runs'>, 'teaching' | 'mapping_revision'>;

/** Loads what a check starts from: the uploaded file, or the design that was read from it. */
@Injectable()
export class Sources {
  constructor(
    private readonly archive: Archive,
    private readonly mappings: Mappings,
    @FromRuntime('versions') private readonly versions: Versions,
  ) {}

  /** With a run, the file is read as it was for that run. */
  async uploaded(submission: Row<'submissions'>, run: ReadWith = submission): Promise<Uploaded> {
    const { refusal, sha256, mapping } = submission;
    if (refusal) return { refusal };
    const file = { bytes: await this.archive.workbook(sha256), mapping };
    const kept = await this.mappings.correctionsAt(run.mapping_revision);
    if (!run.teaching && kept.length === 0) return file;
    return { ...file, teaching: { corrections: [], supplied: [], ...run.teaching, kept } };
  }

  /** The stored Design, which needs no parsing, unless there is none or it was read in another way. */
  async stored(submission: Row<'submissions'>, run: ReadWith = submission): Promise<CheckInput['source']> {
    const stored = await this.archive.design(submission.id);
    const isSame =
      run.mapping_revision === submission.mapping_revision &&
      isDeepStrictEqual(run.teaching, submission.teaching);
    return isSame && stored?.reader_version === this.versions.reader
      ? { design: stored.design }
      : this.uploaded(submission, run);
  }
}
