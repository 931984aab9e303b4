// The network as lines that can be walked from end to end, for what is measured along the pipe.
import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Node, type Pipe } from '@pipeaudit/design';
import { isSomewhere, type NeededKind } from './need';
import { lengthOf, type Place, type Placed, standingAt } from './places';
import { type Arm, armsAt, profile } from './profile';

/** A node of a line. `x` is in m from the line's start, and `arm` leads to the next node. */
export interface Stop {
  index: number;
  node: Node;
  x: number;
  level: number;
  arm?: Arm;
}

/**
 * Each pipe with a length and two levels is in one line. At a branch, a line goes on through the two flattest pipes,
 * so that side branches do not cut a level main into short pieces.
 */
export const lines: Analysis<Stop[][]> = (c) => {
  const { levels } = c.use(profile);
  const slope = (i: number, { pipe, far }: Arm): number =>
    Math.abs(levels[far] - levels[i]) / (lengthOf(pipe) ?? NaN);
  const arms = c
    .use(armsAt)
    .map((all, i) =>
      all
        .filter((arm) => Number.isFinite(slope(i, arm)))
        .sort(
          (a, b) =>
            slope(i, a) - slope(i, b) ||
            lengthOf(b.pipe)! - lengthOf(a.pipe)! ||
            (a.pipe.id < b.pipe.id ? -1 : 1),
        ),
    );
  const walked = new Set<Pipe>();
  const walk = (start: number, first: Arm): Stop[] => {
    const stops: Stop[] = [];
    let [index, x, arm]: [number, number, Arm | undefined] = [start, 0, first];
    for (;;) {
      stops.push({ index, node: c.design.nodes[index], x, level: levels[index], arm });
      if (!arm) return stops;
      const { pipe, far }: Arm = arm;
      walked.add(pipe);
      [index, x] = [far, x + lengthOf(pipe)!];
      const through = arms[far].slice(0, 2);
      arm = through.some((one) => one.pipe === pipe)
        ? through.find((one) => !walked.has(one.pipe))
        : undefined;
    }
  };
  const found: Stop[][] = [];
  // The lines that have ends come first. What is left are rings.
  for (const isRing of [false, true])
    arms.forEach((own, i) => {
      for (const arm of isRing || own.length === 1 ? own : own.slice(2))
        if (!walked.has(arm.pipe)) found.push(walk(i, arm));
    });
  return found;
};

/** An appurtenance on a line. `stop` is the index of the stop at or before it. */
export interface Mark {
  one: Placed;
  x: number;
  level: number;
  stop: number;
}

/** Those of a kind, in order along the line. Those with no known place on their pipe are spread evenly over it. */
export function marksOn(c: Context, kind: NeededKind, line: readonly Stop[]): Mark[] {
  return line
    .flatMap(({ node, x, level, arm }, stop) => {
      const marks = standingAt(c, kind, node).map((one) => ({ one, x, level, stop }));
      const onPipe = arm ? standingAt(c, kind, arm.pipe) : [];
      onPipe.forEach((one, k) => {
        const [length, next] = [lengthOf(arm!.pipe)!, line[stop + 1]];
        const share = isSomewhere(one) ? (k + 1) / (onPipe.length + 1) : one.offset! / length;
        const along = arm!.isForward ? share : 1 - share;
        marks.push({ one, x: x + along * length, level: level + along * (next.level - level), stop });
      });
      return marks;
    })
    .sort((a, b) => a.x - b.x);
}

/** The place at a distance along a line, and the node that is nearest to it. */
export function placeAt(line: readonly Stop[], x: number): { place: Place; node: Node } {
  let [low, high] = [0, line.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (line[middle].x <= x) low = middle;
    else high = middle;
  }
  const [before, after] = [x - line[low].x, line[high].x - x];
  const { pipe, isForward } = line[low].arm!;
  // Halfway between two nodes, the choice must not turn on the way that the line was walked.
  const isBefore = Math.abs(before - after) < 1e-6 ? line[low].node.id > line[high].node.id : before < after;
  const { node } = line[isBefore ? low : high];
  return {
    node,
    place: Math.min(before, after) < 1e-6 ? { node } : { pipe, offset: isForward ? before : after },
  };
}
