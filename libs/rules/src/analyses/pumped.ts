import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Pipe } from '@pipeaudit/design';
import { graph, standsAlone } from './graph';
import { sourcesOf, tankRoles } from './tank-roles';
import { type Unit, units } from './units';

/** The supply as stated. A design with a pump is pumped without saying so. */
export function isPumped(c: Context): boolean {
  const { conditions, pumps } = c.design;
  if (c.given(conditions, 'supply') === undefined && pumps.length > 0) return true;
  return c.need(conditions, 'supply').supply === 'pump';
}

/** The units that have a pump. A pumped design that lists none has one in each unit that starts from a source. */
const pumpedUnits: Analysis<ReadonlySet<Unit | undefined>> = (c) => {
  const { pumps } = c.design;
  const { all, ofLink } = c.use(units);
  if (pumps.length > 0) return new Set(pumps.map((pump) => ofLink[c.use(graph).indexOf(pump)]));
  const roles = c.use(tankRoles);
  const isBelowTank = (unit: Unit): boolean => {
    const sources = sourcesOf(roles, unit);
    return sources.length > 0 && sources.every(({ tank }) => roles.midLine.has(tank));
  };
  return new Set(all.filter((unit) => !isBelowTank(unit)));
};

/** A closed pipe is in no unit, but bears the pressure of those at its ends. */
function isInPumpedUnit(c: Context, pipe: Pipe): boolean {
  const network = c.use(graph);
  const { ofLink, ofJunction } = c.use(units);
  const k = network.indexOf(pipe);
  const { from, to } = network.links[k];
  return [ofLink[k], ofJunction[from], ofJunction[to]].some((unit) => c.use(pumpedUnits).has(unit));
}

const unitsThatFillByPump: Analysis<ReadonlySet<Unit | undefined>> = (c) => {
  const { inlets, midLine } = c.use(tankRoles);
  const filling = [...midLine].flatMap((tank) => inlets.get(tank)!.map(({ unit }) => unit));
  return new Set(filling.filter((unit) => c.use(pumpedUnits).has(unit)));
};

/** Whether a listed pump fills a tank in mid-line through the pipe's unit. It then starts and stops with the level. */
export function fillsTankByPump(c: Context, pipe: Pipe): boolean {
  if (c.design.pumps.length === 0) return false;
  return c.use(unitsThatFillByPump).has(c.use(units).ofLink[c.use(graph).indexOf(pipe)]);
}

const hasTankInMidLine: Analysis<boolean> = (c) => {
  const tanks = c.design.nodes.filter((node) => c.readable(node, 'fixedHead').fixedHead !== undefined);
  return tanks.length > 1 && c.use(tankRoles).midLine.size > 0;
};

/** Whether a pump acts on the pipe's hydraulic unit. Beyond the tank that a pump fills, the water runs by gravity. */
export function isPumpedPipe(c: Context, pipe: Pipe): boolean {
  if (standsAlone(pipe)) return isPumped(c);
  if (c.design.pumps.length > 0) return isInPumpedUnit(c, pipe);
  return isPumped(c) && (!c.use(hasTankInMidLine) || isInPumpedUnit(c, pipe));
}
