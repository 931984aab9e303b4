import { type HydraulicState, type Layout } from '@pipeaudit/audit';

export type LayoutNode = Layout['nodes'][number];
export type Device = NonNullable<Layout['devices']>[number]['kind'];
/** A pipe, or a device that joins two nodes as a pipe of no length would. */
export type LayoutPipe = Layout['pipes'][number] & { device?: Device };

/** A node, and the pipe by which a walk from the source reached it. */
export interface Step {
  node: LayoutNode;
  /** Absent at a root. */
  via?: { pipe: LayoutPipe; parent: Step; /** Walked from 終点 to 始点. */ reversed: boolean };
  /** Set when the pipe closes a loop: the step that reached the same node first. */
  rejoins?: Step;
  children: Step[];
  depth: number;
}

export interface Tree {
  /** Every step comes after its parent. Each pipe with two ends is in exactly one. */
  steps: Step[];
  /** A sewer is walked upstream, from its outfall. */
  isSewer: boolean;
}

interface Link {
  pipe: LayoutPipe;
  from: string;
  to: string;
  /** Positive when the walk should run from 始点 to 終点. */
  drift: number;
}

/** The nodes by how much water starts at them. With no flows to go by, a fixed head comes first. */
function rootsOf(links: readonly Link[], nodes: ReadonlyMap<string, LayoutNode>, solved: boolean): string[] {
  const supply = new Map<string, number>();
  for (const { from, to, drift } of links) {
    supply.set(from, (supply.get(from) ?? 0) + (solved ? drift : Math.min(0, drift)));
    supply.set(to, (supply.get(to) ?? 0) - (solved ? drift : Math.max(0, drift)));
  }
  const head = (id: string): number => (solved ? 0 : (nodes.get(id)?.fixedHead ?? -1e9));
  return [...supply.keys()].sort((a, b) => head(b) - head(a) || supply.get(b)! - supply.get(a)!);
}

/** A result has no flows for devices. Each is taken to carry what the pipes at its outlet take away. */
function deviceLinks({ devices = [] }: Layout, pipes: readonly Link[]): Link[] {
  const taken = new Map<string, number>();
  for (const { from, to, drift } of devices.length > 0 ? pipes : []) {
    taken.set(from, (taken.get(from) ?? 0) + drift).set(to, (taken.get(to) ?? 0) - drift);
  }
  return devices.flatMap(({ id, kind, from, to }) => {
    if (from === undefined || to === undefined) return [];
    return {
      pipe: { id, from, to, length: 0, device: kind },
      from,
      to,
      drift: Math.max(0, taken.get(to) ?? 0),
    };
  });
}

/** Walks each connected part breadth first, following the direction of flow as far as possible. */
export function treeOf(layout: Layout, state: HydraulicState): Tree {
  const isSewer = layout.pipes.some(({ fromInvert, toInvert }) => (fromInvert ?? toInvert) !== undefined);
  const flows = new Map(state.pipes.map(({ id, flow }) => [id, flow]));
  const solved = state.pipes.some(({ flow }) => flow !== 0);
  const nodes = new Map(layout.nodes.map((node) => [node.id, node]));
  const links = layout.pipes.flatMap((pipe): Link[] => {
    const { id, from, to } = pipe;
    const drift = (solved ? (flows.get(id) ?? 0) : 1) * (isSewer ? -1 : 1);
    return from === undefined || to === undefined ? [] : [{ pipe, from, to, drift }];
  });
  links.push(...deviceLinks(layout, links));
  const linksAt = new Map<string, Link[]>();
  for (const link of links.toSorted((a, b) => Math.abs(b.drift) - Math.abs(a.drift))) {
    for (const id of [link.from, link.to]) if (!linksAt.get(id)?.push(link)) linksAt.set(id, [link]);
  }

  const steps: Step[] = [];
  const reached = new Map<string, Step>();
  const walked = new Set<Link>();
  const reach = (id: string, via?: Step['via']): void => {
    const rejoins = reached.get(id);
    const step = {
      node: nodes.get(id) ?? { id },
      via,
      rejoins,
      children: [],
      depth: (via?.parent.depth ?? -1) + 1,
    };
    steps.push(step);
    via?.parent.children.push(step);
    if (!rejoins) reached.set(id, step);
  };
  const leave = (parent: Step, againstFlowToo: boolean): void => {
    for (const link of linksAt.get(parent.node.id) ?? []) {
      const reversed = link.from !== parent.node.id;
      if (walked.has(link) || (!againstFlowToo && (reversed ? link.drift > 0 : link.drift < 0))) continue;
      walked.add(link);
      reach(reversed ? link.from : link.to, {
        pipe: link.pipe,
        parent: reached.get(parent.node.id)!,
        reversed,
      });
    }
  };
  for (const root of rootsOf(links, nodes, solved)) {
    if (reached.has(root)) continue;
    let ahead = steps.length;
    let behind = ahead;
    reach(root);
    while (behind < steps.length) {
      const againstFlowToo = ahead === steps.length;
      const step = steps[againstFlowToo ? behind++ : ahead++];
      if (!step.rejoins) leave(step, againstFlowToo);
    }
  }
  return { steps, isSewer };
}
