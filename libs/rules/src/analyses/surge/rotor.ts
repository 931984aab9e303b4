import { type Analysis, type Context, numberParameter, NotChecked } from '@pipeaudit/audit/kit';
import { text } from '@pipeaudit/design';
import { discGd2, inertiaOf, pumpHead, rundownRate } from '@pipeaudit/engine';
import { asSubmitted } from '../as-submitted';
import { curveOf, type Pump, pumpCount } from '../machines';
import { GRAVITY, WATER_WEIGHT } from '../water';

const PUMP_SHARE = numberParameter(
  'pump.gd2-share',
  text('電動機に対するポンプの慣性効果の比', "The pump's GD² as a share of the motor's"),
);
export const FLYWHEEL_WEIGHT = numberParameter(
  'pump.flywheel-weight',
  text('フライホイールの比重量', 'Unit weight of a flywheel'),
  'N/m3',
);

const AT_DUTY = text(
  '規定点が未記入のポンプは、運転点を規定点としました。',
  'Where a pump has no rated point, its duty point stands for it.',
);

/** One pump with its motor, in SI. Each GD² (慣性効果) is in N·m². */
export interface Rotor {
  count: number;
  ratedFlow: number;
  ratedHead: number;
  /** rad/s */
  speed: number;
  shaftPower: number;
  /** The motor's, or that of motor and pump where the workbook gives only their sum. */
  motorGd2: number;
  pumpGd2: number;
  flywheelGd2: number;
  gd2: number;
  /** K, in 1/s. */
  rundownRate: number;
}

function ratedPoint(c: Context, pump: Pump): { ratedFlow: number; ratedHead: number } {
  const [ratedFlow, ratedHead] = [c.given(pump, 'ratedFlow'), c.given(pump, 'ratedHead')];
  if (ratedFlow !== undefined && ratedHead !== undefined) return { ratedFlow, ratedHead };
  const solution = c.use(asSubmitted);
  const flow = solution.linkFlows[solution.graph.indexOf(pump)];
  const head = pumpHead(c.use(curveOf, pump), flow);
  if (flow <= 0 || head <= 0) throw c.missing(pump, 'ratedFlow', 'ratedHead');
  c.assume(AT_DUTY, pump, 'ratedFlow');
  return { ratedFlow: flow / pumpCount(c, pump), ratedHead: head };
}

function ownGd2(c: Context, pump: Pump): { motorGd2: number; pumpGd2: number } {
  const inertia = c.given(pump, 'motorGd2') === undefined ? c.given(pump, 'inertia') : undefined;
  if (inertia !== undefined) return { motorGd2: inertia / inertiaOf(1, GRAVITY), pumpGd2: 0 };
  const { motorGd2 } = c.need(pump, 'motorGd2');
  const stated = c.given(pump, 'pumpGd2');
  if (stated !== undefined) return { motorGd2, pumpGd2: stated };
  const share = c.read(PUMP_SHARE);
  c.assume(
    text(
      `未記入のポンプの GD² は電動機の ${share} 倍としました。`,
      `A blank pump GD² is ${share} times the motor's.`,
    ),
    pump,
    'pumpGd2',
  );
  return { motorGd2, pumpGd2: share * motorGd2 };
}

function flywheelOf(c: Context, pump: Pump): number {
  const stated = c.given(pump, 'flywheelGd2');
  if (stated !== undefined) return stated;
  if ((c.given(pump, 'flywheelDiameter') ?? c.given(pump, 'flywheelWidth')) === undefined) return 0;
  const { flywheelDiameter, flywheelWidth } = c.need(pump, 'flywheelDiameter', 'flywheelWidth');
  return discGd2(flywheelDiameter, flywheelWidth, c.read(FLYWHEEL_WEIGHT));
}

function shaftPowerOf(c: Context, pump: Pump): number {
  const stated = c.given(pump, 'efficiency') === undefined ? c.given(pump, 'shaftPower') : undefined;
  const { ratedFlow, ratedHead } = ratedPoint(c, pump);
  const waterPower = WATER_WEIGHT * ratedFlow * ratedHead;
  if (stated === undefined) return waterPower / c.need(pump, 'efficiency').efficiency;
  if (stated >= waterPower) return stated;
  throw new NotChecked({
    reason: text(
      `ポンプ ${pump.id} の軸動力が水動力より小さく、効率が 100% を超えます。`,
      `The shaft power of pump ${pump.id} is less than the power that it gives the water.`,
    ),
    remedy: text('軸動力と規定点を確認してください。', 'Check the shaft power and the rated point.'),
    cells: [pump.source.cells.shaftPower],
  });
}

export const rotorOf: Analysis<Rotor, Pump> = (c, pump) => {
  const [rated, { speed }, shaftPower, own, flywheelGd2] = c.all(
    () => ratedPoint(c, pump),
    () => c.need(pump, 'speed'),
    () => shaftPowerOf(c, pump),
    () => ownGd2(c, pump),
    () => flywheelOf(c, pump),
  );
  const gd2 = own.motorGd2 + own.pumpGd2 + flywheelGd2;
  const rate = rundownRate(shaftPower, speed, inertiaOf(gd2, GRAVITY));
  return {
    ...rated,
    ...own,
    count: pumpCount(c, pump),
    speed,
    shaftPower,
    flywheelGd2,
    gd2,
    rundownRate: rate,
  };
};
