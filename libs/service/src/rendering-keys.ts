import { Injectable } from '@nestjs/common';
import { type Lang } from '@pipeaudit/design';
import { sha256 } from '@pipeaudit/store';
import { type ReviewRecords } from './review';
import { FromRuntime } from './runtime';
import type { Versions } from './standards';

/** The keys of stored renderings. A key covers all that its rendering depends on, so a stale one is never found. */
@Injectable()
export class RenderingKeys {
  constructor(@FromRuntime('versions') private readonly versions: Versions) {}

  result(runId: string, lang: Lang): string {
    return this.keyOf('result', runId, lang);
  }

  /** With no `review`, it is the key of a report that is drawn before anyone has seen the design. */
  report(runId: string, lang: Lang, review?: ReviewRecords): string {
    const {
      decisions = [],
      notes = [],
      own = [],
      earlier = [],
      signOff,
      firstNumbered = runId,
    } = review ?? {};
    // A run's numbers never change once they are given, so it is enough to know whether they start with this run.
    const shown = [decisions, notes, own, earlier.map((one) => one.runId), signOff, firstNumbered === runId];
    return this.keyOf('report', runId, lang, shown);
  }

  marked(runId: string, lang: Lang, review: ReviewRecords): string {
    return this.keyOf('marked', this.report(runId, lang, review));
  }

  cells(submissionId: string, at: string): string {
    return this.keyOf('cells', submissionId, at);
  }

  reading(runId: string): string {
    return this.keyOf('reading', runId);
  }

  batchReport(batchId: string, name: string, lang: Lang, linesDigest: string | null): string {
    return this.keyOf('batch', batchId, name, lang, linesDigest);
  }

  private keyOf(...parts: unknown[]): string {
    return sha256(JSON.stringify([this.versions, parts]));
  }
}
