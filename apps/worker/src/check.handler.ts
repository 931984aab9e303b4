import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { FromRuntime, RenderingKeys } from '@pipeaudit/service';
import {
  type Attempt,
  Batches,
  Checks,
  Packs,
  Readings,
  Renderings,
  type Row,
  type SubmissionJob,
  worded,
} from '@pipeaudit/store';
import { type Logger } from 'pino';
import { finalCause, requireFewStarts } from './failure';
import { Sandbox } from './sandbox/sandbox';
import { Sources } from './sources';

/** A submission's first check, from its bytes to its result and report. */
@Injectable()
export class CheckHandler {
  constructor(
    private readonly checks: Checks,
    private readonly batches: Batches,
    private readonly packs: Packs,
    private readonly readings: Readings,
    private readonly renderings: Renderings,
    private readonly keys: RenderingKeys,
    private readonly sources: Sources,
    @FromRuntime('log') private readonly log: Logger,
    private readonly sandbox: Sandbox,
  ) {}

  async handle(job: SubmissionJob, attempt: Attempt): Promise<void> {
    const submission = await this.checks.claim(job);
    if (!submission) return;
    try {
      requireFewStarts(submission.starts);
      await this.check(job, submission);
    } catch (err) {
      await this.checks.fail(job, worded(finalCause(err, attempt, this.sandbox), submission.lang));
      this.log.error({ err, submission: submission.id }, 'check failed');
    }
    await this.batches.finish(submission.batch_id);
  }

  private async check(job: SubmissionJob, submission: Row<'submissions'>): Promise<void> {
    const { id, design_id, file_name: file, standard, baseline, pinned, lang } = submission;
    // A pinned design that is read again keeps the standard of its earlier checks.
    const earlier = pinned && submission.round > 1 ? await this.readings.runs(id) : [];
    const named = earlier.find(({ verdict }) => verdict !== 'unreadable')?.standard ?? standard;
    const input = {
      file,
      source: await this.sources.uploaded(submission),
      requested: { named, baseline, pinned },
      isExplicit: standard !== null,
      lang: lang ?? undefined,
      scope: submission.scope,
      packs: await this.packs.state(),
      // The report of a resubmission or a corrected reading shows its review, and is drawn when it is asked for.
      reportFor: design_id === id && !submission.teaching ? id : undefined,
    };
    const { checked, report, ruleErrors } = await this.sandbox.run('firstCheck', input, job.priority);
    if (ruleErrors.length > 0) this.log.error({ submission: id, ruleErrors }, 'a rule broke down');
    const runId = randomUUID();
    if (report) await this.renderings.put(this.keys.report(runId, checked.run.lang), report);
    await this.checks.complete(job, runId, checked);
    this.log.info({ submission: id, file, verdict: checked.run.verdict, ...this.sandbox.memory }, 'checked');
  }
}
