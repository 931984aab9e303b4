// Sparse Cholesky factorisation without square roots, A = L·D·Lᵀ, a column at a time (left-looking). The
// matrix is held as conductances: c(i, j) = −A(i, j) between two unknowns, and g(j) from an unknown to the
// fixed heads. With k running over the columns before j, and i over the rows after it:
//   c(i, j) += Σ c(i, k)·c(j, k)/D(k)
//   g(j)    += Σ g(k)·c(j, k)/D(k)
//   D(j) = g(j) + Σ c(i, j),   L(i, j) = −c(i, j)/D(j)
//
// For sparse Cholesky factorisation in general, see Davis, Direct Methods for Sparse Linear Systems, SIAM,
// 2006.

import { graphOf } from './graph';
import { fillReducingOrder } from './ordering';
import { factorPattern } from './pattern';

/**
 * The matrix of a network of conductances, factorised as L·D·Lᵀ. Each pivot is formed as the sum of the
 * conductances still meeting at its node. Nothing is subtracted, so a shut valve beside a wide, short pipe
 * costs no precision.
 */
export class NodalMatrix {
  private readonly size: number;
  private readonly order: Int32Array;
  private readonly start: Int32Array;
  private readonly rows: Int32Array;
  /** Where each edge's conductance goes in `values`. */
  private readonly slots: Int32Array;
  /** The conductances between nodes, as elimination leaves them; then each node's to the fixed heads. */
  private readonly values: Float64Array;
  private readonly grounding: Float64Array;
  private readonly inversePivots: Float64Array;
  private readonly work: Float64Array;
  /** Finished columns wait in a list under the next row that they update. */
  private readonly firstWaiting: Int32Array;
  private readonly nextWaiting: Int32Array;
  private readonly cursor: Int32Array;

  /** Edge e joins unknowns a[e] and b[e]. A negative end is a fixed head. */
  constructor(size: number, a: Int32Array, b: Int32Array) {
    const graph = graphOf(size, a, b);
    const order = fillReducingOrder(graph);
    const rank = new Int32Array(size);
    for (let j = 0; j < size; j++) rank[order[j]] = j;
    const { start, rows } = factorPattern(graph, order, rank);
    this.size = size;
    this.order = order;
    this.start = start;
    this.rows = rows;
    // The last value takes the edges between two fixed heads, and is never read.
    this.values = new Float64Array(rows.length + size + 1);
    this.grounding = this.values.subarray(rows.length);
    this.inversePivots = new Float64Array(size);
    this.work = new Float64Array(size);
    this.firstWaiting = new Int32Array(size);
    this.nextWaiting = new Int32Array(size);
    this.cursor = new Int32Array(size);
    this.slots = new Int32Array(a.length);
    for (let e = 0; e < a.length; e++) {
      const i = a[e] < 0 ? size : rank[a[e]];
      const j = b[e] < 0 ? size : rank[b[e]];
      const column = Math.min(i, j);
      const row = Math.max(i, j);
      this.slots[e] = row === size ? rows.length + column : rows.indexOf(row, start[column]);
    }
  }

  /** Takes one positive conductance for each edge. */
  factorise(conductances: Float64Array): void {
    const { size, start, rows, slots, values, grounding, inversePivots, work, nextWaiting, cursor } = this;
    values.fill(0);
    work.fill(0);
    this.firstWaiting.fill(-1);
    for (let e = 0; e < slots.length; e++) values[slots[e]] += conductances[e];

    for (let j = 0; j < size; j++) {
      let toGround = grounding[j];
      for (let k = this.firstWaiting[j]; k >= 0;) {
        const next = nextWaiting[k];
        const at = cursor[k];
        const share = values[at] * inversePivots[k];
        toGround += share * grounding[k];
        for (let p = at + 1, end = start[k + 1]; p < end; p++) work[rows[p]] += share * values[p];
        this.wait(k, at + 1);
        k = next;
      }
      let pivot = (grounding[j] = toGround);
      for (let p = start[j], end = start[j + 1]; p < end; p++) {
        pivot += values[p] += work[rows[p]];
        work[rows[p]] = 0;
      }
      inversePivots[j] = 1 / pivot;
      this.wait(j, start[j]);
    }
  }

  private wait(column: number, at: number): void {
    if (at === this.start[column + 1]) return;
    this.cursor[column] = at;
    this.nextWaiting[column] = this.firstWaiting[this.rows[at]];
    this.firstWaiting[this.rows[at]] = column;
  }

  /** Replaces the inflow at each unknown by the head that it raises there. */
  solve(vector: Float64Array): void {
    const { size, order, start, rows, values, inversePivots, work } = this;
    for (let j = 0; j < size; j++) work[j] = vector[order[j]];
    for (let j = 0; j < size; j++) {
      const share = work[j] * inversePivots[j];
      for (let p = start[j], end = start[j + 1]; p < end; p++) work[rows[p]] += share * values[p];
    }
    for (let j = size - 1; j >= 0; j--) {
      let sum = work[j];
      for (let p = start[j], end = start[j + 1]; p < end; p++) sum += values[p] * work[rows[p]];
      vector[order[j]] = work[j] = sum * inversePivots[j];
    }
  }
}
