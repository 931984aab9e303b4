import {
  type Context,
  eachNode,
  exceeds,
  mpa,
  NotChecked,
  numberParameter,
  num,
  type Subject,
} from '@pipeaudit/audit/kit';
import { type Design, type Node, type Text, text, toSi } from '@pipeaudit/design';
import { deliveryLevel } from '../analyses/boundaries';
import { type CaseName } from '../analyses/flow-cases';
import { centreLevelOf } from '../analyses/levels';
import { STILL } from '../analyses/routes';
import { mustReceive } from '../analyses/tank-roles';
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

/** The nodes that may take water, and any others that are wanted. Which tanks do take it is for `isOutlet` to say. */
export function eachOutlet(design: Design, also?: (node: Node) => boolean): Subject<Node>[] {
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
  return eachNode(design).filter(({ item }) => mayTakeWater(item) || also?.(item));
}

/** With several tanks, any of them may have to receive what is drawn from it. */
export function eachOutletOrTank(design: Design): Subject<Node>[] {
  const isTank = ({ fixedHead }: Node): boolean => fixedHead !== undefined;
  return eachOutlet(design, design.nodes.filter(isTank).length > 1 ? isTank : undefined);
}

export function isOutlet(c: Context, node: Node): boolean {
  return node.fixedHead === undefined || mustReceive(c, node);
}

/** Whether a service pipe may branch off here. Only a tank shows that an outlet is the end of a conveyance unit. */
export function mayBeServicePoint(c: Context, node: Node): boolean {
  return node.fixedHead === undefined && c.given(node, 'demand') !== 0;
}

/** Whether the workbook calls the whole scheme conveyance, which has no service points. */
export function isCalledConveyance(c: Context): boolean {
  const { conditions } = c.design;
  const system = c.given(conditions, 'system');
  if (system === undefined) c.assume(AS_SERVICE, conditions, 'system');
  return system === 'conveyance';
}

/** For an outlet of such a scheme that would fail as a service point. */
export function unclearSystem({ design }: Context, node: Node, breach: Text): NotChecked {
  return new NotChecked({
    reason: text(
      `系統区分は送水系ですが、水槽でない節点 ${node.id} から水を取り出しています。給水地点であれば、${breach.ja}。`,
      `The system is stated as conveyance, but water leaves at node ${node.id}, which is not a tank. If it is a service point, ${breach.en}.`,
    ),
    remedy: text(
      '給水地点であれば系統区分を配水系にしてください。水槽であれば固定水位を記入してください。',
      'If it serves users, state the system as distribution. If it is a tank, enter its fixed head.',
    ),
    cells: [design.conditions.source.cells.system, node.source.cells.demand ?? node.source.cells.id],
  });
}

/** The head that an outlet needs, as a height above a level. In m. */
export interface Need {
  base: number;
  baseName: Text;
  height: number;
  working?: string;
  cell?: string;
}

function belowGround({ id, source }: Node): NotChecked {
  return new NotChecked({
    reason: text(
      `節点 ${id} の必要水頭が負で、地盤より低い動水位を認めることになります。`,
      `The required head at node ${id} is negative, which allows a head below the ground.`,
    ),
    remedy: text(
      '符号を確認してください。地盤より低い水槽へ流すのであれば、その水位を固定水位に記入してください。',
      'Check the sign. If the water runs into a tank below the ground, enter its level as the fixed head.',
    ),
    cells: [source.cells.requiredHead],
  });
}

function statedNeed(c: Context, node: Node): Need | undefined {
  const own = c.given(node, 'requiredHead');
  const { conditions } = c.design;
  const height = own ?? c.given(conditions, 'defaultRequiredHead');
  if (height === undefined) return undefined;
  if (height < 0 && node.fixedHead === undefined) c.doubt(belowGround(node));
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
  if (pressure === undefined || !mayBeServicePoint(c, node)) return undefined;
  const height = toSi(pressure, 'MPa') / WATER_WEIGHT;
  const working = `${pressure} MPa / ${WATER_WEIGHT / 1e6} = ${num(height)} m`;
  return { base: centreLevelOf(c, node), baseName: text('管中心高', 'pipe centre level'), height, working };
}

/** Puts the answer in doubt where only the stated system excuses a head from the service pressure. */
export function doubtIfShortAsService(c: Context, node: Node, head: number): void {
  if (c.design.conditions.system !== 'conveyance') return;
  const need = c.otherwise(
    () => serviceNeed(c, node),
    (why) => c.doubt(why),
  );
  if (!need || !exceeds(need.height, head - need.base)) return;
  const [has, least] = [head - need.base, need.height].map((height) => num(mpa(WATER_WEIGHT * height)));
  const breach = text(
    `動水圧 ${has} MPa は下限 ${least} MPa に足りません`,
    `its running pressure of ${has} MPa is below the limit of ${least} MPa`,
  );
  c.doubt(unclearSystem(c, node, breach));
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
  const isService =
    c.find(SERVICE_PRESSURE) !== undefined && mayBeServicePoint(c, node) && !isCalledConveyance(c);
  const needs = [tank, isService ? serviceNeed(c, node) : undefined, stated].filter(
    (need) => need !== undefined,
  );
  if (needs.length === 0)
    throw c.missing(
      node,
      'requiredHead',
      ...(node.groundLevel === undefined ? (['groundLevel'] as const) : []),
    );
  return needs.reduce((most, need) => (need.base + need.height > most.base + most.height ? need : most));
}
