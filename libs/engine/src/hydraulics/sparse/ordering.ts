// The order in which to eliminate the unknowns, by approximate minimum degree. Each step eliminates a vertex
// of least degree, because that adds few new entries to the factor. The exact degree is costly, so after the
// pivot p each of its neighbours i takes this upper bound:
//   d(i) = min(vertices left, old d(i) + |Lp \ i|, |Ai \ Lp| + |Lp \ i| + Σ|Le \ Lp|)
// Ai holds the neighbours of i, Lp the members of the new clique, and Le those of each other clique of i. The
// paper calls a clique an element, and merged vertices a supervariable.
//
// Amestoy, Davis and Duff, "An approximate minimum degree ordering algorithm", SIAM Journal on Matrix
// Analysis and Applications 17(4), 1996, 886–905.

import { DegreeQueue } from './degree-queue';
import { type Graph } from './graph';

/** An order of elimination that keeps the factor sparse, by approximate minimum degree. */
export function fillReducingOrder(graph: Graph): Int32Array {
  return new Elimination(graph).run();
}

/**
 * Eliminating a vertex joins all its neighbours. That clique is kept as one list, under the vertex's own
 * number, and never as edges. Vertices that come to have the same neighbours are merged and leave together.
 */
class Elimination {
  private readonly size: number;
  /** Every list. A vertex lists its cliques and then its neighbours; a clique lists its members. */
  private pool: Int32Array;
  private used: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly cliqueCount: Int32Array;
  /** How many vertices this one stands for: 0 once it is merged or eliminated. */
  private readonly weight: Int32Array;
  /** The weight of a clique's members: 0 once a later clique has swallowed it. */
  private readonly cliqueWeight: Int32Array;
  /** The weight of a clique's members outside the newest clique. */
  private readonly outside: Int32Array;
  /** The last pivot that touched each vertex or clique. */
  private readonly touched: Int32Array;
  /** The vertices that one stands for form a ring. */
  private readonly ring: Int32Array;
  private readonly hash: Int32Array;
  private readonly firstWithHash: Int32Array;
  private readonly nextWithHash: Int32Array;
  private readonly listed: Int32Array;
  private stamp = 0;
  private readonly queue: DegreeQueue;

  constructor({ size, start, neighbours }: Graph) {
    this.size = size;
    this.used = start[size];
    this.pool = new Int32Array(2 * this.used + size);
    this.pool.set(neighbours.subarray(0, this.used));
    this.start = start.slice(0, size);
    this.length = new Int32Array(size);
    this.cliqueCount = new Int32Array(size);
    this.weight = new Int32Array(size).fill(1);
    this.cliqueWeight = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.touched = new Int32Array(size).fill(-1);
    this.ring = new Int32Array(size);
    this.hash = new Int32Array(size);
    this.firstWithHash = new Int32Array(size).fill(-1);
    this.nextWithHash = new Int32Array(size);
    this.listed = new Int32Array(size);
    this.queue = new DegreeQueue(size);
    for (let i = 0; i < size; i++) {
      this.ring[i] = i;
      this.length[i] = start[i + 1] - start[i];
      this.queue.add(i, this.length[i]);
    }
  }

  run(): Int32Array {
    const order = new Int32Array(this.size);
    let done = 0;
    while (done < this.size) {
      const pivot = this.queue.takeLeast();
      let vertex = pivot;
      do order[done++] = vertex = this.ring[vertex];
      while (vertex !== pivot);
      this.formClique(pivot);
      this.weighOtherCliques(pivot);
      this.updateMembers(pivot);
      this.mergeTwins(pivot);
      this.requeueMembers(pivot, this.size - done);
    }
    return order;
  }

  /** Gathers the pivot's neighbours and the members of its cliques, which the new clique swallows. */
  private formClique(pivot: number): void {
    if (this.used + this.size > this.pool.length) {
      const larger = new Int32Array(2 * this.pool.length);
      larger.set(this.pool);
      this.pool = larger;
    }
    const { pool, start, length } = this;
    const first = this.used;
    const neighbours = start[pivot] + this.cliqueCount[pivot];
    this.weight[pivot] = 0;
    for (let p = start[pivot]; p < neighbours; p++) {
      const clique = pool[p];
      if (this.cliqueWeight[clique] > 0) this.gather(pivot, start[clique], start[clique] + length[clique]);
      this.cliqueWeight[clique] = 0;
    }
    this.gather(pivot, neighbours, start[pivot] + length[pivot]);
    start[pivot] = first;
    length[pivot] = this.used - first;
  }

