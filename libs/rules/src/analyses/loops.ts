import { type Analysis } from '@pipeaudit/audit/kit';
import { DisjointSets } from '@pipeaudit/engine';
import { byStandard } from './by-standard';
import { linksOf } from './routes';

/** The links that lie on a loop, or on the way between two sources. Which way their water runs depends on the demands. */
export const loopedLinks: Analysis<ReadonlySet<number>> = (c) => {
  const { network } = c.use(byStandard, undefined).cut;
  // All the fixed heads count as one node, the root.
  const root = network.nodes.length;
  const at = (i: number): number => (network.nodes[i].fixedHead === undefined ? i : root);
  const open = linksOf(network).flatMap((link, k) =>
    network.pipes.at(k)?.status === 'closed' || ('closed' in link && link.closed)
      ? []
      : { k, from: at(link.from), to: at(link.to) },
  );
  const linksAt = Array.from({ length: root + 1 }, (): typeof open => []);
  for (const link of open) for (const end of [link.from, link.to]) linksAt[end].push(link);

  // A spanning tree. Its nodes are numbered as they are reached, so a parent has the lower number.
  const tree = [{ node: root, parent: 0, link: -1 }];
  const numbers = new Map([[root, 0]]);
  for (const [parent, { node }] of tree.entries()) {
    for (const { k, from, to } of linksAt[node]) {
      const next = from === node ? to : from;
      if (!numbers.has(next)) numbers.set(next, tree.push({ node: next, parent, link: k }) - 1);
    }
  }

  // Each other link closes a loop with the tree's way between its ends. Joining that way visits each link once.
  const inTree = new Set(tree.map(({ link }) => link));
  const joined = new DisjointSets(tree.length);
  const looped = new Set<number>();
  for (const { k, from, to } of open.filter((link) => !inTree.has(link.k) && numbers.has(link.from))) {
    looped.add(k);
    const [a, b] = [numbers.get(from)!, numbers.get(to)!];
    while (joined.find(a) !== joined.find(b)) {
      const lower = Math.max(joined.find(a), joined.find(b));
      looped.add(tree[lower].link);
      joined.join(lower, tree[lower].parent);
    }
  }
  return looped;
};
