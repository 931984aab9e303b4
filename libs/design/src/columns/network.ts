import { Choice, Id, Quantity, Words } from '../column';
import { table } from '../row';
import { text } from '../text';
import { LEVEL, type Lining, LININGS, type Material, MATERIALS, YES_NO, type YesNo } from './choices';
import { FlowCaseColumns } from './flow-cases';

export const SYSTEMS = {
  conveyance: text('送水系', 'conveyance'),
  distribution: text('配水系', 'distribution'),
};
export type System = keyof typeof SYSTEMS;

export const PIPELINE_TYPES = {
  open: text('オープン', 'open'),
  'semi-closed': text('セミクローズド', 'semi-closed'),
  closed: text('クローズド', 'closed'),
};
export type PipelineType = keyof typeof PIPELINE_TYPES;

export const SUPPLIES = { gravity: text('自然圧', 'gravity'), pump: text('ポンプ', 'pump') };
export type Supply = keyof typeof SUPPLIES;

/** The official forms of Hazen-Williams, each known by its constant. */
export const FORMULAS = {
  '10.67': text('10.67', '10.67'),
  '10.666': text('10.666', '10.666'),
  '0.27853': text('0.27853', '0.27853'),
};
export type Formula = keyof typeof FORMULAS;

export class ProjectColumns {
  static readonly title = text('基本事項', 'Project');

  @Words(text('地区名', 'Project'))
  name?: string;

  @Words(text('適用基準', 'Standard'), {
    note: text(
      '基準パックの ID。空欄は irrigation-r3（下水道は sewer-manhole-loss）。',
      'A pack id. Blank means irrigation-r3, or sewer-manhole-loss for a sewer.',
    ),
  })
  standard?: string;
}

export class HydraulicConditions {
  static readonly title = text('水理条件', 'Hydraulics');

  @Choice(text('系統区分', 'System'), SYSTEMS)
  system?: System;

  @Choice(text('パイプライン形式', 'Pipeline type'), PIPELINE_TYPES)
  pipelineType?: PipelineType;

  @Choice(text('送水方式', 'Supply'), SUPPLIES)
  supply?: Supply;

  @Quantity(text('静水位', 'Static level'), 'm', {
    ...LEVEL,
    note: text('空欄は最も高い固定水位。', 'Blank means the highest fixed head.'),
  })
  staticLevel?: number;

  @Quantity(text('損失割増係数', 'Loss factor'), null, {
    min: 1,
    max: 5,
    usual: [1, 1.5],
    note: text('摩擦損失水頭に乗じる。10% 増しは 1.1。', 'Multiplies the friction loss: 1.1 adds 10%.'),
  })
  lossFactor?: number;

  @Choice(text('流量公式', 'Flow formula'), FORMULAS, {
    note: text(
      '計算に用いたヘーゼン・ウィリアムス公式の定数。',
      'The constant of the Hazen-Williams form used.',
    ),
  })
  formula?: Formula;

  @Quantity(text('許容最小流速', 'Minimum velocity'), 'm/s', { min: 0, usual: [0, 2] })
  minVelocity?: number;

  @Quantity(text('許容最大流速', 'Maximum velocity'), 'm/s', { positive: true, usual: [0.5, 10] })
  maxVelocity?: number;

  @Quantity(text('許容平均流速', 'Maximum mean velocity'), 'm/s', { positive: true, usual: [0.5, 10] })
  maxMeanVelocity?: number;

  @Choice(text('水撃圧の安全確認', 'Surge shown safe'), YES_NO, {
    note: text(
      '水撃圧に対する安全を計算で確認済みなら「有」。平均流速の上限が上がる。',
      '"yes" if a calculation shows surge to be safe. It raises the limit on the mean velocity.',
    ),
  })
  surgeShownSafe?: YesNo;

  @Quantity(text('余裕水頭', 'Head margin'), 'm', {
    min: 0,
    usual: [0, 30],
    note: text(
      '地区状況に応じて定めた末端余裕水頭。損失水頭の 10% に代える。',
      'A terminal margin set for the district. It replaces 10% of the loss.',
    ),
  })
  headMargin?: number;

  @Quantity(text('最低余裕高さ', 'Default required head'), 'm', {
    min: 0,
    usual: [0, 100],
    note: text('必要水頭が空欄の流出点すべてに用いる。', 'Serves every outlet whose required head is blank.'),
  })
  defaultRequiredHead?: number;
}

export class NodeColumns {
  static readonly title = text('節点', 'Node');

  @Id(text('節点番号', 'Node ID'), { required: true })
  id!: string;

  @Quantity(text('地盤高', 'Ground level'), 'm', LEVEL)
  groundLevel?: number;

  @Quantity(text('固定水位', 'Fixed head'), 'm', {
    ...LEVEL,
    note: text(
      '水源・水槽の水位。流出量も記入すると、その流量を受ける水槽になる。途中の水槽は、下流へ送る流量も受ける。下水道では吐口の水位。',
      'The level of a source or tank. With a demand as well, the node is a tank that must receive that flow. A tank in mid-line must also receive what is drawn from it. For a sewer, the water level at the outfall.',
    ),
  })
  fixedHead?: number;
}

export class NodeHydraulics {
  static readonly title = text('水理', 'Hydraulics');

  @Quantity(text('管中心高', 'Pipe centre level'), 'm', LEVEL)
  centreLevel?: number;

  @Quantity(text('流出量', 'Demand'), 'm3/s', {
    usual: [-30, 30],
    note: text(
      '流入は負。流出のない分岐点は空欄、流出のない末端は 0。',
      'Negative for an inflow. Blank at a junction with no outflow, and 0 at a dead end with none.',
    ),
  })
  demand?: number;

