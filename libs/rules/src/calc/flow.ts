import {
  type Analysis,
  atLeast,
  atMost,
  type Context,
  eachPipe,
  inequality,
  type Outcome,
  type Rule,
  sig,
} from '@pipeaudit/audit/kit';
import { lastDigitOf, type Node, type Pipe, text } from '@pipeaudit/design';
import { asSubmitted } from '../analyses/as-submitted';
import { nodeIndex, pipesByNode } from '../analyses/graph';
import { controlValvesOf } from '../analyses/machines';
import { type Solution } from '../analyses/solution';
import { halfDigit, stating } from '../analyses/stated-results';
import { isWrong, judgePair, NO_RESULTS, pairOf, type ResultPair } from './result-pair';

export function flowIsWrong(solution: Solution, pipe: Pipe): boolean {
  return pipe.flow !== undefined && isWrong(pairOf(pipe, 'flow', solution.flow(pipe)));
}

/** Flows are summed from the ends towards the source, so a wrong one is carried by the pipes that feed it. */
const flowOrigins: Analysis<ReadonlyMap<Pipe, string>> = (c) => {
  const solution = c.use(asSubmitted);
  const { order, feeder, upstream } = solution.routes;
  const origins = new Map<Pipe, string>();
  const carried = new Map<number, { error: number; origin: string }>();
  for (const i of order.toReversed()) {
    const pipe = feeder[i] < 0 ? undefined : solution.graph.pipes.at(feeder[i]);
    if (!pipe || !flowIsWrong(solution, pipe)) continue;
    const pair = pairOf(pipe, 'flow', solution.flow(pipe));
    const below = carried.get(i);
    if (below && !isWrong({ ...pair, ours: pair.ours + below.error })) origins.set(pipe, below.origin);
    const error = pair.theirs - pair.ours + (carried.get(upstream[i])?.error ?? 0);
    carried.set(upstream[i], { error, origin: origins.get(pipe) ?? pipe.id });
  }
  return origins;
};

/** What arrives at a node less what leaves it, by the printed flows, and what their rounding can explain. */
function balanceAt(c: Context, solution: Solution, id: string | undefined): ResultPair {
  const node = c.design.nodes[c.use(nodeIndex).get(id!)!];
  const pipes = c.use(pipesByNode).get(node.id)!;
  const demand = solution.demand(node);
  const arriving = (pipe: Pipe): number =>
    Math.abs(pipe.flow ?? NaN) * Math.sign(solution.flow(pipe)) * (pipe.to === node.id ? 1 : -1);
  const theirs = solution.isFixed(node) ? demand : pipes.reduce((sum, pipe) => sum + arriving(pipe), 0);
  const rounding = pipes.reduce((sum, pipe) => sum + halfDigit(pipe, 'flow'), c.use(demandRounding));
  return { theirs, ours: demand, tolerance: rounding };
}

/** Half the last digit to which the demands are printed. */
const demandRounding: Analysis<number> = ({ design }) =>
  design.nodes.reduce((least, { demand }) => Math.min(least, lastDigitOf(demand || 1) / 2), 0.0005);

/**
 * Whether every head and loss is printed. If so, `calc.head` and `calc.loss` already show whether a loop's
 * flows are rightly shared, and continuity is enough here.
 */
const printsEveryStep: Analysis<boolean> = (c) => {
  const { nodes, pipes, pumps, reducingValves, workings } = c.design;
  return (
    workings !== undefined &&
    pumps.length + reducingValves.length + controlValvesOf(c).length === 0 &&
    nodes.every(({ head }) => head !== undefined) &&
    pipes.every((pipe) => pipe.flow !== undefined && (pipe.headLoss ?? pipe.frictionLoss) !== undefined)
  );
};

