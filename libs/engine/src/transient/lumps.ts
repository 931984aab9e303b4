// The nodes that lumped elements touch, solved together in each time step:
//   H(from) − H(to) = h(Q)                              for each element that passes water
//   Σ(C/B) − H·Σ(1/B) + ΣQ(in) − ΣQ(out) = demand       at each node
// The method is that of the steady network (hydraulics/newton.ts), with the pipes as one more conductance,
// Σ(1/B), from each node to the datum.

import { NodalMatrix } from '../hydraulics/sparse/nodal-matrix';
import { DATUM, type LumpedElement, ReducingValve } from './lumped-element';

const { abs, max, min } = Math;

/** m and m³/s */
const HEAD_TOLERANCE = 1e-6;
const FLOW_TOLERANCE = 1e-9;
/** m per m³/s */
const LEAST_GRADIENT = 1e-6;
/**
 * Conductances, in m³/s per m. The tiny LEAK gives a head to a node whose links are all shut. The huge GRIP
 * ties a throttling valve's outlet to its setting.
 */
const LEAK = 1e-15;
const GRIP = 1e5;
const MAX_ITERATIONS = 200;
const MAX_ROUNDS = 30;

/** What the pipes and the demands do to each node: they bring it drive − admittance·H − demand. */
export interface NodeState {
  heads: Float64Array;
  drive: Float64Array;
  admittance: Float64Array;
  demand: Float64Array;
}

/** The nodes that elements touch. Each step solves them together, by Newton's method. */
export class Lumps {
  readonly nodes: Int32Array;
  /** The unknowns at the ends of each element, plus 1. The vectors keep a place in front for fixed heads. */
  private readonly a: Int32Array;
  private readonly b: Int32Array;
  private readonly matrix: NodalMatrix;
  /** Of each element, then of each node to the datum. */
  private readonly conductance: Float64Array;
  private readonly excess: Float64Array;
  private readonly change: Float64Array;
  private readonly unknownChange: Float64Array;

  constructor(
    private readonly elements: readonly LumpedElement[],
    isFixed: (node: number) => boolean,
    private readonly state: NodeState,
  ) {
    const places = new Map<number, number>();
    const place = (node: number): number => {
      if (node === DATUM || isFixed(node)) return 0;
      if (!places.has(node)) places.set(node, places.size + 1);
      return places.get(node)!;
    };
    this.a = Int32Array.from(elements, ({ from }) => place(from));
    this.b = Int32Array.from(elements, ({ to }) => place(to));
    this.nodes = Int32Array.from(places.keys());
    const starts = Int32Array.from([...this.a, ...places.values()], (unknown) => unknown - 1);
    const ends = starts.map((_, e) => (e < elements.length ? this.b[e] - 1 : -1));
    this.matrix = new NodalMatrix(places.size, starts, ends);
    this.conductance = new Float64Array(starts.length);
    this.excess = new Float64Array(elements.length);
    this.change = new Float64Array(places.size + 1);
    this.unknownChange = this.change.subarray(1);
  }

  /** Says whether it converged. */
  solve(now: number, timeStep: number): boolean {
    for (const element of this.elements) {
      element.advance?.(now, timeStep);
      if (!element.oneWay) element.shut = false;
    }
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!this.converge()) return false;
      let moved = false;
      // Valves that move together can undo each other, so in later rounds only one does.
      for (const element of this.elements) if (!moved || round < 3) moved = this.move(element) || moved;
      if (!moved) return true;
    }
    return false;
  }

  private head(node: number): number {
    return node === DATUM ? 0 : this.state.heads[node];
  }

  private converge(): boolean {
    let lag = 1;
    for (let i = 0; i < MAX_ITERATIONS; i++) {
      const residual = this.linearise();
      if (residual < HEAD_TOLERANCE && lag < FLOW_TOLERANCE) return true;
      // Full steps can jump to and fro across a corner of a loss curve, so later on every second step is
      // halved.
      lag = this.step(i > 20 && i % 2 === 1 ? 0.5 : 1);
    }
    return false;
  }

  private isRegulating(element: LumpedElement): element is ReducingValve {
    return element instanceof ReducingValve && element.regulating;
  }

  /** Gives the worst error in an element's law, in m. */
  private linearise(): number {
    const { elements, conductance, excess } = this;
    let residual = 0;
    for (let e = 0; e < elements.length; e++) {
      const element = elements[e];
      const idle = element.shut || element.blocked;
      if (idle) element.flow = 0;
      if (idle || this.isRegulating(element)) {
        conductance[e] = excess[e] = 0;
        continue;
      }
      excess[e] = this.head(element.from) - this.head(element.to) - element.loss(element.flow);
      conductance[e] = 1 / max(element.gradient, LEAST_GRADIENT);
      residual = max(residual, abs(excess[e]));
    }
    return residual;
  }

  /**
   * One step of Newton's method. It returns the flow that is still unbalanced, because the change of a
   * throttling valve's flow reaches its inlet node only in the next iteration.
   */
  private step(share: number): number {
    const { elements, nodes, a, b, conductance, excess, change } = this;
    const { heads, drive, admittance, demand } = this.state;
    const count = elements.length;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      conductance[count + i] = admittance[node] + LEAK;
      change[i + 1] = drive[node] - admittance[node] * heads[node] - demand[node];
    }
    for (let e = 0; e < count; e++) {
      const element = elements[e];
      const flow = element.flow + conductance[e] * excess[e];
      change[a[e]] -= flow;
      change[b[e]] += flow;
      if (b[e] > 0 && this.isRegulating(element)) {
        conductance[count + b[e] - 1] += GRIP;
        change[b[e]] += GRIP * (element.setHead - heads[element.to]);
      }
    }
    this.matrix.factorise(conductance);
    this.matrix.solve(this.unknownChange);
    change[0] = 0;

    let lag = share < 1 ? 1 : 0;
    for (let e = 0; e < count; e++) {
      const element = elements[e];
      if (this.isRegulating(element)) {
        const extra = GRIP * (element.setHead - heads[element.to] - change[b[e]]);
        element.flow += share * extra;
        lag = max(lag, abs(extra));
      } else element.flow += share * conductance[e] * (excess[e] + change[a[e]] - change[b[e]]);
    }
    for (let i = 0; i < nodes.length; i++) heads[nodes[i]] += share * change[i + 1];
    return lag;
  }

  /** Opens, shuts or throttles a one-way element as the solution asks. Says whether it moved. */
  private move(element: LumpedElement): boolean {
    if (!element.oneWay || element.blocked) return false;
    const reducing = element instanceof ReducingValve ? element : undefined;
    const setHead = reducing?.setHead ?? Infinity;
    const outlet = this.head(element.to);
    if (!element.shut && element.flow < -FLOW_TOLERANCE) {
      if (reducing) reducing.regulating = false;
      return (element.shut = true);
    }
    if (!element.shut && !reducing) return false;
    const available = this.head(element.from) - element.loss(element.flow);
    const margin = 10 * HEAD_TOLERANCE;
    if (element.shut) {
      if (min(available, setHead) <= outlet + margin) return false;
      element.shut = false;
      if (reducing) reducing.regulating = available > setHead;
      return true;
    }
    const flips = reducing!.regulating ? available < setHead - margin : outlet > setHead + margin;
    if (flips) reducing!.regulating = !reducing!.regulating;
    return flips;
  }
}
