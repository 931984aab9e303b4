import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Attempt, reportKey, type Row, Store, type SubmissionJob, worded } from '@pipeaudit/store';
import { finalCause, requireFewStarts } from './failure';
import { Sandbox } from './sandbox/sandbox';
import { uploadedSource } from './source';

/** A submission's first check, from its bytes to its result and report. */
@Injectable()
export class CheckHandler {
  constructor(
    private readonly store: Store,
    private readonly sandbox: Sandbox,
  ) {}

  async handle(job: SubmissionJob, attempt: Attempt): Promise<void> {
    const submission = await this.store.checks.claim(job);
    if (!submission) return;
    try {
      requireFewStarts(submission.starts);
      await this.check(job, submission);
    } catch (err) {
      await this.store.checks.fail(job, worded(finalCause(err, attempt, this.sandbox), submission.lang));
      this.store.log.error({ err, submission: submission.id }, 'check failed');
    }
    await this.store.batches.finish(submission.batch_id);
  }

  private async check(job: SubmissionJob, submission: Row<'submissions'>): Promise<void> {
    const { store } = this;
    const { id, design_id, file_name: file, standard: named, baseline, pinned, lang } = submission;
    const input = {
      file,
      source: await uploadedSource(store, submission),
      wish: { named, baseline, pinned },
      isExplicit: named !== null,
      lang: lang ?? undefined,
      scope: submission.scope,
      packs: await store.packs.state(),
      // A resubmission's report shows its review, and is drawn when it is asked for.
      withReport: design_id === id,
    };
    const { checked, report, ruleErrors } = await this.sandbox.run('firstCheck', input, job.priority);
    if (ruleErrors.length > 0) store.log.error({ submission: id, ruleErrors }, 'a rule broke down');
    const runId = randomUUID();
    if (report)
      await store.renderings.put(reportKey(store, runId, checked.run.lang, { acceptances: [] }), report);
    await store.checks.complete(job, runId, checked);
    store.log.info({ submission: id, file, verdict: checked.run.verdict, ...this.sandbox.memory }, 'checked');
  }
}
