import { createHash } from 'node:crypto';
import { type Design } from '@pipeaudit/design';
import { type Acceptance, findingDigester } from './acceptance';
import { identityOf } from './identity';
import { type Numbered } from './numbers';

/** `settled` is for what the checker cannot verify: an answer to a question, or a fix that only a reviewer saw. */
export const DECISION_KINDS = ['must-fix', 'waived', 'not-a-fault', 'settled'] as const;
export type DecisionKind = (typeof DECISION_KINDS)[number];

/** What a reviewer decided about a finding or a question. It changes neither the finding nor the verdict. */
export interface Decision {
  id: string;
  key: string;
  kind: DecisionKind;
  /** A digest of what the reviewer decided on. */
  digest: string;
  /** Empty where the kind needs none. */
  reason: string;
  by: string;
  /** An ISO 8601 time. */
  at: string;
  withdrawn?: { by: string; at: string };
}

function sha256(behind: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(behind)).digest('hex');
}

/** Digests what lies behind an item. Digests are stored, so this recipe must not change. */
export function itemDigester(
  design: Design | undefined,
): (item: Omit<Numbered, 'number' | 'key'> & { progress?: string }) => string {
  const digestOf = design && findingDigester(design);
  return ({ finding, question, progress }) => {
    // Its cells are those of an earlier workbook, and a decision on what they held does not cover their loss.
    if (finding && progress === 'unverified')
      return sha256([progress, finding.status, finding.value, finding.limit]);
    if (finding) return digestOf?.(finding) ?? '';
    if (!question) return '';
    const behind = [
      question.rules.toSorted(),
      question.subjects.map(({ subject }) => subject).sort(),
      question.count,
    ];
    return sha256(behind);
  };
}

/**
 * Which of one item's decisions hold for it as it now is. A decision that lets it stand lapses when the values behind
 * it change; "must fix" holds until it is fixed. The last one governs, and all of them are withdrawn together.
 */
export function inForce(decisions: readonly Decision[], digest: string): Decision[] {
  return decisions.filter((one) => !one.withdrawn && (one.kind === 'must-fix' || one.digest === digest));
}

/** The waivers of the checker's findings, in the shape of the acceptances that they replace. */
export function acceptancesIn(
  decisions: readonly Decision[],
): (Acceptance & Pick<Decision, 'id' | 'withdrawn'>)[] {
  return decisions.flatMap(({ key, kind, ...rest }) => {
    const identity = kind === 'waived' && identityOf(key);
    return identity ? [{ ...identity, ...rest }] : [];
  });
}

export function groupedByKey<Keyed extends { key: string }>(all: readonly Keyed[]): Map<string, Keyed[]> {
  const groups = new Map<string, Keyed[]>();
  for (const one of all) if (!groups.get(one.key)?.push(one)) groups.set(one.key, [one]);
  return groups;
}
