import { type Analysis, type Context, exceeds } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, text } from '@pipeaudit/design';
import { graph, pipesByNode } from './graph';
import { highestHeads } from './highest-heads';
import { type ZoneLevel, zoneLevels } from './pressure-zones';
import { topLevelOf, type WaterLevel } from './top-level';
import { attemptOrDoubt } from './unreadable';

const HIGHEST = text(
  '静水位が未記入か水源の水位より低いため、最も高い固定水位を静水位としました。',
  'The static level is blank or below the supply level, so the highest fixed head is used.',
);

/** The tank that stands highest, with its level. */
export const highestTank: Analysis<(WaterLevel & { node: Node }) | undefined> = (c) => {
  let highest: (WaterLevel & { node: Node }) | undefined;
  for (const node of c.design.nodes) {
    const top = topLevelOf(c, node);
    if (top.level > (highest?.level ?? -Infinity)) highest = { node, ...top };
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

const SHUTOFF = text(
  '水槽のないポンプ圧送区間の静水位は、吸込側の水位 + 締切揚程としました。',
  'Where a pump fills no tank, the static level is its suction level plus its shutoff head.',
);

const REACHED = text(
  'ポンプ圧送区間の動水位が記入された静水位を超えるため、最も高い動水位を静水位としました。',
  'A pump lifts the head above the stated static level, so the highest head is used.',
);

/**
 * The static level of the highest zone, which is the one that a stated level describes. Where a pump sets it, the
 * stated level is used only if it reaches the pump's usual head, and the head at the zone's `nodes` in every flow case.
 */
function highestLevel(c: Context, { level, dutyLevel }: ZoneLevel, nodes: readonly Node[]): number {
  if (dutyLevel === undefined) return c.use(topStaticLevel);
  const { conditions } = c.design;
  const stated = c.given(conditions, 'staticLevel');
  if (stated === undefined || exceeds(dutyLevel, stated)) {
    c.assume(SHUTOFF, conditions, 'staticLevel');
    return level;
  }
  const headAt = stated < level ? attemptOrDoubt(c, () => c.use(highestHeads)) : undefined;
  let reached = stated;
  for (const node of headAt ? nodes : [])
    for (const pipe of c.use(pipesByNode).get(node.id) ?? [])
      reached = Math.max(reached, headAt!(pipe, node).head);
  if (reached > stated) c.assume(REACHED, conditions, 'staticLevel');
  return reached;
}

/** Each pipe's static level: that of its zone. Where zones cannot be told apart, every pipe takes the top level. */
const staticLevels: Analysis<(pipe: Pipe) => number> = (c) => {
  const { nodes, pumps } = c.design;
  const network = pumps.length > 0 ? c.use(graph) : attemptOrDoubt(c, () => c.use(graph));
  if (!network) {
    const top = c.use(topStaticLevel);
    return () => top;
  }
  const zones = zoneLevels(
    c,
    network,
    nodes.map((node) => topLevelOf(c, node).level),
  );
  const highest = zones.reduce((most, zone) => (zone.level > most.level ? zone : most));
  const top = highestLevel(
    c,
    highest,
    nodes.filter((_, i) => zones[i].level === highest.level),
  );
  if (zones.some(({ level, dutyLevel }) => dutyLevel !== undefined && level < highest.level))
    c.assume(SHUTOFF);
  return (pipe) => {
    const { from, to } = network.links[network.indexOf(pipe)];
    const level = Math.max(zones[from].level, zones[to].level);
    return level === -Infinity || level === highest.level ? top : level;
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
