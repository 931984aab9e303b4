import { type Context } from '@pipeaudit/audit/kit';
import { type Node, type Pipe } from '@pipeaudit/design';
import { flowArea } from '@pipeaudit/engine';
import { asSubmitted } from '../../analyses/as-submitted';
import { pipesByNode } from '../../analyses/graph';
import { STILL } from '../../analyses/routes';
import { waveSpeedOf } from '../../analyses/surge/wave-speed';

export interface Leg {
  pipe: Pipe;
  length: number;
  /** Whether the main runs through it from 始点 to 終点. */
  forward: boolean;
}

/** A chain of pipes, as the one pipe that the hand methods assume. */
export interface Main {
  legs: Leg[];
  length: number;
  /** L/Σ(Li/ai) */
  waveSpeed: number;
  /** Of the one bore that gives the water the same inertia: L/A = Σ(Li/Ai). */
  diameter: number;
  /** The mean over the length. */
  velocity: number;
  loss: number;
  /** No branch leaves it, and no water leaves on the way. */
  isUnbranched: boolean;
  /** The node at its far end. */
  end: Node;
}

/** Follows the largest flow from a node, down (1) or up (−1) the stream, as far as a tank, a pump or a valve. */
export function mainFrom(c: Context, start: Node, direction: 1 | -1): Main | undefined {
  const solution = c.use(asSubmitted);
  const { graph } = solution;
  const legs: Leg[] = [];
  let [end, isUnbranched] = [start, true];
  do {
    const here = end;
    const onward = (pipe: Pipe): number => direction * solution.flow(pipe) * (pipe.from === here.id ? 1 : -1);
    const pipe = c
      .use(pipesByNode)
      .get(here.id)!
      .toSorted((a, b) => onward(b) - onward(a))
      .at(0);
    if (!pipe || onward(pipe) <= STILL) break;
    const isStart = legs.length === 0;
    if (graph.degree[graph.indexOf(here)] > 2 || (!isStart && solution.demand(here) !== 0))
      isUnbranched = false;
    const { from, to, length } = solution.modelOf(pipe);
    const forward = pipe.from === here.id;
    legs.push({ pipe, length, forward });
    end = c.design.nodes[forward ? to : from];
  } while (end.fixedHead === undefined);
  if (legs.length === 0) return undefined;

  const sum = (of: (leg: Leg) => number): number => legs.reduce((total, leg) => total + of(leg), 0);
  const length = sum((leg) => leg.length);
  const area = length / sum((leg) => leg.length / flowArea(solution.modelOf(leg.pipe).diameter));
  return {
    legs,
    length,
    waveSpeed: length / sum((leg) => leg.length / waveSpeedOf(c, leg.pipe)),
    diameter: Math.sqrt(area / flowArea(1)),
    velocity: sum((leg) => leg.length * solution.speed(leg.pipe)) / length,
    loss: sum((leg) => solution.loss(leg.pipe)),
    isUnbranched,
    end,
  };
}
