// Newton's method on heads and flows together: the gradient method, which EPANET also uses. Each step takes,
// for every link from node a to node b,
//   p = 1/(dh/dQ)           its conductance
//   e = Ha − Hb − h(Q)      its excess head
// then solves one sparse symmetric system for the change of head at the nodes that are not fixed,
//   A·ΔH = F,   Aii = Σp at node i,   Aij = −Σp between i and j,   Fi = net inflow of (Q + p·e) − demand
// and corrects each flow by ΔQ = p·(e + ΔHa − ΔHb). Only heads are solved for, as in the nodal head method
// (節点水頭法). A throttling valve adds one unknown, its extra loss, and one equation: Hb = its setting.
//
// Todini and Pilati, "A gradient algorithm for the analysis of pipe networks", in Computer Applications in
// Water Supply, vol. 1, Research Studies Press, 1988.

import { LinkKind, type Links, SHUT_GRADIENT } from './links';
import { NodalMatrix } from './sparse/nodal-matrix';

/** In m. The test of convergence adds to it the rounding error of the largest head. */
const HEAD_TOLERANCE = 1e-10;
/** m³/s */
const FLOW_TOLERANCE = 1e-10;
const ROUNDING = 16 * Number.EPSILON;
const MAX_ITERATIONS = 150;
/**
 * Full steps can jump to and fro across a corner of a pump's curve, so from this iteration on they are
 * halved.
 */
const DAMPED_FROM = 50;
/** A valve whose throttling moves the head that it holds by less than this share cannot hold that head. */
const LEAST_AUTHORITY = 1e-7;

export interface SteadyState {
  heads: Float64Array;
  flows: Float64Array;
  demands: Float64Array;
  fixed: Uint8Array;
}

/** A valve that is throttling to hold the head at a node, and the head that it takes on top of its open loss. */
export interface Throttle {
  link: number;
  node: number;
  setHead: number;
  /** Whether throttling raises that head, or lowers it. */
  effect: 1 | -1;
  drop: number;
}

/** Iterates on the links that remain when the dead-end branches are cut off. */
export class Newton {
  iterations = 0;
  /** The worst error in a link's head loss, in m. */
  residual = Infinity;
  /** By link. */
  readonly shut: Uint8Array;
  /** Where two contend for one head, the earlier holds it. */
  throttles: Throttle[] = [];

  /**
   * Each node's index among the unknowns, or −1. A vector is indexed by this plus 1, and its first entry
   * stays 0.
   */
  private readonly unknown: Int32Array;
  private readonly nodes: Int32Array;
  /** The unknowns at the ends of each link of the core. */
  private readonly a: Int32Array;
  private readonly b: Int32Array;
  private readonly matrix: NodalMatrix;
  private readonly conductance: Float64Array;
  /** The fall of head along each link of the core, less what its law asks for. */
  private readonly excess: Float64Array;
  private readonly drops: Float64Array;
  private readonly change: Float64Array;

  constructor(
    private readonly links: Links,
    private readonly core: Int32Array,
    private readonly state: SteadyState,
  ) {
    const unknown = (this.unknown = new Int32Array(state.fixed.length).fill(-1));
    const nodes = new Int32Array(Math.min(unknown.length, 2 * core.length));
    let size = 0;
    const place = (node: number): number => {
      if (unknown[node] < 0 && !state.fixed[node]) nodes[(unknown[node] = size++)] = node;
      return unknown[node];
    };
    this.a = core.map((k) => place(links.from[k]));
    this.b = core.map((k) => place(links.to[k]));
    this.nodes = nodes.subarray(0, size);
    this.matrix = new NodalMatrix(size, this.a, this.b);
    this.conductance = new Float64Array(core.length);
    this.excess = new Float64Array(core.length);
    this.change = new Float64Array(size + 1);
    this.shut = new Uint8Array(links.count);
    this.drops = new Float64Array(links.count - links.firstValve);
  }

  /**
   * The first guess is the solution with every pipe's loss made linear. Unlike equal velocities in all pipes,
   * it sends no water round the loops, which would take many iterations to remove.
   */
  guess(): void {
    const { links, core, conductance, excess } = this;
    const { heads, flows } = this.state;
    for (let e = 0; e < core.length; e++) {
      const k = core[e];
      const typical = links.typicalFlow[k];
      const loss = links.loss(k, typical);
      const isPipe = links.kind[k] <= LinkKind.check;
      flows[k] = isPipe ? 0 : typical;
      conductance[e] = isPipe ? typical / loss : 1 / links.gradient;
      excess[e] = heads[links.from[k]] - heads[links.to[k]] - (isPipe ? 0 : loss);
    }
    this.step(1);
  }

