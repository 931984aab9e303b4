import { Choice, Quantity, Words } from '../../column';
import { text } from '../../text';
import { YES_NO, type YesNo } from '../choices';

export const LOCATIONS = {
  general: text('一般', 'general'),
  'public-road': text('公道', 'public road'),
  'ordinance-farm-road': text('構造令農道', 'ordinance farm road'),
  'farm-road': text('農道', 'farm road'),
  'private-road': text('私道', 'private road'),
  footway: text('歩道', 'footway'),
  railway: text('軌道', 'railway'),
  river: text('河川', 'river'),
  siphon: text('伏越し', 'siphon'),
  bridge: text('水管橋', 'pipe bridge'),
  exposed: text('露出', 'exposed'),
};
export type Location = keyof typeof LOCATIONS;

export const TRENCH_METHODS = {
  'open-cut': text('素掘り', 'open cut'),
  'sheet-pile': text('矢板', 'sheet piles'),
};
export type TrenchMethod = keyof typeof TRENCH_METHODS;

export const JOINTS = {
  K: text('K形', 'K'),
  T: text('T形', 'T'),
  NS: text('NS形', 'NS'),
  'NS-E': text('NS形E種', 'NS class E'),
  GX: text('GX形', 'GX'),
  S: text('S形', 'S'),
  restrained: text('その他の離脱防止継手', 'other restrained'),
  RR: text('RR継手', 'RR'),
  'RR-long': text('RRロング継手', 'RR long'),
  solvent: text('接着継手', 'solvent cement'),
  continuous: text('溶接・融着', 'welded or fused'),
  other: text('その他', 'other'),
};
export type Joint = keyof typeof JOINTS;

export class FrostConditions {
  static readonly title = text('凍結', 'Frost');

  @Quantity(text('凍結深', 'Frost depth'), 'cm', {
    min: 0,
    usual: [10, 250],
    note: text(
      '市町村が定める凍結深度。凍結指数・観測所より優先する。',
      "The municipality's value. It comes before the index and the station.",
    ),
  })
  frostDepth?: number;

  @Quantity(text('凍結指数', 'Freezing index'), null, {
    min: 0,
    usual: [0, 2500],
    note: text('10 年確率の値（℃・日）。', 'The 10-year value, in °C·days.'),
  })
  freezingIndex?: number;

  @Words(text('観測所', 'Weather station'), {
    note: text('表-2.6.2 の観測所名（帯広など）。', 'A station of table 2.6.2, such as Obihiro.'),
  })
  weatherStation?: string;
}

export class BurialColumns {
  static readonly title = text('埋設', 'Burial');

  @Quantity(text('土かぶり', 'Cover'), 'm', { min: 0, max: 100, usual: [0.1, 20] })
  cover?: number;

  @Choice(text('埋設場所', 'Location'), LOCATIONS, {
    note: text(
      '添架管は「水管橋」、立上り管などは「露出」。これらは内圧だけを照査する。',
      'A "pipe bridge", or an "exposed" pipe such as a riser, is checked for pressure alone.',
    ),
  })
  location?: Location;

  @Choice(text('管理者協議', 'Agreed with authority'), YES_NO, {
    note: text(
      '土かぶりの低減を道路・河川管理者と協議済みなら「有」。',
      '"yes" if the road or river authority has agreed to less cover.',
    ),
  })
  coverAgreed?: YesNo;

  @Quantity(text('地下水深さ', 'Groundwater depth'), 'm', {
    min: 0,
    usual: [0, 100],
    note: text(
      '地表から最高地下水位までの深さ。地下水がなければ調査した深さ。',
      'From the surface down to the highest water table. If none was found, the depth explored.',
    ),
  })
  groundwaterDepth?: number;

  @Choice(text('近接埋設物', 'Other services nearby'), YES_NO, {
    note: text('交差・近接する埋設物がなければ「無」。', '"no" if no buried service crosses or runs close.'),
  })
  servicesNearby?: YesNo;

  @Quantity(text('離隔', 'Clearance'), 'm', {
    min: 0,
    usual: [0, 20],
    note: text('他の埋設物との最小間隔。', 'The least gap to another buried service.'),
  })
  clearance?: number;

  @Choice(text('断熱措置', 'Frost insulation'), YES_NO)
  insulated?: YesNo;

  @Choice(text('継手形式', 'Joint type'), JOINTS)
  joint?: Joint;
}

export class TrenchColumns {
  static readonly title = text('掘削', 'Trench');

  @Choice(text('施工方法', 'Trench method'), TRENCH_METHODS)
  trenchMethod?: TrenchMethod;

  @Quantity(text('溝幅', 'Trench width'), 'm', { positive: true, usual: [0.3, 15] })
  trenchWidth?: number;

  @Quantity(text('標準溝幅', 'Standard trench width'), 'm', { positive: true, usual: [0.3, 15] })
  standardTrenchWidth?: number;

  @Quantity(text('掘削底幅', 'Trench bottom width'), 'm', {
    positive: true,
    usual: [0.3, 15],
    note: text('直掘りなら空欄でよい（溝幅を用いる）。', 'With upright walls, blank means the trench width.'),
  })
  trenchBottomWidth?: number;

  @Quantity(text('掘削深', 'Trench depth'), 'm', {
    positive: true,
    usual: [0.3, 25],
    note: text('空欄は 土かぶり＋外径＋基床厚。', 'Blank means cover + outer diameter + bed thickness.'),
  })
  trenchDepth?: number;

  @Quantity(text('掘削勾配', 'Trench slope'), null, {
    min: 0,
    max: 10,
    usual: [0, 3],
    note: text('1:n の n。直掘りは 0。', 'The n of 1:n, across for each unit of depth. 0 for upright walls.'),
  })
  trenchSlope?: number;
}

export class BackfillColumns {
  static readonly title = text('埋戻し土', 'Backfill');

  @Quantity(text('土の単位体積重量', 'Soil unit weight'), 'kN/m3', {
    positive: true,
    usual: [10, 24],
    note: text('空欄は基準の標準値。', "Blank means the standard's usual value."),
  })
  soilUnitWeight?: number;

  @Quantity(text('飽和単位体積重量', 'Saturated unit weight'), 'kN/m3', {
    min: 10,
    usual: [12, 25],
    note: text('空欄は土の単位体積重量。', 'Blank means the soil unit weight.'),
  })
  saturatedUnitWeight?: number;

  @Quantity(text('内部摩擦角', 'Friction angle'), '°', { positive: true, max: 60, usual: [10, 45] })
  frictionAngle?: number;

  @Quantity(text('細粒分含有率', 'Fines content'), '%', {
    min: 0,
    max: 100,
    note: text('内部摩擦角が空欄のとき、その目安に用いる。', 'Gives the friction angle when that is blank.'),
  })
  finesContent?: number;
}
