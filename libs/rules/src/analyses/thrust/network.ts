// What the nodes and pipes alone show of the places that take thrust.
import { type Analysis, type Context, exceeds, numberParameter } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, rowsOf, TABLE_NAMES, TABLES, text, valueOf } from '@pipeaudit/design';
import { endsOf, pipesByNode } from '../graph';
import { centreLevelOf } from '../levels';
import { attemptOrStop } from '../unreadable';

export const SHARP_SLOPE = numberParameter(
  'thrust.sharp-slope',
  text('鉛直曲管が必要とみなす勾配の変化', 'Change of slope that is taken to need a vertical bend'),
  '°',
);

/** The bores of one nominal size differ by up to about this ratio, with the material and the class. */
export const SAME_SIZE = 1.1;

/** Something at a node that takes thrust. An outlet is an end where water is drawn, and a dead end is any other. */
export interface Feature {
  kind: 'branch' | 'size' | 'crest' | 'sag' | 'dead-end' | 'outlet';
  pipes: readonly Pipe[];
  /** The cells that show it. */
  cells: (string | undefined)[];
  /** The change of slope at a crest or a sag, in degrees. */
  angle?: number;
}

/** The nodes at which the water goes on into a pump, a valve or a surge device. */
const nodesWithDevice: Analysis<ReadonlySet<unknown>> = ({ design }) =>
  new Set([
    ...TABLE_NAMES.filter((name) => name !== 'pipes' && TABLES[name].columns.has('from'))
      .flatMap((name) => rowsOf(design, name))
      .flatMap((row) => [valueOf(row, 'from'), valueOf(row, 'to')]),
    ...design.surgeDevices.map(({ node }) => node),
  ]);

function cellNaming(node: Node, { from, source }: Pipe): string | undefined {
  return source.cells[from === node.id ? 'from' : 'to'];
}

function endAt(c: Context, node: Node, pipe: Pipe): Feature[] {
  if (c.use(nodesWithDevice).has(node.id)) return [];
  const draws = c.readable(node, 'demand').demand ?? c.readable(pipe, 'flow').flow;
  if (draws && c.readable(c.design.conditions, 'pipelineType').pipelineType === 'open') return [];
  return [{ kind: draws ? 'outlet' : 'dead-end', pipes: [pipe], cells: [cellNaming(node, pipe)] }];
}

function changeOfSize(c: Context, pipes: readonly Pipe[]): Feature[] {
  const hasSizes = c.each(pipes, (pipe) => c.readable(pipe, 'size')).every(({ size }) => size !== undefined);
  const key = hasSizes ? 'size' : 'innerDiameter';
  const sizes = c.each(pipes, (pipe) => c.readable(pipe, key)[key] ?? NaN);
  const differs = Math.max(...sizes) > Math.min(...sizes) * (hasSizes ? 1 : SAME_SIZE);
  return differs ? [{ kind: 'size', pipes, cells: pipes.map(({ source }) => source.cells[key]) }] : [];
}

/** The mean slope of a pipe, in degrees, going away from a node. It is positive when the pipe rises. */
function slopeFrom(c: Context, node: Node, pipe: Pipe): { slope: number; far: Node } {
  const [from, to] = endsOf(c, pipe);
  const far = from.id === node.id ? to : from;
  const sine = (centreLevelOf(c, far) - centreLevelOf(c, node)) / c.need(pipe, 'length').length;
  return { slope: (Math.asin(Math.max(-1, Math.min(1, sine))) * 180) / Math.PI, far };
}

function changeOfSlope(c: Context, node: Node, pipes: readonly Pipe[]): Feature[] {
  const sides = attemptOrStop(c, () => c.each(pipes, (pipe) => slopeFrom(c, node, pipe)));
  if (!sides) return [];
  const turn = sides[0].slope + sides[1].slope;
  const angle = Math.abs(turn);
  if (exceeds(c.read(SHARP_SLOPE), angle)) return [];
  const cells = [node, ...sides.map(({ far }) => far)].map(
    ({ centreLevel, source }) => source.cells[centreLevel === undefined ? 'groundLevel' : 'centreLevel'],
  );
  return [{ kind: turn < 0 ? 'crest' : 'sag', pipes, cells, angle }];
}

/** A tank has none: its walls take the thrust of its pipes. */
export const featuresAt: Analysis<Feature[], Node> = (c, node) => {
  if (c.readable(node, 'fixedHead').fixedHead !== undefined) return [];
  const pipes = c.use(pipesByNode).get(node.id) ?? [];
  if (pipes.length === 0) return [];
  if (pipes.length === 1) return endAt(c, node, pipes[0]);
  if (pipes.length === 2) return [...changeOfSize(c, pipes), ...changeOfSlope(c, node, pipes)];
  return [{ kind: 'branch', pipes, cells: pipes.map((pipe) => cellNaming(node, pipe)) }];
};
