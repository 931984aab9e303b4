import { Choice, Id, Quantity } from '../column';
import { optionalTable } from '../row';
import { text } from '../text';
import { YES_NO, type YesNo } from './choices';
import { STUDY, type Study } from './ground/foundation';

const PEAK_FACTOR = { min: 1, max: 100, usual: [1, 24] } as const;
const RATIO = { min: 10, max: 100 };
const DAY_FACTOR = { min: 1, max: 10 };
const OTHER_FACTOR = { positive: true, max: 10 };
const FOR_BLANKS = text(
  '給水量算定で、この値が空欄の給水対象すべてに用いる。',
  'Serves every water use that leaves this value blank.',
);

export class PlanningConditions {
  static readonly title = text('計画・検討', 'Plan and studies');

  @Choice(text('設計流量以外の検討', 'Study of other flows'), STUDY, {
    note: text(
      '最多頻度流量、最小流量と過渡現象を別の計算書で検討済みなら「済」。流量ケースと過渡条件に記入すれば不要。',
      '"done" if a separate study covers the most frequent flow, the least flow and transients. It is not needed if their sheets are filled in.',
    ),
  })
  flowStudy?: Study;

  @Quantity(text('最高余裕高さ', 'Highest spare head'), 'm', {
    positive: true,
    usual: [0.5, 150],
    note: text(
      '設計で定めた、流出点の有効水頭（地盤高から）の上限。',
      "The design's own upper limit on an outlet's head above the ground.",
    ),
  })
  maxSpareHead?: number;

  @Choice(text('複数年の設計施工', 'Works of several years'), YES_NO, {
    note: text(
      '口径 1,000 mm 以上のとう性管があるときに記入する。',
      'For a design with flexible pipes of 1,000 mm or more.',
    ),
  })
  severalYears?: YesNo;

  @Choice(text('防火用水', 'Fire service'), YES_NO, {
    note: text(
      '営農飲雑用水で、防火用水を見込まなければ「無」。',
      'For farm water: "no" if the scheme gives no water for fighting fires.',
    ),
  })
  fireService?: YesNo;

  @Choice(text('給水量の別途算定', 'Separate demand study'), STUDY, {
    note: text(
      '時間最大給水量を別の計算書で確認済みなら「済」。給水量算定のシートに記入すれば不要。',
      '"done" if a separate study gives the peak hourly demands. It is not needed if the sheet of water uses is filled in.',
    ),
  })
  demandStudy?: Study;

  @Quantity(text('標準時間係数', 'Default peak factor'), null, { ...PEAK_FACTOR, note: FOR_BLANKS })
  defaultPeakFactor?: number;

  @Quantity(text('標準有効率', 'Default delivered share'), '%', { ...RATIO, note: FOR_BLANKS })
  defaultDeliveredShare?: number;

  @Quantity(text('標準負荷率', 'Default load ratio'), '%', { ...RATIO, note: FOR_BLANKS })
  defaultLoadRatio?: number;

  @Quantity(text('標準日最大係数', 'Default peak day factor'), null, { ...DAY_FACTOR, note: FOR_BLANKS })
  defaultDayFactor?: number;

  @Quantity(text('標準給水量補正係数', 'Default demand adjustment'), null, {
    ...OTHER_FACTOR,
    note: FOR_BLANKS,
  })
  defaultAdjustment?: number;
}

/** One kind of user at one node, such as its people or its dairy cows. */
export class WaterUseColumns {
  static readonly title = text('給水量', 'Water use');

  @Id(text('給水対象', 'Water use'), {
    required: true,
    note: text('人、乳牛など。', 'Such as people or cows.'),
  })
  name!: string;

  @Id(text('節点番号', 'Node ID'), {
    refers: 'nodes',
    note: text(
      '空欄の行があれば、全行の合計を全節点の流出量の合計と比べる。',
      'If a row names none, the total of all the rows is compared with that of all the nodes.',
    ),
  })
  node?: string;

  @Quantity(text('対象数', 'Number served'), null, {
    min: 0,
    usual: [0, 1e6],
    note: text('人数、頭数、台数など。', 'Of people, animals or machines.'),
  })
  served?: number;

  @Quantity(text('原単位', 'Unit demand'), 'L/d', {
    positive: true,
    usual: [0.1, 1e5],
    note: text('1 人・1 頭などの 1 日当たりの水量。', 'What one of them uses in a day.'),
  })
  unitDemand?: number;

  @Quantity(text('有効率', 'Delivered share'), '%', {
    ...RATIO,
    note: text('原単位が漏水などを含むなら空欄。', 'Blank if the unit demand includes leakage.'),
  })
  deliveredShare?: number;

  @Quantity(text('負荷率', 'Load ratio'), '%', {
    ...RATIO,
    note: text(
      '一日平均 ÷ 一日最大。原単位が一日最大の値なら空欄。',
      'The mean day over the peak day. Blank if the unit demand is that of the peak day.',
    ),
  })
  loadRatio?: number;

  @Quantity(text('時間係数', 'Peak factor'), null, {
    ...PEAK_FACTOR,
    note: text(
      '時間最大給水量 ÷（一日最大給水量/24）。',
      'The peak hour over the mean hour of the peak day.',
    ),
  })
  peakFactor?: number;

  @Quantity(text('日最大係数', 'Peak day factor'), null, {
    ...DAY_FACTOR,
    note: text(
      '一日最大 ÷ 一日平均。負荷率に代えて記入できる。',
      'The peak day over the mean day, in place of the load ratio.',
    ),
  })
  dayFactor?: number;

  @Quantity(text('給水量補正係数', 'Demand adjustment'), null, {
    ...OTHER_FACTOR,
    note: text(
      '余裕など、ほかに乗じる係数。1 割増しなら 1.1。',
      'Any further multiplier, such as 1.1 for a margin of a tenth.',
    ),
  })
  adjustment?: number;

  @Quantity(text('時間最大給水量', 'Peak hourly demand'), 'L/s', {
    result: true,
    note: text('その行の値、又は節点ごとの合計。', "That row's own, or the total of its node."),
  })
  statedPeak?: number;
}

export const planning = {
  conditions: [PlanningConditions],
  tables: {
    waterUses: optionalTable(
      text('給水量算定', 'Water uses'),
      [WaterUseColumns],
      text(
        '営農飲雑用水の配水管で、節点の流出量の根拠を示すときに記入する。',
        'For a farm water distribution main, to show what the demands of its nodes rest on.',
      ),
    ),
  },
} as const;
