// The summits that need an air valve, and the low points that need a drain.
import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Summit, summitsOf } from '@pipeaudit/engine';
import { graph } from '../graph';
import { isSomewhere, type Need, standingNear, surest, UNDULATION } from './need';
import { lengthOf, type Placed, standingAt } from './places';
import { armsAt, openNodes, profile } from './profile';

type Kind = 'air-valve' | 'drain';

/** Those on the crest, and those on the pipes that leave it, down to the same depth. */
function standingOn(c: Context, kind: Kind, { node, crest }: Summit, levels: readonly number[]): Placed[] {
  const floor = levels[node] - c.read(UNDULATION);
  return crest.flatMap((i) => [
    ...standingAt(c, kind, c.design.nodes[i]),
    ...c.use(armsAt)[i].flatMap(({ pipe, far, isForward }) =>
      standingAt(c, kind, pipe).filter((one) => {
        if (isSomewhere(one)) return true;
        const share = one.offset! / lengthOf(pipe)!;
        return levels[i] + (isForward ? share : 1 - share) * (levels[far] - levels[i]) >= floor;
      }),
    ),
  ]);
}

export const extremes: Analysis<Need[], Kind> = (c, kind) => {
  const { links } = c.use(graph);
  const levels = c.use(profile).levels.map((level) => (kind === 'drain' ? -level : level));
  // Beside a node of unknown level, nothing shows that the pipe turns back.
  const open = new Set(c.use(openNodes));
  for (const { from, to } of links) if (Number.isNaN(levels[from] + levels[to])) open.add(from).add(to);
  return summitsOf(levels, links, open, c.read(UNDULATION)).map((summit) => {
    const tops = summit.crest.filter((i) => levels[i] === levels[summit.node]);
    const by = surest([
      ...standingOn(c, kind, summit, levels),
      ...tops.flatMap((i) => standingNear(c, kind, i)),
    ]);
    const why = kind === 'drain' ? 'low-point' : 'summit';
    return { why, node: c.design.nodes[summit.node], isMet: by !== undefined, by, measure: summit.height };
  });
};
