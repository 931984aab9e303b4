import { Injectable } from '@nestjs/common';
import { FromRuntime, Standards } from '@pipeaudit/service';
import { Archive, type Attempt, Packs, type RecheckJob, Rechecks, worded } from '@pipeaudit/store';
import { type Logger } from 'pino';
import { finalCause, requireFewStarts } from './failure';
import { Sandbox } from './sandbox/sandbox';
import { Sources } from './sources';

/** One design of a re-check or a preview. If it fails, the design's earlier result is kept. */
@Injectable()
export class RecheckHandler {
  constructor(
    private readonly rechecks: Rechecks,
    private readonly archive: Archive,
    private readonly packs: Packs,
    private readonly sources: Sources,
    @FromRuntime('log') private readonly log: Logger,
    private readonly sandbox: Sandbox,
  ) {}

  async handle(job: RecheckJob, attempt: Attempt): Promise<void> {
    const { rechecks, log } = this;
    const item = await rechecks.claim(job);
    if (!item) return;
    try {
      requireFewStarts(item.starts);
      await this.recheck(job, item.pack_text);
    } catch (err) {
      await rechecks.fail(job, worded(finalCause(err, attempt, this.sandbox)));
      log.error({ err, submission: job.submissionId, recheck: job.recheckId }, 're-check failed');
    }
    await rechecks.finish(job.recheckId);
  }

  private async recheck(job: RecheckJob, previewed: string | null): Promise<void> {
    const { archive, packs, rechecks, log } = this;
    const submission = await archive.submission(job.submissionId);
    if (!submission.run_id) return rechecks.complete(job, submission, undefined);
    const { file_name: file, named_standard, standard, baseline, pinned, lang } = submission;
    const run = await archive.run(submission.run_id);
    const source = await this.sources.stored(submission);
    const installed = await packs.state();
    const { state } =
      previewed === null ? Standards.of(installed) : Standards.previewing(installed, previewed);
    // A pinned design keeps the standard of its first readable check.
    const isSettled = pinned && run.verdict !== 'unreadable';
    const input = {
      file,
      source,
      requested: { named: isSettled ? named_standard : standard, baseline, pinned },
      isExplicit: standard !== null,
      lang: lang ?? undefined,
      scope: submission.scope,
      packs: state,
      before: { result: run.result, packs: await packs.state(run.pack_revision) },
      isPreview: previewed !== null,
    };
    const { ruleErrors, ...rechecked } = await this.sandbox.run('recheck', input, job.priority);
    // If the packs changed meanwhile, check again: a re-check started for them skips the designs that are running.
    if (!input.isPreview && (await packs.state()).revision !== state.revision) return this.recheck(job, null);
    if (ruleErrors.length > 0) log.error({ submission: submission.id, ruleErrors }, 'a rule broke down');
    await rechecks.complete(job, submission, rechecked);
  }
}
