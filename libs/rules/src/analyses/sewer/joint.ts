import { type Context, notApplicable, num } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { graph, pipesByNode } from '../graph';
import { divides } from './tree';

/** The pipes that meet in a manhole. */
export interface Joint {
  incoming: Pipe[];
  outgoing: Pipe;
}

/** Undefined at an outfall. A loop or a divided flow elsewhere does not stand in its way. */
export function jointAt(c: Context, node: Node): Joint | undefined {
  // Stops if the network is broken, because a pipe whose row or end was lost may belong to this manhole.
  c.use(graph);
  const pipes = c.use(pipesByNode).get(node.id) ?? [];
  const outgoing = pipes.filter(({ from }) => from === node.id);
  if (outgoing.length > 1) throw divides(node, outgoing);
  return outgoing[0] && { incoming: pipes.filter(({ to }) => to === node.id), outgoing: outgoing[0] };
}

export const NO_JOINT = notApplicable(
  text(
    '起点または吐口で、管の接合がありません。',
    'No pipes are joined here: it is the head of a line, or an outfall.',
  ),
);

/** The fall (落差) from an incoming pipe's invert to the outgoing one's, in m. */
export interface Drop {
  pipe: Pipe;
  height: number;
  working: string;
}

/**
 * Rounded to 1e-9 m. Otherwise the floating-point error of two levels of some hundred metres could put a step
 * of exactly 2 cm below its limit.
 */
export function levelDifference(upper: number, lower: number): number {
  return Math.round((upper - lower) * 1e9) / 1e9 || 0;
}

export function dropsInto(c: Context, outgoing: Pipe, incoming: readonly Pipe[]): Drop[] {
  return c.each(incoming, (pipe) => {
    const [{ downstreamInvert }, { upstreamInvert }] = c.all(
      () => c.need(pipe, 'downstreamInvert'),
      () => c.need(outgoing, 'upstreamInvert'),
    );
    const height = levelDifference(downstreamInvert, upstreamInvert);
    const sum = `${num(downstreamInvert, 4)} − ${num(upstreamInvert, 4)} = ${num(height, 4)} m`;
    return { pipe, height, working: `${pipe.id} → ${outgoing.id}: ${sum}` };
  });
}

export function lowest<D extends Drop>(drops: readonly D[]): D {
  return drops.reduce((least, drop) => (drop.height < least.height ? drop : least));
}
