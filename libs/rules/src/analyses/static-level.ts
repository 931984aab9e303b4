import { type Node, type Pipe, text } from '@pipeaudit/design';
import { DisjointSets } from '@pipeaudit/engine';
import { type Analysis, type Context, exceeds } from '../kit';
import { graph, pipesByNode } from './graph';

const HIGHEST = text(
  '静水位が未記入か水源の水位より低いため、最も高い固定水位を静水位としました。',
  'The static level is blank or below the supply level, so the highest fixed head is used.',
);

function topLevelOf(c: Context, node: Node): number {
  const fixedHead = c.given(node, 'fixedHead');
  return fixedHead === undefined ? -Infinity : Math.max(fixedHead, c.given(node, 'highWater') ?? fixedHead);
}

/** The tank that stands highest, with its level. */
export const highestTank: Analysis<{ node: Node; level: number } | undefined> = (c) => {
  let highest: { node: Node; level: number } | undefined;
  for (const node of c.design.nodes) {
    const level = topLevelOf(c, node);
    if (level > (highest?.level ?? -Infinity)) highest = { node, level };
  }
  return highest;
};

/** The stated static level, unless the supply stands above it. */
const topStaticLevel: Analysis<number> = (c) => {
  const { conditions } = c.design;
  const stated = c.given(conditions, 'staticLevel');
  const tank = c.use(highestTank);
  if (stated !== undefined && !(tank && exceeds(tank.level, stated))) return stated;
  if (!tank) throw c.missing(conditions, 'staticLevel');
  c.assume(HIGHEST, conditions, 'staticLevel');
  return tank.level;
};

/**
 * Each pipe's static level. A tank breaks the pressure, so each zone between tanks stands at the level of its
 * own highest one. Where zones cannot be told apart, every pipe takes the top level.
 */
const staticLevels: Analysis<(pipe: Pipe) => number> = (c) => {
  const top = c.use(topStaticLevel);
  const network = c.attempt(() => c.use(graph));
  if (!network) return () => top;
  const tanks = c.design.nodes.map((node) => topLevelOf(c, node));
  const zones = new DisjointSets(network.links.length + tanks.length);
  const zoneOfNode = (i: number): number => network.links.length + i;
  network.links.forEach(({ from, to }, k) => {
    for (const i of [from, to]) if (tanks[i] === -Infinity) zones.join(k, zoneOfNode(i));
  });
  const levels = new Map<number, number>();
  network.links.forEach(({ from, to }, k) => {
    const zone = zones.find(k);
    levels.set(zone, Math.max(levels.get(zone) ?? -Infinity, tanks[from], tanks[to]));
  });
  const highest = c.use(highestTank)?.level;
  return (pipe) => {
    const level = levels.get(zones.find(network.indexOf(pipe)))!;
    return level === -Infinity || level === highest ? top : level;
  };
};

/** The static level (静水位) over a pipe, in m. */
export function staticLevelOf(c: Context, pipe: Pipe): number {
  return c.use(staticLevels)(pipe);
}

/** The highest of those of the pipes that meet there. */
export function staticLevelAt(c: Context, node: Node): number {
  const pipes = c.use(pipesByNode).get(node.id) ?? [];
  if (pipes.length === 0) return c.use(topStaticLevel);
  return pipes.reduce((highest, pipe) => Math.max(highest, staticLevelOf(c, pipe)), -Infinity);
}
