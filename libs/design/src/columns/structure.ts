import { Choice, Quantity } from '../column';
import { text } from '../text';
import { YES_NO, type YesNo } from './choices';

export const VEHICLES = {
  'T-25': text('T-25', 'T-25'),
  'T-20': text('T-20', 'T-20'),
  'T-14': text('T-14', 'T-14'),
  'T-10': text('T-10', 'T-10'),
  none: text('なし', 'none'),
};
export type Vehicle = keyof typeof VEHICLES;

export const COMPACTIONS = { I: text('Ⅰ', 'I'), II: text('Ⅱ', 'II'), none: text('なし', 'none') };
export type Compaction = keyof typeof COMPACTIONS;

/** The soil groups by which the farm water guideline gives a steel pipe's E′, the weakest first. */
export const SIDEFILLS = {
  'plastic-fines': text('高塑性細粒土', 'plastic fines'),
  fines: text('低塑性細粒土', 'lean fines'),
  mixed: text('細粒分を含む粗粒土', 'coarse with fines'),
  clean: text('粗粒土', 'clean coarse'),
};
export type Sidefill = keyof typeof SIDEFILLS;

export class LoadColumns {
  static readonly title = text('荷重', 'Loads');

  @Choice(text('自動車荷重', 'Vehicle load'), VEHICLES)
  vehicle?: Vehicle;

  @Choice(text('舗装', 'Paved'), YES_NO, {
    note: text('空欄は、衝撃係数の大きい未舗装とする。', 'Blank means unpaved, which has the larger impact.'),
  })
  paved?: YesNo;

  @Quantity(text('群集荷重', 'Crowd load'), 'kN/m2', {
    min: 0,
    usual: [0, 10],
    note: text('公道の歩道下は 5。空欄は基準の値。', "5 under a public footway. Blank means the standard's."),
  })
  crowdLoad?: number;

  @Quantity(text('積雪深', 'Snow depth'), 'm', {
    min: 0,
    usual: [0, 8],
    note: text('雪荷重を見込まない地域は 0。', '0 where no snow load applies.'),
  })
  snowDepth?: number;

  @Quantity(text('沈下比×突出比', 'Settlement × projection ratio'), null, {
    min: 0,
    max: 2,
    note: text(
      '不とう性管の突出形土圧の γsd·p。空欄は完全突出状態。',
      'γsd·p for the projecting load on a rigid pipe. Blank means complete projection.',
    ),
  })
  projection?: number;
}

export class StructureColumns {
  static readonly title = text('構造', 'Structure');

  @Choice(text('締固め', 'Compaction'), COMPACTIONS)
  compaction?: Compaction;

  @Quantity(text('支持角', 'Support angle'), '°', {
    min: 0,
    max: 360,
    note: text('構造計算に用いた設計支持角。', 'The design angle, as used in the structural calculation.'),
  })
  supportAngle?: number;

  @Quantity(text('施工支持角', 'Built support angle'), '°', {
    min: 0,
    max: 360,
    note: text('基礎材料で管を巻く角度。', 'How far round the pipe the bedding material goes.'),
  })
  builtSupportAngle?: number;

  @Choice(text('管側土の分類', 'Sidefill group'), SIDEFILLS, {
    note: text(
      '営農飲雑用水の鋼管の E′ に用いる。空欄は基礎材料から安全側に定める。',
      'For E′ of a farm water steel pipe. Blank means the weakest group that fits the bedding material.',
    ),
  })
  sidefill?: Sidefill;

  @Quantity(text('試験反力係数', 'Tested reaction modulus'), 'kN/m2', {
    positive: true,
    usual: [300, 30000],
    note: text('たわみ量試験・現地試験から逆算した e′。', 'e′ worked back from a deflection or field test.'),
  })
  testedModulus?: number;

  @Quantity(text('反力係数', 'Reaction modulus'), 'kN/m2', { min: 0, usual: [0, 30000], result: true })
  reactionModulus?: number;

  @Quantity(text('設計たわみ率', 'Design deflection'), '%', { positive: true, usual: [1, 10], result: true })
  designDeflection?: number;
}

const OR_THE_PACKS = text('空欄は基準の値。', "Blank means the standard's.");

export class MaterialColumns {
  static readonly title = text('管材', 'Pipe material');

  @Quantity(text('弾性係数', 'Elastic modulus'), 'N/mm2', {
    positive: true,
    usual: [300, 250000],
    note: text('短期の値。空欄は基準の値。', "The short-term value. Blank means the standard's."),
  })
  elasticModulus?: number;

  @Quantity(text('許容応力度', 'Allowable stress'), 'N/mm2', {
    positive: true,
    usual: [2, 400],
    note: OR_THE_PACKS,
  })
  allowableStress?: number;

  @Quantity(text('引張曲げ応力比', 'Tension to bending ratio'), null, {
    positive: true,
    max: 1,
    note: text('管厚計算式の α。空欄は基準の値。', "α in the thickness formula. Blank means the standard's."),
  })
  stressRatio?: number;

  @Quantity(text('管材単位体積重量', 'Pipe unit weight'), 'kN/m3', {
    positive: true,
    usual: [8, 85],
    note: OR_THE_PACKS,
  })
  pipeUnitWeight?: number;

  @Quantity(text('管厚公差', 'Wall tolerance'), 'mm', {
    min: 0,
    usual: [0, 5],
    note: text(
      'ダクタイル鋳鉄管・鋼管の負の許容差。空欄は基準の値。',
      "The minus tolerance of ductile iron or steel. Blank means the standard's.",
    ),
  })
  wallTolerance?: number;

  @Quantity(text('試験外圧', 'Test load'), 'kN/m', {
    positive: true,
    usual: [2, 600],
    note: text(
      'コンクリート管のひび割れ荷重、強化プラスチック複合管の試験外圧（Pc）。',
      'Pc: the cracking load of a concrete pipe, or the test load of FRPM.',
    ),
  })
  testLoad?: number;

  @Quantity(text('試験内圧', 'Test pressure'), 'MPa', {
    positive: true,
    usual: [0.05, 6],
    note: text('コンクリート管・強化プラスチック複合管の Hc。', 'Hc of a concrete or FRPM pipe.'),
  })
  testPressure?: number;
}

export const structure = {
  conditions: [],
  nodes: [],
  pipes: [LoadColumns, StructureColumns, MaterialColumns],
  tables: {},
} as const;