  private gather(pivot: number, first: number, end: number): void {
    const { pool, weight, touched } = this;
    for (let p = first; p < end; p++) {
      const vertex = pool[p];
      if (weight[vertex] === 0 || touched[vertex] === pivot) continue;
      touched[vertex] = pivot;
      pool[this.used++] = vertex;
      this.cliqueWeight[pivot] += weight[vertex];
      this.queue.remove(vertex);
    }
  }

  private weighOtherCliques(pivot: number): void {
    const { pool, start, touched, outside } = this;
    for (let m = start[pivot]; m < this.used; m++) {
      const member = pool[m];
      for (let p = start[member], end = p + this.cliqueCount[member]; p < end; p++) {
        const clique = pool[p];
        if (touched[clique] !== pivot) outside[clique] = this.cliqueWeight[clique];
        touched[clique] = pivot;
        outside[clique] -= this.weight[member];
      }
    }
  }

  /** Drops from each member's list what the new clique covers, and bounds its degree outside that clique. */
  private updateMembers(pivot: number): void {
    const { pool, start, weight, outside } = this;
    for (let m = start[pivot]; m < this.used; m++) {
      const member = pool[m];
      const first = start[member];
      const neighbours = first + this.cliqueCount[member];
      let kept = first;
      let degree = 0;
      let sum = 0;
      for (let p = first; p < neighbours; p++) {
        const clique = pool[p];
        if (outside[clique] <= 0) {
          this.cliqueWeight[clique] = 0;
          continue;
        }
        pool[kept++] = clique;
        degree += outside[clique];
        sum = (sum + clique) | 0;
      }
      const slot = kept;
      for (let p = neighbours, end = first + this.length[member]; p < end; p++) {
        const vertex = pool[p];
        if (weight[vertex] === 0 || this.touched[vertex] === pivot) continue;
        pool[kept++] = vertex;
        degree += weight[vertex];
        sum = (sum + vertex) | 0;
      }
      // One more entry fits, because the list has just lost the pivot or one of the pivot's cliques.
      pool[kept++] = pool[slot];
      pool[slot] = pivot;
      this.cliqueCount[member] = slot - first + 1;
      this.length[member] = kept - first;
      this.queue.degree[member] = Math.min(this.queue.degree[member], degree);
      const hash = (this.hash[member] = (sum & 0x7fffffff) % this.size);
      this.nextWithHash[member] = this.firstWithHash[hash];
      this.firstWithHash[hash] = member;
    }
  }

  private mergeTwins(pivot: number): void {
    const { weight, ring, nextWithHash } = this;
    for (let m = this.start[pivot]; m < this.used; m++) {
      const hash = this.hash[this.pool[m]];
      for (let a = this.firstWithHash[hash]; a >= 0; a = nextWithHash[a]) {
        for (let b = nextWithHash[a]; b >= 0 && weight[a] > 0; b = nextWithHash[b]) {
          if (weight[b] === 0 || !this.haveSameList(a, b)) continue;
          weight[a] += weight[b];
          weight[b] = 0;
          const afterA = ring[a];
          ring[a] = ring[b];
          ring[b] = afterA;
        }
      }
      this.firstWithHash[hash] = -1;
    }
  }

  private haveSameList(a: number, b: number): boolean {
    const { pool, start, length, listed } = this;
    if (length[a] !== length[b]) return false;
    const stamp = ++this.stamp;
    for (let p = 0; p < length[a]; p++) listed[pool[start[a] + p]] = stamp;
    for (let p = 0; p < length[b]; p++) if (listed[pool[start[b] + p]] !== stamp) return false;
    return true;
  }

  private requeueMembers(pivot: number, remaining: number): void {
    const { pool, weight, queue } = this;
    let kept = this.start[pivot];
    for (let m = kept; m < this.used; m++) {
      const member = pool[m];
      if (weight[member] === 0) continue;
      pool[kept++] = member;
      queue.add(
        member,
        Math.min(queue.degree[member] + this.cliqueWeight[pivot], remaining) - weight[member],
      );
    }
    this.length[pivot] = kept - this.start[pivot];
    this.used = kept;
  }
}
