import { Choice, Quantity, Words } from '../column';
import { text } from '../text';
import { YES_NO, type YesNo } from './choices';
import { type Bedding, BEDDINGS, STUDY, type Study } from './ground/foundation';

// The depths here have no usual range, so that the reader does not take every unknown column of metres for one.
export class SpecialCoverColumns {
  static readonly title = text('特殊な埋設条件', 'Special burial');

  @Quantity(text('最大土かぶり', 'Greatest cover'), 'm', {
    min: 0,
    max: 100,
    note: text(
      '区間の途中に、土かぶりや両端より深い箇所があれば記入する。',
      'For a pipe that lies deeper somewhere between its ends than its cover says.',
    ),
  })
  greatestCover?: number;

  @Quantity(text('協議土かぶり', 'Agreed cover'), 'm', {
    min: 0,
    max: 100,
    note: text(
      '道路・軌道・河川の管理者との協議で定めた最小土かぶり。',
      'The least cover that was agreed with the road, railway or river authority.',
    ),
  })
  agreedCover?: number;

  @Quantity(text('法面からの深さ', 'Depth below slope'), 'm', {
    min: 0,
    max: 100,
    note: text(
      '路肩などに布設する管の、法面から管までの最小の深さ。法面がなければ空欄。',
      "For a pipe in a road's shoulder or a bank: its least depth below the slope. Blank if there is no slope.",
    ),
  })
  slopeCover?: number;

  @Quantity(text('断熱後の凍結深', 'Insulated frost depth'), 'cm', {
    min: 0,
    note: text(
      '断熱マット等を含む多層系地盤として計算した凍結深。',
      'The frost depth calculated for the layered ground, with its insulation.',
    ),
  })
  insulatedFrostDepth?: number;

  @Choice(text('管底下の基礎材料', 'Material under invert'), BEDDINGS, {
    note: text(
      '基礎材料が粘性土（ML・CL）の管に記入する。',
      'For a pipe whose bedding material is clay (ML or CL).',
    ),
  })
  underInvert?: Bedding;

  @Choice(text('外圧の別途検討', 'External load study'), STUDY, {
    note: text(
      '1966 年基準で、標準の埋設条件を外れる管の外圧を計算書で確認済みなら「済」。',
      'Under the 1966 standard: "done" if a calculation covers a pipe that is laid outside the ordinary conditions.',
    ),
  })
  loadStudy?: Study;
}

export class CorrosionColumns {
  static readonly title = text('腐食・溶剤', 'Corrosion and solvents');

  @Choice(text('有機溶剤の影響', 'Solvents in ground'), YES_NO, {
    note: text(
      '給油所・工場跡地など。どこにもなければ、設計条件に「無」と 1 か所記入すればよい。',
      'Such as at a fuel station or an old factory. If there are none anywhere, one "no" among the conditions is enough.',
    ),
  })
  solvents?: YesNo;

  @Choice(text('腐食性土壌', 'Corrosive ground'), YES_NO, {
    note: text(
      '腐食性の強い土質や地下水が予想されるなら「有」。',
      '"yes" where the soil or the groundwater is expected to be highly corrosive.',
    ),
  })
  corrosiveGround?: YesNo;

  @Choice(text('防食対策', 'Corrosion protection'), YES_NO, {
    note: text(
      '腐食性土壌の鉄管・鋼管に、ポリエチレンスリーブなどを施すなら「有」。',
      '"yes" if iron or steel in corrosive ground has a polyethylene sleeve or the like.',
    ),
  })
  corrosionProtected?: YesNo;

  @Choice(text('電食のおそれ', 'Stray current'), YES_NO, {
    note: text(
      '直流電気鉄道の近くなど。埋設する鋼管に記入する。',
      'Such as near a direct current railway. For buried steel.',
    ),
  })
  strayCurrent?: YesNo;

  @Choice(text('電食防止措置', 'Stray current protection'), YES_NO)
  strayCurrentProtected?: YesNo;
}

export class ProductColumns {
  static readonly title = text('製品', 'Product');

  @Words(text('製品規格', 'Product standard'), { note: text('JWWA K 129 など。', 'Such as JWWA K 129.') })
  productStandard?: string;

  @Choice(text('浸出基準適合', 'Meets leaching standard'), YES_NO, {
    note: text(
      '飲用の管で、管種一覧にない製品に記入する。',
      'For a drinking water pipe whose product is not in the list.',
    ),
  })
  meetsLeaching?: YesNo;

  @Quantity(text('継手の水密性能', 'Joint rating'), 'MPa', {
    positive: true,
    usual: [0.05, 10],
    note: text(
      '継手に使用できる設計水圧。許容内圧のないダクタイル鋳鉄管・鋼管・コンクリート管に必要。溶接・融着では不要。',
      'The design pressure that the joints may carry. Iron, steel and concrete need it, unless they have a pressure rating or are welded.',
    ),
  })
  jointRating?: number;
}

export const site = { pipes: [SpecialCoverColumns, CorrosionColumns, ProductColumns] } as const;
