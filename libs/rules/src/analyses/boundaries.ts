import { type Analysis, type Context, isBlank, parameter } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { type SteadyNode } from '@pipeaudit/engine';
import { z } from 'zod';
import { type CaseName, changesOf } from './flow-cases';
import { graph } from './graph';

const WORST_LEVELS = parameter(
  'network.worst-levels',
  text(
    '水理計算で不利な側の水位をとる水槽（始点 supply、終点 delivery）',
    'Tanks taken at their worst level: supply at low water, delivery at high',
  ),
  '',
  z.array(z.enum(['supply', 'delivery'])),
);

const NO_OUTFLOW = text(
  '流出量が未記入の節点は、流出なしとしました。',
  'A node with a blank demand has no outflow.',
);
const AS_LOW = text(
  '低水位が未記入の水源は、固定水位を低水位とみなしました。',
  "Where a source's low water level is blank, its fixed head is taken to be it.",
);
const AS_HIGH = text(
  '高水位が未記入の受水槽は、固定水位を高水位とみなしました。',
  "Where a delivery tank's high water level is blank, its fixed head is taken to be it.",
);

/**
 * The tanks at the end of a line that state the flow which they must receive. Whether the line can deliver
 * it is the question, so the standard's calculation treats them as outlets.
 */
export const deliveryTanks: Analysis<ReadonlySet<string>> = (c) => {
  const { nodes } = c.design;
  const { degree } = c.use(graph);
  c.each(nodes, (node) => c.readable(node, node.fixedHead === undefined ? 'fixedHead' : 'demand'));
  const tanks = nodes.filter((node) => node.fixedHead !== undefined);
  const ends = nodes.filter(
    (node, i) => node.fixedHead !== undefined && (node.demand ?? 0) > 0 && degree[i] === 1,
  );
  // Some sheets write the supply as a positive demand at the source. Only a pump can fill the highest tank.
  const pumped = c.design.pumps.length > 0 && ends.length < tanks.length;
  const highest = tanks.reduce((top, { fixedHead }) => Math.max(top, fixedHead!), -Infinity);
  return new Set(ends.filter(({ fixedHead }) => pumped || fixedHead! < highest).map(({ id }) => id));
};

/** The level that the flow into a delivery tank must reach. */
export function deliveryLevel(c: Context, tank: Node, flowCase: CaseName): number {
  const inCase = flowCase === undefined ? undefined : c.use(changesOf, flowCase).levelOf(tank);
  if (inCase !== undefined) return inCase;
  const { fixedHead } = c.need(tank, 'fixedHead');
  if (!c.find(WORST_LEVELS)?.includes('delivery')) return fixedHead;
  const high = c.given(tank, 'highWater');
  if (high === undefined) c.assume(AS_HIGH, tank, 'fixedHead');
  return high ?? fixedHead;
}

function supplyLevel(c: Context, tank: Node, fixedHead: number): number {
  if (!c.find(WORST_LEVELS)?.includes('supply')) return fixedHead;
  const low = c.given(tank, 'lowWater');
  if (low === undefined) c.assume(AS_LOW, tank, 'fixedHead');
  return low ?? fixedHead;
}

/** The nodes just as the workbook gives them. */
export const statedNodes: Analysis<SteadyNode[]> = (c) => {
  const { nodes } = c.design;
  const { degree } = c.use(graph);
  const tanks = nodes.filter((node) => node.fixedHead !== undefined).length;
  const noFlowAtAll = tanks < 2 && nodes.every((node) => node.demand === undefined);
  return c.each(nodes, (node, i) => {
    const fixedHead = c.given(node, 'fixedHead');
    const demand = c.given(node, 'demand');
    if (demand === undefined && fixedHead === undefined) {
      // A dead end that needs a head is an outlet whose flow was left out.
      if (noFlowAtAll || (degree[i] === 1 && !isBlank(node, 'requiredHead'))) throw c.missing(node, 'demand');
      c.assume(NO_OUTFLOW, node);
      // A spare row that no link names takes no part, and must not look like a part with no supply.
      if (degree[i] === 0) return { demand: 0, fixedHead: node.groundLevel ?? 0 };
    }
    return { demand: demand ?? 0, fixedHead };
  });
};

/** The stated nodes, with each delivery tank as an outlet. */
export function withDeliveriesAsOutlets(c: Context): SteadyNode[] {
  const [stated, tanks] = [c.use(statedNodes), c.use(deliveryTanks)];
  return stated.map((node, i) => (tanks.has(c.design.nodes[i].id) ? { demand: node.demand } : node));
}

/** The nodes as the standard wants them in one flow case. */
export function standardNodes(c: Context, flowCase: CaseName): SteadyNode[] {
  const changes = c.use(changesOf, flowCase);
  return withDeliveriesAsOutlets(c).map(({ demand, fixedHead }, i) => {
    const node = c.design.nodes[i];
    const isSource = fixedHead !== undefined && node.fixedHead !== undefined;
    return {
      demand: changes.demandOf(node, demand),
      fixedHead: isSource ? (changes.levelOf(node) ?? supplyLevel(c, node, fixedHead)) : fixedHead,
    };
  });
}
