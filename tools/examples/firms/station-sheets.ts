import { type Calculated, type Cell, rounded, type Sheet, typed } from './book';

/** A station and its ground level; then the reach that leads to it: m, m³/s and the bore in mm. */
type Station = [name: string, ground: number, distance: number, flow: number, bore: number];

const C = 130;
const POND = 142;
const MAIN: Station[] = [
  ['No.3', 121.4, 150, 0.056, 247.6],
  ['No.7+20', 116.8, 220, 0.056, 247.6],
  ['No.12', 112.3, 230, 0.034, 199],
  ['No.17+10', 109.5, 260, 0.034, 199],
];
const BRANCH: Station[] = [
  ['IP.1', 114.9, 120, 0.022, 149],
  ['IP.2', 112.2, 165, 0.022, 149],
  ['IP.3', 110.6, 140, 0.022, 149],
  ['EP', 108.1, 185, 0.022, 149],
];
/** The mistake: the loss of an earlier, shorter reach is typed over this station's formula. */
const PASTED = { station: 'IP.2', loss: 0.874 };

const HEADERS = [
  [
    '測点',
    '単距離',
    '追加距離',
    '地盤高',
    '流量',
    '管種',
    '管内径',
    '流速係数',
    '流速',
    '損失水頭',
    '動水位',
    '有効水頭',
  ],
  [null, 'm', 'm', 'm', 'm3/s', null, 'mm', null, 'm/s', 'm', 'm', 'm'],
];
const FIRST_ROW = 6;
const HEAD_COLUMN = 10;

function lineOf(
  name: string,
  start: [name: string, ground: number, head: Calculated],
  stations: Station[],
): Sheet {
  let [, , head] = start;
  let chainage = typed(0, 1);
  const available = (r: number, ground: number): Calculated =>
    rounded(`K${r}-D${r}`, head.result - ground, 3);
  const rows: Cell[][] = [
    [`${name} 水理計算表（架空の例）`],
    ['ヘーゼン・ウィリアムス公式による。損失水頭は摩擦損失の1.1倍とする。'],
    [],
    ...HEADERS,
    [
      start[0],
      null,
      chainage,
      typed(start[1], 2),
      ...Array<null>(6).fill(null),
      head,
      available(FIRST_ROW, start[1]),
    ],
  ];
  for (const [station, ground, distance, Q, bore] of stations) {
    const [r, D] = [rows.length + 1, bore / 1000];
    const velocity = rounded(`4*E${r}/PI()/(G${r}/1000)^2`, (4 * Q) / Math.PI / D ** 2, 2);
    const loss =
      station === PASTED.station
        ? typed(PASTED.loss, 3)
        : rounded(
            `1.1*10.67*H${r}^-1.85*(G${r}/1000)^-4.87*E${r}^1.85*B${r}`,
            1.1 * 10.67 * C ** -1.85 * D ** -4.87 * Q ** 1.85 * distance,
            3,
          );
    chainage = rounded(`C${r - 1}+B${r}`, chainage.result + distance, 1);
    head = rounded(`K${r - 1}-J${r}`, head.result - loss.result, 3);
    rows.push([
      station,
      distance,
      chainage,
      typed(ground, 2),
      Q,
      'ダクタイル鋳鉄管',
      bore,
      C,
      velocity,
      loss,
      head,
      available(r, ground),
    ]);
  }
  return { name, rows, widths: [11, 9, 9, 9, 9, 18, 9], table: [4, rows.length] };
}

/** A station sheet for each line. The branch takes its first level from the main line's sheet. */
export function stationSheets(): Sheet[] {
  const main = lineOf('幹線', ['No.0', 139, typed(POND, 3)], MAIN);
  const [[junction, ground], row] = [MAIN[1], FIRST_ROW + 2];
  const head = { ...(main.rows[row - 1][HEAD_COLUMN] as Calculated), formula: `幹線!K${row}` };
  return [main, lineOf('1号支線', [junction, ground, head], BRANCH)];
}
