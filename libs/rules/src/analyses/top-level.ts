import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Node } from '@pipeaudit/design';
import { brokenNetwork, nodeAt } from './graph';
import { attemptOrDoubt } from './unreadable';

/** A water level in m, with the cell that states it. At a node that is no tank it is −Infinity. */
export interface WaterLevel {
  level: number;
  cell?: string;
}

function higher(one: WaterLevel, other: WaterLevel | undefined): WaterLevel {
  return other && other.level > one.level ? other : one;
}

/** The highest level that a flow case gives each node, by its id. */
const levelsInCases: Analysis<ReadonlyMap<string, WaterLevel>> = (c) => {
  const lost = c.design.problems.find(({ lostRowOf }) => lostRowOf === 'flowCases');
  if (lost) c.doubt(brokenNetwork(lost.cells));
  const levels = new Map<string, WaterLevel>();
  for (const row of c.design.flowCases) {
    attemptOrDoubt(c, () => {
      const level = c.given(row, 'fixedHead');
      if (level === undefined) return;
      const { id } = nodeAt(c, row, 'node');
      levels.set(id, higher({ level, cell: row.source.cells.fixedHead }, levels.get(id)));
    });
  }
  return levels;
};

/** The highest level in a tank's own row. */
export function highWaterOf(c: Context, node: Node): WaterLevel {
  const { cells } = node.source;
  const fixedHead = c.given(node, 'fixedHead');
  if (fixedHead === undefined) return { level: -Infinity };
  return higher(
    { level: fixedHead, cell: cells.fixedHead ?? cells.head },
    { level: c.given(node, 'highWater') ?? fixedHead, cell: cells.highWater },
  );
}

/** The highest level that the workbook gives a tank, in its own row or in a flow case. */
export function topLevelOf(c: Context, node: Node): WaterLevel {
  const own = highWaterOf(c, node);
  return own.level === -Infinity ? own : higher(own, c.use(levelsInCases).get(node.id));
}
