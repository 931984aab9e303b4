import { amend, amendmentsBetween, type Edition, type Pack } from '../packs/pack';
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
  /** The standard with this amendment taken back. */
  without: Edition;
  /** The baseline with only this amendment made. */
  alone: Edition;
}

/** Says how a finding differs between two packs, and which amendments did it. */
export class Comparer {
  private static readonly known = new WeakMap<Pack, WeakMap<Pack, Comparer>>();
  private readonly variants: Variant[];

  private constructor(baseline: Pack, standard: Pack) {
    this.variants = amendmentsBetween(baseline, standard)
      .filter(({ changes }) => changes.size > 0)
      .map((amendment) => ({
        amendment: amendment.id,
        without: amend(
          standard.origin,
          standard.history.filter((other) => other !== amendment),
        ),
        alone: amend(baseline.edition, [amendment]),
      }));
  }

  static of(baseline: Pack, standard: Pack): Comparer {
    const byBaseline = Comparer.known.get(standard) ?? new WeakMap<Pack, Comparer>();
    const comparer = byBaseline.get(baseline) ?? new Comparer(baseline, standard);
    Comparer.known.set(standard, byBaseline.set(baseline, comparer));
    return comparer;
  }

  compare(before: Evaluation, after: Evaluation, under: Under): Revision {
    const was = judgementOf(before);
    const change = changeOf(was, judgementOf(after));
    let amendments = change === 'unchanged' ? [] : this.moving(after, 'without', under);
    // If either of two amendments would cause the change, removing one has no effect. So each is also tried alone
    // on the baseline.
    if (change !== 'unchanged' && amendments.length === 0) amendments = this.moving(before, 'alone', under);
    return {
      change,
      baselineStatus: was.status,
      baselineValue: was.value,
      baselineLimit: was.limit,
      amendments,
    };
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
