// Nodes whose demand leaves open what the design means. The network is still solved, so its failures stand.
import { type Analysis, type Context, NotChecked, sig } from '@pipeaudit/audit/kit';
import { type Design, type Node, type Text, text } from '@pipeaudit/design';
import { byStandard } from '../analyses/by-standard';
import { epanetSectionOf, isFromFlows, statesInflow } from '../analyses/demand-origin';
import { type CaseName, changesOf } from '../analyses/flow-cases';
import { graph, pipesByNode } from '../analyses/graph';
import { STILL } from '../analyses/routes';
import { FLOW_ALLOWANCE, tankRoles } from '../analyses/tank-roles';
import { netInflows } from '../analyses/unit-solution';
import { units } from '../analyses/units';

/** The nodes that could be in doubt: tanks, inflows, and dead ends with no demand. */
export function mayBeInDoubt({ pipes }: Design): (node: Node) => boolean {
  const degree = new Map<string | undefined, number>();
  for (const { from, to } of pipes) for (const id of [from, to]) degree.set(id, (degree.get(id) ?? 0) + 1);
  return ({ id, fixedHead, demand }) =>
    fixedHead !== undefined || (demand === undefined ? degree.get(id) === 1 : demand < 0);
}

const inflows: Analysis<Float64Array> = (c) => netInflows(c.use(byStandard, undefined));

/** A fire flow is added to a node's own demand, so it does not stand for it. */
const nodesOfCases: Analysis<ReadonlySet<string | undefined>> = ({ design }) =>
  new Set(design.flowCases.flatMap((row) => (row.demand === undefined ? [] : row.node)));

function feedsTheLine(node: Node, cell: string = node.source.cells.demand): NotChecked {
  const { cells } = node.source;
  return new NotChecked({
    reason: text(
      `節点 ${node.id} の流出量が負のため、管路に水を供給する計算になっています。`,
      `The demand at node ${node.id} is negative, so it feeds the line.`,
    ),
    remedy: text(
      '流出点であれば流出量を正の値にしてください。流入点であれば必要水頭を空欄にし、接続する管路の流量を記入してください。',
      'If it is an outlet, make the demand positive. If water does enter here, leave its required head blank and state the flows of its pipes.',
    ),
    cells: [cell, cells[node.requiredHead === undefined ? 'id' : 'requiredHead']],
  });
}

function doubtAtJunction(c: Context, node: Node): NotChecked | undefined {
  const pipes = c.use(pipesByNode).get(node.id)!;
  if (statesInflow(c, node)) {
    // `calc.flow` holds the stated flows to the demands, so they confirm the sign.
    const isConfirmed = pipes.length > 0 && pipes.every(({ flow }) => flow !== undefined);
    return isConfirmed && c.readable(node, 'requiredHead').requiredHead === undefined
      ? undefined
      : feedsTheLine(node);
  }
  if (node.demand !== undefined || isFromFlows(c, node) || c.use(nodesOfCases).has(node.id)) return undefined;
  if (pipes.length !== 1 || pipes[0].status === 'closed' || pipes[0].flow === 0) return undefined;
  const network = c.use(graph);
  if (network.degree[network.indexOf(node)] > 1) return undefined;
  return new NotChecked({
    gaps: c.missing(node, 'demand').gaps,
    reason: text(
      `末端の節点 ${node.id} の流出量が未記入です。`,
      `Node ${node.id} is a dead end, and its demand is blank.`,
    ),
    remedy: text(
      '流出量を記入してください。流出がなければ 0 と記入してください。',
      'Enter its demand, or 0 if it takes no water.',
    ),
  });
}

function unknownFeed(node: Node, why: Text): NotChecked {
  return new NotChecked({
    reason: text(
      `${why.ja}ため、水槽 ${node.id} に必要な水量が届くか照査できません。`,
      `Whether tank ${node.id} receives enough water is not checked: ${why.en}.`,
    ),
    remedy: text(
      '水槽の流出量と水位、ポンプ・弁の向きを確認してください。',
      "Check the tanks' demands and levels, and which way the pumps and valves face.",
    ),
    cells: [node.source.cells.demand ?? node.source.cells.id, node.source.cells.fixedHead],
  });
}

function doubtAtTank(c: Context, node: Node): NotChecked | undefined {
  const i = c.use(graph).indexOf(node);
  const { inlets, selfFed, circular } = c.use(tankRoles);
  if (circular.has(i))
    return unknownFeed(node, text('水槽の間で水が循環している', 'water circulates between the tanks'));
  const shared = (c.use(units).portsAt.get(i) ?? []).filter(({ unit }) => unit.ports.length > 1);
  if (inlets.has(i) || shared.length === 0 || node.demand === 0) return undefined;
  const inflow = c.use(inflows)[i];
  if (statesInflow(c, node)) {
    if (inflow > STILL) return feedsTheLine(node);
    const [drawn, own] = [-inflow, -node.demand!];
    if (!selfFed.has(i) || drawn <= own * (1 + FLOW_ALLOWANCE)) return undefined;
    return unknownFeed(
      node,
      text(
        `引き出される ${sig(drawn)} m3/s が、記入された流入量 ${sig(own)} m3/s より多い`,
        `${sig(drawn)} m3/s is drawn from it, and its stated inflow is ${sig(own)} m3/s`,
      ),
    );
  }
  // A unit with no outlet is there to fill a tank, so a tank that gives it nothing must be that one.
  const { nodes } = c.design;
  const isIdle = (): boolean =>
    shared.every(
      ({ unit }) =>
        unit.junctions.every((j) => !nodes[j].demand) && unit.ports.every(({ tank }) => !inlets.has(tank)),
    );
  if (node.demand !== undefined || inflow < -STILL || (inflow <= STILL && !isIdle())) return undefined;
  return new NotChecked({
    gaps: c.missing(node, 'demand').gaps,
    reason: text(
      `水槽 ${node.id} は水を供給しておらず、受水する流量も未記入です。`,
      `Tank ${node.id} supplies no water, and the flow that it must receive is blank.`,
    ),
    remedy: text(
      '受水する流量を流出量に記入してください（不要なら 0）。この水槽が水源であれば、他の水槽との水位の関係を確認してください。',
      'Enter that flow as its demand, or 0 if it needs none. If it is meant as the source, check its level against the other tanks.',
    ),
    cells: [node.source.cells.fixedHead],
  });
}

/** Why the node's demand cannot be taken as it stands. An EPANET file leaves no demand open. */
export function doubtAt(c: Context, node: Node, flowCase: CaseName): NotChecked | undefined {
  if (flowCase !== undefined) {
    const row =
      c.use(changesOf, flowCase).demandOf(node, 0) < 0 &&
      c.design.flowCases.findLast((one) => one.name === flowCase && one.node === node.id && one.demand);
    return row ? feedsTheLine(node, row.source.cells.demand) : undefined;
  }
  if (epanetSectionOf(node)) return undefined;
  const { fixedHead } = c.readable(node, 'fixedHead');
  return fixedHead === undefined ? doubtAtJunction(c, node) : doubtAtTank(c, node);
}
