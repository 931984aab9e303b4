import { type Analysis, type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type RowIn, rowsOf, type TableName, text } from '@pipeaudit/design';
import {
  EPANET_GRAVITY,
  flowArea,
  isFallingCurve,
  type Link,
  type PumpCurve,
  pumpCurve,
  type SteadyPump,
  type SteadyValve,
  type ValveControl,
} from '@pipeaudit/engine';
import { epanetParts } from './epanet';
import { brokenNetwork, nodeAt } from './graph';
import { centreLevelOf } from './levels';
import { GRAVITY, WATER_WEIGHT } from './water';

export type Pump = RowIn<'pumps'>;
export type ReducingValve = RowIn<'reducingValves'>;
export type ControlValve = RowIn<'controlValves'>;

const ONE_PUMP = text('ポンプ台数が未記入のポンプは 1 台としました。', 'A blank number of pumps means one.');
const PARABOLA = text(
  '性能曲線のないポンプは、規定点を通り、締切揚程が規定全揚程の 4/3 の放物線としました。',
  'A pump with no curve follows the parabola through its rated point whose shutoff head is 4/3 of the rated head.',
);

/** Gives up if a row of the sheet could not be read, since the others may mean something else without it. */
export function needWholeTable({ design }: Context, name: TableName): void {
  const lost = design.problems.find(({ lostRowOf }) => lostRowOf === name);
  if (lost) throw brokenNetwork(lost.cells);
}

/** r in h = r·Q², for a loss coefficient on the velocity in a bore. */
export function resistanceOf(lossCoefficient: number, diameter: number, gravity = GRAVITY): number {
  return lossCoefficient / (2 * gravity * flowArea(diameter) ** 2);
}

export function gravityOf({ design }: Context): number {
  return design.epanet ? EPANET_GRAVITY : GRAVITY;
}

export function pumpCount(c: Context, pump: Pump): number {
  const count = c.given(pump, 'count');
  if (count === undefined) c.assume(ONE_PUMP, pump, 'count');
  return count ?? 1;
}

function curveRowsOf(c: Context, pump: Pump): RowIn<'pumpCurves'>[] {
  const { pumps, pumpCurves } = c.design;
  needWholeTable(c, 'pumpCurves');
  const ids = new Set(pumps.map(({ id }) => id));
  const stray = pumpCurves.find((row) => !ids.has(row.pump));
  if (!stray) return pumpCurves.filter((row) => row.pump === pump.id);
  throw new NotChecked({
    reason: text(
      `ポンプ性能曲線の「${stray.pump}」がポンプシートにありません。`,
      `Pump curves names "${stray.pump}", which is not on the Pumps sheet.`,
    ),
    remedy: text('ポンプ番号を修正してください。', 'Correct the pump id.'),
    cells: [stray.source.cells.pump],
  });
}

/** In m: a fall of head too small to matter, which keeps a level stretch of a curve falling. */
const LEVEL_STRETCH = 1e-4;

/** EPANET's pump lifts no higher than the first point of its curve. */
function cappedAtFirstPoint(curve: PumpCurve): PumpCurve {
  if (curve.kind !== 'lines' || curve.points[0].flow === 0) return curve;
  return {
    kind: 'lines',
    points: [{ flow: 0, head: curve.points[0].head + LEVEL_STRETCH }, ...curve.points],
  };
}

/** The curve of all the pumps of a row together. */
export const curveOf: Analysis<PumpCurve, Pump> = (c, pump) => {
  const output = c.use(epanetParts).pumpOutputs.get(pump.id);
  if (output !== undefined) return { kind: 'constant', output };
  const count = pumpCount(c, pump);
  const rows = curveRowsOf(c, pump);
  if (rows.length === 0) {
    const { ratedFlow, ratedHead } = c.need(pump, 'ratedFlow', 'ratedHead');
    c.assume(PARABOLA, pump, 'ratedHead');
    return pumpCurve([{ flow: count * ratedFlow, head: ratedHead }]);
  }
  const points = c
    .each(rows, (row) => c.need(row, 'flow', 'head'))
    .map(({ flow, head }) => ({ flow: count * flow, head }));
  if (points.length === 1) c.assume(PARABOLA, pump);
  if (isFallingCurve(points))
    return c.design.epanet ? cappedAtFirstPoint(pumpCurve(points)) : pumpCurve(points);
  throw new NotChecked({
    reason: text(
      `ポンプ ${pump.id} の性能曲線が右下がりでないため、運転点が定まりません。`,
      `The curve of pump ${pump.id} does not fall as the flow rises, so it has no single duty point.`,
    ),
    remedy: text(
      '吐出し量が増えるほど全揚程が下がる範囲の点を記入してください。',
      'Enter only the falling part of the curve.',
    ),
    cells: rows.map(({ source }) => source.cells.head),
  });
};

export function isRunning(c: Context, pump: Pump): boolean {
  return c.given(pump, 'status') !== 'stopped';
}

/** A stopped pump needs no curve, but the solver's type asks for one. This one is never read. */
const UNUSED_CURVE = pumpCurve([{ flow: 1, head: 1 }]);

export function steadyPump(c: Context, pump: Pump, link: Link): SteadyPump {
  return isRunning(c, pump)
    ? { ...link, curve: c.use(curveOf, pump) }
    : { ...link, curve: UNUSED_CURVE, closed: true };
}

/** The head that a reducing valve lets through at the most, in m. */
export function settingOf(c: Context, valve: ReducingValve): number {
  const status = c.given(valve, 'status');
  if (status === 'open' || status === 'closed') return status === 'open' ? Infinity : -Infinity;
  return setHeadOf(c, valve, 'to');
}

function setHeadOf(c: Context, valve: ReducingValve, side: 'from' | 'to'): number {
  const setHead = c.given(valve, 'setHead');
  if (setHead !== undefined) return setHead;
  return c.need(valve, 'setPressure').setPressure / WATER_WEIGHT + centreLevelOf(c, nodeAt(c, valve, side));
}

function valveResistance(c: Context, valve: ReducingValve): number {
  const loss = c.given(valve, 'valveLoss');
  return loss ? resistanceOf(loss, c.need(valve, 'diameter').diameter, gravityOf(c)) : 0;
}

export function steadyValve(c: Context, valve: ReducingValve, link: Link): SteadyValve {
  const setHead = settingOf(c, valve);
  return { ...link, setHead, resistance: valveResistance(c, valve), closed: setHead === -Infinity };
}

export function controlValvesOf({ design }: Context): ControlValve[] {
  return rowsOf(design, 'controlValves') as ControlValve[];
}

/** What a control valve does. One that is wide open or closed regulates nothing. */
export function controlOf(c: Context, valve: ControlValve): ValveControl {
  if ((c.given(valve, 'status') ?? 'regulating') !== 'regulating') return { kind: 'throttle' };
  const { type } = c.need(valve, 'type');
  if (type === 'flow-control') return { kind: 'flow', setFlow: c.need(valve, 'setFlow').setFlow };
  if (type === 'sustaining') return { kind: 'sustaining', setHead: setHeadOf(c, valve, 'from') };
  if (!c.design.epanet) c.need(valve, 'valveLoss');
  return c.use(epanetParts).valveLosses.get(valve.id) ?? { kind: 'throttle' };
}

export function steadyControlValve(c: Context, valve: ControlValve, link: Link): SteadyValve {
  const [control, resistance] = c.all(
    () => controlOf(c, valve),
    () => valveResistance(c, valve),
  );
  return { ...link, setHead: Infinity, control, resistance, closed: valve.status === 'closed' };
}
