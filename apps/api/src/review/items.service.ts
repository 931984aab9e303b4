import { Injectable } from '@nestjs/common';
import {
  findingKey,
  identityOf,
  isUnverified,
  kindOfKey,
  listedOnce,
  numbersOf,
  type Result,
  type ReviewItem,
  STATUSES,
} from '@pipeaudit/audit';
import { ITEM_LABELS } from '@pipeaudit/audit/labels';
import { RULES } from '@pipeaudit/rules';
import { type JudgedReview, ReviewLoader, reviewOf, type ReviewRecords } from '@pipeaudit/service';
import type { ItemInListView, ItemView, Paged } from '@pipeaudit/service/answers';
import { found, offsetOf, recheckedSince } from '@pipeaudit/store';
import { pageOf } from '../http/paging';
import { refusal } from '../http/refusal';
import { type ChosenRun, ResultsService } from '../submissions/results.service';
import { type RunQuery } from '../submissions/submission.dto';
import { itemMatcher, normalNumber } from './item-filter';
import { type ItemsQuery } from './review.dto';

/** A result with its review. */
export interface Reviewed extends ChosenRun, JudgedReview {
  result: Result;
  records: ReviewRecords;
}

function titleOf({ key, finding, question, own }: ReviewItem, { rules, lang }: Result): string {
  const rule = (finding ?? identityOf(key))?.rule;
  if (rule !== undefined) return rules[rule] ?? RULES.find(({ id }) => id === rule)?.title[lang] ?? rule;
  return own?.message ?? question?.text ?? ITEM_LABELS.question[lang];
}

function itemView(item: ReviewItem, result: Result): ItemView {
  return { ...item, number: item.number || undefined, title: titleOf(item, result) };
}

/** What is not under review, in the shape of what is. */
function plainItem(key: string, number = ''): ReviewItem {
  return { key, number, kind: kindOfKey(key), isOpen: false, comments: [], replies: [] };
}

/** The findings that are not among the items: passes, and those that were not checked or do not apply. */
export function otherFindings({ result, items, records, acceptances }: Reviewed): ReviewItem[] {
  const [listed, numbers] = [new Set(items.map(({ finding }) => finding)), numbersOf(records.numbered)];
  // The acceptances route can also waive a single finding that was not checked.
  const inForce = new Set(
    acceptances.filter(({ state, withdrawn }) => state === 'in-force' && !withdrawn).map(({ id }) => id),
  );
  const waivers = new Map(records.decisions.filter(({ id }) => inForce.has(id)).map((one) => [one.key, one]));
  return listedOnce(result.findings)
    .filter((finding) => !listed.has(finding))
    .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status))
    .map((finding) => {
      const key = findingKey(finding);
      return { ...plainItem(key, numbers.get(key)), finding, decision: waivers.get(key) };
    });
}

/** Reads a result's findings and questions, each with its number and its review. */
@Injectable()
export class ItemsService {
  constructor(
    private readonly results: ResultsService,
    private readonly loader: ReviewLoader,
  ) {}

  async reviewed(id: string, query: RunQuery): Promise<Reviewed> {
    const chosen = await this.results.choose(id, query);
    const result = await this.results.result(chosen);
    const records = await this.loader.load(chosen.submission, chosen.run);
    return { ...chosen, result, records, ...reviewOf(result, records) };
  }

  /** The latest result, for a change to its review. `runId` is the run that the reviewer saw. */
  async latest(id: string, runId?: string): Promise<Reviewed> {
    const reviewed = await this.reviewed(id, {});
    if (runId && runId !== reviewed.run.id) throw recheckedSince();
    return reviewed;
  }

  /** Passes stay out of the way until a status or the revision is asked for. */
  async list(id: string, query: ItemsQuery): Promise<Paged<ItemView>> {
    const reviewed = await this.reviewed(id, query);
    const others = query.status || query.revised || query.amendment ? otherFindings(reviewed) : [];
    const isMatch = itemMatcher(query);
    const items = reviewed.items.filter(isMatch);
    // One that is not verified may also be in this result, as a pass or as not checked.
    const unverified = new Set(items.filter(isUnverified).map(({ key }) => key));
    const matches = [...items, ...others.filter((one) => isMatch(one) && !unverified.has(one.key))];
    const page = matches.slice(offsetOf(query), offsetOf(query) + query.pageSize);
    return pageOf(
      page.map((item) => itemView(item, reviewed.result)),
      matches.length,
      query,
    );
  }

  /** Every number that the design has ever given leads somewhere, even if its finding went long ago. */
  async one(id: string, typed: string, query: RunQuery): Promise<ItemInListView> {
    const reviewed = await this.reviewed(id, query);
    const { items, result, records } = reviewed;
    const number = normalNumber(typed);
    const at = items.findIndex((item) => item.number === number);
    if (at >= 0)
      return { ...itemView(items[at], result), before: items[at - 1]?.number, after: items[at + 1]?.number };
    const [key] = found(
      [...numbersOf(records.numbered)].find(([, given]) => given === number),
      '番号の指摘',
      'number',
    );
    const notes = records.notes.filter((note) => note.key === key);
    const item = {
      ...plainItem(key, number),
      finding: result.findings.find((finding) => findingKey(finding) === key),
      comments: notes.filter(({ kind }) => kind === 'comment'),
      replies: notes.filter(({ kind }) => kind === 'reply'),
    };
    return itemView(item, result);
  }

  /** The items with these numbers, each once. An unknown number refuses them all. */
  named({ items }: Reviewed, numbers: readonly string[]): ReviewItem[] {
    const byNumber = new Map(items.map((item) => [item.number, item]));
    return [...new Set(numbers.map(normalNumber))].map((number) => {
      const item = byNumber.get(number);
      if (item) return item;
      throw refusal(
        'unknown',
        `この照査結果に No. ${number} の指摘はありません。`,
        `This result has no No. ${number}.`,
      );
    });
  }
}
