// Which tanks a unit draws from, and which it must fill. The levels, the pumps and the one-way valves decide it.
import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Node, valueOf } from '@pipeaudit/design';
import { epanetSectionOf, statesInflow } from './demand-origin';
import { graph } from './graph';
import { isRunning } from './machines';
import { type Port, type Unit, units } from './units';

export interface TankRoles {
  /** The tanks that must receive a flow, each with the ports that bring it. */
  inlets: ReadonlyMap<number, Port[]>;
  /** Those of them that feed other units, each before the tanks that feed it. */
  midLine: ReadonlySet<number>;
  /** Tanks that would be in mid-line, but state an inflow of their own. They are sources. */
  selfFed: ReadonlySet<number>;
  /** Tanks on or below a ring of units that feed each other. What they must receive is not known. */
  circular: ReadonlySet<number>;
}

/** The share by which two sums of rounded flows may differ. */
export const FLOW_ALLOWANCE = 0.02;

/** Some sheets write the supply as a positive demand at the source: the highest tank, whose pipes start there. */
function supplyWrittenAsDemand(c: Context): Node | undefined {
  const { nodes, pipes } = c.design;
  const top = nodes.reduce((a, b) => ((b.fixedHead ?? -Infinity) > (a.fixedHead ?? -Infinity) ? b : a));
  const others = nodes.reduce((sum, node) => sum + (node === top ? 0 : (node.demand ?? 0)), 0);
  const isTheirSum = Math.abs((top.demand ?? 0) - others) <= FLOW_ALLOWANCE * others;
  return isTheirSum && pipes.every(({ to }) => to !== top.id) ? top : undefined;
}

/** Where water can go from each node of a unit, and the nodes into which a pump or a valve must deliver. */
function waysThrough(c: Context, unit: Unit): { onward: Map<number, number[]>; driven: number[] } {
  const { nodes, pumps } = c.design;
  const { links, pipes, rows } = c.use(graph);
  const onward = new Map<number, number[]>();
  const allow = (from: number, to: number): unknown => onward.get(from)?.push(to) ?? onward.set(from, [to]);
  // In a unit with outlets, a valve may only keep a second source from being filled.
  const joinsTanksOnly = unit.junctions.every((i) => !nodes[i].demand);
  const driven: number[] = [];
  for (const k of unit.links) {
    const { from, to } = links[k];
    const pump = k >= pipes.length && pumps.at(k - pipes.length);
    if (pump && !isRunning(c, pump)) continue;
    allow(from, to);
    const isTwoWay = k < pipes.length ? pipes[k].status !== 'check' : valueOf(rows[k], 'type') === 'throttle';
    if (isTwoWay) allow(to, from);
    else if (pump || joinsTanksOnly) driven.push(to);
  }
  return { onward, driven };
}

/** The ports of a unit that another of its tanks can fill. A tank that `asks` for a flow is a source only as a last resort. */
function fedPorts(c: Context, unit: Unit, asks: (port: Port) => boolean): Port[] {
  const { onward, driven } = waysThrough(c, unit);
  const levelOf = ({ tank }: Port): number => c.design.nodes[tank].fixedHead!;
  const ranked = unit.ports.toSorted((a, b) => Number(asks(a)) - Number(asks(b)) || levelOf(b) - levelOf(a));
  const fedFrom = (pumped: readonly number[]): Port[] => {
    const offered = new Map<number, number>();
    const spread = (starts: readonly number[], level: number): void => {
      const queue = [...starts];
      for (const i of queue) {
        if (offered.has(i)) continue;
        offered.set(i, level);
        for (const next of onward.get(i) ?? []) queue.push(next);
      }
    };
    spread(pumped, Infinity);
    let hasSource = false;
    return ranked.filter((port) => {
      if (asks(port) && (hasSource || offered.has(port.tank))) return true;
      if ((offered.get(port.tank) ?? -Infinity) > levelOf(port)) return true;
      spread([port.tank], levelOf(port));
      hasSource ||= !asks(port);
      return false;
    });
  };
  const fed = fedFrom(driven);
  // Through a bypass or a ring, a pump reaches its own source too. Then only the levels tell.
  return fed.length < ranked.length ? fed : fedFrom([]);
}

