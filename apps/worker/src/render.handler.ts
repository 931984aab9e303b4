import { Injectable } from '@nestjs/common';
import { text } from '@pipeaudit/design';
import { FromRuntime, ReviewLoader, type Versions } from '@pipeaudit/service';
import {
  Archive,
  type Attempt,
  Batches,
  Packs,
  PRIORITY,
  Renderings,
  type RenderJob,
} from '@pipeaudit/store';
import { type Logger } from 'pino';
import { finalCause } from './failure';
import { ListWriter } from './list-writer';
import { Sandbox } from './sandbox/sandbox';
import { Sources } from './sources';
import { type RunInput } from './tasks/render';

const GONE = text('ファイルをもう一度送ってください。', 'Send the file again.');

/** Makes what someone is waiting to download. */
@Injectable()
export class RenderHandler {
  constructor(
    private readonly archive: Archive,
    private readonly batches: Batches,
    private readonly lists: ListWriter,
    private readonly packs: Packs,
    private readonly renderings: Renderings,
    private readonly reviews: ReviewLoader,
    private readonly sources: Sources,
    @FromRuntime('versions') private readonly versions: Versions,
    @FromRuntime('log') private readonly log: Logger,
    private readonly sandbox: Sandbox,
  ) {}

  async handle(job: RenderJob, attempt: Attempt): Promise<void> {
    const outcome = await this.render(job).catch((err: unknown) => {
      const error = finalCause(err, attempt, this.sandbox)[job.lang];
      this.log.error({ err, job }, 'rendering failed');
      return { error };
    });
    await this.renderings.put(job.key, outcome);
  }

  private async render(job: RenderJob): Promise<Buffer | { error: string }> {
    const { sandbox } = this;
    const { lang } = job;
    if (job.kind === 'archive' || job.kind === 'digest') return this.lists.write(job, lang);
    if (job.kind === 'batch-report') {
      const { name } = await this.batches.get(job.batchId);
      const input = {
        name,
        lines: await this.batches.lines(job.batchId),
        lang,
        packs: await this.packs.state(),
      };
      return sandbox.run('batchReport', input, PRIORITY.download);
    }
    if (job.kind === 'cells') {
      const { sha256, file_name: file } = await this.archive.submission(job.submissionId);
      return sandbox.run(
        'cells',
        { bytes: await this.archive.workbook(sha256), file, at: job.at, lang },
        PRIORITY.download,
      );
    }
    if (job.kind === 'returned') {
      const bytes = (await this.renderings.get(job.fileKey))?.bytes;
      return bytes ? sandbox.run('returned', { bytes }, PRIORITY.download) : { error: GONE[lang] };
    }
    const run = await this.archive.run(job.runId);
    const submission = await this.archive.submission(run.submission_id);
    if (job.kind === 'reading') {
      const source = await this.sources.uploaded(submission, run);
      return sandbox.run('reading', { file: submission.file_name, source }, PRIORITY.download);
    }
    const input: RunInput = { result: run.result, stamp: run.stamp };
    if (lang !== run.lang && run.checker_version === this.versions.checker) {
      input.again = {
        file: submission.file_name,
        source: await this.sources.stored(submission, run),
        requested: { named: run.standard, baseline: run.baseline, pinned: true },
        isExplicit: submission.standard !== null,
        lang,
        scope: submission.scope,
        packs: await this.packs.state(run.pack_revision),
      };
    }
    if (job.kind === 'result') return sandbox.run('translation', input, PRIORITY.download);
    const reviewed = { ...input, review: await this.reviews.load(submission, run) };
    if (job.kind === 'letter')
      return sandbox.run('letter', { ...reviewed, heading: job.heading }, PRIORITY.download);
    if (job.kind === 'report') return sandbox.run('report', reviewed, PRIORITY.download);
    const bytes = await this.archive.workbook(submission.sha256);
    return sandbox.run('marked', { ...reviewed, bytes, lang }, PRIORITY.download);
  }
}
