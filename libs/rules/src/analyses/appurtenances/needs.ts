import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Node } from '@pipeaudit/design';
import { graph } from '../graph';
import { extremes } from './extremes';
import { type Need, type NeededKind, standingNear, surest } from './need';
import { armsAt } from './profile';
import { stretches } from './stretches';

export const NEEDED_KINDS: readonly NeededKind[] = ['air-valve', 'drain', 'valve'];

/** A tank or a pump station has valves of its own. A reducing valve, a control valve or a closed pipe is a valve. */
function branches(c: Context): Need[] {
  const [{ degree }, arms] = [c.use(graph), c.use(armsAt)];
  return c.design.nodes.flatMap((node, i): Need | [] => {
    const measure = arms[i].length;
    if (measure < 3 || degree[i] > measure || c.readable(node, 'fixedHead').fixedHead !== undefined)
      return [];
    const by = surest(standingNear(c, 'valve', i));
    if (!by && arms[i].filter(({ pipe }) => pipe.status !== 'closed').length < 3) return [];
    return { why: 'branch', node, isMet: by !== undefined, by, measure };
  });
}

export const needsOf: Analysis<Need[], NeededKind> = (c, kind) => {
  if (kind === 'valve') return branches(c);
  return [...c.use(extremes, kind), ...(kind === 'air-valve' ? c.use(stretches) : [])];
};

/** A node has one finding for each kind: its first need that is not met, or else its first. */
export const needsByNode: Analysis<ReadonlyMap<Node, Need>, NeededKind> = (c, kind) => {
  const byNode = new Map<Node, Need>();
  for (const need of c.use(needsOf, kind)) {
    const known = byNode.get(need.node);
    if (!known || (known.isMet && !need.isMet)) byNode.set(need.node, need);
  }
  return byNode;
};
