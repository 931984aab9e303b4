import { remembering } from '../remembering';
import { text } from '../text';

/** The bounds of a height above sea level, in m. */
export const LEVEL = { min: -500, max: 5000 };

export const YES_NO = { yes: text('有', 'yes'), no: text('無', 'no') };
export type YesNo = keyof typeof YES_NO;

export const MATERIALS = {
  'ductile-iron': text('ダクタイル鋳鉄管', 'ductile iron'),
  'cast-iron': text('鋳鉄管', 'cast iron'),
  steel: text('鋼管', 'steel'),
  'stainless-steel': text('ステンレス鋼管', 'stainless steel'),
  pvc: text('硬質ポリ塩化ビニル管', 'PVC'),
  polyethylene: text('ポリエチレン管', 'polyethylene'),
  'glass-fibre-pe': text('ガラス繊維強化ポリエチレン管', 'glass-fibre polyethylene'),
  frpm: text('強化プラスチック複合管', 'FRPM'),
  'reinforced-concrete': text('遠心力鉄筋コンクリート管', 'centrifugal reinforced concrete'),
  'prestressed-concrete': text('プレストレストコンクリート管', 'prestressed concrete'),
  'plain-concrete': text('無筋コンクリート管', 'plain concrete'),
  'asbestos-cement': text('石綿セメント管', 'asbestos cement'),
};
export type Material = keyof typeof MATERIALS;

export const LININGS = {
  mortar: text('モルタル', 'mortar'),
  epoxy: text('エポキシ', 'epoxy'),
  none: text('塗装なし', 'unlined'),
};
export type Lining = keyof typeof LININGS;

const JAPANESE_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/^(?:CLASS|D|第)?([1-5](?:\.5)?|S)(?:種管?)?$/, '$1種'],
  [/^(?:高圧管?|HIGH-?PRESSURE)$/, '高圧管'],
  [/^(?:普通圧管?|(?:NORMAL|ORDINARY)-?PRESSURE)$/, '普通圧管'],
  [/^(?:低圧管?|LOW-?PRESSURE)$/, '低圧管'],
  [/^ALW形?$/, 'ALW'],
  [/^(?:水道用)?亜鉛(?:メッキ|めっき)(?:鋼管)?$|^GALVANI[SZ]ED(?:STEEL)?$/, 'SGPW'],
];

/** The spelling of a pipe class (種別) that catalogues are keyed by: "Class 3", "D3" and "３種管" are all 3種. */
export const canonicalClass = remembering((typed): string => {
  const plain = typed.normalize('NFKC').replace(/\s/g, '').toUpperCase();
  const known = JAPANESE_CLASSES.find(([pattern]) => pattern.test(plain));
  return known ? plain.replace(known[0], known[1]) : plain;
});
