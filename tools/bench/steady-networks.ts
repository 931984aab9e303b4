import { type SteadyNetwork, type SteadyNode, type SteadyPipe } from '@pipeaudit/engine';

/** A linear congruential generator: the same seed always gives the same numbers in [0, 1). */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed, 2654435761) >>> 0;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const SOURCE_HEAD = 120;

function pipeBetween(from: number, to: number, diameter: number, random: () => number): SteadyPipe {
  const length = 50 + 450 * random();
  return { from, to, length, diameter, c: 100 + 50 * random(), lossFactor: 1, lossCoefficient: 0 };
}

function outlets(count: number, random: () => number): SteadyNode[] {
  return Array.from({ length: count }, () => ({ demand: random() < 0.2 ? 0 : 0.002 * random() }));
}

/** A district: a tree sized for about 1 m/s, with `loops` links between nearby nodes and `tanks` fixed heads. */
export function districtNetwork(size: number, loops: number, tanks: number, seed: number): SteadyNetwork {
  const random = seededRandom(seed);
  const nodes = outlets(size, random);
  const nearby = (node: number): number => node - 1 - Math.floor(random() * Math.min(node, 20));
  const carried = nodes.map(({ demand }) => demand);
  const pipes: SteadyPipe[] = [];
  for (let node = size - 1; node > 0; node--) {
    const parent = nearby(node);
    const diameter = Math.max(0.05, Math.sqrt(carried[node]) * (1 + 0.5 * random()));
    carried[parent] += carried[node];
    pipes.push(
      random() < 0.8
        ? pipeBetween(parent, node, diameter, random)
        : pipeBetween(node, parent, diameter, random),
    );
  }
  const anyNode = (): number => 1 + Math.floor(random() * (size - 1));
  for (let i = 0; i < loops; i++) {
    const node = anyNode();
    pipes.push(pipeBetween(node, nearby(node), 0.05 + 0.15 * random(), random));
  }
  nodes[0] = { demand: 0, fixedHead: SOURCE_HEAD };
  for (let i = 1; i < tanks; i++) nodes[anyNode()] = { demand: 0, fixedHead: SOURCE_HEAD - 20 * random() };
  return { form: '0.27853', gravity: 9.8, nodes, pipes };
}

/** A square grid, fed at its corners. */
export function gridNetwork(side: number, seed: number): SteadyNetwork {
  const random = seededRandom(seed);
  const nodes = outlets(side * side, random).map(({ demand }): SteadyNode => ({ demand: demand / 10 }));
  const pipes: SteadyPipe[] = [];
  for (let node = 0; node < nodes.length; node++) {
    if (node % side > 0) pipes.push(pipeBetween(node - 1, node, 0.2 + 0.2 * random(), random));
    if (node >= side) pipes.push(pipeBetween(node - side, node, 0.2 + 0.2 * random(), random));
  }
  for (const corner of [0, side - 1, nodes.length - side, nodes.length - 1]) {
    nodes[corner] = { demand: 0, fixedHead: SOURCE_HEAD - 2 * random() };
  }
  return { form: '0.27853', gravity: 9.8, nodes, pipes };
}
