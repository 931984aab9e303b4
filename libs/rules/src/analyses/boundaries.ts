import { type Analysis, type Context, isBlank, parameter } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { type SteadyNode } from '@pipeaudit/engine';
import { z } from 'zod';
import { type CaseName, changesOf } from './flow-cases';
import { graph } from './graph';
import { tankRoles } from './tank-roles';
import { type Port } from './units';

const WORST_LEVELS = parameter(
  'network.worst-levels',
  text(
    '水理計算で不利な側の水位をとる水槽（始点、終点）',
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

/** The level that the flow into a delivery tank must reach. A stated high water counts under every standard. */
export function deliveryLevel(c: Context, tank: Node, flowCase: CaseName): number {
  const inCase = flowCase === undefined ? undefined : c.use(changesOf, flowCase).levelOf(tank);
  if (inCase !== undefined) return inCase;
  const { fixedHead } = c.need(tank, 'fixedHead');
  const high = c.given(tank, 'highWater');
  if (high === undefined && c.find(WORST_LEVELS)?.includes('delivery')) c.assume(AS_HIGH, tank, 'fixedHead');
  return Math.max(high ?? fixedHead, fixedHead);
}

/** A stated low water counts under every standard. One that asks for it has a blank declared as an assumption. */
function supplyLevel(c: Context, tank: Node, fixedHead: number): number {
  const low = c.given(tank, 'lowWater');
  if (low === undefined && c.find(WORST_LEVELS)?.includes('supply')) c.assume(AS_LOW, tank, 'fixedHead');
  return Math.min(low ?? fixedHead, fixedHead);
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

/** A pumped design whose tank stands above all that feed it cannot be solved without its pumps. */
function needPumpsToLift(c: Context): void {
  const { conditions, nodes, pumps } = c.design;
  const roles = c.use(tankRoles);
  if (pumps.length > 0) return;
  const isUphill = ({ tank, unit }: Port): boolean =>
    unit.ports.every((other) => other.tank === tank || nodes[other.tank].fixedHead! < nodes[tank].fixedHead!);
  if ([...roles.inlets.values()].flat().some(isUphill) && c.given(conditions, 'supply') === 'pump')
    throw c.missingTable('pumps', 'id', 'from', 'to', 'ratedFlow', 'ratedHead');
}

/** The nodes as the standard wants them in one flow case. */
export function standardNodes(c: Context, flowCase: CaseName): SteadyNode[] {
  const changes = c.use(changesOf, flowCase);
  const [stated, { inlets, midLine }] = [c.use(statedNodes), c.use(tankRoles)];
  needPumpsToLift(c);
  return stated.map((model, i) => {
    const node = c.design.nodes[i];
    const isSource = node.fixedHead !== undefined && (!inlets.has(i) || midLine.has(i));
    return {
      ...model,
      demand: changes.demandOf(node, model.demand),
      fixedHead: isSource
        ? (changes.levelOf(node) ?? supplyLevel(c, node, node.fixedHead!))
        : model.fixedHead,
    };
  });
}
