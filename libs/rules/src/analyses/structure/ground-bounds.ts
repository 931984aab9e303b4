import { type Analysis, type Context, type NotChecked, type Outcome } from '@pipeaudit/audit/kit';
import { fromSi, type Pipe, text } from '@pipeaudit/design';
import { attemptOrDoubt } from '../unreadable';
import { allowedReaction, type Reaction } from './reaction';
import { given, KN_M2 } from './steps';
import { CLAY_ANGLE, HALF_RING } from './support';

/** A pipe with its blanks filled in. `trustedModulus`, in kN/m², is the designer's e′ where the tables give none. */
type Laid = Pipe & { trustedModulus?: number };

const WEAKEST = { bedding: 'sand', soil: 'other', trenchMethod: 'sheet-pile', compaction: 'I' } as const;
const STRONGEST = {
  bedding: 'gravel',
  soil: 'gravel',
  trenchMethod: 'open-cut',
  compaction: 'II',
  supportAngle: HALF_RING,
  paved: 'yes',
  snowDepth: 0,
} as const;

const BOUNDED = text(
  '基礎材料・現地盤・施工方法・締固め・支持角のいずれかが未記入のとう性管は、締め固めた砂又は礫の基礎とみなし、表の最も不利な条件でも適合すれば適合、最も有利な条件でも不適合であれば不適合としました。記入された支持角はそのまま用いました。',
  'A flexible pipe with a blank bedding, native soil, trench method, compaction or support angle is taken to lie in compacted sand or gravel. It passes if it does on the weakest ground of the tables, and fails if it does on the strongest. A stated support angle is used as it is.',
);
const TRUSTED = text(
  '表から反力係数を求められない管は、設計者の反力係数を、表の最大値を上限として用いました。',
  "Where the tables cannot give the reaction modulus, the designer's is used, up to the highest that they could give.",
);

function filled(c: Context, pipe: Pipe, ground: Partial<Pipe>): Laid {
  const keys = Object.keys(ground) as Exclude<keyof Pipe, 'source'>[];
  return { ...pipe, ...Object.fromEntries(keys.map((key) => [key, c.given(pipe, key) ?? ground[key]])) };
}

/** The pipe on the weakest ground that its blanks allow, and on the strongest. */
const boundsOf: Analysis<[Laid, Laid], Pipe> = (c, pipe) => {
  const supportAngle = c.read(CLAY_ANGLE).flexible;
  const [weakest, strongest] = [filled(c, pipe, { ...WEAKEST, supportAngle }), filled(c, pipe, STRONGEST)];
  const stated = attemptOrDoubt(c, () => c.use(allowedReaction, pipe))
    ? undefined
    : c.given(pipe, 'reactionModulus');
  if (stated === undefined) return [weakest, strongest];
  const trustedModulus = Math.min(fromSi(stated, 'kN/m2'), c.use(allowedReaction, strongest).value);
  return [
    { ...weakest, trustedModulus },
    { ...strongest, trustedModulus },
  ];
};

/** The e′ that a wall is calculated with. */
export function reactionOn(c: Context, pipe: Laid): Reaction {
  const value = pipe.trustedModulus;
  if (value === undefined) return c.use(allowedReaction, pipe);
  c.assume(TRUSTED, pipe, 'reactionModulus');
  const source = text('設計者の値', "the designer's");
  return { value, steps: () => [given(text('反力係数', 'Reaction modulus'), 'e′', value, KN_M2, source)] };
}

/**
 * Wraps a calculation of a flexible pipe. Where its ground is left blank, it is run on the weakest and the
 * strongest ground, and the answer stands if both agree.
 */
export function onAnyGround<T extends { comparison: Pick<Outcome, 'status'> }>(
  calculate: (c: Context, pipe: Pipe) => T,
): (c: Context, pipe: Pipe) => T {
  const bounded = (c: Context, pipe: Pipe, why: NotChecked): T => {
    if (!why.isForBlanks || !why.gaps.some(({ column: { key } }) => key in STRONGEST)) throw why;
    const [weakest, strongest] = c.use(boundsOf, pipe);
    const worst = calculate(c, weakest);
    const answer = worst.comparison.status === 'pass' ? worst : calculate(c, strongest);
    if (answer.comparison.status !== worst.comparison.status) throw why;
    c.assume(BOUNDED, pipe);
    return answer;
  };
  return (c, pipe) =>
    c.otherwise(
      () => calculate(c, pipe),
      (why) =>
        c.otherwise(
          () => bounded(c, pipe, why),
          (other) => {
            throw other.isForBlanks ? why : other;
          },
        ),
    );
}
