import { Choice, Id, Quantity, Words } from '../../column';
import { text } from '../../text';
import { YES_NO } from '../choices';

export const FL_EDITIONS = { '2012': text('平成24年版', '2012'), '2017': text('平成29年版', '2017') };

export const MOTIONS = {
  'level-1': text('レベル1', 'level 1'),
  'type-1': text('レベル2タイプⅠ', 'level 2 type I'),
  'type-2': text('レベル2タイプⅡ', 'level 2 type II'),
};
export type Motion = keyof typeof MOTIONS;

export const GROUND_TYPES = { I: text('Ⅰ種', 'I'), II: text('Ⅱ種', 'II'), III: text('Ⅲ種', 'III') };
export type GroundType = keyof typeof GROUND_TYPES;

export const DEPOSITS = { alluvial: text('沖積', 'alluvial'), diluvial: text('洪積', 'diluvial') };
export type Deposit = keyof typeof DEPOSITS;

export const BACKFILLS = {
  excavated: text('現地発生土', 'excavated soil'),
  sand: text('砂質土', 'sand'),
  gravel: text('礫質土', 'gravel'),
  clay: text('粘性土', 'clay'),
  'crushed-stone': text('砕石', 'crushed stone'),
  solidified: text('固化処理土', 'solidified soil'),
};
export type Backfill = keyof typeof BACKFILLS;

export class LiquefactionConditions {
  static readonly title = text('液状化（任意）', 'Liquefaction (optional)');

  @Choice(text('液状化判定法', 'FL method edition'), FL_EDITIONS, {
    note: text(
      '道路橋示方書 Ⅴ の版。柱状図があれば記入する。',
      'The edition of the Specifications for Highway Bridges, part V. Needed with a boring log.',
    ),
  })
  flEdition?: keyof typeof FL_EDITIONS;

  @Choice(text('液状化判定の地震動', 'Motion for liquefaction'), MOTIONS, {
    note: text(
      '空欄は、重要度区分 A ならレベル2タイプⅡ、B ならレベル1。',
      'Blank means level 2 type II for importance class A, and level 1 for class B.',
    ),
  })
  flMotion?: Motion;

  @Quantity(text('液状化判定の設計水平震度', 'Seismic coefficient for liquefaction'), null, {
    positive: true,
    max: 2,
    note: text(
      '地表面の khgL。空欄は 地域別補正係数×地盤種別ごとの標準値。',
      'khgL at the surface. Blank means the region factor × the value for the ground type.',
    ),
  })
  flCoefficient?: number;

  @Quantity(text('地域別補正係数', 'Region factor'), null, { min: 0.5, max: 1.5 })
  regionFactor?: number;

  @Choice(text('耐震設計上の地盤種別', 'Seismic ground type'), GROUND_TYPES, {
    note: text(
      '基盤面に達していない柱状図に用いる。',
      'For a boring log that does not reach the seismic base.',
    ),
  })
  groundType?: GroundType;
}

export class LiquefactionColumns {
  static readonly title = text('液状化（任意）', 'Liquefaction (optional)');

  @Words(text('適用ボーリング', 'Boring used'), {
    note: text(
      '柱状図のボーリング番号。1 本だけなら空欄でよい。',
      'A boring ID. With one boring it may be blank.',
    ),
  })
  boring?: string;

  @Choice(text('埋戻し材料', 'Backfill material'), BACKFILLS, {
    note: text(
      '液状化する地盤で記入する。固化処理土は一軸圧縮強度も記入する。',
      'Needed where the ground liquefies. For solidified soil, give the unconfined strength too.',
    ),
  })
  backfill?: Backfill;

  @Quantity(text('埋戻し締固め度', 'Backfill compaction'), '%', { min: 50, max: 110 })
  backfillCompaction?: number;

  @Quantity(text('埋戻し材の平均粒径', 'Backfill mean grain'), 'mm', {
    positive: true,
    note: text('砕石の D50。', 'D50 of crushed stone.'),
  })
  backfillMeanGrain?: number;

  @Quantity(text('埋戻し材の有効径', 'Backfill effective grain'), 'mm', {
    positive: true,
    note: text('砕石の D10。', 'D10 of crushed stone.'),
  })
  backfillFineGrain?: number;
}

/** One layer of a boring log, or one penetration test. */
export class BoringColumns {
  static readonly title = text('柱状図', 'Boring log');

