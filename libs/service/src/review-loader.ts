import { Injectable } from '@nestjs/common';
import { numberFindings } from '@pipeaudit/audit';
import {
  Archive,
  Decisions,
  decodeResult,
  Notes,
  Numberings,
  OwnFindings,
  Reviews,
  type Row,
} from '@pipeaudit/store';
import { type ReviewRecords } from './review';

@Injectable()
export class ReviewLoader {
  constructor(
    private readonly archive: Archive,
    private readonly decisions: Decisions,
    private readonly notes: Notes,
    private readonly numberings: Numberings,
    private readonly ownFindings: OwnFindings,
    private readonly reviews: Reviews,
  ) {}

  async load(submission: Row<'submissions'>, run: Row<'runs'>): Promise<ReviewRecords> {
    const { id, design_id: designId } = submission;
    const earlier = await this.earlier(submission);
    const [decisions, notes, own] = [
      await this.decisions.of(designId),
      await this.notes.of(designId),
      await this.ownFindings.of(designId),
    ];
    return {
      ...(await this.numbered(designId, [
        ...earlier.map(({ runId, result }) => ({ id: runId, result })),
        run,
      ])),
      designId,
      decisions,
      notes,
      own,
      checkedAt: run.created_at.toISOString(),
      signOff: await this.signOff(submission),
      design:
        decisions.length > 0 || earlier.length > 0 ? (await this.archive.design(id))?.design : undefined,
      earlier,
    };
  }

  private async earlier(submission: Row<'submissions'>): Promise<ReviewRecords['earlier']> {
    const before = await this.archive.previous(submission);
    if (!before?.run_id) return [];
    const { id, file_name: file, run_id: runId } = before;
    const [{ result }, stored] = [await this.archive.run(runId), await this.archive.design(id)];
    return [...(await this.earlier(before)), { id, file, runId, result, design: stored?.design }];
  }

  /** A run is numbered when it is first shown, so a nightly re-check need not open the results that it copies. */
  private async numbered(
    designId: string,
    shown: { id: string; result: Uint8Array }[],
  ): Promise<Pick<ReviewRecords, 'numbered' | 'firstNumbered'>> {
    let numbering = await this.numberings.of(designId);
    for (const { id, result } of shown) {
      if (numbering.runs.includes(id)) continue;
      const keys = numberFindings(decodeResult(result)).map(({ key }) => key);
      numbering = await this.numberings.extend(designId, { keys, runs: [id] });
    }
    return { numbered: numbering.keys, firstNumbered: numbering.runs[0] };
  }

  private async signOff({
    design_id,
    review_state,
    superseded,
    flagged,
  }: Row<'submissions'>): Promise<ReviewRecords['signOff']> {
    if (review_state !== 'signed-off' || superseded || flagged) return undefined;
    const events = await this.reviews.events(design_id);
    const signed = events.findLast(
      ({ detail, created_by }) => detail.to === 'signed-off' && created_by !== null,
    );
    return (
      signed && { by: signed.created_by!, at: signed.created_at.toISOString(), note: signed.detail.text }
    );
  }
}
