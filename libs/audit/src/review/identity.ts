import { findingKey } from '../findings/finding';
import { type Finding, type Question, STATUSES } from '../result';

/** What makes a finding the same one in another result. */
export type FindingIdentity = Pick<Finding, 'rule' | 'subjectType' | 'subject' | 'case'>;

/** What a review deals with: the checker's findings, its questions, and the findings that reviewers add. */
export const ITEM_KINDS = ['finding', 'question', 'own'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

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

/** What makes a question the same one in another result, in either language. Keys are stored, so this must not change. */
export function questionKey({ kind, disciplines, missing, rules, subjects }: Question): string {
  const input = missing.at(0);
  const about = {
    discipline: disciplines[0],
    unread: [input?.unread?.cell, input?.unread?.header],
    // In the other language, the column's name is followed by its translation in brackets.
    input: [input?.sheet, input?.column.split(' [')[0]],
    reason: [disciplines[0], rules[0], subjects.at(0)?.subjectType, subjects.at(0)?.subject],
  }[kind];
  return `question ${JSON.stringify([kind, about])}`;
}

export function ownKey({ id }: { id: string }): string {
  return `own ${id}`;
}

export function kindOfKey(key: string): ItemKind {
  return ITEM_KINDS.find((kind) => key.startsWith(kind)) ?? 'finding';
}

/** Gives each thing its key. Where several have the same one, the second and later ones get a count after it. */
export function distinctKeys<Thing>(
  things: readonly Thing[],
  keyOf: (thing: Thing) => string,
): Map<Thing, string> {
  const seen = new Map<string, number>();
  return new Map(
    things.map((thing) => {
      const key = keyOf(thing);
      const count = (seen.get(key) ?? 0) + 1;
      seen.set(key, count);
      return [thing, count === 1 ? key : `${key}#${count}`];
    }),
  );
}

/** The finding that a key names. Undefined for the key of a question or of a reviewer's own finding. */
export function identityOf(key: string): FindingIdentity | undefined {
  if (kindOfKey(key) !== 'finding') return undefined;
  const [rule, subjectType, subject, flowCase] = JSON.parse(key.replace(/#\d+$/, '')) as [
    string,
    Finding['subjectType'],
    string,
    string,
  ];
  return { rule, subjectType, subject, case: flowCase || undefined };
}
