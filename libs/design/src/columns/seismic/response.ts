import { Choice, Id, Quantity } from '../../column';
import { text } from '../../text';

export const IMPORTANCES = {
  AA: text('AA種', 'AA'),
  A: text('A種', 'A'),
  B: text('B種', 'B'),
  C: text('C種', 'C'),
};
export type Importance = keyof typeof IMPORTANCES;

export const QUAKE_LEVELS = { '1': text('レベル1', 'level 1'), '2': text('レベル2', 'level 2') };
export type QuakeLevel = keyof typeof QUAKE_LEVELS;

const JUDGEMENTS = { ok: text('OK', 'OK'), ng: text('NG', 'NG') };

const TITLE = text('耐震設計（任意）', 'Seismic design (optional)');
const OR_THE_PACKS = text('空欄は基準パックの値。', "Blank means the pack's.");

export class SeismicConditions {
  static readonly title = TITLE;

  @Quantity(text('基盤面の設計水平震度', 'Seismic coefficient at the base'), null, {
    positive: true,
    max: 2,
    note: text(
      'レベル1の K′h1。空欄は 地域別補正係数×標準値。',
      'K′h1, for level 1. Blank means the region factor × the usual value.',
    ),
  })
  baseCoefficient?: number;

  @Quantity(text('重畳係数', 'Superposition factor'), null, { min: 1, max: 4, note: OR_THE_PACKS })
  superposition?: number;

  @Quantity(text('耐震計算の車両占有幅', 'Vehicle width for seismic design'), 'm', {
    min: 1,
    max: 3,
    note: OR_THE_PACKS,
  })
  vehicleWidth?: number;
}

export class SeismicColumns {
  static readonly title = TITLE;

  @Choice(text('重要度区分', 'Importance class'), IMPORTANCES, {
    note: text(
      'AA・A はレベル1と2、B はレベル1を照査する。C は耐震計算を行わない。',
      'AA and A are checked at levels 1 and 2, and B at level 1. C needs no seismic design.',
    ),
  })
  importance?: Importance;

  @Quantity(text('レベル1速度応答スペクトル', 'Level 1 response velocity'), 'm/s', {
    positive: true,
    max: 5,
    note: text(
      '地盤の固有周期に応じた、単位震度当たりの Sv。',
      "Sv at the ground's natural period, for a seismic coefficient of 1.",
    ),
  })
  spectrum1?: number;

  @Quantity(text('レベル2速度応答スペクトル', 'Level 2 response velocity'), 'm/s', {
    positive: true,
    max: 5,
    note: text('地盤の固有周期に応じた S′v。', "S′v at the ground's natural period."),
  })
  spectrum2?: number;

  @Quantity(text('不均一度係数', 'Non-uniformity factor'), null, {
    min: 1,
    max: 5,
    note: text('地盤の η。空欄は均一（1.0）。', 'η of the ground. Blank means uniform, 1.0.'),
  })
  nonUniformity?: number;

  @Quantity(text('許容伸縮量', 'Allowable joint expansion'), 'mm', {
    positive: true,
    note: text(
      '継手の照査用最大伸び量。許容屈曲角は「継手曲げ角度」に、管 1 本の長さは「単管長」に記入する。',
      'The maker\'s value for design. The allowable angle goes under "Joint deflection", and the length of one pipe under "Unit pipe length".',
    ),
  })
  allowableExpansion?: number;

  @Quantity(text('地震時許容応力度', 'Seismic allowable stress'), 'N/mm2', {
    positive: true,
    note: text(
      '管軸方向の耐力。鋼管は降伏点。空欄は基準パックの値。',
      "The proof stress along the pipe, or the yield stress of steel. Blank means the pack's.",
    ),
  })
  proofStress?: number;

  @Quantity(text('レベル1許容ひずみ', 'Level 1 allowable strain'), '%', {
    positive: true,
    note: OR_THE_PACKS,
  })
  allowableStrain1?: number;

