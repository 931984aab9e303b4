// The heads that strength is checked for: with every tank at its highest, and in whichever flow case gives the most.
import { type Analysis, type Context, exceeds } from '@pipeaudit/audit/kit';
import { type Node, type Pipe } from '@pipeaudit/design';
import { type SteadyNode } from '@pipeaudit/engine';
import { asSubmitted } from './as-submitted';
import { deliveryLevel, standardNodes } from './boundaries';
import { type CaseName, caseNames, changesOf } from './flow-cases';
import { endsOf, graph } from './graph';
import { solve } from './network-model';
import { isPumpedPipe } from './pumped';
import { type Solution } from './solution';
import { tankRoles } from './tank-roles';
import { highWaterOf, topLevelOf } from './top-level';
import { solveInUnits, UnitSolution } from './unit-solution';

function withLevels(c: Context, nodes: readonly SteadyNode[], levelOf: (tank: Node) => number): SteadyNode[] {
  return nodes.map((node, i) => {
    const row = c.design.nodes[i];
    if (node.fixedHead === undefined || row.fixedHead === undefined) return node;
    const fixedHead = levelOf(row);
    return fixedHead === node.fixedHead ? node : { ...node, fixedHead };
  });
}

/** The designer's network at the design flow, with each tank at the highest level that it has in any case. */
const atHighWater: Analysis<Solution, 'as-submitted' | 'throttled'> = (c, inlets) => {
  const submitted = c.use(asSubmitted);
  const { network } = submitted;
  const levelOf = (tank: Node): number => topLevelOf(c, tank).level;
  const nodes = withLevels(c, network.nodes, levelOf);
  if (inlets === 'throttled' || submitted instanceof UnitSolution)
    return solveInUnits(c, { ...network, nodes }, levelOf);
  return nodes.every((node, i) => node === network.nodes[i]) ? submitted : solve(c, { ...network, nodes });
};

/** The designer's network in a flow case. A tank whose level the case does not set is at its high water. */
const inCase: Analysis<Solution, string> = (c, flowCase) => {
  const levelOf = (tank: Node): number =>
    c.use(changesOf, flowCase).levelOf(tank) ?? highWaterOf(c, tank).level;
  const nodes = withLevels(c, standardNodes(c, flowCase), levelOf);
  return solveInUnits(c, { ...c.use(asSubmitted).network, nodes }, (tank) =>
    deliveryLevel(c, tank, flowCase),
  );
};

/** At a tank in mid-line, the pipe that fills it has the head from before the float valve. */
function headIn(solution: Solution, pipe: Pipe, end: Node): number {
  const cut = solution instanceof UnitSolution ? solution.cut : solution;
  const { from, to } = cut.modelOf(pipe);
  return cut.steady.heads[pipe.from === end.id ? from : to];
}

export interface RunningHead {
  /** m */
  head: number;
  flowCase?: CaseName;
}

/** The highest running head at each end of a pipe. A case that cannot be solved might have given more. */
export const highestHeads: Analysis<(pipe: Pipe, end: Node) => RunningHead> = (c) => {
  const design = c.use(atHighWater, 'as-submitted');
  const orDoubt = (work: () => Solution): Solution | undefined =>
    c.otherwise(work, (why) => void c.doubt(why));
  const cases = caseNames(c.design, 'without-fire').flatMap((flowCase) => {
    if (flowCase === undefined && c.use(tankRoles).inlets.size === 0) return [];
    const solution = orDoubt(() =>
      flowCase === undefined ? c.use(atHighWater, 'throttled') : c.use(inCase, flowCase),
    );
    return solution ? { flowCase, solution } : [];
  });
  // At the design flow a pump runs at its own duty point, and no float valve holds it back.
  const pumped = new Set(
    c.design.pumps.length > 0 ? c.use(graph).pipes.filter((pipe) => isPumpedPipe(c, pipe)) : [],
  );
  return (pipe, end) => {
    let most: RunningHead = { head: headIn(design, pipe, end) };
    for (const { flowCase, solution } of cases) {
      if (flowCase === undefined && pumped.has(pipe)) continue;
      const head = headIn(solution, pipe, end);
      if (exceeds(head, most.head)) most = { head, flowCase };
    }
    return most;
  };
};

/** In m: how far the highest water levels lift a pipe's heads above the steady state that a simulation starts from. */
export function riseAtHighWater(c: Context, pipe: Pipe): number {
  const [usual, high] = [c.use(asSubmitted), c.use(atHighWater, 'as-submitted')];
  return Math.max(0, ...endsOf(c, pipe).map((end) => headIn(high, pipe, end) - headIn(usual, pipe, end)));
}
