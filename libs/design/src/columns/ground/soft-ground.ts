import { Choice, Id, Quantity, Words } from '../../column';
import { text } from '../../text';
import { YES_NO, type YesNo } from '../choices';

export const SOFT_LAYERS = {
  shallow: text('浅い', 'shallow'),
  deep: text('深い', 'deep'),
  'very-deep': text('非常に深い', 'very deep'),
};
export type SoftLayer = keyof typeof SOFT_LAYERS;

export class SoftGroundColumns {
  static readonly title = text('軟弱地盤', 'Soft ground');

  @Choice(text('軟弱層', 'Soft layer'), SOFT_LAYERS, {
    note: text('重機械が入れないほど軟弱なら「深い」。', '"deep" also for ground too soft for heavy plant.'),
  })
  softLayer?: SoftLayer;

  @Choice(text('地盤改良', 'Ground improved'), YES_NO)
  groundImproved?: YesNo;

  @Quantity(text('載荷点増加荷重', 'Added load'), 'kN/m2', {
    min: 0,
    usual: [0, 500],
    note: text('布設による載荷点の増加荷重 ΔW。', 'ΔW: what laying the pipe adds at its base.'),
  })
  addedLoad?: number;

  @Quantity(text('単管長', 'Unit pipe length'), 'm', { positive: true, usual: [0.5, 12] })
  unitLength?: number;

  @Quantity(text('継手曲げ角度', 'Joint deflection'), '°', { min: 0, max: 30, usual: [0, 10] })
  jointDeflection?: number;

  @Quantity(text('最大変位点までの管本数', 'Pipes to deepest point'), null, {
    integer: true,
    min: 1,
    max: 999,
    note: text('奇数。', 'An odd number.'),
  })
  pipesToDeepest?: number;

  @Quantity(text('許容沈下量', 'Allowable settlement'), 'm', {
    min: 0,
    usual: [0, 3],
    note: text(
      '溶接・融着管路など、継手曲げ角度によらない場合に記入する。',
      'For a line with no joint deflection to give, such as a welded or fused one.',
    ),
  })
  allowableSettlement?: number;
}

/** One compressible layer below a pipe, with the values for any of the three consolidation formulas. */
export class SoilLayerColumns {
  static readonly title = text('圧密層', 'Compressible layer');

  @Id(text('管路番号', 'Pipe ID'), {
    refers: 'pipes',
    note: text(
      '空欄の行は、土層の記入がない軟弱地盤の管路すべてに用いる。',
      'A row with none serves every pipe on soft ground that has no layers of its own.',
    ),
  })
  pipe?: string;

  @Words(text('土層名', 'Layer'))
  name?: string;

  @Quantity(text('層厚', 'Layer thickness'), 'm', { positive: true, usual: [0.1, 60] })
  thickness?: number;

  @Quantity(text('初期間隙比', 'Initial void ratio'), null, { positive: true, usual: [0.3, 25] })
  initialVoidRatio?: number;

  @Quantity(text('載荷後間隙比', 'Final void ratio'), null, { positive: true, usual: [0.3, 25] })
  finalVoidRatio?: number;

  @Quantity(text('体積圧縮係数', 'Volume compressibility'), 'm2/kN', { positive: true, usual: [1e-6, 0.05] })
  compressibility?: number;

  @Quantity(text('圧縮指数', 'Compression index'), null, { positive: true, usual: [0.02, 15] })
  compressionIndex?: number;

  @Quantity(text('先行荷重', 'Existing load'), 'kN/m2', { positive: true, usual: [1, 2000] })
  existingLoad?: number;

  @Quantity(text('増加荷重', 'Load increase'), 'kN/m2', {
    min: 0,
    usual: [0, 500],
    note: text(
      'その層での ΔP。空欄は 影響値×載荷点増加荷重。',
      "ΔP in this layer. Blank means influence × the pipe's added load.",
    ),
  })
  loadIncrease?: number;

  @Quantity(text('影響値', 'Influence factor'), null, { min: 0, max: 1 })
  influence?: number;
}
