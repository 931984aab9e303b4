import { findingKey } from '../findings/finding';
import { type Finding, STATUSES } from '../result';

/** What makes a finding the same one in another result. */
export type FindingIdentity = Pick<Finding, 'rule' | 'subjectType' | 'subject' | 'case'>;

/** Findings by their key. Where a repeated id gives two the same key, the worse stands for both. */
export function byKey(findings: readonly Finding[]): Map<string, Finding> {
  const index = new Map<string, Finding>();
  for (const finding of findings) {
    const key = findingKey(finding);
    const other = index.get(key);
    if (!other || STATUSES.indexOf(finding.status) < STATUSES.indexOf(other.status)) index.set(key, finding);
  }
  return index;
}
