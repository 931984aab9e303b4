import { encode } from 'iconv-lite';

/** A storm sewer, from the top: its area in ha, its length in m, its size in mm, its slope in ‰, and the ground at its end. */
type Sewer = [area: number, length: number, size: number, slope: number, ground: number];

const SEWERS: Sewer[] = [
  [0.42, 55, 350, 5, 24.72],
  [0.38, 60, 450, 4, 24.5],
  [0.55, 70, 500, 4, 24.21],
  [0.61, 65, 600, 3.2, 24.05],
];
const [RUNOFF_COEFFICIENT, INLET_TIME, ROUGHNESS] = [0.55, 7, 0.013];

const HEADER = [
  '管番号,流入先,排水面積(ha),追加面積(ha),延長(m),流達時間(分),降雨強度(mm/h),流出係数,雨水流出量(m3/s)',
  '管径(mm),勾配(‰),粗度係数,満管流速(m/s),満管流量(m3/s),上流管底高(m),下流管底高(m),上流地盤高(m),下流地盤高(m)',
].join();

/** A sewer's flow table, as a program exports it: values only, in Shift_JIS. */
export function sewerFlowTable(): Buffer {
  let [total, time, crown, startGround] = [0, INLET_TIME, 23.6, 25];
  const lines = SEWERS.map(([area, length, size, slope, ground], index) => {
    const D = size / 1000;
    const velocity = ((D / 4) ** (2 / 3) * Math.sqrt(slope / 1000)) / ROUGHNESS;
    const [upper, upperGround] = [crown - D, startGround];
    total += area;
    time += length / velocity / 60;
    crown -= (slope * length) / 1000;
    startGround = ground;
    const intensity = 4200 / (time + 35);
    return [
      ...[index + 1, index + 1 < SEWERS.length ? index + 2 : '吐口', area, total.toFixed(2), length],
      ...[time.toFixed(1), intensity.toFixed(1), RUNOFF_COEFFICIENT],
      ((RUNOFF_COEFFICIENT * intensity * total) / 360).toFixed(3),
      ...[
        size,
        slope.toFixed(1),
        ROUGHNESS,
        velocity.toFixed(3),
        ((velocity * Math.PI * D ** 2) / 4).toFixed(3),
      ],
      ...[upper.toFixed(3), (crown - D).toFixed(3), upperGround.toFixed(2), ground.toFixed(2)],
    ].join();
  });
  const notes = [
    '雨水管渠 流量計算表（架空の例）',
    '降雨強度式 I=4200/(t+35)',
    `流入時間,${INLET_TIME},分`,
    '',
  ];
  return encode([...notes, HEADER, ...lines, ''].join('\r\n'), 'Shift_JIS');
}
