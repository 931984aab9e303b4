import { Choice, Id, Quantity } from '../column';
import { text } from '../text';
import { LEVEL } from './choices';

export const VALVE_STATUSES = {
  regulating: text('調整', 'regulating'),
  open: text('全開', 'wide open'),
  closed: text('全閉', 'closed'),
};
export type ValveStatus = keyof typeof VALVE_STATUSES;

export const CONTROL_VALVES = {
  'flow-control': text('定流量弁', 'flow-control valve'),
  sustaining: text('一次圧保持弁', 'pressure-sustaining valve'),
  throttle: text('絞り弁', 'throttle valve'),
};
export type ControlValveKind = keyof typeof CONTROL_VALVES;

export class ControlValveColumns {
  static readonly title = text('制御弁', 'Control valve');

  @Id(text('制御弁番号', 'Control valve ID'), { required: true })
  id!: string;

  @Id(text('一次側節点', 'Inlet node'), { refers: 'nodes' })
  from?: string;

  @Id(text('二次側節点', 'Outlet node'), { refers: 'nodes' })
  to?: string;

  @Choice(text('弁の種類', 'Valve type'), CONTROL_VALVES, {
    note: text(
      '定流量弁は流量を設定流量以下に、一次圧保持弁は一次側を設定圧力以上に保つ。絞り弁は開度が一定の弁。',
      'A flow-control valve passes no more than its set flow. A pressure-sustaining valve keeps its inlet at or above its set pressure. A throttle valve has a fixed opening.',
    ),
  })
  type?: ControlValveKind;

  @Quantity(text('設定流量', 'Set flow'), 'm3/s', {
    min: 0,
    usual: [0, 30],
    note: text('定流量弁に記入する。', 'For a flow-control valve.'),
  })
  setFlow?: number;

  @Quantity(text('設定圧力', 'Set pressure'), 'MPa', {
    min: 0,
    usual: [0, 2],
    note: text(
      '一次圧保持弁に記入する。一次側節点の管中心での圧力。',
      'For a pressure-sustaining valve, at the pipe centre of the inlet node.',
    ),
  })
  setPressure?: number;

  @Quantity(text('設定水位', 'Set head'), 'm', {
    ...LEVEL,
    note: text(
      '一次側の動水位。設定圧力に代えて記入できる。',
      'The inlet head as a level, in place of a pressure.',
    ),
  })
  setHead?: number;

  @Quantity(text('口径', 'Valve bore'), 'mm', { min: 5, max: 10000 })
  diameter?: number;

  @Quantity(text('弁損失係数', 'Valve loss coefficient'), null, {
    min: 0,
    note: text(
      '全開時の値。絞り弁では、その開度での値。口径も記入する。',
      'When wide open, or for a throttle valve at its opening. It needs the bore.',
    ),
  })
  valveLoss?: number;

  @Choice(text('開閉状態', 'Status'), VALVE_STATUSES, {
    note: text('空欄は調整。', 'Blank means regulating.'),
  })
  status?: ValveStatus;
}
