import { type Node, type Pipe } from '@pipeaudit/design';
import {
  frictionLoss,
  meanVelocity,
  pipeLoss,
  type SolvedSteady,
  type SteadyNetwork,
  type SteadyPipe,
} from '@pipeaudit/engine';
import { type Graph } from './graph';
import { Routes } from './routes';

/** A solved network, asked by the design's own rows. Heads are in m and flows in m³/s. */
export class Solution {
  private traced?: Routes;

  constructor(
    readonly graph: Graph,
    readonly network: SteadyNetwork,
    readonly steady: SolvedSteady,
    /** The flow in each of the graph's links: the pipes, then the devices. */
    readonly linkFlows: ArrayLike<number>,
  ) {}

  /** Where each node's water comes from. */
  get routes(): Routes {
    return (this.traced ??= new Routes(this.network, this.linkFlows));
  }

  head(node: Node): number {
    return this.steady.heads[this.graph.indexOf(node)];
  }

  /** The outflow that was applied. */
  demand(node: Node): number {
    return this.network.nodes[this.graph.indexOf(node)].demand;
  }

  /** Whether its head was given, not calculated. */
  isFixed(node: Node): boolean {
    return this.network.nodes[this.graph.indexOf(node)].fixedHead !== undefined;
  }

  /** Whether it lies in a part that closed links cut off, and that draws nothing. Its head there is only a guide. */
  isShutOff(node: Node): boolean {
    return this.steady.shutOff?.has(this.graph.indexOf(node)) ?? false;
  }

  /** Whether the pipe is in such a part, or is what closes it. */
  isIdle(pipe: Pipe): boolean {
    const { from, to } = this.modelOf(pipe);
    return [from, to].some((end) => this.steady.shutOff?.has(end));
  }

  /** The length, diameter, C and losses that were used. */
  modelOf(pipe: Pipe): SteadyPipe {
    return this.network.pipes[this.graph.indexOf(pipe)];
  }

  /** Positive from 始点 to 終点. */
  flow(pipe: Pipe): number {
    return this.steady.flows[this.graph.indexOf(pipe)];
  }

  /** Whichever way the water flows, as are the two losses. */
  speed(pipe: Pipe): number {
    return Math.abs(meanVelocity(this.flow(pipe), this.modelOf(pipe).diameter));
  }

  friction(pipe: Pipe, flow = this.flow(pipe)): number {
    return frictionLoss(this.network.form, this.modelOf(pipe), flow);
  }

  loss(pipe: Pipe, flow = this.flow(pipe)): number {
    return pipeLoss(this.network, this.modelOf(pipe), flow);
  }
}
