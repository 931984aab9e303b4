import { type Calculated, type Cell, rounded, type Sheet, typed } from './book';

const HEADERS = [
  [
    '測点',
    '単距離',
    '追加距離',
    '地盤高',
    '管中心高',
    '流量',
    '管種',
    '管内径',
    '流速係数',
    '断面積',
    '流速',
    '速度水頭',
    '動水勾配',
    '損失水頭',
    '動水位',
    '有効水頭',
    '静水頭',
    '静水圧',
  ],
  [null, 'm', 'm', 'm', 'm', 'm3/s', null, 'mm', null, 'm2', 'm/s', 'm', '‰', 'm', 'm', 'm', 'm', 'MPa'],
];
const POND = 180;
const BORE = 0.4;
/** The row of the first reach. */
export const FIRST_REACH = 5;

/** One station sheet in which every result is a formula. `lengths` gives each reach, in m. */
export function longLine(lengths: readonly number[]): Sheet {
  const before = { chainage: typed(0, 1), head: typed(POND, 3) };
  const rows: Cell[][] = [
    ['静水位', POND, 'm'],
    ...HEADERS,
    ['No.0', null, before.chainage, 160.25, 158.75, ...Array<null>(9).fill(null), before.head],
  ];
  lengths.forEach((length, at) => {
    const r = FIRST_REACH + at;
    const [ground, flow] = [160 - at / 4, (1500 - 3 * at) / 10_000];
    const centre = rounded(`D${r}-1.5`, ground - 1.5, 2);
    const area = rounded(`PI()*(H${r}/1000)^2/4`, (Math.PI * BORE ** 2) / 4, 5);
    const velocity = rounded(`F${r}/J${r}`, flow / area.result, 3);
    const gradient = rounded(
      `10.67*I${r}^-1.85*(H${r}/1000)^-4.87*F${r}^1.85*1000`,
      10_670 * 130 ** -1.85 * BORE ** -4.87 * flow ** 1.85,
      4,
    );
    const loss = unrounded(`M${r}*B${r}/1000`, (gradient.result * length) / 1000);
    const staticHead = rounded(`$B$1-E${r}`, POND - centre.result, 2);
    before.chainage = unrounded(`C${r - 1}+B${r}`, before.chainage.result + length);
    before.head = unrounded(`O${r - 1}-N${r}`, before.head.result - loss.result);
    rows.push([
      ...[
        `No.${at + 1}`,
        length,
        before.chainage,
        ground,
        centre,
        flow,
        'ダクタイル鋳鉄管',
        1000 * BORE,
        130,
      ],
      ...[
        area,
        velocity,
        unrounded(`K${r}^2/19.6`, velocity.result ** 2 / 19.6),
        gradient,
        loss,
        before.head,
      ],
      unrounded(`O${r}-E${r}`, before.head.result - centre.result),
      staticHead,
      unrounded(`Q${r}*0.0098`, staticHead.result * 0.0098),
    ]);
  });
  const last = rows.length;
  rows.push(['合計', unrounded(`SUM(B${FIRST_REACH}:B${last})`, before.chainage.result)]);
  return { name: '幹線', rows, widths: [10], table: [2, last] };
}

function unrounded(formula: string, result: number): Calculated {
  return { formula, result, decimals: 3 };
}
