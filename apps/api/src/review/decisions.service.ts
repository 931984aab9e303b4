import { Injectable } from '@nestjs/common';
import { isUnverified, itemDigester, numbersOf, ownKey, type ReviewItem } from '@pipeaudit/audit';
import { type Design } from '@pipeaudit/design';
import type { DecisionView, ItemInListView, NoteView } from '@pipeaudit/service/answers';
import {
  Archive,
  Decisions,
  decodeDocument,
  Notes,
  Numberings,
  OwnFindings,
  type OwnWords,
} from '@pipeaudit/store';
import { refusal } from '../http/refusal';
import { ItemsService } from './items.service';
import { type CommentBody, type DecisionBody, type OwnFindingBody } from './review.dto';

function required(words: string | undefined, ja: string, en: string): string {
  const trimmed = words?.trim();
  if (!trimmed) throw refusal('invalid', ja, en);
  return trimmed;
}

export function waiverReason(reason: string | undefined): string {
  return required(reason, '修正不要とする理由を記入してください。', 'Give the reason for waiving it.');
}

function ownWords({ message, subject, cell, clause, remedy }: OwnFindingBody): OwnWords {
  const optional = Object.entries({ subject, cell, clause, remedy }).map(([name, words]) => [
    name,
    words?.trim() || undefined,
  ]);
  return {
    ...(Object.fromEntries(optional) as Partial<OwnWords>),
    message: required(message, '指摘の内容を記入してください。', 'Say what is wrong.'),
  };
}

function requireDecidable(item: ReviewItem, body: DecisionBody): void {
  const { number, isOpen, kind } = item;
  if (!isOpen) {
    throw refusal(
      'conflict',
      `No. ${number} は現在の結果では指摘されていないため、判断は不要です。`,
      `No. ${number} is no longer open, so it needs no decision.`,
    );
  }
  if (body.kind === 'settled' && kind === 'finding' && !isUnverified(item)) {
    throw refusal(
      'invalid',
      `No. ${number} が直ったかどうかは、修正版の照査で確認します。修正版を再提出してください。`,
      `Only a check of the corrected workbook can show that No. ${number} is fixed. Resubmit the design.`,
    );
  }
}

/** What a reviewer does with findings: decides, comments, and adds their own. */
@Injectable()
export class DecisionsService {
  constructor(
    private readonly archive: Archive,
    private readonly decisions: Decisions,
    private readonly notes: Notes,
    private readonly numberings: Numberings,
    private readonly ownFindings: OwnFindings,
    private readonly items: ItemsService,
  ) {}

  async digester(id: string): Promise<ReturnType<typeof itemDigester>> {
    const stored = await this.archive.design(id);
    return itemDigester(stored && decodeDocument<Design>(stored.design));
  }

  async decide(id: string, body: DecisionBody, by: string): Promise<DecisionView[]> {
    const reason = body.kind === 'waived' ? waiverReason(body.reason) : (body.reason?.trim() ?? '');
    const reviewed = await this.items.latest(id, body.runId);
    const items = this.items.named(reviewed, body.numbers);
    for (const item of items) requireDecidable(item, body);
    const digestOf = await this.digester(id);
    const targets = items.map((item) => ({ key: item.key, number: item.number, digest: digestOf(item) }));
    return this.decisions.decide(
      reviewed.submission,
      targets,
      { kind: body.kind, reason, by },
      body.replaces,
    );
  }

  async withdraw(id: string, decisionId: string, by: string): Promise<void> {
    const { design_id, run_id } = await this.archive.submission(id);
    const items = run_id ? (await this.items.latest(id)).items : [];
    const digestOf = await this.digester(id);
    await this.decisions.withdraw(design_id, decisionId, by, (key) => {
      const item = items.find((one) => one.key === key && one.isOpen);
      return item && digestOf(item);
    });
  }

  async comment(id: string, body: CommentBody, by: string): Promise<NoteView[]> {
    const text = required(body.text, 'コメントを記入してください。', 'Write the comment.');
    const reviewed = await this.items.latest(id);
    const keys = this.items.named(reviewed, body.numbers).map(({ key }) => key);
    return this.notes.comment(reviewed.submission.design_id, keys, text, by);
  }

  async add(id: string, body: OwnFindingBody, by: string): Promise<ItemInListView> {
    const words = ownWords(body);
    const { submission } = await this.items.latest(id, body.runId);
    return this.itemOf(id, submission.design_id, await this.ownFindings.add(submission, words, by));
  }

  async edit(id: string, ownId: string, body: OwnFindingBody, by: string): Promise<ItemInListView> {
    const words = ownWords(body);
    const { submission } = await this.items.latest(id, body.runId);
    await this.ownFindings.edit(submission, ownId, words, by);
    return this.itemOf(id, submission.design_id, ownKey({ id: ownId }));
  }

  private async itemOf(id: string, designId: string, key: string): Promise<ItemInListView> {
    return this.items.one(id, numbersOf((await this.numberings.of(designId)).keys).get(key)!, {});
  }
}
