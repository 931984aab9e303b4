// A network solved unit by unit. A float valve throttles each inlet to the flow that its tank must receive, so the
// inlet is an outlet of the unit above. Whether the head there reaches the tank's level is for a rule to judge.
import { type Context } from '@pipeaudit/audit/kit';
import { type Node } from '@pipeaudit/design';
import { type Link, type SteadyNetwork, type SteadyNode } from '@pipeaudit/engine';
import { solve } from './network-model';
import { linksOf, STILL } from './routes';
import { Solution } from './solution';
import { sourcesOf, type TankRoles, tankRoles } from './tank-roles';
import { type Port, type Unit, units } from './units';

/** How several sources share a unit is known only from a solution, so their tanks' feeds take a few rounds to settle. */
const MOST_ROUNDS = 20;

/** The whole network, in which a tank in mid-line stands at its level. */
export class UnitSolution extends Solution {
  constructor(
    whole: SteadyNetwork,
    /** The same network cut at the inlets. An inlet that is not the whole of its tank is a node after the design's. */
    readonly cut: Solution,
    private readonly inlets: ReadonlyMap<number, number[]>,
  ) {
    super(cut.graph, whole, cut.steady, cut.linkFlows);
  }

  /** The nodes of `cut` at which water arrives at this one. */
  inletsOf(node: Node): number[] {
    const i = this.graph.indexOf(node);
    return this.inlets.get(i) ?? [i];
  }

  /** The one of them that has the lowest head. A feed that brings nothing does not count. */
  arrivalAt(node: Node): number {
    const { heads } = this.cut.steady;
    const all = this.inletsOf(node);
    const used = all.filter((i) => this.cut.network.nodes[i].demand > 0);
    return (used.length > 0 ? used : all).reduce((a, b) => (heads[b] < heads[a] ? b : a));
  }

  /** The head with which water arrives, before a tank breaks it. */
  arrivingHead(node: Node): number {
    return this.cut.steady.heads[this.arrivalAt(node)];
  }
}

/** What the links bring to each node, less what they take from it. */
export function netInflows({ network, linkFlows }: Solution): Float64Array {
  const inflows = new Float64Array(network.nodes.length);
  linksOf(network).forEach(({ from, to }, k) => {
    inflows[from] -= linkFlows[k];
    inflows[to] += linkFlows[k];
  });
  return inflows;
}

/** The network with the links of these ports led to the nodes given for them. */
function rewired(network: SteadyNetwork, nodeOf: ReadonlyMap<Port, number>): SteadyNetwork {
  const links = linksOf(network);
  for (const [port, node] of nodeOf)
    for (const k of port.links) links[k] = { ...links[k], [links[k].to === port.tank ? 'to' : 'from']: node };
  const next = <L extends Link>(list: readonly L[] = []): L[] => links.splice(0, list.length) as L[];
  return { ...network, pipes: next(network.pipes), pumps: next(network.pumps), valves: next(network.valves) };
}

/** Each port's share of a flow, by its weight. With no weight at all, the shares are equal. */
function sharesOf(ports: readonly Port[], weightOf: (port: Port) => number): [Port, number][] {
  const weights = ports.map((port) => Math.max(0, weightOf(port)));
  const sum = weights.reduce((total, weight) => total + weight, 0);
  return ports.map((port, n) => [port, sum > 0 ? weights[n] / sum : 1 / ports.length]);
}

function flowOut({ graph, linkFlows }: Solution, { tank, links }: Port): number {
  return links.reduce((sum, k) => sum + (graph.links[k].from === tank ? linkFlows[k] : -linkFlows[k]), 0);
}

/** The flow of each inlet: its share of the tank's own demand, and of all that the units below draw. */
function inletFlows(
  c: Context,
  roles: TankRoles,
  nodes: readonly SteadyNode[],
  inletShares: ReadonlyMap<Port, number>,
  last?: Solution,
): Map<Port, number> {
  const { inlets, midLine } = roles;
  const flows = new Map<Port, number>();
  const drawn = new Map<Port, number>();
  const drawFrom = (unit: Unit): void => {
    const total =
      unit.junctions.reduce((sum, i) => sum + nodes[i].demand, 0) +
      unit.ports.reduce((sum, port) => sum + (flows.get(port) ?? 0), 0);
    for (const [port, share] of sharesOf(sourcesOf(roles, unit), (one) => (last ? flowOut(last, one) : 0)))
      drawn.set(port, share * Math.max(0, total));
  };
  for (const tank of [...[...inlets.keys()].filter((i) => !midLine.has(i)), ...midLine]) {
    const own = inlets.get(tank)!;
    let flow = Math.max(0, nodes[tank].demand);
    for (const port of midLine.has(tank) ? c.use(units).portsAt.get(tank)! : []) {
      if (own.includes(port)) continue;
      if (!drawn.has(port)) drawFrom(port.unit);
      flow += drawn.get(port)!;
    }
    for (const port of own) flows.set(port, flow * inletShares.get(port)!);
  }
  return flows;
}

/** `network` has every tank as a fixed head. `levelOf` gives the level that the flow into a tank must reach. */
export function solveInUnits(
  c: Context,
  network: SteadyNetwork,
  levelOf: (tank: Node) => number,
): UnitSolution {
  const roles = c.use(tankRoles);
  const nodes = [...network.nodes];
  const nodeOf = new Map<Port, number>();
  const inlets = new Map<number, number[]>();
  for (const [tank, ports] of roles.inlets) {
    if (ports.length <= 1 && !roles.midLine.has(tank)) {
      nodes[tank] = { demand: nodes[tank].demand };
      continue;
    }
    inlets.set(
      tank,
      ports.map((port) => nodeOf.set(port, nodes.length + nodeOf.size).get(port)!),
    );
  }
  const whole = { ...network, nodes };
  if (nodeOf.size === 0) return new UnitSolution(whole, solve(c, whole), inlets);

  const cut = rewired(network, nodeOf);
  const solveWith = (inlet: (port: Port) => SteadyNode): Solution =>
    solve(c, { ...cut, nodes: [...nodes, ...[...nodeOf.keys()].map(inlet)] });
  // Several feeds of one tank share its flow as they would with their valves wide open.
  const wideOpen =
    nodeOf.size > inlets.size &&
    solveWith(({ tank }) => ({ demand: 0, fixedHead: levelOf(c.design.nodes[tank]) }));
  const shares = new Map(
    [...roles.inlets.values()].flatMap((ports) =>
      sharesOf(ports, (port) => (wideOpen ? -flowOut(wideOpen, port) : 0)),
    ),
  );
  let flows = inletFlows(c, roles, nodes, shares);
  for (let round = 1; ; round++) {
    const used = flows;
    const solution = solveWith((port) => ({ demand: used.get(port)! }));
    flows = inletFlows(c, roles, nodes, shares, solution);
    const isSettled = [...flows].every(([port, flow]) => Math.abs(flow - used.get(port)!) <= STILL);
    if (isSettled || round === MOST_ROUNDS) return new UnitSolution(whole, solution, inlets);
  }
}

/** The most that the feeds bring to a tank that stands at this level, with its valves wide open. In m³/s. */
export function capacityOf(c: Context, solution: UnitSolution, tank: Node, level: number): number {
  const { network } = solution.cut;
  const inlets = solution.inletsOf(tank);
  const nodes = network.nodes.map((node, i) => (inlets.includes(i) ? { demand: 0, fixedHead: level } : node));
  const inflows = netInflows(solve(c, { ...network, nodes }));
  return inlets.reduce((sum, i) => sum + Math.max(0, inflows[i]), 0);
}