  @Quantity(text('低水位', 'Low water level'), 'm', {
    ...LEVEL,
    note: text(
      '水源・水槽の最低水位。その下流の動水位はこの水位から計算する。',
      'The lowest level of a source or tank. The heads below it are calculated from this.',
    ),
  })
  lowWater?: number;

  @Quantity(text('高水位', 'High water level'), 'm', {
    ...LEVEL,
    note: text(
      '水槽の最高水位。静水位と、流入する水が届くべき水位に用いる。',
      "A tank's highest level. It sets the static level, and the level that the water into it must reach.",
    ),
  })
  highWater?: number;

  @Quantity(text('必要水頭', 'Required head'), 'm', {
    usual: [-10, 150],
    note: text('地盤高からの高さ。', 'Measured above the ground.'),
  })
  requiredHead?: number;

  @Quantity(text('動水位', 'Hydraulic head'), 'm', { result: true })
  head?: number;

  @Quantity(text('エネルギー標高', 'Energy level'), 'm', { result: true })
  energyLevel?: number;
}

export class PipeColumns {
  static readonly title = text('管', 'Pipe');

  @Id(text('管路番号', 'Pipe ID'), { required: true })
  id!: string;

  @Id(text('始点', 'From'), { refers: 'nodes' })
  from?: string;

  @Id(text('終点', 'To'), { refers: 'nodes' })
  to?: string;

  @Quantity(text('管長', 'Length'), 'm', { positive: true, usual: [0.05, 50000] })
  length?: number;

  @Quantity(text('単距離', 'Horizontal distance'), 'm', { min: 0, usual: [0, 50000] })
  distance?: number;

  @Choice(text('管種', 'Material'), MATERIALS)
  material?: Material;

  @Words(text('種別', 'Class'), {
    note: text('VP、VU、3種、ALW、STW400 など。', 'VP, VU, Class 3, ALW, STW400…'),
  })
  pipeClass?: string;

  @Quantity(text('呼び径', 'Nominal size'), 'mm', { min: 5, max: 10000, designation: true })
  size?: number;

  @Quantity(text('内径', 'Inner diameter'), 'mm', {
    min: 5,
    max: 10000,
    note: text('水理計算に用いた径。', 'The diameter used in the hydraulic calculation.'),
  })
  innerDiameter?: number;
}

export class PipeWall {
  static readonly title = text('管壁', 'Wall');

  @Quantity(text('外径', 'Outer diameter'), 'mm', {
    min: 5,
    max: 12000,
    note: text('空欄は規格表の値。', "Blank means the catalogue's."),
  })
  outerDiameter?: number;

  @Quantity(text('管厚', 'Wall thickness'), 'mm', {
    positive: true,
    usual: [1, 300],
    note: text('空欄は規格表の値。', "Blank means the catalogue's."),
  })
  thickness?: number;

  @Choice(text('内面', 'Lining'), LININGS)
  lining?: Lining;

  @Quantity(text('ライニング厚', 'Lining thickness'), 'mm', { min: 0, usual: [0, 30] })
  liningThickness?: number;

  @Choice(text('現場溶接部塗装', 'Field joints coated'), YES_NO, {
    note: text(
      '現場溶接部の内面塗装を十分な管理の下で行うなら「有」。',
      '"yes" if field welds are coated inside under proper control.',
    ),
  })
  fieldJointsCoated?: YesNo;
}

export class PipeHydraulics {
  static readonly title = text('水理', 'Hydraulics');

  @Quantity(text('流速係数', 'C value'), null, { positive: true, usual: [50, 200] })
  c?: number;

  @Quantity(text('損失係数計', 'Loss coefficient sum'), null, {
    min: 0,
    usual: [0, 500],
    note: text('曲がり・弁などの Σf。なければ 0。', 'Σf of bends, valves and the like; 0 if there are none.'),
  })
  lossCoefficient?: number;

  @Quantity(text('その他損失水頭', 'Other losses'), 'm', {
    min: 0,
    usual: [0, 30],
    note: text(
      '設計流量での曲がり・弁などの損失水頭。損失係数計に代えて記入できる。',
      'The head lost at bends, valves and the like at the design flow, in place of the loss coefficient sum.',
    ),
  })
  otherLoss?: number;

  @Quantity(text('流量', 'Flow'), 'm3/s', { result: true })
  flow?: number;

  @Quantity(text('流速', 'Velocity'), 'm/s', { result: true })
  velocity?: number;

  @Quantity(text('摩擦損失水頭', 'Friction loss'), 'm', { result: true })
  frictionLoss?: number;

  @Quantity(text('損失水頭', 'Head loss'), 'm', {
    result: true,
    note: text('割増とその他の損失を含む。', 'With the loss factor and the other losses.'),
  })
  headLoss?: number;

  @Quantity(text('静水圧', 'Static pressure'), 'MPa', {
    result: true,
    note: text('管路の最も低い点の値。', "At the pipe's lowest point."),
  })
  staticPressure?: number;

  @Quantity(text('水撃圧', 'Water hammer'), 'MPa', { result: true })
  hammer?: number;

  @Quantity(text('設計水圧', 'Design pressure'), 'MPa', { result: true })
  designPressure?: number;
}

export const network = {
  conditions: [ProjectColumns, HydraulicConditions],
  nodes: [NodeColumns, NodeHydraulics],
  pipes: [PipeColumns, PipeWall, PipeHydraulics],
  tables: { flowCases: table(text('流量ケース', 'Flow cases'), [FlowCaseColumns]) },
  /** The groups that sewers use too. */
  shared: [ProjectColumns, NodeColumns, PipeColumns],
} as const;
