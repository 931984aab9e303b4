import { type Analysis, type Context, numberParameter, NotChecked } from '@pipeaudit/audit/kit';
import { type Design, text } from '@pipeaudit/design';
import {
  type PumpTrip,
  type SlowValve,
  type TransientOperation,
  type TransientProblem,
} from '@pipeaudit/engine';
import { asSubmitted } from '../as-submitted';
import { graph, nodeAt, pipesByNode } from '../graph';
import { centreLevelOf } from '../levels';
import { isRunning, needWholeTable, type Pump, resistanceOf } from '../machines';
import { needTransientSupport } from '../steady-only';
import { attemptOrDoubt } from '../unreadable';
import { deviceOf } from './devices';
import { rotorOf } from './rotor';
import { isImplied, type OperationRow, type Scenario } from './scenarios';
import { waveSpeedOf } from './wave-speed';

export const SEPARATION = numberParameter(
  'negative-pressure.separation',
  text('水柱分離が生じる負圧', 'Negative pressure at which the water column parts'),
  'm',
);

const POWER_FAILURE = text(
  '全ポンプが同時に停止するケースがないため、停電のケースを加えて計算しました。',
  'No scenario stops all the pumps at once, so a power failure that does is simulated.',
);
const RUNDOWN = text(
  '停止後のポンプは、トルクが回転速度の 2 乗に比例して N/Nn = 1/(1 + K·t) で減速し、揚程は相似則に従うものとしました。',
  "A tripped pump's torque goes with the square of its speed, so that N/Nn = 1/(1 + K·t), and its head follows the affinity laws.",
);

function slowValveOf(c: Context, pump: Pump): SlowValve | undefined {
  const kind = c.given(pump, 'valve');
  if (kind === undefined && c.given(pump, 'valveClosingTime') !== undefined) throw c.missing(pump, 'valve');
  if (kind === undefined || kind === 'check') return undefined;
  const { valveClosingTime, valveLoss } = c.need(pump, 'valveClosingTime', 'valveLoss');
  const delivery = c.use(pipesByNode).get(pump.to!)!.at(0);
  if (!delivery) return undefined;
  const resistance = resistanceOf(valveLoss, c.use(asSubmitted).modelOf(delivery).diameter);
  return { time: valveClosingTime, resistance, throttlesForward: kind === 'cone' };
}

/** The running pumps at the row's node: all of them, where it names none. */
function pumpsAt(c: Context, row?: OperationRow): Pump[] {
  if (c.design.pumps.length === 0)
    throw c.missingTable(
      'pumps',
      'id',
      'from',
      'to',
      'ratedFlow',
      'ratedHead',
      'speed',
      'efficiency',
      'motorGd2',
    );
  const node = row && c.given(row, 'node');
  const pumps = c.design.pumps.filter(
    (pump) => isRunning(c, pump) && [undefined, pump.from, pump.to].includes(node),
  );
  if (pumps.length > 0) return pumps;
  throw new NotChecked({
    reason: text(
      'ポンプ停止の節点に、運転中のポンプがありません。',
      'No pump is running at the node of the pump trip.',
    ),
    remedy: text(
      'ポンプの吸込側か吐出側の節点を記入するか、空欄（全ポンプ）にしてください。',
      "Name a pump's suction or delivery node, or leave it blank for all pumps.",
    ),
    cells: row ? [row.source.cells.node] : [],
  });
}

function tripsOf(c: Context, row?: OperationRow): PumpTrip[] {
  c.assume(RUNDOWN);
  if (!row) c.assume(POWER_FAILURE);
  const start = (row && c.given(row, 'startTime')) ?? 0;
  return c.each(pumpsAt(c, row), (pump) => {
    const [{ rundownRate }, valve] = c.all(
      () => c.use(rotorOf, pump),
      () => slowValveOf(c, pump),
    );
    return { kind: 'trip', pump: c.design.pumps.indexOf(pump), start, rundownRate, valve };
  });
}

function operationsOf(c: Context, row: OperationRow): TransientOperation[] {
  const { operation } = c.need(row, 'operation');
  if (operation === 'pump-trip') return tripsOf(c, row);
  const [{ operatingTime }, site] = c.all(
    () => c.need(row, 'operatingTime'),
    () => nodeAt(c, row, 'node'),
  );
  const timed = {
    node: c.use(graph).indexOf(site),
    start: c.given(row, 'startTime') ?? 0,
    time: operatingTime,
  };
  if (operation === 'flow-change')
    return [{ ...timed, kind: 'ramp', finalFlow: c.given(row, 'finalFlow') ?? 0 }];
  const kind = operation === 'valve-closure' ? 'close' : 'open';
  return [{ ...timed, kind, lossCoefficient: c.given(row, 'valveLoss') }];
}

/** All that the scenarios have in common. */
const system: Analysis<Omit<TransientProblem, 'operations'>> = (c) => {
  const { nodes, surgeDevices } = c.design;
  needWholeTable(c, 'surgeDevices');
  const [{ network }, waveSpeeds, devices] = c.all(
    () => c.use(asSubmitted),
    () => c.each(c.use(graph).pipes, (pipe) => (pipe.status === 'closed' ? 0 : waveSpeedOf(c, pipe))),
    () => c.each(surgeDevices, (row) => deviceOf(c, row)),
  );
  return {
    network,
    waveSpeeds,
    devices,
    levels: nodes.map((node) => attemptOrDoubt(c, () => centreLevelOf(c, node))),
    tankLevels: nodes.map(({ fixedHead }) => fixedHead),
    separationHead: -c.read(SEPARATION),
  };
};

/** A scenario as the solver takes it. It starts from the designer's own steady state. */
export function problemOf(c: Context, scenario: Scenario): TransientProblem {
  needWholeTable(c, 'transients');
  needTransientSupport(c);
  const [common, operations] = c.all(
    () => c.use(system),
    () => (isImplied(scenario) ? tripsOf(c) : c.each(scenario.rows, (row) => operationsOf(c, row)).flat()),
  );
  const longest = scenario.rows.reduce((most, row) => Math.max(most, c.given(row, 'duration') ?? 0), 0);
  return { ...common, operations, duration: longest || undefined };
}

export function trippedPumps({ pumps }: Design, { operations }: TransientProblem): Pump[] {
  return [...new Set(operations.flatMap((each) => (each.kind === 'trip' ? pumps[each.pump] : [])))];
}
