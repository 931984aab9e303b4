import { Injectable } from '@nestjs/common';
import {
  acceptancesIn,
  type Finding,
  findingKey,
  isUnverified,
  listedOnce,
  STATUSES,
} from '@pipeaudit/audit';
import type { AcceptanceView, FindingView, OverviewView, Paged } from '@pipeaudit/service/answers';
import { Decisions, found, offsetOf } from '@pipeaudit/store';
import { type User } from '../access/gate';
import { pageOf } from '../http/paging';
import { refusal } from '../http/refusal';
import { DecisionsService, waiverReason } from '../review/decisions.service';
import { findingMatcher, prefixOf } from '../review/item-filter';
import { ItemsService, otherFindings } from '../review/items.service';
import { type AcceptanceBody, type FindingsQuery, type RunQuery } from './submission.dto';

/** The one open finding that an acceptance names. */
function findingNamed(findings: readonly Finding[], body: AcceptanceBody): Finding {
  const named = findings.filter(
    (one) =>
      one.rule === body.rule &&
      one.subject === body.subject &&
      one.case === body.case &&
      one.subjectType === (body.subjectType ?? one.subjectType),
  );
  found(named.at(0), '指摘', 'finding');
  const open = named
    .filter(({ status }) => status !== 'pass' && status !== 'not-applicable')
    .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
  if (open.length === 0)
    throw refusal('conflict', 'この項目は判断を必要としません。', 'That finding needs no accepting.');
  if (open.some(({ subjectType }) => subjectType !== open[0].subjectType)) {
    throw refusal(
      'invalid',
      '対象の種類（subjectType）を指定してください。',
      'Two findings have that subject. Give its subjectType.',
    );
  }
  return open[0];
}

/** A result's overview and findings, and its waivers under their earlier name, acceptances. */
@Injectable()
export class ReviewService {
  constructor(
    private readonly items: ItemsService,
    private readonly deciding: DecisionsService,
    private readonly decisions: Decisions,
  ) {}

  async overview(id: string, query: RunQuery): Promise<OverviewView> {
    const { result, run, acceptances, previous } = await this.items.reviewed(id, query);
    const long = {
      findings: undefined,
      hydraulics: undefined,
      layout: undefined,
      transients: undefined,
      calculations: undefined,
    };
    return {
      ...result,
      ...long,
      runId: run.id,
      counts: run.counts,
      families: [...new Set(listedOnce(result.findings).map(prefixOf))],
      acceptances,
      previous,
    };
  }

  async findings(id: string, query: FindingsQuery): Promise<Paged<FindingView>> {
    const reviewed = await this.items.reviewed(id, query);
    const { result, acceptances } = reviewed;
    const standing = acceptances.filter(({ withdrawn }) => !withdrawn);
    // Of a finding's acceptances, one in force is shown rather than a lapsed one: the map keeps the last entry.
    const ranked = [...standing, ...standing.filter(({ state }) => state === 'in-force')];
    const accepted = new Map(ranked.map((acceptance) => [findingKey(acceptance), acceptance]));
    const open = reviewed.items.filter((item) => item.isOpen && !isUnverified(item));
    const isMatch = findingMatcher(query);
    const matches = [...open, ...otherFindings({ ...reviewed, items: open })].filter(
      ({ finding }) => finding && isMatch(finding),
    );
    const items = matches
      .slice(offsetOf(query), offsetOf(query) + query.pageSize)
      .map(({ finding, number }) => ({
        ...finding!,
        number: number || undefined,
        title: result.rules[finding!.rule],
        acceptance: accepted.get(findingKey(finding!)),
      }));
    return pageOf(items, matches.length, query);
  }

  async accept(id: string, body: AcceptanceBody, user: User): Promise<AcceptanceView> {
    const by = (!user.signIn && body.by?.trim()) || user.name;
    const reason = waiverReason(body.reason);
    const { submission, result, items } = await this.items.latest(id, body.runId);
    const finding = findingNamed(result.findings, body);
    const key = findingKey(finding);
    const digest = (await this.deciding.digester(id))({ finding });
    const target = { key, digest, number: items.find((item) => item.key === key)?.number };
    const made = await this.decisions.decide(submission, [target], { kind: 'waived', reason, by });
    return { ...acceptancesIn(made)[0], state: 'in-force' };
  }

  withdraw(id: string, acceptanceId: string, by: string): Promise<void> {
    return this.deciding.withdraw(id, acceptanceId, by);
  }
}
