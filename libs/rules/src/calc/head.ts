import { type Analysis, type Context, eachNode, num } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { arrivalWorking, headWorking } from '../analyses/outcomes/head-working';
import { SHUT_OFF } from '../analyses/shut-off';
import { type Solution } from '../analyses/solution';
import { halfDigit, velocityHeadAt } from '../analyses/stated-results';
import { UnitSolution } from '../analyses/unit-solution';
import { lossError } from './loss';
import { ALLOWANCE, type ByNetwork, isWrong, judgePair, type ResultPair } from './result-pair';

/** In m. */
const LEAST_TOLERANCE = 0.005;

interface HeadPair extends ResultPair {
  key: 'energyLevel' | 'head';
  /** What was taken off the energy level. */
  velocityHead: number;
}

/** At a tank in mid-line, a sheet may print its level or the head that arrives. */
function printsArrival(solution: Solution, node: Node): solution is UnitSolution {
  if (!(solution instanceof UnitSolution)) return false;
  const printed = node.energyLevel ?? node.head ?? NaN;
  return Math.abs(printed - solution.arrivingHead(node)) < Math.abs(printed - solution.head(node));
}

function headOf(solution: Solution, node: Node): { ours: number; lossSoFar: number } {
  return printsArrival(solution, node)
    ? { ours: solution.arrivingHead(node), lossSoFar: solution.cut.routes.loss[solution.arrivalAt(node)] }
    : { ours: solution.head(node), lossSoFar: solution.routes.loss[solution.graph.indexOf(node)] };
}

/** The first of the node's levels that is wrong, else its last. */
function headPair(c: Context, solution: Solution, node: Node): HeadPair | undefined {
  const { ours, lossSoFar } = headOf(solution, node);
  const pairs = (['energyLevel', 'head'] as const).flatMap((key): HeadPair | [] => {
    const theirs = node[key];
    if (theirs === undefined) return [];
    const hv = key === 'head' ? velocityHeadAt(c, solution, node) : 0;
    // A level typed as 40 may be 40.000 with its zeros dropped, so the allowance for rounding is at most 0.05
    // m.
    const rounding = Math.max(LEAST_TOLERANCE, Math.min(halfDigit(node, key), 0.05));
    return {
      key,
      theirs,
      ours: ours - hv,
      tolerance: rounding + ALLOWANCE * (lossSoFar + hv),
      velocityHead: hv,
    };
  });
  return pairs.find(isWrong) ?? pairs.at(-1);
}

/** For each node whose head only carries an earlier error, the row where that error began. */
const headOrigins: Analysis<ReadonlyMap<Node, string>> = (c) => {
  const solution = c.use(asSubmitted);
  const { order, feeder, upstream, loss } = solution.routes;
  const inherited = new Map<Node, string>();
  const carried: { error: number; slack: number; origin?: string }[] = [];
  for (const i of order) {
    const node = c.design.nodes[i];
    const pipe = feeder[i] < 0 ? undefined : solution.graph.pipes.at(feeder[i]);
    const above = feeder[i] < 0 ? { error: 0, slack: 0 } : carried[upstream[i]];
    const wrongLoss = pipe && lossError(solution, pipe);
    const error = above.error - (wrongLoss ?? 0);
    const slack = above.slack + (pipe ? ALLOWANCE * solution.loss(pipe) : 0);
    let origin = above.origin ?? (wrongLoss === undefined ? undefined : pipe!.id);
    const pair = headPair(c, solution, node);
    if (!pair) {
      carried[i] = { error, slack, origin };
      continue;
    }
    const rounding = pair.tolerance - ALLOWANCE * loss[i];
    const follows = !isWrong({
      theirs: pair.theirs,
      ours: pair.ours + error,
      tolerance: slack + 2 * rounding,
    });
    if (origin !== undefined && follows) inherited.set(node, origin);
    else origin = isWrong(pair) ? node.id : undefined;
    carried[i] = { error: pair.theirs - pair.ours, slack: 0, origin };
  }
  return inherited;
};

export const headByNetwork: ByNetwork<Node> = {
  each: eachNode,
  keys: ['energyLevel', 'head'],
  evaluate(node, c) {
    for (const stated of ['energyLevel', 'head'] as const) c.given(node, stated);
    const solution = c.use(asSubmitted);
    if (solution.isShutOff(node)) return SHUT_OFF;
    const pair = headPair(c, solution, node)!;
    const less = `${num(pair.ours + pair.velocityHead)} − ${num(pair.velocityHead)} = ${num(pair.ours)} m`;
    return judgePair(pair, {
      quantity: pair.key === 'head' ? text('動水位', 'The head') : text('エネルギー標高', 'The energy level'),
      unit: 'm',
      decimals: 3,
      cell: node.source.cells[pair.key],
      inheritedFrom: c.use(headOrigins).get(node),
      working: () => [
        printsArrival(solution, node) ? arrivalWorking(c, solution, node) : headWorking(c, solution, node),
        pair.velocityHead ? text(`速度水頭を引くと ${less}`, `Less the velocity head: ${less}`) : undefined,
      ],
    });
  },
};
