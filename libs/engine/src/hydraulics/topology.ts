import { type Link, type SteadyNode, type SteadyPipe } from './network';

interface Connections {
  nodes: readonly Pick<SteadyNode, 'fixedHead'>[];
  pipes: readonly Pick<SteadyPipe, 'from' | 'to' | 'status'>[];
  pumps?: readonly (Link & { closed?: boolean })[];
  valves?: readonly (Link & { closed?: boolean })[];
}

/** Nodes gathered into connected sets. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let i = 0; i < size; i++) this.parent[i] = i;
  }

  find(member: number): number {
    const { parent } = this;
    let i = member;
    while (parent[i] !== i) i = parent[i] = parent[parent[i]];
    return i;
  }

  join(a: number, b: number): void {
    const rootA = this.find(a);
    const rootB = this.find(b);
    this.parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }
}

/** The nodes with no open path to a fixed head. */
export function isolatedNodes({ nodes, pipes, pumps = [], valves = [] }: Connections): number[] {
  const supply = nodes.length;
  const sets = new DisjointSets(supply + 1);
  for (let i = 0; i < supply; i++) if (nodes[i].fixedHead !== undefined) sets.join(i, supply);
  for (const pipe of pipes) if (pipe.status !== 'closed') sets.join(pipe.from, pipe.to);
  for (const link of [...pumps, ...valves]) if (!link.closed) sets.join(link.from, link.to);
  const fed = sets.find(supply);
  const isolated: number[] = [];
  for (let i = 0; i < supply; i++) if (sets.find(i) !== fed) isolated.push(i);
  return isolated;
}
