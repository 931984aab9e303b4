import { Choice, Quantity, Words } from '../column';
import { text } from '../text';

export const LOCATIONS = {
  general: text('一般', 'general'),
  'public-road': text('公道', 'public road'),
  'ordinance-farm-road': text('構造令農道', 'ordinance farm road'),
  'farm-road': text('農道', 'farm road'),
  'private-road': text('私道', 'private road'),
};
export type Location = keyof typeof LOCATIONS;

export const TRENCH_METHODS = {
  'open-cut': text('素掘り', 'open cut'),
  'sheet-pile': text('矢板', 'sheet piles'),
};
export type TrenchMethod = keyof typeof TRENCH_METHODS;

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

export class FrostConditions {
  static readonly title = text('凍結', 'Frost');

  @Quantity(text('凍結深', 'Frost depth'), 'cm', { min: 0, usual: [10, 250] })
  frostDepth?: number;

  @Quantity(text('凍結指数', 'Freezing index'), null, { min: 0, usual: [0, 2500] })
  freezingIndex?: number;

  @Words(text('観測所', 'Weather station'))
  weatherStation?: string;
}

export class BurialColumns {
  static readonly title = text('埋設', 'Burial');

  @Quantity(text('土かぶり', 'Cover'), 'm', { min: 0, max: 100, usual: [0.1, 20] })
  cover?: number;

  @Choice(text('埋設場所', 'Location'), LOCATIONS)
  location?: Location;

  @Choice(text('施工方法', 'Trench method'), TRENCH_METHODS)
  trenchMethod?: TrenchMethod;

  @Quantity(text('溝幅', 'Trench width'), 'm', { positive: true, usual: [0.3, 15] })
  trenchWidth?: number;

  @Quantity(text('標準溝幅', 'Standard trench width'), 'm', { positive: true, usual: [0.3, 15] })
  standardTrenchWidth?: number;
}

export class FoundationColumns {
  static readonly title = text('基礎', 'Foundation');

  @Choice(text('地盤区分', 'Ground class'), GROUND_CLASSES)
  groundClass?: GroundClass;

  @Choice(text('現地盤土質', 'Native soil'), SOILS)
  soil?: Soil;

  @Quantity(text('N値', 'N value'), null, { min: 0, usual: [0, 300] })
  nValue?: number;

  @Quantity(text('基床厚', 'Bed thickness'), 'mm', { min: 0, usual: [20, 3000] })
  bedThickness?: number;

  @Choice(text('基礎材料', 'Bedding material'), BEDDINGS)
  bedding?: Bedding;

  @Quantity(text('最大粒径', 'Largest grain'), 'mm', { positive: true, usual: [0.5, 300] })
  grainSize?: number;

  @Quantity(text('一軸圧縮強度', 'Unconfined strength'), 'kN/m2', { min: 0, usual: [10, 10000] })
  unconfinedStrength?: number;

  @Choice(text('液状化検討', 'Liquefaction study'), STUDY)
  liquefactionStudy?: Study;
}

export const ground = {
  conditions: [FrostConditions],
  nodes: [],
  pipes: [BurialColumns, FoundationColumns],
  tables: {},
} as const;
