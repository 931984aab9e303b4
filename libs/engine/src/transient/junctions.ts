// The boundary conditions of the method of characteristics (grid.ts) at the nodes. Each pipe brings a node
// the flow (C − H)/B, where C is the characteristic that arrives along it. Continuity then gives
//   Σ(C/B) − H·Σ(1/B) = demand + τ·k·√(H − z)
// The last term is an outlet at level z, with opening τ and coefficient k. This has a closed form for H. A
// node that a lumped element touches is solved in lumps.ts instead.

import { Extremes } from './extremes';
import { DATUM, type LumpedElement, RigidColumn, Valve } from './lumped-element';
import { Lumps, type NodeState } from './lumps';
import { type Model, type ModelNode } from './model';
import { type Plan } from './plan';
import { valueAt } from './schedule';

const { max, sqrt } = Math;

/** The nodes: where waves meet each other, the outlets and the elements. */
export class Junctions implements NodeState {
  readonly heads: Float64Array;
  readonly drive: Float64Array;
  readonly admittance: Float64Array;
  readonly demand: Float64Array;
  readonly extremes: Extremes;
  readonly highestAt: Float64Array;
  readonly lowestAt: Float64Array;

  private readonly lumps?: Lumps;
  /** The nodes that no element touches, which have a closed form. */
  private readonly plain: Int32Array;
  private readonly scheduled: [index: number, node: ModelNode][];
  /** τ·coefficient of a plain node's orifice, and the level that it discharges at. */
  private readonly orifice: Float64Array;
  private readonly orificeLevel: Float64Array;
  /**
   * The elastic storage of the rigid columns, g·A·L/a², divided by the time step. Half of it lies at each
   * end.
   */
  private readonly storage: Float64Array;

  constructor(
    { nodes, pipes, elements }: Model,
    private readonly plan: Plan,
    separationHead: number,
  ) {
    const zeros = (): Float64Array => new Float64Array(nodes.length);
    this.heads = Float64Array.from(nodes, ({ head }) => head);
    this.demand = Float64Array.from(nodes, ({ demand }) => demand?.initial ?? 0);
    this.orifice = Float64Array.from(nodes, ({ orifice }) =>
      orifice ? orifice.coefficient * orifice.opening.initial : 0,
    );
    this.orificeLevel = Float64Array.from(nodes, ({ orifice }) => orifice?.level ?? 0);
    this.drive = zeros();
    this.admittance = zeros();
    this.storage = zeros();
    this.highestAt = zeros();
    this.lowestAt = zeros();
    this.extremes = new Extremes(nodes.length);
    nodes.forEach(({ head, level = NaN }, i) => this.extremes.start(i, head, level + separationHead));

    const lumped: LumpedElement[] = [...elements];
    pipes.forEach((pipe, k) => {
      const rigid = plan.reaches[k] === 0;
      const stored = rigid ? pipe.travelTime / pipe.impedance / 2 / plan.timeStep : 0;
      if (rigid) lumped.push(new RigidColumn(pipe, pipe.impedance * pipe.travelTime));
      for (const end of [pipe.from, pipe.to]) {
        this.storage[end] += stored;
        this.admittance[end] += rigid ? stored : 1 / pipe.impedance;
      }
    });
    const touched = new Set(lumped.flatMap(({ from, to }) => [from, to]));
    nodes.forEach((node, i) => node.orifice && touched.has(i) && lumped.push(outletValve(node, i)));
    if (lumped.length > 0) this.lumps = new Lumps(lumped, (node) => nodes[node].fixed, this);
    this.plain = Int32Array.from(nodes.keys()).filter((i) => !nodes[i].fixed && !touched.has(i));
    this.scheduled = [...nodes.entries()].filter(
      ([, node]) => (node.demand ?? node.orifice?.opening)?.moves.length,
    );
  }

  /** Finds the heads at `now` from the waves that arrive. Says whether it could. */
  solve(now: number): boolean {
    const { heads, drive, admittance, demand, orifice, orificeLevel, plain, lumps } = this;
    for (const [i, node] of this.scheduled) {
      if (node.demand) demand[i] = valueAt(node.demand, now);
      if (node.orifice) orifice[i] = node.orifice.coefficient * valueAt(node.orifice.opening, now);
    }
    for (let p = 0; p < plain.length; p++) {
      const i = plain[p];
      const impedance = 1 / admittance[i];
      let head = (drive[i] - demand[i]) * impedance;
      if (orifice[i] > 0 && head > orificeLevel[i]) {
        // H + B·k·√(H − z) = C, a quadratic in the root.
        const half = 0.5 * orifice[i] * impedance;
        head -= 2 * half * (sqrt(half * half + head - orificeLevel[i]) - half);
      }
      heads[i] = head;
      this.record(i, head, now);
    }
    if (!lumps) return true;
    const { nodes } = lumps;
    for (let p = 0; p < nodes.length; p++) drive[nodes[p]] += this.storage[nodes[p]] * heads[nodes[p]];
    if (!lumps.solve(now, this.plan.timeStep)) return false;
    for (let p = 0; p < nodes.length; p++) this.record(nodes[p], heads[nodes[p]], now);
    return true;
  }

  private record(node: number, head: number, now: number): void {
    const { extremes } = this;
    if (head > extremes.highest[node]) {
      extremes.highest[node] = head;
      this.highestAt[node] = now;
    } else if (head < extremes.lowest[node]) {
      extremes.lowest[node] = head;
      this.lowestAt[node] = now;
      if (head <= extremes.floor[node]) extremes.separated = true;
    }
  }
}

function outletValve({ head, orifice }: ModelNode, node: number): Valve {
  const { level, coefficient, opening } = orifice!;
  const flow = opening.initial * coefficient * sqrt(max(0, head - level));
  const valve = new Valve({ from: node, to: DATUM }, flow, { resistance: coefficient ** -2, level, opening });
  valve.oneWay = true;
  return valve;
}