/** The tanks, each after all of them that feed it. Those on or below a ring are left out. */
function fromTheTop(c: Context, tanks: ReadonlySet<number>, fed: ReadonlySet<Port>): number[] {
  const { all, portsAt } = c.use(units);
  const sourcesLeft = new Map(
    all.map((unit) => [unit, unit.ports.filter((port) => !fed.has(port) && tanks.has(port.tank)).length]),
  );
  const inletsLeft = new Map(
    [...tanks].map((i) => [i, portsAt.get(i)!.filter((one) => fed.has(one)).length]),
  );
  const isLast = <K>(left: Map<K, number>, key: K): boolean =>
    left.set(key, left.get(key)! - 1).get(key) === 0;
  const ready = all.filter((unit) => sourcesLeft.get(unit) === 0);
  const order: number[] = [];
  for (const unit of ready) {
    for (const { tank } of unit.ports.filter((port) => fed.has(port) && tanks.has(port.tank))) {
      if (!isLast(inletsLeft, tank)) continue;
      order.push(tank);
      for (const port of portsAt.get(tank)!)
        if (!fed.has(port) && isLast(sourcesLeft, port.unit)) ready.push(port.unit);
    }
  }
  return order;
}

export const tankRoles: Analysis<TankRoles> = (c) => {
  const { nodes } = c.design;
  const { all, portsAt } = c.use(units);
  const tanks = nodes.flatMap((node, i) => (node.fixedHead === undefined ? [] : i));
  c.each(tanks, (i) => c.readable(nodes[i], 'demand'));
  const supply = supplyWrittenAsDemand(c);
  const hasDemand = (i: number): boolean => (nodes[i].demand ?? 0) > 0;
  const asks = ({ tank }: Port): boolean =>
    hasDemand(tank) && nodes[tank] !== supply && portsAt.get(tank)!.length === 1;
  const fed = new Set(all.flatMap((unit) => (unit.ports.length > 1 ? fedPorts(c, unit, asks) : [])));

  const inlets = new Map<number, Port[]>();
  const [passing, selfFed] = [new Set<number>(), new Set<number>()];
  const { degree } = c.use(graph);
  const highest = tanks.reduce((top, i) => Math.max(top, nodes[i].fixedHead!), -Infinity);
  for (const i of tanks) {
    const ports = portsAt.get(i) ?? [];
    const own = ports.filter((port) => fed.has(port));
    const feedsOn = own.length > 0 && own.length < ports.length;
    if (feedsOn && epanetSectionOf(nodes[i]) !== 'RESERVOIRS')
      (statesInflow(c, nodes[i]) ? selfFed : passing).add(i);
    // A tank that is shut off still asks for its flow: it must not become a source that serves nothing.
    const isShutOff =
      degree[i] > 0 &&
      nodes[i].fixedHead! < highest &&
      ports.every(({ unit }) => unit.ports.length === 1 && unit.junctions.every((j) => !nodes[j].demand));
    if (passing.has(i) || (hasDemand(i) && !feedsOn && (own.length > 0 || isShutOff))) inlets.set(i, own);
  }
  const midLine = new Set(fromTheTop(c, passing, fed).reverse());
  const circular = new Set([...passing].filter((i) => !midLine.has(i)));
  for (const i of circular) inlets.delete(i);
  return { inlets, midLine, selfFed, circular };
};

/** Whether the node is a tank that must receive a flow. */
export function mustReceive(c: Context, node: Node): boolean {
  return node.fixedHead !== undefined && c.use(tankRoles).inlets.has(c.use(graph).indexOf(node));
}

/** The ports through which tanks supply a unit, or float on it. */
export function sourcesOf({ inlets }: TankRoles, unit: Unit): Port[] {
  return unit.ports.filter((port) => !inlets.get(port.tank)?.includes(port));
}
