import { Choice, Id, Quantity } from '../column';
import { text } from '../text';

export const RUN_STATUSES = { running: text('運転', 'running'), stopped: text('停止', 'stopped') };
export type RunStatus = keyof typeof RUN_STATUSES;

export const PUMP_VALVES = {
  check: text('逆止弁', 'check valve'),
  'slow-check': text('緩閉式逆止弁', 'slow-closing check valve'),
  cone: text('コーン弁・ニードル弁', 'cone or needle valve'),
};
export type PumpValve = keyof typeof PUMP_VALVES;

/** One or more like pumps side by side. Every value is for one pump. */
export class PumpColumns {
  static readonly title = text('ポンプ', 'Pump');

  @Id(text('ポンプ番号', 'Pump ID'), { required: true })
  id!: string;

  @Id(text('吸込側節点', 'Suction node'), { refers: 'nodes' })
  from?: string;

  @Id(text('吐出側節点', 'Delivery node'), { refers: 'nodes' })
  to?: string;

  @Quantity(text('ポンプ台数', 'Number of pumps'), null, {
    integer: true,
    min: 1,
    max: 100,
    note: text('並列で同時に運転する台数。空欄は 1 台。', 'Running side by side. Blank means one.'),
  })
  count?: number;

  @Quantity(text('規定吐出し量', 'Rated flow'), 'm3/s', {
    positive: true,
    usual: [0.0001, 30],
    note: text('1 台当たり。', 'Of one pump.'),
  })
  ratedFlow?: number;

  @Quantity(text('規定全揚程', 'Rated head'), 'm', { positive: true, usual: [1, 500] })
  ratedHead?: number;

  @Choice(text('運転状態', 'Status'), RUN_STATUSES, { note: text('空欄は運転。', 'Blank means running.') })
  status?: RunStatus;
}

export class PumpTripColumns {
  static readonly title = text('ポンプ停止の計算', 'Pump trip');

  @Quantity(text('定格回転速度', 'Rated speed'), 'rpm', { positive: true, usual: [100, 4000] })
  speed?: number;

  @Quantity(text('ポンプ効率', 'Efficiency'), '%', { positive: true, max: 100, usual: [20, 95] })
  efficiency?: number;

  @Quantity(text('軸動力', 'Shaft power'), 'kW', {
    positive: true,
    note: text('ポンプ効率が空欄のときに用いる。', 'Used where the efficiency is blank.'),
  })
  shaftPower?: number;

  @Quantity(text('電動機定格出力', 'Motor output'), 'kW', { positive: true })
  motorPower?: number;

  @Quantity(text('電動機GD2', 'Motor GD2'), 'N·m2', {
    positive: true,
    note: text(
      '電動機の慣性効果。1 kgf·m² は 9.8 N·m²。',
      "The motor's flywheel effect. 1 kgf·m² is 9.8 N·m².",
    ),
  })
  motorGd2?: number;

  @Quantity(text('ポンプGD2', 'Pump GD2'), 'N·m2', {
    min: 0,
    note: text('空欄は電動機の 10%。', "Blank means 10% of the motor's."),
  })
  pumpGd2?: number;

  @Quantity(text('慣性モーメント', 'Moment of inertia'), 'kg·m2', {
    positive: true,
    note: text(
      'ポンプと電動機の合計。電動機GD2 が空欄のときに用いる。',
      'Of pump and motor together. Used where Motor GD2 is blank.',
    ),
  })
  inertia?: number;

  @Quantity(text('フライホイールGD2', 'Flywheel GD2'), 'N·m2', {
    min: 0,
    note: text(
      '空欄は外径と幅から求める。なければ空欄。',
      'Blank means from its diameter and width, or none.',
    ),
  })
  flywheelGd2?: number;

  @Quantity(text('フライホイール外径', 'Flywheel diameter'), 'm', { positive: true, usual: [0.1, 3] })
  flywheelDiameter?: number;

  @Quantity(text('フライホイール幅', 'Flywheel width'), 'm', { positive: true, usual: [0.01, 1] })
  flywheelWidth?: number;

  @Choice(text('吐出し弁', 'Delivery valve'), PUMP_VALVES, {
    note: text(
      '空欄は逆流と同時に閉じる逆止弁。',
      'Blank means a check valve that shuts as the flow reverses.',
    ),
  })
  valve?: PumpValve;

  @Quantity(text('弁閉鎖時間', 'Valve closing time'), 's', {
    positive: true,
    note: text('緩閉式の弁が、停電から全閉になるまで。', 'Of a slow valve, from the trip until it is shut.'),
  })
  valveClosingTime?: number;

  @Quantity(text('弁損失係数', 'Valve loss coefficient'), null, {
    positive: true,
    note: text(
      '緩閉式の弁の全開時の値。吐出側の管の流速に対する。',
      'Of a slow valve when wide open, on the velocity in the delivery pipe.',
    ),
  })
  valveLoss?: number;
}

/** One point of a pump's curve. The points replace the curve drawn through the rated point. */
export class PumpCurveColumns {
  static readonly title = text('ポンプ性能曲線', 'Pump curve');

  @Id(text('ポンプ番号', 'Pump ID'), { required: true })
  pump!: string;

  @Quantity(text('吐出し量', 'Pump flow'), 'm3/s', { min: 0, note: text('1 台当たり。', 'Of one pump.') })
  flow?: number;

  @Quantity(text('全揚程', 'Total head'), 'm', { min: 0 })
  head?: number;
}
