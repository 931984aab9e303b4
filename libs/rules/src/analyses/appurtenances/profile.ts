// The network as air and water see it: its levels, and where it is open.
import { type Analysis, type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type Node, type Pipe } from '@pipeaudit/design';
import { graph, nodeIndex } from '../graph';
import { centreLevelOf } from '../levels';
import { standingAt } from './places';

/** A pipe, seen from one of its ends. Nodes are given by their index. */
export interface Arm {
  pipe: Pipe;
  far: number;
  /** The near end is the pipe's From node. */
  isForward: boolean;
}

export const armsAt: Analysis<Arm[][]> = (c) => {
  const { pipes, links } = c.use(graph);
  const arms = c.design.nodes.map((): Arm[] => []);
  pipes.forEach((pipe, k) => {
    const { from, to } = links[k];
    arms[from].push({ pipe, far: to, isForward: true });
    arms[to].push({ pipe, far: from, isForward: false });
  });
  return arms;
};

/**
 * The nodes where air and water can leave: tanks, pump stations, and ends with an outlet or a hydrant. Only an end
 * that is stated to draw nothing is closed.
 */
export const openNodes: Analysis<ReadonlySet<number>> = (c) => {
  const { nodes, pumps, surgeDevices } = c.design;
  const [{ degree }, arms, index] = [c.use(graph), c.use(armsAt), c.use(nodeIndex)];
  const isOutlet = (node: Node, i: number): boolean =>
    degree[i] === 1 &&
    ((c.readable(node, 'demand').demand ?? arms[i][0]?.pipe.flow) !== 0 ||
      standingAt(c, 'hydrant', node).length > 0);
  const named = [
    ...pumps.flatMap(({ from, to }) => [from, to]),
    ...surgeDevices.map(({ kind, node }) => (kind === 'surge-tank' ? node : undefined)),
  ];
  return new Set([
    ...nodes.flatMap((node, i) =>
      c.readable(node, 'fixedHead').fixedHead !== undefined || isOutlet(node, i) ? i : [],
    ),
    ...named.flatMap((id) => (id === undefined ? [] : (index.get(id) ?? []))),
  ]);
};

export interface Profile {
  /** In m, for each node. NaN where it is unknown. */
  levels: number[];
  /** The ground stands in for the pipe, because it is known at more nodes. */
  isGround: boolean;
  /** Why some of the pipe's own levels are unknown. */
  lacking?: NotChecked;
}

/** Ground levels and pipe levels are never mixed, since the cover would then look like a summit. */
export const profile: Analysis<Profile> = (c: Context) => {
  const { nodes } = c.design;
  const { degree } = c.use(graph);
  const reasons: NotChecked[] = [];
  const centres = nodes.map((node, i) =>
    c.otherwise(
      () => centreLevelOf(c, node),
      (why) => {
        if (node.fixedHead !== undefined && why.isForBlanks) return node.fixedHead;
        if (degree[i] > 0) reasons.push(why);
        return NaN;
      },
    ),
  );
  const grounds = nodes.map(({ groundLevel, fixedHead }) => groundLevel ?? fixedHead ?? NaN);
  const unknown = grounds.filter((level, i) => degree[i] > 0 && Number.isNaN(level)).length;
  const isGround = unknown < reasons.length;
  const lacking = reasons.length > 0 ? NotChecked.merge(reasons) : undefined;
  return { levels: isGround ? grounds : centres, isGround, lacking };
};
