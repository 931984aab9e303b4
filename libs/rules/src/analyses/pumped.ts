import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Pipe } from '@pipeaudit/design';
import { DisjointSets } from '@pipeaudit/engine';
import { graph, standsAlone } from './graph';

/** The supply as stated. A design with a pump is pumped without saying so. */
export function isPumped(c: Context): boolean {
  const { conditions, pumps } = c.design;
  if (c.given(conditions, 'supply') === undefined && pumps.length > 0) return true;
  return c.need(conditions, 'supply').supply === 'pump';
}

/** The pipes of the hydraulic units (水理ユニット) that have a pump. A unit ends at tanks. */
const pumpedPipes: Analysis<(pipe: Pipe) => boolean> = (c) => {
  const { nodes, pumps } = c.design;
  const network = c.use(graph);
  const { links } = network;
  const units = new DisjointSets(links.length + nodes.length);
  links.forEach(({ from, to }, k) => {
    for (const i of [from, to])
      if (c.readable(nodes[i], 'fixedHead').fixedHead === undefined) units.join(k, links.length + i);
  });
  const pumped = new Set(pumps.map((pump) => units.find(network.indexOf(pump))));
  return (pipe) => pumped.has(units.find(network.indexOf(pipe)));
};

/** Whether a pump acts on the pipe. Beyond the tank that a pump fills, the water runs by gravity. */
export function isPumpedPipe(c: Context, pipe: Pipe): boolean {
  return c.design.pumps.length > 0 && !standsAlone(pipe) ? c.use(pumpedPipes)(pipe) : isPumped(c);
}
