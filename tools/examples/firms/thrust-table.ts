import { type Cell, rounded, type Sheet, typed } from './book';

/** A bend: its size and outer diameter in mm, its angle, its static pressure in MPa, and the length that holds it. */
type Bend = [name: string, size: number, outer: number, angle: number, pressure: number, length: number];

const BENDS: Bend[] = [
  ['IP.1', 300, 322.8, 11.25, 0.36, 2],
  ['IP.2', 300, 322.8, 22.5, 0.41, 3],
  ['IP.3', 250, 271.6, 45, 0.48, 4],
  ['IP.4', 250, 271.6, 22.5, 0.52, 3],
  ['IP.5', 200, 220, 45, 0.57, 5],
];
/** The mistake: this bend's thrust takes the static pressure for the design pressure. */
const WITHOUT_HAMMER = 'IP.3';
const HAMMER = 0.35;
const COVER = 1.2;

function rowOf([name, size, outer, angle, Ps, length]: Bend, index: number): Cell[] {
  const [r, Dc] = [index + 9, outer / 1000];
  const design = rounded(`E${r}+F${r}`, Ps + HAMMER, 2);
  const area = rounded(`PI()*(C${r}/1000)^2/4`, (Math.PI * Dc ** 2) / 4, 4);
  const [column, P] = name === WITHOUT_HAMMER ? ['E', Ps] : ['G', design.result];
  const thrust = rounded(
    `2*${column}${r}*1000*H${r}*SIN(RADIANS(D${r}/2))`,
    2 * P * 1000 * area.result * Math.sin((angle * Math.PI) / 360),
    2,
  );
  const resistance = rounded(
    `$B$5*$B$3*K${r}*((J${r}+C${r}/1000)^2-J${r}^2)*TAN(RADIANS(45+$B$4/2))^2/2`,
    (0.65 * 18 * length * ((COVER + Dc) ** 2 - COVER ** 2) * Math.tan(Math.PI / 3) ** 2) / 2,
    2,
  );
  const safety = rounded(`L${r}/I${r}`, resistance.result / thrust.result, 2);
  return [
    name,
    size,
    outer,
    angle,
    Ps,
    HAMMER,
    design,
    area,
    thrust,
    typed(COVER, 2),
    typed(length, 1),
    resistance,
    safety,
  ];
}

/** A table of bends, with the thrust on each and the earth pressure that holds it. */
export function thrustTable(): Sheet[] {
  const rows = [
    ['水平曲管のスラスト検討一覧表（架空の例）'],
    ['管種', 'ダクタイル鋳鉄管'],
    ['土の単位体積重量', 18, 'kN/m3'],
    ['内部摩擦角', 30, '°'],
    ['曲面の補正係数', 0.65],
    [],
    [
      '測点',
      '呼び径',
      '管外径',
      '曲り角度',
      '静水圧',
      '水撃圧',
      '設計水圧',
      '断面積',
      'スラスト力',
      '土かぶり',
      '有効長',
      '受働土圧',
      '安全率',
    ],
    [null, 'mm', 'mm', '°', 'MPa', 'MPa', 'MPa', 'm2', 'kN', 'm', 'm', 'kN'],
    ...BENDS.map(rowOf),
  ];
  return [{ name: '曲管', rows, widths: [18, 10], table: [7, rows.length] }];
}
