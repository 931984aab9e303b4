import { Choice, Id, Quantity, Words } from '../../column';
import { text } from '../../text';
import { type Material, MATERIALS, YES_NO, type YesNo } from '../choices';
import { type Joint, JOINTS } from './burial';

export const FITTING_KINDS = {
  'horizontal-bend': text('水平曲管', 'horizontal bend'),
  'crest-bend': text('鉛直曲管(凸)', 'crest bend'),
  'sag-bend': text('鉛直曲管(凹)', 'sag bend'),
  'compound-bend': text('合成曲管', 'compound bend'),
  tee: text('T字管', 'tee'),
  reducer: text('片落管', 'reducer'),
  valve: text('制水弁', 'valve'),
  cap: text('栓', 'cap'),
};
export type FittingKind = keyof typeof FITTING_KINDS;

export class FittingConditions {
  static readonly title = text('異形管', 'Fittings');

  @Choice(text('異形管の有無', 'Has fittings'), YES_NO, {
    note: text(
      'スラスト力を受ける曲管・分岐・弁・栓がなければ「無」。',
      '"no" if no bend, branch, valve or cap takes thrust.',
    ),
  })
  hasFittings?: YesNo;
}

export class FittingColumns {
  static readonly title = text('異形管', 'Fitting');

  @Id(text('異形管番号', 'Fitting ID'), { required: true })
  id!: string;

  @Choice(text('種別', 'Kind'), FITTING_KINDS)
  kind?: FittingKind;

  @Id(text('管路番号', 'Pipe ID'), {
    refers: 'pipes',
    note: text(
      '管径と土質をとる管路。T字管は本管、片落管は大口径側。',
      "It gives the size and the soil: a tee's main, a reducer's larger pipe.",
    ),
  })
  pipe?: string;

  @Id(text('節点番号', 'Node ID'), {
    refers: 'nodes',
    note: text(
      '管路の途中なら空欄。その管路の最大の設計水圧を用いる。',
      "Blank for a fitting along the pipe, which takes the pipe's highest design pressure.",
    ),
  })
  node?: string;

  @Quantity(text('曲がり角度', 'Bend angle'), '°', { positive: true, max: 180, usual: [1, 90] })
  angle?: number;

  @Quantity(text('始点側傾斜角', 'Approach slope'), '°', {
    min: -90,
    max: 90,
    note: text(
      '鉛直曲管・合成曲管に入る管の傾き。上りが正、水平は 0。',
      'Of the pipe entering a vertical or compound bend: positive when rising, 0 when level.',
    ),
  })
  approachSlope?: number;

  @Quantity(text('終点側傾斜角', 'Exit slope'), '°', {
    min: -90,
    max: 90,
    note: text(
      '合成曲管から出る管の傾き。上りが正、水平は 0。',
      'Of the pipe leaving a compound bend: positive when rising, 0 when level.',
    ),
  })
  exitSlope?: number;

  @Quantity(text('平面角', 'Angle in plan'), '°', {
    min: 0,
    max: 180,
    note: text(
      '合成曲管の平面図での曲がり。曲がり角度（合成角）に代えて記入できる。',
      'How far a compound bend turns on the plan. It may be given in place of the bend angle.',
    ),
  })
  planAngle?: number;

  @Id(text('枝管路番号', 'Branch pipe ID'), {
    refers: 'pipes',
    note: text('T字管の枝管、片落管の小口径側。', "A tee's branch, or a reducer's smaller pipe."),
  })
  branchPipe?: string;

  @Quantity(text('枝管外径', 'Branch outer diameter'), 'mm', {
    min: 5,
    max: 12000,
    note: text('枝管が管路の表にないときに記入する。', 'For a branch that is not among the pipes.'),
  })
  branchDiameter?: number;

  @Quantity(text('土かぶり', 'Cover'), 'm', {
    min: 0,
    max: 100,
    usual: [0.1, 20],
    note: text('空欄は管路の土かぶり。', "Blank means the pipe's."),
  })
  cover?: number;

