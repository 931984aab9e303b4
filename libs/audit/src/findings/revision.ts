import { isDeepStrictEqual } from 'node:util';
import { oncePerPair } from '../packs/once-per-pair';
import { amend, type Amendment, amendmentsBetween, type Edition, type Pack } from '../packs/pack';
import { type Change, type Revision } from '../result';
import { type Evaluation, type Judgement, judgementOf } from './evaluate';

/** Two solutions of one network differ by less than this where an amendment has no effect. */
const NOISE = 1e-6;

function sameNumber(a: number | undefined, b: number | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  return Math.abs(a - b) <= NOISE * Math.max(1, Math.abs(a));
}

function same(a: Judgement, b: Judgement): boolean {
  return a.status === b.status && sameNumber(a.value, b.value) && sameNumber(a.limit, b.limit);
}

function changeOf(before: Judgement, after: Judgement): Change {
  if (same(before, after)) return 'unchanged';
  if (after.status === 'fail' && before.status !== 'fail') return 'newly-failing';
  if (before.status === 'fail' && after.status !== 'fail' && after.status !== 'not-checked')
    return 'newly-passing';
  return 'changed';
}

type Under = (edition: Edition) => Evaluation;

interface Variant {
  amendment: string;
  /** The standard with each entry that this amendment sets as it was before, even if a later one sets it again. */
  without: Edition;
  /** The baseline with only this amendment made. */
  alone: Edition;
}

/** Undefined for an amendment that changes no value, such as one that only confirms a number. */
function variantOf(amendment: Amendment, baseline: Pack, standard: Pack): Variant | undefined {
  const earlier = amend(standard.origin, standard.history.slice(0, standard.history.indexOf(amendment)));
  const undone = [...amendment.changes]
    .filter(([key, entry]) => !isDeepStrictEqual(entry?.value, earlier.get(key)?.value))
    .map(([key]) => [key, earlier.get(key) ?? null] as const);
  if (undone.length === 0) return undefined;
  return {
    amendment: amendment.id,
    without: amend(standard.edition, [{ changes: new Map(undone) }]),
    alone: amend(baseline.edition, [amendment]),
  };
}

/** Says how a finding differs between two packs, and which amendments did it. */
export class Comparer {
  static readonly of = oncePerPair((baseline, standard) => new Comparer(baseline, standard));
  private readonly variants: Variant[];
  /** Where the amendments come from several packs: the comparison that starts after the first of them. */
  private readonly later?: Comparer;

  private constructor(
    private readonly baseline: Pack,
    standard: Pack,
  ) {
    const between = amendmentsBetween(baseline, standard);
    this.variants = between.flatMap((amendment) => variantOf(amendment, baseline, standard) ?? []);
    const first = between.filter(({ pack }) => pack === between[0].pack);
    if (first.length === between.length) return;
    const history = [...baseline.history, ...first];
    this.later = new Comparer({ ...baseline, history, edition: amend(baseline.edition, first) }, standard);
  }

  compare(before: Evaluation, after: Evaluation, under: Under): Revision {
    const was = judgementOf(before);
    const change = changeOf(was, judgementOf(after));
    return {
      change,
      baselineStatus: was.status,
      baselineValue: was.value,
      baselineLimit: was.limit,
      amendments: change === 'unchanged' ? [] : this.causes(change, before, after, under),
    };
  }

  private causes(change: Change, before: Evaluation, after: Evaluation, under: Under): string[] {
    // A finding that a later pack turned is put down to that pack, even if an earlier one moved its numbers.
    const { later } = this;
    if (later && change !== 'changed' && !after.dependencies.holdsFor(later.baseline.edition)) {
      const midway = under(later.baseline.edition);
      const isLater = changeOf(judgementOf(midway), judgementOf(after)) === change;
      const causes = isLater ? later.causes(change, midway, after, under) : [];
      if (causes.length > 0) return causes;
    }
    const causes = this.moving(after, 'without', under);
    // If either of two amendments would cause the change, removing one has no effect. So each is also tried alone
    // on the baseline.
    return causes.length > 0 ? causes : this.moving(before, 'alone', under);
  }

  private moving(from: Evaluation, kind: 'without' | 'alone', under: Under): string[] {
    const amendments: string[] = [];
    for (const variant of this.variants) {
      const edition = variant[kind];
      if (!from.dependencies.holdsFor(edition) && !same(judgementOf(under(edition)), judgementOf(from)))
        amendments.push(variant.amendment);
    }
    return amendments;
  }
}
