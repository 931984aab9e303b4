import { Choice, Quantity } from '../../column';
import { text } from '../../text';
import { YES_NO, type YesNo } from '../choices';

export const GROUND_CLASSES = {
  rock: text('岩盤', 'rock'),
  ordinary: text('普通', 'ordinary'),
  soft: text('軟弱', 'soft'),
};
export type GroundClass = keyof typeof GROUND_CLASSES;

export const SOILS = {
  gravel: text('礫質土', 'gravel'),
  sand: text('砂質土', 'sand'),
  clay: text('粘性土', 'clay'),
  other: text('その他', 'other'),
};
export type Soil = keyof typeof SOILS;

export const BEDDINGS = {
  sand: text('砂質土', 'sand'),
  gravel: text('礫質土', 'gravel'),
  'crushed-stone': text('砕石', 'crushed stone'),
  clay: text('粘性土', 'clay'),
  solidified: text('固化処理土', 'solidified soil'),
  concrete: text('コンクリート', 'concrete'),
};
export type Bedding = keyof typeof BEDDINGS;

export const STUDY = { done: text('済', 'done'), 'not-done': text('未', 'not done') };
export type Study = keyof typeof STUDY;

export const COATINGS = {
  plastic: text('プラスチック被覆', 'plastic'),
  other: text('その他', 'other'),
  none: text('なし', 'none'),
};
export type Coating = keyof typeof COATINGS;

export const STRUCTURE_JOINTS = {
  none: text('なし', 'none'),
  flexible: text('短管・特殊継手', 'short pipe and flexible joint'),
  rigid: text('直結', 'rigid'),
};
export type StructureJoint = keyof typeof STRUCTURE_JOINTS;

export class FoundationColumns {
  static readonly title = text('基礎', 'Foundation');

  @Choice(text('地盤区分', 'Ground class'), GROUND_CLASSES)
  groundClass?: GroundClass;

  @Choice(text('現地盤土質', 'Native soil'), SOILS)
  soil?: Soil;

  @Quantity(text('N値', 'N value'), null, { min: 0, usual: [0, 300] })
  nValue?: number;

  @Quantity(text('自然含水比', 'Water content'), '%', { min: 0, usual: [3, 1500] })
  waterContent?: number;

  @Choice(text('液状化の可能性', 'Liquefiable ground'), YES_NO)
  liquefiable?: YesNo;

  @Quantity(text('基床厚', 'Bed thickness'), 'mm', {
    min: 0,
    usual: [20, 3000],
    note: text(
      '管底より下の基礎・置換の厚さ。設けなければ 0。',
      'Bedding or replaced soil below the pipe. 0 if there is none.',
    ),
  })
  bedThickness?: number;

  @Choice(text('基礎材料', 'Bedding material'), BEDDINGS)
  bedding?: Bedding;

  @Quantity(text('最大粒径', 'Largest grain'), 'mm', { positive: true, usual: [0.5, 300] })
  grainSize?: number;

  @Quantity(text('一軸圧縮強度', 'Unconfined strength'), 'kN/m2', { min: 0, usual: [10, 10000] })
  unconfinedStrength?: number;

  @Choice(text('液状化検討', 'Liquefaction study'), STUDY)
  liquefactionStudy?: Study;

  @Choice(text('構造物との接続', 'Joint to structure'), STRUCTURE_JOINTS, {
    note: text(
      'スタンド、スラストブロック、制水弁、マンホール等との接続方法。接続がなければ「なし」。',
      'How the pipe meets stands, thrust blocks, valves and manholes. "none" if it meets none.',
    ),
  })
  structureJoint?: StructureJoint;

  @Quantity(text('コンクリート基礎幅', 'Cradle width'), 'mm', { positive: true, usual: [100, 10000] })
  cradleWidth?: number;

  @Quantity(text('コンクリート基礎厚', 'Cradle depth'), 'mm', {
    positive: true,
    usual: [30, 3000],
    note: text('管底より下の厚さ ho。', 'ho, below the pipe.'),
  })
  cradleDepth?: number;

  @Choice(text('外面被覆', 'Outer coating'), COATINGS, {
    note: text('埋設する鋼管に記入する。', 'For buried steel pipe.'),
  })
  coating?: Coating;

  @Quantity(text('外面被覆厚', 'Outer coating thickness'), 'mm', { min: 0, usual: [0.1, 20] })
  coatingThickness?: number;
}

export class NodeFoundation {
  static readonly title = text('基礎', 'Foundation');

  @Choice(text('緩和区間', 'Bed transition'), YES_NO, {
    note: text('地盤区分が変わる節点に記入する。', 'For a node where the ground class changes.'),
  })
  transition?: YesNo;
}
