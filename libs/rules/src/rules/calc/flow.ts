import { type Pipe, text } from '@pipeaudit/design';
import { asSubmitted } from '../../analyses/as-submitted';
import { type Solution } from '../../analyses/solution';
import { type Analysis, eachPipe, type Rule, sig } from '../../kit';
import { audited, figureOf, isWrong, NO_FIGURES, stating } from './figures';

export function flowIsWrong(solution: Solution, pipe: Pipe): boolean {
  return pipe.flow !== undefined && isWrong(figureOf(pipe, 'flow', solution.flow(pipe)));
}

/** Flows are summed from the ends towards the source, so a wrong one is carried by the pipes that feed it. */
const flowOrigins: Analysis<ReadonlyMap<Pipe, string>> = (c) => {
  const solution = c.use(asSubmitted);
  const { order, feeder, upstream } = solution.routes;
  const origins = new Map<Pipe, string>();
  const carried = new Map<number, { error: number; origin: string }>();
  for (const i of order.toReversed()) {
    const pipe = feeder[i] < 0 ? undefined : c.design.pipes.at(feeder[i]);
    if (!pipe || !flowIsWrong(solution, pipe)) continue;
    const figure = figureOf(pipe, 'flow', solution.flow(pipe));
    const below = carried.get(i);
    if (below && !isWrong({ ...figure, ours: figure.ours + below.error })) origins.set(pipe, below.origin);
    const error = figure.theirs - figure.ours + (carried.get(upstream[i])?.error ?? 0);
    carried.set(upstream[i], { error, origin: origins.get(pipe) ?? pipe.id });
  }
  return origins;
};

export const flow: Rule<Pipe | undefined> = {
  id: 'calc.flow',
  title: text('流量の検算', 'Flow arithmetic'),
  summary: text(
    '設計者の流量が、最終桁の半分 + 2% 以内で検算値と合うこと。符号は問わない。',
    "The designer's flow agrees in size with the recalculation, within half its last digit plus 2%.",
  ),
  unit: 'm3/s',
  subjects: (design) => stating(eachPipe(design), 'flow'),
  check(pipe, c) {
    if (!pipe) return NO_FIGURES;
    c.need(pipe, 'flow');
    const ours = c.use(asSubmitted).flow(pipe);
    const [from, to] = ours < 0 ? [pipe.to, pipe.from] : [pipe.from, pipe.to];
    return audited(figureOf(pipe, 'flow', ours), {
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
