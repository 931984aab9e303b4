import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Node } from '@pipeaudit/design';

/** The section of the EPANET file that a node was read from. There, a blank demand is a stated 0. */
export function epanetSectionOf({ source }: Node): string | undefined {
  return /(?:^|\])(JUNCTIONS|RESERVOIRS|TANKS)!/.exec(source.cells.id ?? '')?.[1];
}

const flowCells: Analysis<ReadonlySet<string>> = ({ design }) =>
  new Set(design.pipes.flatMap(({ source }) => source.cells.flow ?? []));

/** Whether the reader worked the demand out from the flows on either side. */
export function isFromFlows(c: Context, { source }: Node): boolean {
  return c.use(flowCells).has(source.cells.demand);
}

/** Whether the designer entered an inflow at the node. */
export function statesInflow(c: Context, node: Node): boolean {
  return (node.demand ?? 0) < 0 && !isFromFlows(c, node);
}
