import { Injectable } from '@nestjs/common';
import { type Candidate, Packs, Rechecks } from '@pipeaudit/store';
import { FromRuntime } from './runtime';
import { claimedId, Standards, type Versions } from './standards';

type RecheckCause =
  { trigger: 'schedule' | 'make-up'; scheduled_for: Date } | { trigger: 'request'; created_by: string };

/** Decides which designs a re-check or a preview takes, and starts it. Both methods return its id. */
@Injectable()
export class RecheckPlanner {
  constructor(
    private readonly packs: Packs,
    private readonly rechecks: Rechecks,
    @FromRuntime('versions') private readonly versions: Versions,
  ) {}

  /** Takes each design whose stamp differs from its last run's, and each unreadable file of another reader. */
  async recheck(cause: RecheckCause): Promise<string> {
    const standards = Standards.of(await this.packs.state());
    return this.rechecks.start(cause, (design) =>
      design.verdict === 'unreadable'
        ? design.reader_version !== this.versions.reader
        : this.stampOf(design, standards) !== design.stamp,
    );
  }

  /** Takes each design whose stamp would change if this pack were adopted. */
  async preview(packText: string, by: string): Promise<string> {
    const state = await this.packs.state();
    const [previewed, current] = [Standards.previewing(state, packText), Standards.of(state)];
    return this.rechecks.start(
      { trigger: 'preview', pack_id: claimedId(packText), pack_text: packText, created_by: by },
      (design) =>
        design.verdict !== 'unreadable' && this.stampOf(design, previewed) !== this.stampOf(design, current),
    );
  }

  private stampOf(design: Candidate, standards: Standards): string {
    return standards.stampOf(standards.targetOf(design), this.versions);
  }
}
