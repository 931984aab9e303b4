import { LinkKind, type Links } from './links';

/**
 * The dead-end branches (樹枝状配管) of a network. Their flows follow from the demands alone, so they are
 * cut off before the iteration and their heads are filled in after it.
 */
export interface Branches {
  /** The nodes cut off, each before the node that feeds it. */
  nodes: Int32Array;
  /** For each of those nodes, by its index in the network: the link that feeds it. */
  feeder: Int32Array;
  /** The links that remain. */
  core: Int32Array;
}

/** Writes the branches' flows, and adds each branch's demand to the node that it hangs from. */
export function cutBranches(
  links: Links,
  fixed: Uint8Array,
  demands: Float64Array,
  flows: Float64Array,
): Branches {
  const { from, to, kind, count } = links;
  const degree = new Int32Array(fixed.length);
  // Each node keeps the XOR of its links' indexes. When only one link is left, that is the link's index, so
  // no lists of links are needed.
  const feeder = new Int32Array(fixed.length);
  const gone = new Uint8Array(count);
  for (let k = 0; k < count; k++) {
    if (kind[k] === LinkKind.absent) {
      gone[k] = 1;
      continue;
    }
    degree[from[k]]++;
    degree[to[k]]++;
    feeder[from[k]] ^= k;
    feeder[to[k]] ^= k;
  }

  const nodes = new Int32Array(fixed.length);
  let cut = 0;
  for (let leaf = 0; leaf < fixed.length; leaf++) {
    let node = leaf;
    while (degree[node] === 1 && !fixed[node] && kind[feeder[node]] === LinkKind.pipe) {
      const k = feeder[node];
      const parent = from[k] + to[k] - node;
      flows[k] = to[k] === node ? demands[node] : 0 - demands[node];
      demands[parent] += demands[node];
      gone[k] = 1;
      degree[node] = 0;
      degree[parent]--;
      feeder[parent] ^= k;
      nodes[cut++] = node;
      node = parent;
    }
  }

  const core = new Int32Array(count);
  let kept = 0;
  for (let k = 0; k < count; k++) if (!gone[k]) core[kept++] = k;
  return { nodes: nodes.subarray(0, cut), feeder, core: core.subarray(0, kept) };
}

export function fillBranchHeads(
  { nodes, feeder }: Branches,
  links: Links,
  flows: Float64Array,
  heads: Float64Array,
): void {
  for (let i = nodes.length - 1; i >= 0; i--) {
    const node = nodes[i];
    const k = feeder[node];
    const loss = links.loss(k, flows[k]);
    heads[node] = links.to[k] === node ? heads[links.from[k]] - loss : heads[links.to[k]] + loss;
  }
}
