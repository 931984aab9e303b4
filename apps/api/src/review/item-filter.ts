import { awaitsDecision, type Finding, type ReviewItem } from '@pipeaudit/audit';
import { searchable } from '@pipeaudit/store';
import { type FindingsQuery } from '../submissions/submission.dto';
import { type ItemsQuery } from './review.dto';

export const prefixOf = ({ rule }: Pick<Finding, 'rule'>): string => rule.split('.')[0];

/** A number as people type it: "no.3", "ｑ１" and "問1" too. */
export function normalNumber(typed: string): string {
  return typed
    .normalize('NFKC')
    .trim()
    .toUpperCase()
    .replace(/^NO\.?\s*/, '')
    .replace(/^問/, 'Q');
}

export function findingMatcher(query: FindingsQuery): (finding: Finding) => boolean {
  const { status, family, rule, amendment, search, revised } = query;
  const part = searchable(search).trim();
  return (finding) =>
    (!status || status.includes(finding.status)) &&
    (!family || prefixOf(finding) === family) &&
    (!rule || finding.rule === rule) &&
    (!amendment || finding.revision?.amendments.includes(amendment) === true) &&
    (!revised || (finding.revision?.change ?? 'unchanged') !== 'unchanged') &&
    (!part || searchable(finding.subject).includes(part));
}

function hasDecision(item: ReviewItem, wanted: ItemsQuery['decision']): boolean {
  if (wanted === 'awaited') return awaitsDecision(item);
  if (wanted === 'none') return item.isOpen && !item.decision;
  return !wanted || item.decision?.kind === wanted;
}

export function itemMatcher(query: ItemsQuery): (item: ReviewItem) => boolean {
  const { kind, decision, progress, status, family, rule, amendment, revised, search } = query;
  const matchesFinding = findingMatcher(query);
  const part = searchable(search).trim();
  const matchesOther = ({ own, question }: ReviewItem): boolean => {
    const subjects = question?.subjects.map(({ subject }) => subject) ?? [own?.subject];
    return (
      !(status ?? family ?? rule ?? amendment ?? (revised || undefined)) &&
      searchable(...subjects).includes(part)
    );
  };
  return (item) =>
    (!kind || kind.includes(item.kind)) &&
    (!progress || item.progress === progress) &&
    hasDecision(item, decision) &&
    (item.finding ? matchesFinding(item.finding) : matchesOther(item));
}
