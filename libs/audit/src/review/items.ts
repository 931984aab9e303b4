import { type Design } from '@pipeaudit/design';
import { findingKey } from '../findings/finding';
import { type Result } from '../result';
import { type Decision, groupedByKey, inForce, itemDigester } from './decision';
import { type Followed } from './follow';
import { byKey, identityOf, type ItemKind, kindOfKey } from './identity';
import { isDeficiency, type Numbered, numberFindings, numbersOf, type OwnFinding } from './numbers';

export const REVIEW_STATES = ['open', 'sent', 'answered', 'signed-off'] as const;
export type ReviewState = (typeof REVIEW_STATES)[number];

/** `answered`: it is still open, and the consultant has replied. `unverified`: it is no longer raised, but was not seen to be fixed. */
export const PROGRESSES = ['new', 'still-open', 'answered', 'unverified', 'fixed'] as const;
export type Progress = (typeof PROGRESSES)[number];

/** A reviewer's comment, which stays in the office, or the consultant's reply. */
export interface Note {
  id: string;
  key: string;
  kind: 'comment' | 'reply';
  text: string;
  /** For a reply, the person who took it in. */
  by: string;
  /** An ISO 8601 time. */
  at: string;
  /** The returned file that a reply was read from. */
  file?: string;
}

/** A numbered finding or question, with all that its review has added. */
export interface ReviewItem extends Numbered {
  kind: ItemKind;
  /**
   * False once an earlier result's item is dealt with. Its `finding` is then this result's, or else the earlier one's.
   * One that is `unverified` stays open, as it was last raised.
   */
  isOpen: boolean;
  /** The decision in force. */
  decision?: Decision;
  /** When none is in force: the last one, which was made on other values. */
  lapsed?: Decision;
  comments: Note[];
  replies: Note[];
  /** Absent until there is a reply or a resubmission. */
  progress?: Progress;
}

/** Whether it is open only because no result has shown it fixed. Its cells may be those of an earlier workbook. */
export function isUnverified({ progress }: Pick<ReviewItem, 'progress'>): boolean {
  return progress === 'unverified';
}

/** What has been recorded about a design. Every list has the oldest first. */
export interface ReviewLog {
  /** The keys that have been numbered. */
  numbered: readonly string[];
  decisions: readonly Decision[];
  notes: readonly Note[];
  own: readonly OwnFinding[];
  /** When the result was made. What was decided or answered before then was open in an earlier result. */
  checkedAt?: string;
}

/** What was raised before and is not in this result, in the order of its numbers. */
function earlierItems(
  result: Result,
  log: ReviewLog,
  open: readonly Numbered[],
  before: ReadonlyMap<string, Numbered>,
  unverified: Followed['unverified'] | undefined,
): (Numbered & { progress: Progress })[] {
  const stillOpen = new Set(open.map(({ key }) => key));
  const gone = [...numbersOf(log.numbered)].filter(([key]) => !stillOpen.has(key));
  if (gone.length === 0) return [];
  const findings = byKey(result.findings);
  const { checkedAt = '' } = log;
  const handled = new Set(
    [...log.decisions, ...log.notes].filter(({ at }) => at < checkedAt).map(({ key }) => key),
  );
  return gone.flatMap(([key, number]): (Numbered & { progress: Progress })[] => {
    const earlier = before.get(key);
    if (unverified?.has(key)) return [{ ...earlier, key, number, progress: 'unverified' }];
    const identity = identityOf(key);
    const now = identity && findings.get(findingKey(identity));
    if (!earlier && !(now && handled.has(key))) return [];
    const progress =
      now?.status === 'not-checked' ? 'unverified' : now && isDeficiency(now) ? 'still-open' : 'fixed';
    return [{ ...earlier, key, number, finding: now ?? earlier?.finding, progress }];
  });
}

/** Everything that a review deals with: what is raised, in the order of `numberFindings`, what is not verified, then the rest. */
export function reviewItems(
  result: Result,
  log: ReviewLog,
  design?: Design,
  previous?: Followed,
): ReviewItem[] {
  const open = numberFindings(result, log.numbered, log.own);
  const before = new Map(previous?.raised.map((one) => [one.key, one]));
  const [decisions, notes] = [groupedByKey(log.decisions), groupedByKey(log.notes)];
  const digestOf = itemDigester(decisions.size > 0 ? design : undefined);
  const withNotes = (item: Numbered): Omit<ReviewItem, 'isOpen'> => ({
    ...item,
    kind: kindOfKey(item.key),
    comments: notes.get(item.key)?.filter(({ kind }) => kind === 'comment') ?? [],
    replies: notes.get(item.key)?.filter(({ kind }) => kind === 'reply') ?? [],
  });
  const progressOf = (
    { key, own, replies }: Omit<ReviewItem, 'isOpen'>,
    decision?: Decision,
  ): Progress | undefined => {
    if (decision?.kind === 'settled') return undefined;
    if (replies.length > 0) return 'answered';
    if (!previous) return undefined;
    if (own) return own.at < (log.checkedAt ?? '') ? 'still-open' : 'new';
    return before.has(key) ? 'still-open' : 'new';
  };
  const asOpen = (numbered: Numbered & { progress?: Progress }): ReviewItem => {
    const item = withNotes(numbered);
    const made = decisions.get(item.key);
    const decision = made && inForce(made, digestOf(item)).at(-1);
    const lapsed = decision ? undefined : made?.findLast(({ withdrawn }) => !withdrawn);
    return { ...item, isOpen: true, decision, lapsed, progress: item.progress ?? progressOf(item, decision) };
  };
  const earlier = earlierItems(result, log, open, before, previous?.unverified);
  return [
    ...[...open, ...earlier.filter(isUnverified)].map(asOpen),
    ...earlier.filter((item) => !isUnverified(item)).map((item) => ({ ...withNotes(item), isOpen: false })),
  ];
}

/** Whether it stops a sign-off: an undecided failure, question or own finding. An advisory needs no decision. */
export function awaitsDecision({ isOpen, decision, finding }: ReviewItem): boolean {
  return isOpen && !decision && finding?.status !== 'advisory';
}

/** Whether the consultant must still act on it: it is open, and no reviewer has let it stand. */
export function isOutstanding({ isOpen, decision }: ReviewItem): boolean {
  return isOpen && (!decision || decision.kind === 'must-fix');
}
