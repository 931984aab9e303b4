import { type Link } from '../hydraulics';
import { DATUM } from './lumped-element';
import { type Model, type ModelPipe } from './model';

/** How far each node is from the nearest origin, by paths that pass through no tank. Infinity where none does. */
export function distances(
  { nodes, pipes, elements }: Model,
  origins: readonly number[],
  lengthOf: (pipe: ModelPipe) => number,
): Float64Array {
  const neighbours = nodes.map((): [node: number, length: number][] => []);
  const connect = ({ from, to }: Link, length: number): void => {
    if (from === DATUM || to === DATUM) return;
    neighbours[from].push([to, length]);
    neighbours[to].push([from, length]);
  };
  for (const pipe of pipes) connect(pipe, lengthOf(pipe));
  for (const element of elements) connect(element, 0);

  const distance = new Float64Array(nodes.length).fill(Infinity);
  for (const origin of origins) distance[origin] = 0;
  // A set keeps its order and takes new members while it is walked: a queue with no node in it twice.
  const queue = new Set(origins);
  for (const node of queue) {
    queue.delete(node);
    if (nodes[node].fixed) continue;
    for (const [next, length] of neighbours[node]) {
      if (distance[node] + length >= distance[next]) continue;
      distance[next] = distance[node] + length;
      queue.add(next);
    }
  }
  return distance;
}

export function farthest(distance: Float64Array): number {
  return distance.reduce((most, each) => (each < Infinity && each > most ? each : most), 0);
}

/** The part of the network that a wave can reach: the hydraulic unit (水理ユニット), which ends at tanks. */
export function hydraulicUnit(model: Model): Model {
  if (model.origins.length === 0) return { ...model, origins: [...model.nodes.keys()] };
  const distance = distances(model, model.origins, () => 0);
  const isLive = (node: number): boolean =>
    node !== DATUM && distance[node] === 0 && !model.nodes[node].fixed;
  const touches = ({ from, to }: Link): boolean => isLive(from) || isLive(to);
  return {
    nodes: model.nodes.map((node, i) =>
      isLive(i) ? node : { head: node.head, level: node.level, fixed: true },
    ),
    pipes: model.pipes.filter(touches),
    elements: model.elements.filter(touches),
    vessels: model.vessels,
    origins: model.origins.filter(isLive),
  };
}
