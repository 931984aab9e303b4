import { frictionLoss, type Link, pipeLoss, type SteadyNetwork } from '@pipeaudit/engine';

/** Less than this, in m³/s, is still water. */
export const STILL = 1e-7;

/** In the order of the graph's rows: the pipes, the pumps, then the valves. */
export function linksOf({ pipes, pumps = [], valves = [] }: SteadyNetwork): Link[] {
  return [...pipes, ...pumps, ...valves];
}

/** The main way from a source to each node: at every junction, the link that brings the most water. */
export class Routes {
  /** Each node's feeding link, or -1 at a source. */
  readonly feeder: Int32Array;
  /** The node at the other end of that link. */
  readonly upstream: Int32Array;
  /** The source that the way starts from. */
  readonly source: Int32Array;
  /** The nodes, each after the one that feeds it. */
  readonly order: number[] = [];
  /** The friction, and all the pipe losses, on the way. In m. */
  readonly friction: Float64Array;
  readonly loss: Float64Array;
  /** Whether any water leaves the node by a link. */
  readonly feedsOthers: Uint8Array;

  constructor(network: SteadyNetwork, flows: ArrayLike<number>) {
    const links = linksOf(network);
    const count = network.nodes.length;
    [this.feeder, this.upstream, this.source] = [0, 1, 2].map(() => new Int32Array(count).fill(-1));
    [this.friction, this.loss] = [0, 1].map(() => new Float64Array(count));
    this.feedsOthers = new Uint8Array(count);

    const largest = new Int32Array(count).fill(-1);
    const linksAt = network.nodes.map((): number[] => []);
    links.forEach(({ from, to }, k) => {
      linksAt[from].push(k);
      linksAt[to].push(k);
      if (Math.abs(flows[k]) <= STILL) return;
      const [tail, head] = flows[k] > 0 ? [from, to] : [to, from];
      this.feedsOthers[tail] = 1;
      if (largest[head] < 0 || Math.abs(flows[k]) > Math.abs(flows[largest[head]])) largest[head] = k;
    });

    network.nodes.forEach(({ fixedHead }, i) => {
      if (fixedHead === undefined) return;
      this.source[i] = i;
      this.order.push(i);
    });
    // The first pass follows the flow. The second reaches the remaining nodes: those in still water, and
    // those fed by a negative demand.
    for (const withTheFlow of [true, false]) {
      for (let next = 0; next < this.order.length; next++) {
        const i = this.order[next];
        for (const k of linksAt[i]) {
          const j = links[k].from === i ? links[k].to : links[k].from;
          if (this.source[j] < 0 && (!withTheFlow || largest[j] === k))
            this.extend(i, k, j, network, flows[k]);
        }
      }
    }
  }

  /** The links from the node back to its source. */
  linksTo(node: number): number[] {
    const way: number[] = [];
    for (let i = node; this.feeder[i] >= 0; i = this.upstream[i]) way.push(this.feeder[i]);
    return way;
  }

  private extend(from: number, link: number, to: number, network: SteadyNetwork, flow: number): void {
    const pipe = network.pipes.at(link);
    this.feeder[to] = link;
    this.upstream[to] = from;
    this.source[to] = this.source[from];
    this.friction[to] = this.friction[from] + (pipe ? frictionLoss(network.form, pipe, flow) : 0);
    this.loss[to] = this.loss[from] + (pipe ? pipeLoss(network, pipe, flow) : 0);
    this.order.push(to);
  }
}
