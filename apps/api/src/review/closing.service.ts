import { Injectable } from '@nestjs/common';
import { awaitsDecision, DECISION_KINDS, PROGRESSES, type ReviewItem } from '@pipeaudit/audit';
import { listOf } from '@pipeaudit/audit/labels';
import { reviewOf } from '@pipeaudit/service';
import type { ReviewView } from '@pipeaudit/service/answers';
import { Archive, Reviews } from '@pipeaudit/store';
import { refusal } from '../http/refusal';
import { type RunQuery } from '../submissions/submission.dto';
import { ItemsService } from './items.service';
import { type SignOffBody, type StateBody } from './review.dto';

function tally<Key extends string>(keys: readonly Key[], values: (Key | undefined)[]): Record<Key, number> {
  return Object.fromEntries(
    keys.map((key) => [key, values.filter((value) => value === key).length]),
  ) as Record<Key, number>;
}

function listed(items: readonly ReviewItem[]): [ja: string, en: string] {
  const numbers = items.map(({ number }) => number);
  return [listOf(numbers, 'ja', 10), listOf(numbers, 'en', 10)];
}

/** Throws unless the review may close. Returns how many items are still to be fixed. */
function requireClosable(items: readonly ReviewItem[], isConditional: boolean): number {
  const undecided = items.filter(awaitsDecision);
  if (undecided.length > 0) {
    const [ja, en] = listed(undecided);
    throw refusal(
      'conflict',
      `未判断の不適合または確認事項があるため、審査を完了できません（No. ${ja}）。`,
      `It cannot be signed off while a failure or a question is undecided: No. ${en}.`,
    );
  }
  const toFix = items.filter(({ decision }) => decision?.kind === 'must-fix');
  if (toFix.length > 0 && !isConditional) {
    const [ja, en] = listed(toFix);
    throw refusal(
      'conflict',
      `「要修正」の指摘が残っています（No. ${ja}）。修正版を待つか、修正を条件として完了してください。`,
      `Some items must still be fixed: No. ${en}. Wait for the correction, or make the sign-off conditional on it.`,
    );
  }
  return toFix.length;
}

/** The state of a review, its assignee and its sign-off. */
@Injectable()
export class ClosingService {
  constructor(
    private readonly archive: Archive,
    private readonly reviews: Reviews,
    private readonly items: ItemsService,
  ) {}

  async get(id: string, query: RunQuery = {}): Promise<ReviewView> {
    const { submission, run, items, signOff } = await this.items.reviewed(id, { run: query.run });
    const undecided = items.filter(awaitsDecision);
    const questions = undecided.filter(({ kind }) => kind === 'question').length;
    return {
      runId: run.id,
      state: submission.review_state,
      assignee: submission.assignee,
      flagged: submission.flagged,
      signOff,
      undecided: { findings: undecided.length - questions, questions },
      decisions: tally(
        DECISION_KINDS,
        items.map(({ decision }) => decision?.kind),
      ),
      progress: tally(
        PROGRESSES,
        items.map(({ progress }) => progress),
      ),
    };
  }

  async move(id: string, { state, note, runId }: StateBody, by: string): Promise<ReviewView> {
    const { submission } = await this.items.latest(id, runId);
    await this.reviews.move(submission, state, by, note?.trim() || undefined);
    return this.get(id);
  }

  async assign(id: string, assignee: string | undefined, by: string): Promise<ReviewView> {
    const { submission } = await this.items.latest(id);
    await this.reviews.assign(submission, assignee?.trim() || null, by);
    return this.get(id);
  }

  async signOff(
    id: string,
    { conditional = false, note, runId }: SignOffBody,
    by: string,
  ): Promise<ReviewView> {
    const { submission, result, records } = await this.items.latest(id, runId);
    const stored = await this.archive.design(id);
    if (!stored || result.verdict === 'unreadable') {
      throw refusal(
        'conflict',
        '読み取れなかったファイルの審査は完了できません。',
        'A file that could not be read cannot be signed off.',
      );
    }
    await this.reviews.signOff(submission, by, (log) => ({
      count: requireClosable(
        reviewOf(result, { ...records, ...log, design: stored.design }).items,
        conditional,
      ),
      text: note?.trim() || undefined,
    }));
    return this.get(id);
  }
}
