import { isMarked, type Standings } from './marks';
import { type LayoutNode, type LayoutPipe, type Step, type Tree } from './tree';

/** A pipe as a route passes through it. */
export interface Leg {
  pipe: LayoutPipe;
  start: LayoutNode;
  end: LayoutNode;
  /** The route runs from its 終点 to its 始点. */
  reversed: boolean;
}

function legsTo(last: Step, isSewer: boolean): Leg[] {
  const legs: Leg[] = [];
  for (let step = last; step.via; step = step.via.parent) {
    const { pipe, parent, reversed } = step.via;
    const [start, end] = isSewer ? [step.node, parent.node] : [parent.node, step.node];
    legs.push({ pipe, start, end, reversed: reversed !== isSewer });
  }
  return isSewer ? legs : legs.reverse();
}

/**
 * Routes from a source to an end, or from a sewer's head to its outfall. The longest comes first; each
 * further one is that which shows the most deficiencies not yet shown, and then the most length.
 */
export function routesOf({ steps, isSewer }: Tree, standings: Standings, most: number): Leg[][] {
  const routes: Leg[][] = [];
  const shown = new Set<LayoutPipe>();
  const DEFICIENCY_METRES = 1e9;
  while (routes.length < most) {
    const gains = new Map<Step, number>();
    let best: Step | undefined;
    for (const step of steps) {
      if (!step.via) continue;
      const { pipe, parent } = step.via;
      const deficiencies =
        Number(isMarked(standings.ofLink(pipe))) +
        Number(!step.rejoins && isMarked(standings.ofNode(step.node.id)));
      const own = Math.max(1, pipe.length ?? 1) + (routes.length > 0 ? deficiencies * DEFICIENCY_METRES : 0);
      const gain = (gains.get(parent) ?? 0) + (shown.has(pipe) ? 0 : own);
      gains.set(step, gain);
      if (gain > (best ? gains.get(best)! : 0)) best = step;
    }
    if (!best) break;
    const legs = legsTo(best, isSewer);
    for (const { pipe } of legs) shown.add(pipe);
    routes.push(legs);
  }
  return routes;
}