  @Quantity(text('有効長', 'Effective length'), 'm', {
    positive: true,
    usual: [0.1, 200],
    note: text(
      '裸管で、異形管と一体となって抵抗する長さ。水平曲管・T字管は背面の受圧幅。管 1 本を超える長さには、離脱防止継手が必要。',
      'Of a bare fitting: the length that resists as one with it. For a horizontal bend or a tee, the width bearing on the soil. More than one pipe needs restrained joints.',
    ),
  })
  effectiveLength?: number;

  @Quantity(text('許容支持力度', 'Allowable bearing'), 'kN/m2', { positive: true, usual: [10, 3000] })
  allowableBearing?: number;

  @Words(text('対策工', 'Countermeasure'), {
    note: text(
      '裸管では安全でないときの対策。離脱防止金具、スラストブロック、不要など。',
      'What holds a fitting that is not safe when bare: a restrained joint, a thrust block, or none.',
    ),
  })
  countermeasure?: string;
}

const OR_THE_PIPES = { note: text('空欄は管路の値。', "Blank means the pipe's.") };

/** What a fitting otherwise takes from its pipe. With these, a table of thrust needs no table of pipes. */
export class FittingPipeColumns {
  static readonly title = text('管と土（管路番号がないとき）', 'Pipe and soil (if no pipe is named)');

  @Choice(text('管種', 'Material'), MATERIALS, OR_THE_PIPES)
  material?: Material;

  @Words(text('管の種別', 'Pipe class'), OR_THE_PIPES)
  pipeClass?: string;

  @Quantity(text('呼び径', 'Nominal size'), 'mm', { min: 5, max: 10000, designation: true, ...OR_THE_PIPES })
  size?: number;

  @Quantity(text('外径', 'Outer diameter'), 'mm', { min: 5, max: 12000, ...OR_THE_PIPES })
  outerDiameter?: number;

  @Choice(text('継手形式', 'Joint type'), JOINTS, OR_THE_PIPES)
  joint?: Joint;

  @Quantity(text('設計水圧', 'Design pressure'), 'MPa', {
    min: 0,
    usual: [0, 5],
    note: text('管路の値と比べ、大きい方を用いる。', "The higher of this and the pipe's is used."),
  })
  designPressure?: number;

  @Quantity(text('流速', 'Velocity'), 'm/s', { min: 0, usual: [0, 10], ...OR_THE_PIPES })
  velocity?: number;

  @Quantity(text('土の単位体積重量', 'Soil unit weight'), 'kN/m3', {
    positive: true,
    usual: [10, 24],
    ...OR_THE_PIPES,
  })
  soilUnitWeight?: number;

  @Quantity(text('内部摩擦角', 'Friction angle'), '°', {
    positive: true,
    max: 60,
    usual: [10, 45],
    ...OR_THE_PIPES,
  })
  frictionAngle?: number;

  @Quantity(text('地下水深さ', 'Groundwater depth'), 'm', { min: 0, usual: [0, 100], ...OR_THE_PIPES })
  groundwaterDepth?: number;
}

export class ThrustBlockColumns {
  static readonly title = text('スラストブロック', 'Thrust block');

  @Quantity(text('ブロック長', 'Block length'), 'm', {
    positive: true,
    usual: [0.2, 20],
    note: text(
      '管軸方向。裸管ならブロックの欄はすべて空欄。',
      "Along the pipe. Leave all of the block's columns blank for a bare fitting.",
    ),
  })
  blockLength?: number;

  @Quantity(text('ブロック幅', 'Block width'), 'm', {
    positive: true,
    usual: [0.2, 20],
    note: text('管軸に直角の方向。', 'Across the pipe.'),
  })
  blockWidth?: number;

  @Quantity(text('ブロック高', 'Block height'), 'm', { positive: true, usual: [0.2, 10] })
  blockHeight?: number;

  @Quantity(text('ブロック土かぶり', 'Block cover'), 'm', {
    min: 0,
    usual: [0, 20],
    note: text(
      '空欄は管がブロックの中心を通るものとする。',
      "Blank means that the pipe runs through the block's centre.",
    ),
  })
  blockCover?: number;
}