  /** Iterates, with the valves as they stand, until both the losses and the flows balance. */
  converge(): boolean {
    for (let i = 0; i < MAX_ITERATIONS; i++) {
      if (this.linearise() && this.isContinuous()) return true;
      if (!Number.isFinite(this.residual)) return false;
      this.step(i < DAMPED_FROM ? 1 : 0.5);
    }
    return false;
  }

  /** Says whether every link already obeys its law. */
  private linearise(): boolean {
    const { links, core, conductance, excess, shut, drops } = this;
    const { heads, flows } = this.state;
    let residual = 0;
    let largestHead = 0;
    drops.fill(0);
    for (const { link, node, setHead, drop } of this.throttles) {
      drops[link - links.firstValve] = drop;
      residual = Math.max(residual, Math.abs(heads[node] - setHead));
    }
    for (let e = 0; e < core.length; e++) {
      const k = core[e];
      const upper = heads[links.from[k]];
      const lower = heads[links.to[k]];
      let loss = shut[k] ? SHUT_GRADIENT * flows[k] : links.loss(k, flows[k]);
      if (k >= links.firstValve) loss += drops[k - links.firstValve];
      conductance[e] = 1 / (shut[k] ? SHUT_GRADIENT : links.gradient);
      excess[e] = upper - lower - loss;
      residual = Math.max(residual, Math.abs(excess[e]));
      largestHead = Math.max(largestHead, Math.abs(upper), Math.abs(lower));
    }
    this.residual = residual;
    return residual < HEAD_TOLERANCE + ROUNDING * largestHead;
  }

  /** Fills `change` with each node's net inflow, once every link has taken up `share` of its excess head. */
  private sumInflows(share: number): void {
    const { core, a, b, nodes, change, conductance, excess } = this;
    const { flows, demands } = this.state;
    for (let i = 0; i < nodes.length; i++) change[i + 1] = -demands[nodes[i]];
    for (let e = 0; e < core.length; e++) {
      const flow = flows[core[e]] + share * conductance[e] * excess[e];
      change[a[e] + 1] -= flow;
      change[b[e] + 1] += flow;
    }
    change[0] = 0;
  }

  private isContinuous(): boolean {
    this.sumInflows(0);
    return this.change.every((inflow) => Math.abs(inflow) <= FLOW_TOLERANCE);
  }

  private step(share: number): void {
    const { core, a, b, nodes, change, conductance, excess } = this;
    const { heads, flows } = this.state;
    this.iterations++;
    this.matrix.factorise(conductance);
    this.sumInflows(1);
    this.matrix.solve(change.subarray(1));
    if (this.throttles.length > 0) this.regulate(share);
    for (let i = 0; i < nodes.length; i++) heads[nodes[i]] += share * change[i + 1];
    for (let e = 0; e < core.length; e++) {
      flows[core[e]] += share * conductance[e] * (excess[e] + change[a[e] + 1] - change[b[e] + 1]);
    }
  }

  /** Throttles each valve to bring its node to its setting. One that cannot get there opens wide or shuts. */
  private regulate(share: number): void {
    const { throttles, change } = this;
    const edges = throttles.map(({ link }) => this.core.indexOf(link));
    const responses = edges.map((e) => this.responseToDrop(e));
    const equations = throttles.map(({ node, setHead }) => {
      const held = this.unknown[node] + 1;
      const shortfall = setHead - this.state.heads[node] - change[held];
      return Float64Array.of(...responses.map((response) => response[held]), shortfall);
    });
    const drops = solveSkippingWeakPivots(equations);
    drops.forEach((drop, v) => {
      if (drop === undefined) {
        this.throttles = this.throttles.filter((other) => other !== throttles[v]);
        if (throttles[v].effect * equations[v][throttles.length] > 0) this.shut[throttles[v].link] = 1;
        return;
      }
      throttles[v].drop += share * drop;
      this.excess[edges[v]] -= drop;
      for (let i = 1; i < change.length; i++) change[i] += drop * responses[v][i];
    });
  }

  /** How the heads move when link e of the core takes one more metre. */
  private responseToDrop(e: number): Float64Array {
    const response = new Float64Array(this.change.length);
    response[this.a[e] + 1] += this.conductance[e];
    response[this.b[e] + 1] -= this.conductance[e];
    response[0] = 0;
    this.matrix.solve(response.subarray(1));
    return response;
  }
}

/** Gauss-Jordan elimination on augmented rows, in their order. An unknown with no pivot is left out. */
function solveSkippingWeakPivots(rows: Float64Array[]): (number | undefined)[] {
  const usable = rows.map((pivotRow, v) => {
    if (Math.abs(pivotRow[v]) < LEAST_AUTHORITY) return false;
    for (const row of rows) {
      const factor = row === pivotRow ? 0 : row[v] / pivotRow[v];
      if (factor !== 0) for (let c = v; c < row.length; c++) row[c] -= factor * pivotRow[c];
    }
    return true;
  });
  return rows.map((row, v) => (usable[v] ? row[rows.length] / row[v] : undefined));
}
