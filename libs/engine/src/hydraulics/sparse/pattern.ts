// Symbolic factorisation: which entries of L in A = L·D·Lᵀ are not zero. In the elimination tree, the parent
// of column j is the row of its first entry below the diagonal. L(i, j) is not zero exactly when j lies on
// the tree's path from some k up to i, where k < i and A(i, k) is not zero.
//
// Liu, "The role of elimination trees in sparse factorization", SIAM Journal on Matrix Analysis and
// Applications 11(1), 1990, 134–172.

import { type Graph } from './graph';

/** Column j of the factor has its entries in `rows[start[j]]` up to `start[j + 1]`, rising, all below j. */
export interface Pattern {
  start: Int32Array;
  rows: Int32Array;
}

/** Where the factor has entries, when vertex `order[j]` is eliminated j-th. `rank` is the inverse of `order`. */
export function factorPattern(graph: Graph, order: Int32Array, rank: Int32Array): Pattern {
  const { size } = graph;
  const parent = new Int32Array(size).fill(-1);
  const reached = new Int32Array(size);
  const columns = new Int32Array(size);

  /** Lists the columns of one row: those on the elimination tree's paths from the row's neighbours up to it. */
  const listColumns = (row: number): number => {
    let count = 0;
    reached[row] = row;
    for (let p = graph.start[order[row]]; p < graph.start[order[row] + 1]; p++) {
      for (let j = rank[graph.neighbours[p]]; j < row && reached[j] !== row; j = parent[j]) {
        if (parent[j] < 0) parent[j] = row;
        reached[j] = row;
        columns[count++] = j;
      }
    }
    return count;
  };

  const start = new Int32Array(size + 1);
  for (let row = 0; row < size; row++) {
    for (let c = listColumns(row) - 1; c >= 0; c--) start[columns[c] + 1]++;
  }
  for (let j = 0; j < size; j++) start[j + 1] += start[j];
  const rows = new Int32Array(start[size]);
  const end = start.slice(0, size);
  for (let row = 0; row < size; row++) {
    for (let c = listColumns(row) - 1; c >= 0; c--) rows[end[columns[c]]++] = row;
  }
  return { start, rows };
}
