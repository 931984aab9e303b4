import { Choice, Id, Quantity } from '../column';
import { table } from '../row';
import { text } from '../text';
import { ControlValveColumns, VALVE_STATUSES, type ValveStatus } from './control-valves';
import { PumpColumns, PumpCurveColumns, PumpTripColumns } from './pumps';

export * from './control-valves';
export * from './pumps';

const LEVEL = { min: -500, max: 5000 };

export const PUMP_SYSTEMS = {
  'pressure-tank': text('圧力タンク', 'pressure tank'),
  'distribution-tank': text('配水槽', 'to a distribution tank'),
  direct: text('直送', 'direct'),
};
export type PumpSystem = keyof typeof PUMP_SYSTEMS;

export class SurgeConditions {
  static readonly title = text('水撃', 'Water hammer');

  @Choice(text('ポンプ方式', 'Pump system'), PUMP_SYSTEMS, {
    note: text(
      'ポンプ送水のとき、経験則による水撃圧の求め方を決める。',
      'On a pumped line, it decides which empirical rule gives the water hammer.',
    ),
  })
  pumpSystem?: PumpSystem;
}

export const PIPE_STATUSES = {
  open: text('開', 'open'),
  closed: text('閉', 'closed'),
  check: text('逆止弁', 'check valve'),
};
export type PipeStatus = keyof typeof PIPE_STATUSES;

export class PipeSurgeColumns {
  static readonly title = text('弁・水撃', 'Valves and water hammer');

  @Choice(text('開閉状態', 'Status'), PIPE_STATUSES, {
    note: text(
      '空欄は開。逆止弁は始点から終点へだけ流す。',
      'Blank means open. A check valve passes water from From to To only.',
    ),
  })
  status?: PipeStatus;

  @Quantity(text('圧力波伝播速度', 'Wave speed'), 'm/s', {
    positive: true,
    usual: [100, 1500],
    note: text('空欄は管種・内径・管厚から求める。', 'Blank means calculated from material, bore and wall.'),
  })
  waveSpeed?: number;

  @Quantity(text('許容内圧', 'Pressure rating'), 'MPa', {
    positive: true,
    usual: [0.05, 10],
    note: text(
      '管と継手が耐える、水撃圧を含む圧力。基準に値のない管種で用いる。',
      'What pipe and joints may carry, water hammer included. It serves where the standard gives no rating.',
    ),
  })
  pressureRating?: number;
}

export class ReducingValveColumns {
  static readonly title = text('減圧弁', 'Reducing valve');

  @Id(text('減圧弁番号', 'Valve ID'), { required: true })
  id!: string;

  @Id(text('一次側節点', 'Inlet node'), { refers: 'nodes' })
  from?: string;

  @Id(text('二次側節点', 'Outlet node'), { refers: 'nodes' })
  to?: string;

  @Quantity(text('設定圧力', 'Set pressure'), 'MPa', {
    min: 0,
    usual: [0, 2],
    note: text('二次側節点の管中心での圧力。', 'At the pipe centre of the outlet node.'),
  })
  setPressure?: number;

  @Quantity(text('設定水位', 'Set head'), 'm', {
    ...LEVEL,
    note: text(
      '二次側の動水位。設定圧力に代えて記入できる。',
      'The outlet head as a level, in place of a pressure.',
    ),
  })
  setHead?: number;

  @Quantity(text('口径', 'Valve bore'), 'mm', { min: 5, max: 10000 })
  diameter?: number;

  @Quantity(text('弁損失係数', 'Valve loss coefficient'), null, {
    min: 0,
    note: text('全開時の値。口径も記入する。', 'When wide open. It needs the bore.'),
  })
  valveLoss?: number;

  @Choice(text('開閉状態', 'Status'), VALVE_STATUSES, {
    note: text('空欄は調整。', 'Blank means regulating.'),
  })
  status?: ValveStatus;
}

export const SURGE_DEVICES = {
  'surge-tank': text('サージタンク', 'surge tank'),
  'one-way-tank': text('ワンウェイサージタンク', 'one-way surge tank'),
  'air-chamber': text('エアチャンバ', 'air chamber'),
};
export type SurgeDeviceKind = keyof typeof SURGE_DEVICES;

export class SurgeDeviceColumns {
  static readonly title = text('水撃対策施設', 'Surge device');

  @Id(text('施設番号', 'Device ID'), { required: true })
  id!: string;

  @Id(text('節点番号', 'Node ID'), { refers: 'nodes' })
  node?: string;

  @Choice(text('種別', 'Kind'), SURGE_DEVICES)
  kind?: SurgeDeviceKind;

  @Quantity(text('水面積', 'Surface area'), 'm2', { positive: true, usual: [0.01, 2000] })
  area?: number;

