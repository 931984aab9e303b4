import { Choice, Id, Quantity } from '../column';
import { text } from '../text';
import { LEVEL } from './choices';

export const FLOW_CASE_KINDS = {
  frequent: text('最多頻度', 'most frequent'),
  minimum: text('最小', 'minimum'),
  fire: text('消火時', 'fire'),
  other: text('その他', 'other'),
};
export type FlowCaseKind = keyof typeof FLOW_CASE_KINDS;

/** One change to the design flow. The rows that share a name make one case. */
export class FlowCaseColumns {
  static readonly title = text('流量ケース', 'Flow case');

  @Id(text('ケース名', 'Case'), { required: true })
  name!: string;

  @Choice(text('種別', 'Kind'), FLOW_CASE_KINDS)
  kind?: FlowCaseKind;

  @Quantity(text('流量倍率', 'Demand factor'), null, {
    min: 0,
    usual: [0, 5],
    note: text(
      '設計流量に乗じる。節点番号が空欄なら全節点に適用する。',
      'Multiplies the design demand: of every node, if the row names none.',
    ),
  })
  factor?: number;

  @Id(text('節点番号', 'Node ID'), { refers: 'nodes' })
  node?: string;

  @Quantity(text('流出量', 'Demand'), 'm3/s', {
    usual: [-30, 30],
    note: text('その節点の流出量を置き換える。', "Replaces the node's demand."),
  })
  demand?: number;

  @Quantity(text('消火水量', 'Fire flow'), 'm3/s', {
    min: 0,
    usual: [0, 0.5],
    note: text('その節点の流出量に加える。', "Is added to the node's demand."),
  })
  fireFlow?: number;

  @Quantity(text('固定水位', 'Fixed head'), 'm', {
    ...LEVEL,
    note: text('その水槽の水位を置き換える。', "Replaces the tank's level."),
  })
  fixedHead?: number;
}