  @Quantity(text('レベル2許容ひずみ', 'Level 2 allowable strain'), '%', {
    positive: true,
    note: OR_THE_PACKS,
  })
  allowableStrain2?: number;

  @Quantity(text('ポアソン比', 'Poisson ratio'), null, { positive: true, max: 0.5, note: OR_THE_PACKS })
  poissonRatio?: number;

  @Quantity(text('線膨張係数', 'Thermal expansion'), null, {
    positive: true,
    max: 0.001,
    note: text('1 ℃当たり。空欄は基準パックの値。', "For each °C. Blank means the pack's."),
  })
  thermalExpansion?: number;

  @Quantity(text('温度変化', 'Temperature change'), null, {
    min: 0,
    max: 100,
    note: text('℃。空欄は基準パックの値。', "In °C. Blank means the pack's."),
  })
  temperatureChange?: number;

  @Quantity(text('軟弱地盤区間長', 'Soft stretch'), 'm', {
    min: 0,
    note: text(
      '不同沈下を見込む区間の全長。なければ 0。',
      'The whole length that settles unevenly. 0 if none does.',
    ),
  })
  softStretch?: number;

  @Quantity(text('不同沈下量', 'Uneven settlement'), 'm', {
    min: 0,
    max: 5,
    note: text(
      '継手構造の管路の、区間中央の沈下量。',
      'For a jointed line: in the middle of the soft stretch.',
    ),
  })
  unevenSettlement?: number;

  @Quantity(text('軟弱地盤上の盛土高', 'Fill on the soft stretch'), 'm', {
    min: 0,
    max: 50,
    note: text('一体構造の管路に用いる。なければ 0。', 'For a continuous line. 0 if there is none.'),
  })
  fillHeight?: number;
}

/** What the designer calculated for one pipe at one level. */
export class SeismicResultColumns {
  static readonly title = text('耐震計算の結果', 'Seismic results');

  @Id(text('管路番号', 'Pipe ID'), { refers: 'pipes', required: true })
  pipe!: string;

  @Choice(text('地震動レベル', 'Earthquake level'), QUAKE_LEVELS, { required: true })
  quakeLevel?: QuakeLevel;

  @Quantity(text('地盤の固有周期', 'Natural period'), 's', { min: 0, result: true })
  period?: number;

  @Quantity(text('地震動の波長', 'Wavelength'), 'm', { min: 0, result: true })
  wavelength?: number;

  @Quantity(text('地盤の水平変位振幅', 'Ground displacement'), 'm', { min: 0, result: true })
  displacement?: number;

  @Quantity(text('軸方向応力合計', 'Total axial stress'), 'N/mm2', { min: 0, result: true })
  stress?: number;

  @Quantity(text('継手伸縮量合計', 'Total joint expansion'), 'mm', { min: 0, result: true })
  expansion?: number;

  @Quantity(text('継手屈曲角', 'Joint angle'), '°', { min: 0, result: true })
  jointAngle?: number;

  @Quantity(text('軸方向ひずみ合計', 'Total axial strain'), '%', { min: 0, result: true })
  strain?: number;

  @Quantity(text('照査に用いた許容応力', 'Stress limit used'), 'N/mm2', { positive: true })
  stressLimit?: number;

  @Quantity(text('照査に用いた許容伸縮量', 'Expansion limit used'), 'mm', { positive: true })
  expansionLimit?: number;

  @Quantity(text('照査に用いた許容屈曲角', 'Angle limit used'), '°', { positive: true })
  jointAngleLimit?: number;

  @Quantity(text('照査に用いた許容ひずみ', 'Strain limit used'), '%', { positive: true })
  strainLimit?: number;

  @Choice(text('耐震照査の判定', 'Seismic judgement'), JUDGEMENTS)
  judgement?: keyof typeof JUDGEMENTS;
}
