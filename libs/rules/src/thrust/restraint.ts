import { type Context, num, roundUp, type Rule } from '@pipeaudit/audit/kit';
import { type Text, text } from '@pipeaudit/design';
import { outerDiameterOf } from '../analyses/dimensions';
import { type Fitting } from '../analyses/fittings';
import { sentences } from '../analyses/outcomes/judge';
import { proved } from '../analyses/outcomes/remedy';
import { assess, type Assessment } from '../analyses/thrust/balance';
import { coverAt } from '../analyses/thrust/body';
import { OVERTURNING } from '../analyses/thrust/overturning';
import { SETTLEMENT } from '../analyses/thrust/settlement';
import { frictionAlong, SLIDING } from '../analyses/thrust/sliding';
import { UPLIFT } from '../analyses/thrust/uplift';
import { type Site } from './subjects';

/** The search stops at these, in m. */
const LONGEST_RESTRAINT = 200;
const LARGEST_BLOCK = 20;
/** A bend or a tee bears on the soil over a few pipes at most: further off, the pipe bends instead. */
const LONGEST_BEARING = 6;
/** The concrete above and below the pipe in a proposed block, in m. */
const SURROUND = 0.2;

const REDESIGN = text(
  'ブロックの拡大による対応は困難です。地盤改良、杭基礎、離脱防止継手などを検討してください。',
  'A larger block is unlikely to help. Consider ground improvement, piles or restrained joints.',
);

/** The least length, in steps of 0.1 m from `from` to `to`, that passes. */
function leastPassing(from: number, to: number, passes: (metres: number) => boolean): number | undefined {
  let [failing, passing] = [Math.round(roundUp(from, 1) * 10) - 1, to * 10];
  if (failing >= passing || !passes(to)) return undefined;
  while (passing - failing > 1) {
    const middle = Math.floor((failing + passing) / 2);
    if (passes(middle / 10)) passing = middle;
    else failing = middle;
  }
  return passing / 10;
}

/** A block of each side in plan: the present one grown, or a new one round the pipe. */
function blocksFor(c: Context, { fitting, pipe, body }: Assessment): (side: number) => Fitting {
  if (body.shape === 'block') {
    return (side) => ({
      ...fitting,
      blockLength: Math.max(side, body.length),
      blockWidth: Math.max(side, body.width),
    });
  }
  const blockHeight = roundUp(outerDiameterOf(c, pipe) + 2 * SURROUND, 1);
  const blockCover = blockHeight - body.width > 2 * coverAt(c, fitting, pipe) ? 0 : undefined;
  return (side) => ({ ...fitting, blockLength: side, blockWidth: side, blockHeight, blockCover });
}

/** A remedy for one way of moving must not leave the fitting to move in another. */
function movesAnyWay(c: Context, fitting: Fitting): boolean {
  return [SLIDING, UPLIFT, SETTLEMENT, OVERTURNING].some((mode) =>
    c.supposing(undefined, (c) => mode.concerns(c, fitting) && assess(c, mode, fitting)?.status === 'fail'),
  );
}

/**
 * Past the length that can bear on the soil, a bend is held only by friction along its legs, of which the part
 * sin(θ/2) opposes the thrust. No such length holds a tee, whose thrust is square to its main.
 */
function isHeldSideways(c: Context, fitting: Fitting, length: number): boolean {
  if (length <= LONGEST_BEARING) return true;
  const holds = c.supposing(undefined, (c) => {
    const near = assess(c, SLIDING, { ...fitting, effectiveLength: LONGEST_BEARING });
    if (near?.terms.passive === undefined || near.status === 'pass') return true;
    if (fitting.kind === 'tee') return false;
    const legs = frictionAlong(c, { ...near, body: { ...near.body, length: length - LONGEST_BEARING } });
    const share = Math.sin(((fitting.planAngle ?? fitting.angle!) * Math.PI) / 360);
    return near.resistance + share * legs.resistance >= near.limit * near.load;
  });
  return holds ?? false;
}

/** The least restrained length, or the smallest block, with which the rule passes. */
export function restraintFor(c: Context, rule: Rule<Site>, assessment: Assessment): Text {
  const { fitting, body } = assessment;
  const passes = (changed: Fitting): boolean => c.trial(rule, { fitting: changed })?.status === 'pass';
  const longer = (effectiveLength: number): Fitting => ({ ...fitting, effectiveLength, joint: 'restrained' });
  const holds = (changed: Fitting): boolean => passes(changed) && !movesAnyWay(c, changed);
  const length =
    body.shape === 'pipe'
      ? leastPassing(
          body.length,
          LONGEST_RESTRAINT,
          (metres) => isHeldSideways(c, fitting, metres) && holds(longer(metres)),
        )
      : undefined;
  const byLength =
    length !== undefined &&
    proved(
      c,
      rule,
      { fitting: longer(length) },
      text(
        `離脱防止継手等で一体化し、有効長を ${length} m 以上にしてください。`,
        `Restrain the joints for an effective length of at least ${length} m.`,
      ),
    );

  const blockOf = blocksFor(c, assessment);
  const smallest = body.shape === 'pipe' ? body.width + 2 * SURROUND : Math.min(body.length, body.width);
  // Ground too weak for any block is the finding of the rule on bearing, and this rule still has its remedy.
  const side =
    leastPassing(smallest, LARGEST_BLOCK, (metres) => holds(blockOf(metres))) ??
    leastPassing(smallest, LARGEST_BLOCK, (metres) => passes(blockOf(metres)));
  if (side === undefined) return byLength || REDESIGN;
  const block = blockOf(side);
  const [L, B, H] = [block.blockLength!, block.blockWidth!, block.blockHeight!].map((metres) => num(metres));
  const byBlock = text(
    `${byLength ? '又は、' : ''}長さ ${L} m × 幅 ${B} m × 高さ ${H} m のスラストブロックとしてください。`,
    `${byLength ? 'Or use' : 'Use'} a thrust block ${L} m long, ${B} m wide and ${H} m high.`,
  );
  return sentences(byLength, proved(c, rule, { fitting: block }, byBlock));
}
