import { type Context } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text, toSi } from '@pipeaudit/design';
import { outerDiameterOf } from './dimensions';
import { endsOf, pipesByNode } from './graph';
import { attemptOrDoubt } from './unreadable';

const FROM_COVER = text(
  '管中心高が未記入の節点は、地盤高 − 土かぶり − 外径/2 としました。',
  'A blank pipe centre level is the ground level less the cover and half the outer diameter.',
);

/** The outer diameter in m, or the nearest thing to it that is known. For placing a pipe, not for its strength. */
export function roughOuterDiameter(c: Context, pipe: Pipe): number | undefined {
  const stated = c.given(pipe, 'outerDiameter');
  const listed = stated ?? attemptOrDoubt(c, () => outerDiameterOf(c, pipe));
  if (listed !== undefined) return listed;
  const { size } = c.readable(pipe, 'size');
  return size === undefined ? c.readable(pipe, 'innerDiameter').innerDiameter : toSi(size, 'mm');
}

/** The level of the pipe's centre at a node, in m. Worked out from the cover, it is that of the deepest pipe. */
export function centreLevelOf(c: Context, node: Node): number {
  const stated = c.given(node, 'centreLevel');
  if (stated !== undefined) return stated;
  const ground = c.given(node, 'groundLevel');
  const depths = (c.use(pipesByNode).get(node.id) ?? []).map((pipe) => {
    const cover = c.given(pipe, 'cover');
    return cover === undefined ? NaN : cover + (roughOuterDiameter(c, pipe) ?? NaN) / 2;
  });
  const depth = depths.reduce((deepest, each) => Math.max(deepest, each), -Infinity);
  if (ground === undefined || !Number.isFinite(depth)) throw c.missing(node, 'centreLevel');
  c.assume(FROM_COVER, node, 'centreLevel');
  return ground - depth;
}

/** Stops where an unreadable cell, and not a blank one, keeps the outer diameter from being known. */
export function needReadableOuter(c: Context, pipe: Pipe): void {
  if (pipe.outerDiameter === undefined) c.readable(pipe, 'outerDiameter', 'material', 'size');
}

/** In m: the difference between a stated cover and that of the levels which rounding can explain. */
export const COVER_ALLOWANCE = 0.1;

export interface PipePoint {
  node: Node;
  level: number;
}

/** The lower end of a pipe, where its static pressure is highest. */
export function lowestPointOf(c: Context, pipe: Pipe): PipePoint {
  const [from, to] = c.each(endsOf(c, pipe), (node) => ({ node, level: centreLevelOf(c, node) }));
  return from.level < to.level ? from : to;
}

/** Where the designer states a pipe's pressures: on a station form at its station, else at its lowest point. */
export function statedPointOf(c: Context, pipe: Pipe): PipePoint {
  if (c.design.layout !== 'stations') return lowestPointOf(c, pipe);
  const [, node] = endsOf(c, pipe);
  return { node, level: centreLevelOf(c, node) };
}
