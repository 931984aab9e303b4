import { type Context, eachNode, numberParameter, num, type Subject } from '@pipeaudit/audit/kit';
import { type Design, type Node, type Text, text, toSi } from '@pipeaudit/design';
import { deliveryLevel, deliveryTanks } from '../analyses/boundaries';
import { type CaseName } from '../analyses/flow-cases';
import { centreLevelOf } from '../analyses/levels';
import { STILL } from '../analyses/routes';
import { isUnreadable } from '../analyses/unreadable';
import { WATER_WEIGHT } from '../analyses/water';

const SERVICE_PRESSURE = numberParameter(
  'service.least-pressure',
  text('用水利用地点の最小動水圧', 'Least running pressure at a service point'),
  'MPa',
);

const AS_SERVICE = text(
  '系統区分が未記入のため、流出点を配水系の給水地点とみなしました。',
  'The system is not stated, so each outlet is taken to be a service point of a distribution main.',
);

/** The nodes that may take water. Which of the tanks among them do is for `isOutlet` to say. */
export function eachOutlet(design: Design): Subject<Node>[] {
  const inSomeCase = new Set(
    design.flowCases.flatMap((row) =>
      (row.demand ?? 0) > 0 || isUnreadable(row, 'demand') ? [row.node] : [],
    ),
  );
  const mayTakeWater = (node: Node): boolean =>
    // A demand that is the difference of two equal flows may not be exactly 0.
    (node.demand ?? 0) > STILL ||
    inSomeCase.has(node.id) ||
    (node.fixedHead === undefined && node.requiredHead !== undefined) ||
    isUnreadable(node, 'demand') ||
    (node.source.bad?.includes('requiredHead') ?? false);
  return eachNode(design).filter(({ item }) => mayTakeWater(item));
}

export function isOutlet(c: Context, node: Node): boolean {
  return node.fixedHead === undefined || c.use(deliveryTanks).has(node.id);
}

/** Whether a service pipe branches off a distribution main here. */
export function isServicePoint(c: Context, node: Node): boolean {
  if (node.fixedHead !== undefined || c.given(node, 'demand') === 0) return false;
  const { conditions } = c.design;
  const system = c.given(conditions, 'system');
  if (system === undefined) c.assume(AS_SERVICE, conditions, 'system');
  return system !== 'conveyance';
}

/** The head that an outlet needs, as a height above a level. In m. */
export interface Need {
  base: number;
  baseName: Text;
  height: number;
  working?: string;
  cell?: string;
}

function statedNeed(c: Context, node: Node): Need | undefined {
  const own = c.given(node, 'requiredHead');
  const { conditions } = c.design;
  const height = own ?? c.given(conditions, 'defaultRequiredHead');
  if (height === undefined) return undefined;
  const cell = own === undefined ? undefined : node.source.cells.requiredHead;
  return {
    base: c.need(node, 'groundLevel').groundLevel,
    baseName: text('地盤高', 'ground level'),
    height,
    cell,
  };
}

function serviceNeed(c: Context, node: Node): Need | undefined {
  const pressure = c.find(SERVICE_PRESSURE);
  if (pressure === undefined || !isServicePoint(c, node)) return undefined;
  const height = toSi(pressure, 'MPa') / WATER_WEIGHT;
  const working = `${pressure} MPa / ${WATER_WEIGHT / 1e6} = ${num(height)} m`;
  return { base: centreLevelOf(c, node), baseName: text('管中心高', 'pipe centre level'), height, working };
}

/** The most demanding of the tank's level, the design's own required head and the standard's service pressure. */
export function needAt(c: Context, node: Node, flowCase: CaseName): Need {
  const tank: Need | undefined =
    node.fixedHead === undefined
      ? undefined
      : {
          base: deliveryLevel(c, node, flowCase),
          baseName: text('水槽の水位', "tank's level"),
          height: 0,
          cell: node.source.cells.fixedHead,
        };
  const stated = tank && c.given(node, 'requiredHead') === undefined ? undefined : statedNeed(c, node);
  const needs = [tank, serviceNeed(c, node), stated].filter((need) => need !== undefined);
  if (needs.length === 0)
    throw c.missing(
      node,
      'requiredHead',
      ...(node.groundLevel === undefined ? (['groundLevel'] as const) : []),
    );
  return needs.reduce((most, need) => (need.base + need.height > most.base + most.height ? need : most));
}
