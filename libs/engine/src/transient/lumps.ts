import { NodalMatrix } from '../hydraulics/sparse/nodal-matrix';
import { DATUM, type Fitting, ReducingValve } from './fitting';

const { abs, max, min } = Math;

/** m and m³/s */
const HEAD_TOLERANCE = 1e-6;
const FLOW_TOLERANCE = 1e-9;
/** m per m³/s */
const LEAST_GRADIENT = 1e-6;
/** In m³/s per m: what keeps a head on a node that is shut in, and what holds a reducing valve's outlet. */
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

/** The nodes that fittings touch. Each step solves them together, by Newton's method. */
export class Lumps {
  readonly nodes: Int32Array;
  /** The unknowns at the ends of each fitting, plus 1. The vectors keep a place in front for fixed heads. */
  private readonly a: Int32Array;
  private readonly b: Int32Array;
  private readonly matrix: NodalMatrix;
  /** Of each fitting, then of each node to the datum. */
  private readonly conductance: Float64Array;
  private readonly excess: Float64Array;
  private readonly change: Float64Array;
  private readonly unknownChange: Float64Array;

  constructor(
    private readonly fittings: readonly Fitting[],
    isFixed: (node: number) => boolean,
    private readonly state: NodeState,
  ) {
    const places = new Map<number, number>();
    const place = (node: number): number => {
      if (node === DATUM || isFixed(node)) return 0;
      if (!places.has(node)) places.set(node, places.size + 1);
      return places.get(node)!;
    };
    this.a = Int32Array.from(fittings, ({ from }) => place(from));
    this.b = Int32Array.from(fittings, ({ to }) => place(to));
    this.nodes = Int32Array.from(places.keys());
    const starts = Int32Array.from([...this.a, ...places.values()], (unknown) => unknown - 1);
    const ends = starts.map((_, e) => (e < fittings.length ? this.b[e] - 1 : -1));
    this.matrix = new NodalMatrix(places.size, starts, ends);
    this.conductance = new Float64Array(starts.length);
    this.excess = new Float64Array(fittings.length);
    this.change = new Float64Array(places.size + 1);
    this.unknownChange = this.change.subarray(1);
  }

  /** Says whether it converged. */
  solve(now: number, timeStep: number): boolean {
    for (const fitting of this.fittings) {
      fitting.advance?.(now, timeStep);
      if (!fitting.oneWay) fitting.shut = false;
    }
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!this.converge()) return false;
      let moved = false;
      // Valves that move together can undo each other, so in later rounds only one does.
      for (const fitting of this.fittings) if (!moved || round < 3) moved = this.move(fitting) || moved;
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
      // Full steps can circle a kink in a law for ever.
      lag = this.step(i > 20 && i % 2 === 1 ? 0.5 : 1);
    }
    return false;
  }

  private isRegulating(fitting: Fitting): fitting is ReducingValve {
    return fitting instanceof ReducingValve && fitting.regulating;
  }

  /** Gives the worst error in a fitting's law, in m. */
  private linearise(): number {
    const { fittings, conductance, excess } = this;
    let residual = 0;
    for (let e = 0; e < fittings.length; e++) {
      const fitting = fittings[e];
      const idle = fitting.shut || fitting.blocked;
      if (idle) fitting.flow = 0;
      if (idle || this.isRegulating(fitting)) {
        conductance[e] = excess[e] = 0;
        continue;
      }
      excess[e] = this.head(fitting.from) - this.head(fitting.to) - fitting.loss(fitting.flow);
      conductance[e] = 1 / max(fitting.gradient, LEAST_GRADIENT);
      residual = max(residual, abs(excess[e]));
    }
    return residual;
  }

  /** Gives the flow left unbalanced: a regulating valve's inlet learns of its flow one iteration late. */
  private step(share: number): number {
    const { fittings, nodes, a, b, conductance, excess, change } = this;
    const { heads, drive, admittance, demand } = this.state;
    const count = fittings.length;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      conductance[count + i] = admittance[node] + LEAK;
      change[i + 1] = drive[node] - admittance[node] * heads[node] - demand[node];
    }
    for (let e = 0; e < count; e++) {
      const fitting = fittings[e];
      const flow = fitting.flow + conductance[e] * excess[e];
      change[a[e]] -= flow;
      change[b[e]] += flow;
      if (b[e] > 0 && this.isRegulating(fitting)) {
        conductance[count + b[e] - 1] += GRIP;
        change[b[e]] += GRIP * (fitting.setHead - heads[fitting.to]);
      }
    }
    this.matrix.factorise(conductance);
    this.matrix.solve(this.unknownChange);
    change[0] = 0;

    let lag = share < 1 ? 1 : 0;
    for (let e = 0; e < count; e++) {
      const fitting = fittings[e];
      if (this.isRegulating(fitting)) {
        const extra = GRIP * (fitting.setHead - heads[fitting.to] - change[b[e]]);
        fitting.flow += share * extra;
        lag = max(lag, abs(extra));
      } else fitting.flow += share * conductance[e] * (excess[e] + change[a[e]] - change[b[e]]);
    }
    for (let i = 0; i < nodes.length; i++) heads[nodes[i]] += share * change[i + 1];
    return lag;
  }

  /** Opens, shuts or throttles a one-way fitting as the solution asks. Says whether it moved. */
  private move(fitting: Fitting): boolean {
    if (!fitting.oneWay || fitting.blocked) return false;
    const reducing = fitting instanceof ReducingValve ? fitting : undefined;
    const setHead = reducing?.setHead ?? Infinity;
    const outlet = this.head(fitting.to);
    if (!fitting.shut && fitting.flow < -FLOW_TOLERANCE) {
      if (reducing) reducing.regulating = false;
      return (fitting.shut = true);
    }
    if (!fitting.shut && !reducing) return false;
    const available = this.head(fitting.from) - fitting.loss(fitting.flow);
    const margin = 10 * HEAD_TOLERANCE;
    if (fitting.shut) {
      if (min(available, setHead) <= outlet + margin) return false;
      fitting.shut = false;
      if (reducing) reducing.regulating = available > setHead;
      return true;
    }
    const flips = reducing!.regulating ? available < setHead - margin : outlet > setHead + margin;
    if (flips) reducing!.regulating = !reducing!.regulating;
    return flips;
  }
}