  @Quantity(text('初期水位', 'Initial level'), 'm', {
    ...LEVEL,
    note: text(
      'ワンウェイサージタンクとエアチャンバの水面。エアチャンバの空欄は管中心高。',
      'The water surface of a one-way tank or an air chamber. For a chamber, blank means the pipe centre.',
    ),
  })
  level?: number;

  @Quantity(text('底高', 'Floor level'), 'm', {
    ...LEVEL,
    note: text(
      '水位がここまで下がると空になる。空欄は管中心高。',
      'The tank is empty here. Blank means the pipe centre.',
    ),
  })
  floorLevel?: number;

  @Quantity(text('越流高', 'Overflow level'), 'm', {
    ...LEVEL,
    note: text('空欄は越流しない。', 'Blank means that it never spills.'),
  })
  overflowLevel?: number;

  @Quantity(text('初期空気量', 'Air volume'), 'm3', {
    positive: true,
    note: text('定常運転中のエアチャンバの空気の体積。', 'In an air chamber, during steady running.'),
  })
  airVolume?: number;

  @Quantity(text('全容量', 'Vessel volume'), 'm3', { positive: true })
  vesselVolume?: number;

  @Quantity(text('接続管径', 'Connection bore'), 'mm', { min: 5, max: 10000 })
  diameter?: number;

  @Quantity(text('流入損失係数', 'Inflow loss coefficient'), null, {
    min: 0,
    note: text('施設へ入る流れ。接続管径も記入する。', 'Into the device. It needs the connection bore.'),
  })
  inflowLoss?: number;

  @Quantity(text('流出損失係数', 'Outflow loss coefficient'), null, {
    min: 0,
    note: text('施設から出る流れ。接続管径も記入する。', 'Out of the device. It needs the connection bore.'),
  })
  outflowLoss?: number;
}

export const OPERATIONS = {
  'valve-closure': text('弁閉鎖', 'valve closure'),
  'valve-opening': text('弁開放', 'valve opening'),
  'flow-change': text('流量変化', 'flow change'),
  'pump-trip': text('ポンプ停止', 'pump trip'),
};
export type Operation = keyof typeof OPERATIONS;

/** One operation. The rows that share a name make one scenario. */
export class TransientColumns {
  static readonly title = text('過渡条件', 'Transient');

  @Id(text('ケース名', 'Case'), { required: true })
  name!: string;

  @Id(text('節点番号', 'Node ID'), {
    refers: 'nodes',
    note: text(
      'ポンプ停止は吸込側か吐出側の節点。空欄は全ポンプの停止。',
      "For a pump trip, the pump's suction or delivery node. Blank trips every pump.",
    ),
  })
  node?: string;

  @Choice(text('種別', 'Kind'), OPERATIONS)
  operation?: Operation;

  @Quantity(text('操作時間', 'Operating time'), 's', {
    min: 0,
    note: text('0 は瞬時。ポンプ停止では用いない。', '0 is instant. A pump trip does not use it.'),
  })
  operatingTime?: number;

  @Quantity(text('解析時間', 'Duration'), 's', {
    positive: true,
    note: text('空欄は最大・最小値が出そろうまで。', 'Blank means until no new peak appears.'),
  })
  duration?: number;

  @Quantity(text('開始時刻', 'Start time'), 's', { min: 0, note: text('空欄は 0。', 'Blank means 0.') })
  startTime?: number;

  @Quantity(text('変化後流量', 'Final flow'), 'm3/s', {
    note: text('流量変化の行き先。空欄は 0。', 'Where a flow change ends. Blank means 0.'),
  })
  finalFlow?: number;

  @Quantity(text('弁損失係数', 'Valve loss coefficient'), null, {
    positive: true,
    note: text(
      '管路途中や水槽の出入口にある弁の全開時の値。流出点の弁では不要。',
      'When wide open, of a valve in the line or at a tank. A valve at an outlet needs none.',
    ),
  })
  valveLoss?: number;
}

export const surge = {
  conditions: [SurgeConditions],
  nodes: [],
  pipes: [PipeSurgeColumns],
  tables: {
    pumps: table(text('ポンプ', 'Pumps'), [PumpColumns, PumpTripColumns]),
    pumpCurves: table(text('ポンプ性能曲線', 'Pump curves'), [PumpCurveColumns]),
    reducingValves: table(text('減圧弁', 'Reducing valves'), [ReducingValveColumns]),
    controlValves: table(text('制御弁', 'Control valves'), [ControlValveColumns]),
    surgeDevices: table(text('水撃対策施設', 'Surge devices'), [SurgeDeviceColumns]),
    transients: table(text('過渡条件', 'Transients'), [TransientColumns]),
  },
} as const;
