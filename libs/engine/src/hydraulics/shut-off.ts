import { LinkKind, type Links } from './links';
import { type SteadyNode } from './network';
import { NodalMatrix } from './sparse/nodal-matrix';
import { DisjointSets } from './topology';

/** The parts of a network that have no open way to a fixed head. */
export class ShutOffParts {
  readonly nodes: number[] = [];
  private readonly sets: DisjointSets;

  /** `shut` marks links that count as closed, besides those that are absent. */
  constructor(
    private readonly all: readonly SteadyNode[],
    private readonly links: Links,
    shut?: Uint8Array,
  ) {
    const supply = all.length;
    const sets = (this.sets = new DisjointSets(supply + 1));
    for (let i = 0; i < supply; i++) if (all[i].fixedHead !== undefined) sets.join(i, supply);
    for (let k = 0; k < links.firstEmitter; k++)
      if (links.kind[k] !== LinkKind.absent && !shut?.[k]) sets.join(links.from[k], links.to[k]);
    const fed = sets.find(supply);
    for (let i = 0; i < supply; i++) if (sets.find(i) !== fed) this.nodes.push(i);
  }

  /** The nodes of the parts in which some water is drawn or put in. */
  starved(): number[] {
    const { all, nodes, sets } = this;
    const drawing = new Set(nodes.filter((i) => all[i].demand !== 0).map((i) => sets.find(i)));
    return nodes.filter((i) => drawing.has(sets.find(i)));
  }

  /** Takes the parts out of the calculation. */
  remove(fixed: Uint8Array): void {
    const { links, nodes } = this;
    const inside = new Set(nodes);
    for (const i of nodes) fixed[i] = 1;
    for (let k = 0; k < links.count; k++) if (inside.has(links.from[k])) links.kind[k] = LinkKind.absent;
  }

  /**
   * Gives each part the level that it would reach if its closed links all leaked a little: the mean of the heads
   * beyond them. A part with an emitter drains to the lowest one.
   */
  fillHeads(heads: Float64Array): void {
    const { all, links, nodes, sets } = this;
    const drained = new Map<number, number>();
    for (const i of nodes) {
      const [part, level] = [sets.find(i), all[i].emitter?.level];
      if (level !== undefined) drained.set(part, Math.min(level, drained.get(part) ?? level));
    }
    const places = new Map<number, number>();
    for (const i of nodes) {
      const part = sets.find(i);
      if (drained.has(part)) heads[i] = drained.get(part)!;
      else if (!places.has(part)) places.set(part, places.size);
    }
    const placeOf = (node: number): number => places.get(sets.find(node)) ?? -1;
    const [a, b] = [links.from, links.to].map((ends) => ends.subarray(0, links.firstEmitter).map(placeOf));
    const leaks = Int32Array.from(a.keys()).filter((k) => a[k] !== b[k]);
    const levels = new Float64Array(places.size);
    for (const k of leaks) {
      if (a[k] < 0) levels[b[k]] += heads[links.from[k]];
      if (b[k] < 0) levels[a[k]] += heads[links.to[k]];
    }
    const matrix = new NodalMatrix(
      places.size,
      leaks.map((k) => a[k]),
      leaks.map((k) => b[k]),
    );
    matrix.factorise(new Float64Array(leaks.length).fill(1));
    matrix.solve(levels);
    for (const i of nodes) if (placeOf(i) >= 0) heads[i] = levels[placeOf(i)];
  }
}
