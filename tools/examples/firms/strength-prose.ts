import { type Cell, rounded, type Sheet, typed } from './book';

/** PVC of class VP: its size, outer diameter and wall in mm, its cover in m, and its static pressure in MPa. */
type Section = [size: number, outer: number, wall: number, cover: number, pressure: number];

const SECTIONS: Section[] = [
  [200, 216, 10.3, 1.2, 0.38],
  [150, 165, 8.9, 1.4, 0.46],
];

/** A line of the calculation. Its value is in column F. */
function line(label: string, symbol: string, value: Cell, unit = '', formula?: string): Cell[] {
  return [null, label, symbol, formula ? `= ${formula}` : null, '=', value, unit || null];
}

function sheetOf([size, outer, wall, H, Ps]: Section, index: number): Sheet {
  const hammer = rounded('MAX(0.4*F12,MIN(F12,0.35))', Math.max(0.4 * Ps, Math.min(Ps, 0.35)), 2);
  const P = rounded('F12+F19', Ps + hammer.result, 2);
  const earth = rounded('F11*F10', 18 * H, 2);
  const wheel = rounded(
    '2*F13*(1+F14)*F15/(2.75*(0.2+2*F10))',
    (2 * 100 * 1.4 * 0.9) / (2.75 * (0.2 + 2 * H)),
    2,
  );
  const load = rounded('F23+F24', earth.result + wheel.result, 2);
  const needed = rounded('F20*F6/(2*F16+F20)', (P.result * outer) / (2 * 15 + P.result), 2);
  const stress = rounded('F20*(F6-F7)/(2*F7)', (P.result * (outer - wall)) / (2 * wall), 2);
  const rows = [
    [`管体の構造計算 第${index + 1}断面（架空の例）`],
    [],
    ['1. 設計条件'],
    [null, '管種', '硬質ポリ塩化ビニル管 VP'],
    line('呼び径', 'φ', size, 'mm'),
    line('管外径', 'Dc', outer, 'mm'),
    line('管厚', 'T', wall, 'mm'),
    [null, '埋設場所', '町道（舗装）'],
    [null, '自動車荷重', 'T-25'],
    line('土かぶり', 'H', typed(H, 2), 'm'),
    line('土の単位体積重量', 'w', 18, 'kN/m3'),
    line('静水圧', 'Ps', typed(Ps, 2), 'MPa'),
    line('後輪荷重', 'P', 100, 'kN'),
    line('衝撃係数', 'i', 0.4),
    line('断面力の低減係数', 'β', 0.9),
    line('許容応力度', 'σa', 15, 'N/mm2'),
    [],
    ['2. 内圧　水撃圧は経験則により求める。'],
    line('水撃圧', 'Pi', hammer, 'MPa'),
    line('設計水圧', 'Pd', P, 'MPa', 'Ps + Pi'),
    [],
    ['3. 外圧　土かぶりが浅いので、垂直土圧公式による。'],
    line('鉛直土圧', 'Wv', earth, 'kN/m2', 'w・H'),
    line('活荷重', 'Ww', wheel, 'kN/m2', '2P(1+i)β / {2.75(0.2+2H)}'),
    line('鉛直荷重の合計', 'W', load, 'kN/m2', 'Wv + Ww'),
    [],
    ['4. 内圧に対する検討'],
    line('必要管厚', 't', needed, 'mm', 'Pd・Dc / (2σa+Pd)'),
    line('引張応力度', 'σt', stress, 'N/mm2', 'Pd(Dc−T) / 2T'),
    [null, '以上より、採用した管は内圧に対して安全である。'],
  ];
  return { name: `第${index + 1}断面`, rows, widths: [3, 20, 5, 28, 3, 9] };
}

/** A strength calculation as prose, a sheet for each section. */
export function strengthProse(): Sheet[] {
  return SECTIONS.map(sheetOf);
}
