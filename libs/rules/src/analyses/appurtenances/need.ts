import { type Context, exceeds, numberParameter } from '@pipeaudit/audit/kit';
import { type Node, text } from '@pipeaudit/design';
import { lengthOf, type Place, type Placed, standingAt } from './places';
import { armsAt } from './profile';

export const UNDULATION = numberParameter(
  'appurtenance.least-undulation',
  text('凸部・凹部とみなす最小の高低差', 'Least rise or dip that counts as a summit or a low point'),
  'm',
);
export const NEAR = numberParameter(
  'appurtenance.near',
  text('節点にあるとみなす附帯施設までの距離', 'Distance within which an appurtenance serves a node'),
  'm',
);

export type NeededKind = 'air-valve' | 'drain' | 'valve';

/** A place that calls for an appurtenance. */
export interface Need {
  why: 'summit' | 'low-point' | 'level-run' | 'below-valve' | 'branch';
  /** The node that the finding is about. */
  node: Node;
  /** Where the appurtenance belongs, if that is not at the node. */
  place?: Place;
  isMet: boolean;
  /** The appurtenance that meets it. */
  by?: Placed;
  /** The height of a summit, the depth of a low point or the length of a stretch, in m; or the pipes at a branch. */
  measure: number;
  /** The nodes between which a stretch lies. */
  between?: [Node, Node];
}

/** Of several that would serve, one whose place is exactly known. */
export function surest(found: readonly Placed[]): Placed | undefined {
  return found.find((one) => !isSomewhere(one)) ?? found[0];
}

/** Its pipe is known, but not where on the pipe it stands. */
export function isSomewhere({ pipe, offset }: Place): boolean {
  return pipe !== undefined && (offset === undefined || lengthOf(pipe) === undefined);
}

/** Those that are near a node, going along the pipes, or may be. */
export function standingNear(c: Context, kind: NeededKind, start: number): Placed[] {
  const [near, arms] = [c.read(NEAR), c.use(armsAt)];
  const distances = new Map([[start, 0]]);
  const found: Placed[] = [];
  for (const [i, distance] of distances) {
    found.push(...standingAt(c, kind, c.design.nodes[i]));
    for (const { pipe, far, isForward } of arms[i]) {
      const length = lengthOf(pipe) ?? Infinity;
      for (const one of standingAt(c, kind, pipe)) {
        const along = isSomewhere(one) ? 0 : isForward ? one.offset! : length - one.offset!;
        if (!exceeds(distance + along, near)) found.push(one);
      }
      if (!distances.has(far) && length < Infinity && !exceeds(distance + length, near))
        distances.set(far, distance + length);
    }
  }
  return found;
}
