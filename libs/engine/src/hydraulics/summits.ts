// Where air gathers in a network of pipes. With the levels negated, the same work finds where water stays behind.
import { type Link } from './network';
import { DisjointSets } from './topology';

export interface Summit {
  /** Its highest node. */
  node: number;
  /** How far air must be pushed down before it can rise to a higher summit or escape. Infinite if it never can. */
  height: number;
  /** The nodes joined to it that lie less than `least` below it. */
  crest: number[];
}

/**
 * The summits that are at least `least` high, by topographic prominence: the nodes are joined from the highest down,
 * and where two parts meet, the lower of their summits ends. Air escapes at an `open` node. Of equal summits, the
 * one with the lowest index is kept. A node whose level is NaN is left out.
 */
export function summitsOf(
  levels: readonly number[],
  links: readonly Link[],
  open: ReadonlySet<number>,
  least: number,
): Summit[] {
  const neighbours = levels.map((): number[] => []);
  for (const { from, to } of links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const order = [...levels.keys()]
    .filter((i) => !Number.isNaN(levels[i]) && neighbours[i].length > 0)
    .sort((a, b) => levels[b] - levels[a]);
  const air = levels.length;
  const parts = new DisjointSets(air + 1);
  const rank = new Map([air, ...order].map((node, place) => [node, place]));
  const tops = Array.from({ length: air + 1 }, (_, i) => i);
  const heights = new Map<number, number>();
  for (const i of order) {
    for (const j of open.has(i) ? [air, ...neighbours[i]] : neighbours[i]) {
      if (!(rank.get(j)! < rank.get(i)!) || parts.find(i) === parts.find(j)) continue;
      const [a, b] = [tops[parts.find(i)], tops[parts.find(j)]];
      const [higher, lower] = rank.get(a)! < rank.get(b)! ? [a, b] : [b, a];
      heights.set(lower, levels[lower] - levels[i]);
      parts.join(i, j);
      tops[parts.find(i)] = higher;
    }
  }
  // Levels are given to the millimetre, and their differences are not exact in binary.
  const reaches = (drop: number): boolean => drop > 1e-9 && drop >= least - 1e-9;
  return order.flatMap((node) => {
    const height = heights.get(node) ?? Infinity;
    if (!reaches(height)) return [];
    const crest = new Set([node]);
    for (const i of crest)
      for (const j of neighbours[i]) if (rank.has(j) && !reaches(levels[node] - levels[j])) crest.add(j);
    return { node, height, crest: [...crest] };
  });
}
