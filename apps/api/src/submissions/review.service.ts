import { Injectable } from '@nestjs/common';
import {
  acceptancesIn,
  type Finding,
  findingDigester,
  findingKey,
  listedOnce,
  STATUSES,
} from '@pipeaudit/audit';
import { type Design } from '@pipeaudit/design';
import { ReviewLoader, reviewOf } from '@pipeaudit/service';
import type { AcceptanceView, FindingView, OverviewView, Paged } from '@pipeaudit/service/answers';
import { Archive, Decisions, decodeDocument, found, offsetOf, searchable } from '@pipeaudit/store';
import { type User } from '../access/gate';
import { pageOf } from '../http/paging';
import { refusal } from '../http/refusal';
import { ResultsService } from './results.service';
import { type AcceptanceBody, type FindingsQuery, type RunQuery } from './submission.dto';

const prefixOf = ({ rule }: Finding): string => rule.split('.')[0];
const failuresFirst = (a: Finding, b: Finding): number =>
  STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status);

function matcher({
  status,
  family,
  rule,
  amendment,
  search,
  revised,
}: FindingsQuery): (finding: Finding) => boolean {
  const part = searchable(search).trim();
  return (finding) =>
    (!status || status.includes(finding.status)) &&
    (!family || prefixOf(finding) === family) &&
    (!rule || finding.rule === rule) &&
    (!amendment || finding.revision?.amendments.includes(amendment) === true) &&
    (!revised || (finding.revision?.change ?? 'unchanged') !== 'unchanged') &&
    (!part || searchable(finding.subject).includes(part));
}

/** A result as a reviewer works through it. */
@Injectable()
export class ReviewService {
  constructor(
    private readonly archive: Archive,
    private readonly decisions: Decisions,
    private readonly reviews: ReviewLoader,
    private readonly results: ResultsService,
  ) {}

  async overview(id: string, query: RunQuery): Promise<OverviewView> {
    const chosen = await this.results.choose(id, query);
    const result = await this.results.result(chosen);
    const { acceptances, previous } = reviewOf(
      result,
      await this.reviews.load(chosen.submission, chosen.run),
    );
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
      runId: chosen.run.id,
      counts: chosen.run.counts,
      families: [...new Set(listedOnce(result.findings).map(prefixOf))],
      acceptances,
      previous,
    };
  }

  async findings(id: string, query: FindingsQuery): Promise<Paged<FindingView>> {
    const chosen = await this.results.choose(id, query);
    const result = await this.results.result(chosen);
    const { acceptances } = reviewOf(result, {
      ...(await this.reviews.load(chosen.submission, chosen.run)),
      previous: undefined,
    });
    const standing = acceptances.filter(({ withdrawn }) => !withdrawn);
    // Of a finding's acceptances, one in force is shown rather than a lapsed one: the map keeps the last entry.
    const ranked = [...standing, ...standing.filter(({ state }) => state === 'in-force')];
    const accepted = new Map(ranked.map((acceptance) => [findingKey(acceptance), acceptance]));
    const matches = listedOnce(result.findings).filter(matcher(query)).sort(failuresFirst);
    const items = matches.slice(offsetOf(query), offsetOf(query) + query.pageSize).map((finding) => ({
      ...finding,
      title: result.rules[finding.rule],
      acceptance: accepted.get(findingKey(finding)),
    }));
    return pageOf(items, matches.length, query);
  }

  async accept(id: string, body: AcceptanceBody, user: User): Promise<AcceptanceView> {
    const by = (!user.signIn && body.by?.trim()) || user.name;
    const reason = body.reason.trim();
    if (!reason)
      throw refusal('invalid', '承認の理由を記入してください。', 'Give the reason for accepting it.');
    const chosen = await this.results.choose(id, {});
    if (body.runId && body.runId !== chosen.run.id) {
      throw refusal(
        'conflict',
        'この設計は再照査されました。最新の結果を確認してください。',
        'The design has been re-checked since. Read its new result first.',
      );
    }
    const named = (await this.results.result(chosen)).findings.filter(
      (one) =>
        one.rule === body.rule &&
        one.subject === body.subject &&
        one.case === body.case &&
        one.subjectType === (body.subjectType ?? one.subjectType),
    );
    found(named.at(0), '指摘', 'finding');
    const open = named
      .filter(({ status }) => status !== 'pass' && status !== 'not-applicable')
      .sort(failuresFirst);
    if (open.length === 0)
      throw refusal('conflict', 'この項目は承認を必要としません。', 'That finding needs no accepting.');
    if (open.some(({ subjectType }) => subjectType !== open[0].subjectType)) {
      throw refusal(
        'invalid',
        '対象の種類（subjectType）を指定してください。',
        'Two findings have that subject. Give its subjectType.',
      );
    }
    const { design } = found(await this.archive.design(id), '設計', 'design');
    const target = {
      key: findingKey(open[0]),
      digest: findingDigester(decodeDocument<Design>(design))(open[0]),
    };
    const made = await this.decisions.decide(chosen.submission, [target], { kind: 'waived', reason, by });
    return { ...acceptancesIn(made)[0], state: 'in-force' };
  }

  async withdraw(id: string, acceptanceId: string, by: string): Promise<void> {
    const { design_id } = await this.archive.submission(id);
    await this.decisions.withdraw(design_id, acceptanceId, by, () => undefined);
  }
}
