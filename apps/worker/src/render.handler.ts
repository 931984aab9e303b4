import { Injectable } from '@nestjs/common';
import { type Attempt, PRIORITY, type RenderJob, reviewPapers, Store } from '@pipeaudit/store';
import { finalCause } from './failure';
import { Sandbox } from './sandbox/sandbox';
import { storedSource } from './source';
import { type RunInput } from './tasks/render';

/** Makes what someone is waiting to download. */
@Injectable()
export class RenderHandler {
  constructor(
    private readonly store: Store,
    private readonly sandbox: Sandbox,
  ) {}

  async handle(job: RenderJob, attempt: Attempt): Promise<void> {
    const made = await this.render(job).catch((err: unknown) => {
      const error = finalCause(err, attempt, this.sandbox)[job.lang];
      this.store.log.error({ err, job }, 'rendering failed');
      return { error };
    });
    await this.store.renderings.put(job.key, made);
  }

  private async render(job: RenderJob): Promise<Buffer | { error: string }> {
    const { store, sandbox } = this;
    const { lang } = job;
    if (job.kind === 'batch-report') {
      const input = { lines: await store.batches.lines(job.batchId), lang, packs: await store.packs.state() };
      return sandbox.run('batchReport', input, PRIORITY.download);
    }
    const run = await store.archive.run(job.runId);
    const submission = await store.archive.submission(run.submission_id);
    const input: RunInput = { result: run.result, stamp: run.stamp };
    if (lang !== run.lang && run.checker_version === store.versions.checker) {
      input.again = {
        file: submission.file_name,
        source: await storedSource(store, submission),
        wish: { named: run.standard, baseline: run.baseline, pinned: true },
        isExplicit: submission.standard !== null,
        lang,
        scope: submission.scope,
        packs: await store.packs.state(run.pack_revision),
      };
    }
    if (job.kind === 'result') return sandbox.run('translation', input, PRIORITY.download);
    const reviewed = { ...input, papers: await reviewPapers(store, submission) };
    if (job.kind === 'report') return sandbox.run('report', reviewed, PRIORITY.download);
    const bytes = await store.archive.workbook(submission.sha256);
    return sandbox.run('marked', { ...reviewed, bytes, lang }, PRIORITY.download);
  }
}