  @Id(text('ボーリング番号', 'Boring ID'), {
    note: text('空欄は上の行と同じ。', 'Blank means that of the row above.'),
  })
  boring?: string;

  @Quantity(text('孔内水位', 'Water table depth'), 'm', {
    min: 0,
    max: 300,
    note: text(
      '地表からの深さ。ボーリングごとに 1 行記入すればよい。管路の地下水深さの方が浅ければ、それを用いる。',
      "Below the surface, on any one row of the boring. A pipe's groundwater depth governs if it is less.",
    ),
  })
  waterDepth?: number;

  @Quantity(text('下端深度', 'Bottom depth'), 'm', {
    positive: true,
    max: 300,
    note: text(
      '下端深度・層厚・試験深度のいずれかを記入する。',
      'Give the bottom depth, the thickness or the test depth.',
    ),
  })
  bottom?: number;

  @Quantity(text('層厚', 'Layer thickness'), 'm', { positive: true, max: 300 })
  thickness?: number;

  @Quantity(text('試験深度', 'Test depth'), 'm', {
    positive: true,
    max: 300,
    note: text(
      'FL を求める深さ。空欄は層の中央。',
      'Where FL is calculated. Blank means the middle of the layer.',
    ),
  })
  testDepth?: number;

  @Words(text('土質', 'Soil'), {
    note: text('細砂、シルト質砂、粘土、砂礫、泥岩など。', 'Fine sand, silty sand, clay, gravel, mudstone…'),
  })
  soilName?: string;

  @Choice(text('地質年代', 'Deposit'), DEPOSITS, {
    note: text(
      '空欄は沖積。洪積層は液状化を判定しない。',
      'Blank means alluvial. Diluvial soil does not liquefy.',
    ),
  })
  deposit?: Deposit;

  @Quantity(text('N値', 'N value'), null, { min: 0, max: 1500 })
  nValue?: number;

  @Quantity(text('単位体積重量', 'Unit weight'), 'kN/m3', { min: 9, max: 30 })
  unitWeight?: number;

  @Quantity(text('飽和単位体積重量', 'Saturated unit weight'), 'kN/m3', {
    min: 9,
    max: 30,
    note: text(
      '地下水位以深に用いる。空欄は単位体積重量。',
      'Below the water table. Blank means the unit weight.',
    ),
  })
  saturatedUnitWeight?: number;

  @Quantity(text('細粒分含有率', 'Fines content'), '%', { min: 0, max: 100 })
  finesContent?: number;

  @Quantity(text('塑性指数', 'Plasticity index'), null, { min: 0, max: 1000 })
  plasticity?: number;

  @Quantity(text('平均粒径', 'Mean grain'), 'mm', { positive: true, note: text('D50。', 'D50.') })
  meanGrain?: number;

  @Quantity(text('有効径', 'Effective grain'), 'mm', { positive: true, note: text('D10。', 'D10.') })
  fineGrain?: number;

  @Quantity(text('せん断波速度', 'Shear wave velocity'), 'm/s', {
    min: 10,
    max: 4000,
    note: text('空欄は N 値から求める。', 'Blank means that it follows from the N value.'),
  })
  shearVelocity?: number;

  @Quantity(text('全上載圧', 'Total overburden'), 'kN/m2', {
    positive: true,
    note: text(
      '試験深度の σv。単位体積重量から求められない場合に用いる。',
      'σv at the test depth. It serves where the unit weights do not give it.',
    ),
  })
  totalStress?: number;

  @Quantity(text('FL値', 'FL value'), null, { min: 0, result: true })
  resistanceFactor?: number;

  @Quantity(text('PL値', 'PL value'), null, {
    min: 0,
    result: true,
    note: text('ボーリングごとの合計を 1 行に記入する。', "The boring's total, on any one of its rows."),
  })
  potential?: number;

  @Quantity(text('孔口標高', 'Boring ground level'), 'm', {
    note: text('水位を標高で示す場合に記入する。', 'Needed where the water table is an elevation.'),
  })
  topLevel?: number;

  @Quantity(text('孔内水位標高', 'Water table elevation'), 'm')
  waterLevel?: number;

  @Choice(text('孔内水位の有無', 'Water found'), YES_NO, {
    note: text('水位がなかったボーリングは「無」。', '"no" for a boring that met no water.'),
  })
  waterFound?: keyof typeof YES_NO;
}
