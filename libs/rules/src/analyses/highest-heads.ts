// The heads that strength is checked for: with every tank at its highest, and in whichever flow case gives the most.
import { type Analysis, type Context, exceeds } from '@pipeaudit/audit/kit';
import { type Node, type Pipe } from '@pipeaudit/design';
import { asSubmitted } from './as-submitted';
import { standardNodes } from './boundaries';
import { type CaseName, caseNames, changesOf } from './flow-cases';
import { endsOf } from './graph';
import { solve } from './network-model';
import { type Solution } from './solution';
import { highWaterOf, topLevelOf } from './top-level';

/** The designer's own pipes in one flow case. At the design flow, a tank takes the highest level of any case. */
const atHighWater: Analysis<Solution, CaseName> = (c, flowCase) => {
  const submitted = c.use(asSubmitted);
  const { network } = submitted;
  const levelOf = (tank: Node): number =>
    flowCase === undefined
      ? topLevelOf(c, tank).level
      : (c.use(changesOf, flowCase).levelOf(tank) ?? highWaterOf(c, tank).level);
  const nodes = (flowCase === undefined ? network.nodes : standardNodes(c, flowCase)).map((node, i) => {
    const row = c.design.nodes.at(i);
    if (node.fixedHead === undefined || row?.fixedHead === undefined) return node;
    const fixedHead = levelOf(row);
    return fixedHead === node.fixedHead ? node : { ...node, fixedHead };
  });
  return nodes.every((node, i) => node === network.nodes[i]) ? submitted : solve(c, { ...network, nodes });
};

export interface RunningHead {
  /** m */
  head: number;
  flowCase?: CaseName;
}

/** The highest running head at each node. A case that cannot be solved might have given more. */
export const highestHeads: Analysis<(node: Node) => RunningHead> = (c) => {
  const design = c.use(atHighWater, undefined);
  const cases = caseNames(c.design, 'without-fire')
    .slice(1)
    .flatMap((flowCase) =>
      c.otherwise(
        () => [{ flowCase, solution: c.use(atHighWater, flowCase) }],
        (why) => {
          c.doubt(why);
          return [];
        },
      ),
    );
  return (node) =>
    cases.reduce<RunningHead>(
      (most, { flowCase, solution }) =>
        exceeds(solution.head(node), most.head) ? { head: solution.head(node), flowCase } : most,
      { head: design.head(node) },
    );
};

/** In m: how far the highest water levels lift a pipe's heads above the steady state that a simulation starts from. */
export function riseAtHighWater(c: Context, pipe: Pipe): number {
  const [usual, high] = [c.use(asSubmitted), c.use(atHighWater, undefined)];
  return Math.max(0, ...endsOf(c, pipe).map((node) => high.head(node) - usual.head(node)));
}