function byContinuity(c: Context, solution: Solution, pipe: Pipe): Outcome | undefined {
  if (!c.use(printsEveryStep)) return undefined;
  const ends = [pipe.from, pipe.to].map((id) => ({ id, ...balanceAt(c, solution, id) }));
  if (ends.some(isWrong)) return undefined;
  return {
    status: 'pass',
    cells: [pipe.source.cells.flow],
    explain: () => ({
      message: text(
        '流量は、両端の節点で連続の式を満たします。',
        'The flow keeps continuity at both of its ends.',
      ),
      working: ends.map(
        ({ id, theirs, ours, tolerance }) =>
          `${id}: |ΣQ − q| = |${sig(theirs)} − ${sig(ours)}| ≤ ${sig(tolerance)} m3/s`,
      ),
    }),
  };
}

/**
 * Where the reader derived the demands from the flows, the flows agree with them by construction. The only
 * possible fault is then that more leaves a node than arrives.
 */
function withoutDemands(c: Context, pipe: Pipe, end: Node): Outcome {
  const excess = -(end.demand ?? 0);
  const leaving = c
    .use(pipesByNode)
    .get(end.id)!
    .filter(({ from }) => from === end.id);
  const rounding = [pipe, ...leaving].reduce((sum, one) => sum + halfDigit(one, 'flow'), 0);
  const onward = pipe.flow! + excess;
  const comparison = { ...atLeast(pipe.flow!, onward), status: atMost(excess, rounding, 'advisory').status };
  return {
    ...comparison,
    cells: [pipe, ...leaving].map(({ source }) => source.cells.flow),
    explain: () => ({
      message:
        comparison.status === 'pass'
          ? text(
              '流量は、その先の管路の流量の和以上です。',
              'The flow is no less than those of the pipes that it feeds.',
            )
          : text(
              `節点 ${end.id} から先の流量の和 ${sig(onward)} m3/s が、流入する ${sig(pipe.flow!)} m3/s より多くなっています。`,
              `More leaves node ${end.id}, ${sig(onward)} m3/s, than the ${sig(pipe.flow!)} m3/s that arrives.`,
            ),
      working: [inequality(comparison, 'm3/s', 5)],
      remedy: text(
        '流量を確認してください。輪番かんがいや途中の流入によるものなら、その旨を示してください。',
        'Check the flows. If rotation or an inflow on the way explains them, say so.',
      ),
    }),
  };
}

export const flow: Rule<Pipe | undefined> = {
  id: 'calc.flow',
  title: text('流量の検算', 'Flow arithmetic'),
  summary: text(
    '設計者の流量が、最終桁の半分 + 2% 以内で検算値と合うこと。符号は問わない。流出量の記載がなければ、下流の流量の和が上流を超えないこと（助言）。',
    "The designer's flow agrees in size with the recalculation, within half its last digit plus 2%. Where no demands are given, no more leaves a node than arrives (an advisory).",
  ),
  unit: 'm3/s',
  subjects: (design) => stating(eachPipe(design), 'flow'),
  evaluate(pipe, c) {
    if (!pipe) return NO_RESULTS;
    c.need(pipe, 'flow');
    const end = c.design.nodes[c.use(nodeIndex).get(pipe.to ?? '') ?? -1] as Node | undefined;
    if (end && !end.source.bad?.includes('demand') && end.source.cells.demand === pipe.source.cells.flow)
      return withoutDemands(c, pipe, end);
    // The flow of a pipe with no ends is an input of its sheet, and not a result to recalculate.
    if (c.design.workings && pipe.source.cells.from === undefined) return undefined;
    const solution = c.use(asSubmitted);
    const ours = solution.flow(pipe);
    const balanced = flowIsWrong(solution, pipe) && byContinuity(c, solution, pipe);
    if (balanced) return balanced;
    const [from, to] = ours < 0 ? [pipe.to, pipe.from] : [pipe.from, pipe.to];
    return judgePair(pairOf(pipe, 'flow', ours), {
      quantity: text('流量', 'The flow'),
      unit: 'm3/s',
      decimals: 5,
      cell: pipe.source.cells.flow,
      inheritedFrom: c.use(flowOrigins).get(pipe),
      working: () => [
        text(
          `各節点の流出量と連続の式から Q = ${sig(Math.abs(ours))} m3/s（${from} → ${to}）`,
          `From the demands and continuity at each node, Q = ${sig(Math.abs(ours))} m3/s (${from} → ${to})`,
        ),
      ],
    });
  },
};
