import { Choice, Quantity } from '../column';
import { text } from '../text';
import { YES_NO, type YesNo } from './choices';

export const MANHOLES = {
  straight: text('中間', 'straight'),
  bend: text('曲がり', 'bend'),
  junction: text('会合', 'junction'),
};
export type Manhole = keyof typeof MANHOLES;

export const INVERTS = { standard: text('標準', 'standard'), improved: text('対策', 'improved') };
export type Invert = keyof typeof INVERTS;

/** The rainfall formulas, each known by its depth in one hour. */
export const RAINFALLS = { '50': text('50mm/hr', '50 mm/h'), '75': text('75mm/hr', '75 mm/h') };
export type Rainfall = keyof typeof RAINFALLS;

const RUNOFF_COEFFICIENT = { positive: true, max: 1 };
const INLET_TIME = { positive: true, max: 1440, usual: [1, 60] } as const;
const INVERT_LEVEL = { min: -500, max: 5000 };

export class RainfallConditions {
  static readonly title = text('降雨', 'Rainfall');

  @Choice(text('降雨強度式', 'Rainfall formula'), RAINFALLS, {
    note: text(
      '排水面積から合理式で流量を求めるときに必要。',
      'Needed where flows come from drainage areas, by the rational formula.',
    ),
  })
  rainfall?: Rainfall;

  @Quantity(text('標準流出係数', 'Default runoff coefficient'), null, {
    ...RUNOFF_COEFFICIENT,
    note: text(
      '流出係数が空欄の節点すべてに用いる。',
      'Serves every node whose runoff coefficient is blank.',
    ),
  })
  defaultRunoffCoefficient?: number;

  @Quantity(text('標準流入時間', 'Default inlet time'), 'min', {
    ...INLET_TIME,
    note: text('流入時間が空欄の節点すべてに用いる。', 'Serves every node whose inlet time is blank.'),
  })
  defaultInletTime?: number;
}

export class SewerMargins {
  static readonly title = text('余裕', 'Margins');

  @Quantity(text('計画余裕率', 'Design margin on capacity'), '%', {
    min: 0,
    max: 1000,
    usual: [0, 200],
    note: text(
      '満管流量が流量を上回るべき割合。2 割の余裕は 20。空欄は基準の目安。',
      "How far the full pipe's flow should exceed the design flow. Blank means the standard's usual margin.",
    ),
  })
  capacityMargin?: number;

  @Quantity(text('動水位の余裕高', 'Required freeboard'), 'm', {
    min: 0,
    usual: [0, 3],
    note: text(
      '動水位を地表面より低く保つ高さ。圧力管流れとなる区間があれば必要。',
      'How far below the ground the water must stay. It is needed if any manhole is surcharged.',
    ),
  })
  freeboard?: number;
}

export class InflowColumns {
  static readonly title = text('流入', 'Inflow');

  @Quantity(text('流入量', 'Inflow'), 'm3/s', {
    min: 0,
    usual: [0, 50],
    note: text(
      'このマンホールで新たに入る流量。排水面積による雨水量に加える。起点にはどちらかが必要。',
      'What enters at this manhole, besides the runoff of its drainage area. The head of a line needs one of the two.',
    ),
  })
  inflow?: number;

  @Quantity(text('排水面積', 'Drainage area'), 'ha', {
    min: 0,
    usual: [0, 500],
    note: text(
      'このマンホールに直接入る面積。上流の分は含めない。',
      'The area that drains straight to this manhole, without those upstream.',
    ),
  })
  drainageArea?: number;

  @Quantity(text('流出係数', 'Runoff coefficient'), null, RUNOFF_COEFFICIENT)
  runoffCoefficient?: number;

  @Quantity(text('流入時間', 'Inlet time'), 'min', INLET_TIME)
  inletTime?: number;
}

export class ManholeColumns {
  static readonly title = text('マンホール', 'Manhole');

  @Choice(text('マンホール種別', 'Manhole type'), MANHOLES, {
    note: text(
      '流入管が 2 本以上なら会合として扱う。吐口は空欄とし、固定水位に放流先の水位（自由放流なら管底高）を記入する。',
      'With two or more incoming pipes it is a junction. Leave it blank at an outfall, and give the receiving water level as the fixed head (the invert level, for a free outfall).',
    ),
  })
  manhole?: Manhole;

  @Choice(text('インバート', 'Invert'), INVERTS, {
    note: text(
      '標準は下流管径の 1/2 の高さ。対策は管頂までの嵩上げと流出管口のベルマウス。',
      'Standard: half as high as the outgoing pipe. Improved: raised to its crown, with a bellmouth on the outlet.',
    ),
  })
  invert?: Invert;

  @Quantity(text('インバート高', 'Invert height'), 'mm', {
    min: 0,
    usual: [50, 5000],
    note: text(
      '流出管の管底からの高さ。',
      'The height of the benching above the bottom of the outgoing pipe.',
    ),
  })
  invertHeight?: number;

  @Quantity(text('マンホール損失係数', 'Manhole loss coefficient'), null, {
    min: 0,
    usual: [0.05, 5],
    note: text(
      '設計者が定めた f。基準の値に代えてそのまま用いる。',
      "The designer's own f. It is used as it stands, in place of the standard's.",
    ),
  })
  manholeLoss?: number;

  @Quantity(text('マンホール形状係数', 'Manhole shape factor'), null, {
    positive: true,
    usual: [0.01, 1],
    note: text(
      'f = ζ·b/Dd の ζ。マンホール内径 b も記入する。',
      'ζ in f = ζ·b/Dd. It needs the manhole diameter b.',
    ),
  })
  shapeFactor?: number;

  @Quantity(text('マンホール内径', 'Manhole diameter'), 'mm', { min: 100, usual: [300, 10000] })
  manholeDiameter?: number;

  @Quantity(text('適用管径', 'Largest pipe allowed'), 'mm', {
    min: 50,
    designation: true,
    note: text(
      'このマンホールの形状・種別に接続できる最大の管径。空欄は内径による慣用値。',
      'The largest pipe that this type of manhole takes. Blank means the usual one for its diameter.',
    ),
  })
  largestPipe?: number;
}

export class SewerPipeColumns {
  static readonly title = text('下水管', 'Sewer');

  @Quantity(text('粗度係数', 'Manning n'), null, {
    positive: true,
    usual: [0.008, 0.03],
    note: text('空欄は基準の値。', "Blank means the standard's."),
  })
  roughness?: number;

  @Quantity(text('上流管底高', 'Upstream invert level'), 'm', {
    ...INVERT_LEVEL,
    note: text('始点側。水は始点から終点へ流れる。', 'At the From end. Water runs from From to To.'),
  })
  upstreamInvert?: number;

  @Quantity(text('下流管底高', 'Downstream invert level'), 'm', INVERT_LEVEL)
  downstreamInvert?: number;

  @Choice(text('副管', 'Drop pipe'), YES_NO, {
    note: text('この管の下流端に副管があれば「有」。', '"yes" if this pipe ends in a drop pipe.'),
  })
  dropPipe?: YesNo;
}

export const sewer = {
  conditions: [RainfallConditions, SewerMargins],
  nodes: [InflowColumns, ManholeColumns],
  pipes: [SewerPipeColumns],
  tables: {},
} as const;
