import { type Finding, listedOnce } from '@pipeaudit/audit';
import { groupBy } from './group';

export function isDeficiency({ status }: Pick<Finding, 'status'>): boolean {
  return status === 'fail' || status === 'advisory';
}

/** How far the value is from its limit, from 0 to 1. A failed requirement that has no number counts as 1. */
function shortfall({ value, limit }: Finding): number {
  if (value === undefined || limit === undefined) return 1;
  return Math.min(1, Math.abs(value - limit) / Math.max(Math.abs(value), Math.abs(limit))) || 0;
}

function rank(finding: Finding): number {
  return (finding.status === 'fail' ? 0 : 2) + (finding.inheritedFrom === undefined ? 0 : 1);
}

/**
 * Failures, then advisories; of each, causes before the numbers that only inherit their error. Within those
 * the rule that is missed by most comes first, and its findings stay together.
 */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  const sorted = listedOnce(findings)
    .filter(isDeficiency)
    .sort((a, b) => rank(a) - rank(b) || shortfall(b) - shortfall(a));
  return groupBy(sorted, (finding) => `${rank(finding)} ${finding.rule}`).flat();
}
