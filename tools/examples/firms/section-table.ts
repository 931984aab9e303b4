import { type Calculated, type Cell, rounded, type Sheet, typed } from './book';

/** A section's ends, size and bore in mm, length in m, flow in L/s, and the ground level at its end. */
type Section = [name: string, size: number, bore: number, length: number, flow: number, ground: number];

const POND = 86.5;
const C = 130;
const MAIN: Section[] = [
  ['FP～A', 300, 297.8, 520, 72, 61.2],
  ['A～B', 250, 247.6, 380, 48, 58.4],
  ['B～C', 200, 199, 460, 27, 55.9],
];
const WITHDRAWN: Section = ['A～D', 100, 98, 310, 24, 57.3];
const BRANCH: Section[] = [
  ['A～D', 200, 199, 310, 24, 57.3],
  ['D～E', 150, 149, 275, 13, 54.6],
];

/** A table of sections with flows and no demands, a subtotal for each line, and one struck-out row. */
export function sectionTable(): Sheet[] {
  const rows: Cell[][] = [
    ['畑地かんがい 第1工区 水理計算書（架空の例）'],
    ['配水方式：自然圧式クローズドタイプ'],
    ['ファームポンド', 'L.W.L', typed(POND, 2), 'm', 'H.W.L', typed(89, 2), 'm'],
    [],
    [
      '区間',
      '管種',
      '呼び径',
      '内径',
      '延長',
      '流量',
      '流速係数',
      '流速',
      '動水勾配',
      '摩擦損失',
      '損失水頭',
      '動水位',
      '地盤高',
      '有効水頭',
    ],
    [
      null,
      null,
      '(mm)',
      '(mm)',
      '(m)',
      '(L/s)',
      'C',
      '(m/s)',
      '(‰)',
      'hf (m)',
      '1.1hf (m)',
      '(m)',
      '(m)',
      '(m)',
    ],
  ];
  const levels = new Map([['FP', { cell: 'C3', value: POND }]]);

  function add([name, size, bore, length, flow, ground]: Section): void {
    const r = rows.length + 1;
    const [from, to] = name.split('～');
    const [D, Q, start] = [bore / 1000, flow / 1000, levels.get(from)!];
    const velocity = rounded(`F${r}/1000/(PI()*(D${r}/1000)^2/4)`, Q / ((Math.PI * D ** 2) / 4), 3);
    const gradient = rounded(
      `10.67*G${r}^-1.85*(D${r}/1000)^-4.87*(F${r}/1000)^1.85*1000`,
      10.67 * C ** -1.85 * D ** -4.87 * Q ** 1.85 * 1000,
      3,
    );
    const friction = rounded(`I${r}*E${r}/1000`, (gradient.result * length) / 1000, 3);
    const loss = rounded(`J${r}*1.1`, friction.result * 1.1, 3);
    const head = rounded(`${start.cell}-K${r}`, start.value - loss.result, 3);
    const available = rounded(`L${r}-M${r}`, head.result - ground, 3);
    levels.set(to, { cell: `L${r}`, value: head.result });
    rows.push([
      name,
      'DCIP',
      size,
      bore,
      length,
      flow,
      C,
      velocity,
      gradient,
      friction,
      loss,
      head,
      typed(ground, 2),
      available,
    ]);
  }

  function line(name: string, sections: readonly Section[]): Calculated {
    const first = rows.length + 1;
    sections.forEach(add);
    const length = sections.reduce((sum, section) => sum + section[3], 0);
    const subtotal = { formula: `SUM(E${first}:E${rows.length})`, result: length, decimals: 0 };
    rows.push([`${name} 小計`, null, null, null, subtotal]);
    return subtotal;
  }

  const main = line('幹線', MAIN);
  const mainRow = rows.length;
  add(WITHDRAWN);
  const struckRow = rows.length;
  const branch = line('支線', BRANCH);
  const total = { formula: `E${mainRow}+E${rows.length}`, result: main.result + branch.result, decimals: 0 };
  rows.push(['合計', null, null, null, total]);
  return [{ name: '水理計算', rows, widths: [16, 10], table: [5, rows.length], struckRow }];
}
