import { Injectable } from '@nestjs/common';
import { type Attempt, type RecheckJob, Store, worded } from '@pipeaudit/store';
import { finalCause, requireFewStarts } from './failure';
import { Sandbox } from './sandbox/sandbox';
import { storedSource } from './source';

/** One design of a re-check or a preview. If it fails, the design's earlier result stands. */
@Injectable()
export class RecheckHandler {
  constructor(
    private readonly store: Store,
    private readonly sandbox: Sandbox,
  ) {}

  async handle(job: RecheckJob, attempt: Attempt): Promise<void> {
    const { rechecks, log } = this.store;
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
    const { archive, packs, rechecks, log } = this.store;
    const submission = await archive.submission(job.submissionId);
    if (!submission.run_id) return rechecks.complete(job, submission, undefined);
    const { file_name: file, named_standard, standard, baseline, pinned, lang } = submission;
    const run = await archive.run(submission.run_id);
    const source = await storedSource(this.store, submission);
    const { state } = await rechecks.standardsWith(previewed);
    const isSettled = pinned && run.verdict !== 'unreadable';
    const input = {
      file,
      source,
      wish: { named: isSettled ? named_standard : standard, baseline, pinned },
      isExplicit: standard !== null,
      lang: lang ?? undefined,
      scope: submission.scope,
      packs: state,
      before: { result: run.result, packs: await packs.state(run.pack_revision) },
      isPreview: previewed !== null,
    };
    const { ruleErrors, ...rechecked } = await this.sandbox.run('recheck', input, job.priority);
    // A run that began meanwhile for a newer pack has left this design to this job.
    if (!input.isPreview && (await packs.state()).revision !== state.revision) return this.recheck(job, null);
    if (ruleErrors.length > 0) log.error({ submission: submission.id, ruleErrors }, 'a rule broke down');
    await rechecks.complete(job, submission, rechecked);
  }
}
