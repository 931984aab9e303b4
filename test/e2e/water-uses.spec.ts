// A firm's own sheet of water uses, and the questions of a farm water design.
import { checkWorkbook } from '@pipeaudit/checker';
import { grid, xlsx } from '../../libs/workbook/src/testing/books';

const NETWORK = [
  ...['節点番号,地盤高(m),固定水位(m),流出量(L/s)', 'T,98,100,', 'J1,60,,3', 'J2,55,,0.5', ''],
  ...['管路番号,始点,終点,管長(m),管種,呼び径', 'P1,T,J1,500,VP,100', 'P2,J1,J2,500,VP,100'],
];

async function check(sheet: string[], conditions: string[] = [], lang: 'ja' | 'en' = 'en') {
  const rowsOf = (lines: string[]) => grid(lines.join('\n').replaceAll(',', '|'));
  const bytes = await xlsx({
    設計条件: rowsOf(['項目,値', '地区名,試験', ...conditions]),
    管網: rowsOf(NETWORK),
    給水量計算: rowsOf(['時間係数,3', '', ...sheet]),
  });
  const { result } = await checkWorkbook(bytes, { file: 'a.xlsx', lang, standard: 'farm-water' });
  const findings = result.findings.filter(({ rule }) => rule === 'demand.peak');
  return { result, findings, statuses: findings.map(({ subject, status }) => `${subject} ${status}`).join() };
}

// With a peak factor of 3, J1 takes (28,800 + 57,600) × 3 ÷ 86,400 = 1 + 2 L/s, and J2 0.5 L/s.
const ROWS = ['J1,生活,144,200', '〃,肉用牛,960,60', 'J2,肉用牛,240,60'];
const HEADER = '給水箇所,用途,計画数量,単位水量(L/日)';
const withColumn = (header: string, ...values: (string | number)[]) => [
  `${HEADER},${header}`,
  ...ROWS.map((row, at) => `${row},${values[at] ?? values[0]}`),
];
const [PASS, FAIL, OPEN] = ['pass', 'fail', 'not-checked'].map((status) => `J1 ${status},J2 ${status}`);

it.each([HEADER, '給水地点,区分,数量,単位給水量(L/日)', '節点名,使用目的,対象数量,計画原単位(L/日)'])(
  'reads the header %s',
  async (header) => {
    expect((await check([header, ...ROWS])).statuses).toBe(PASS);
  },
);

it.each([
  ['計画負荷率,75%', FAIL],
  ['有効率,0.9', FAIL],
  ['日変動係数,1.3', FAIL],
  ['負荷率(%),100', PASS],
  ['漏水率(%),10', OPEN],
  ['有収率(%),85', OPEN],
])('with the condition %s gives %s', async (condition, statuses) => {
  expect((await check([HEADER, ...ROWS], [condition])).statuses).toBe(statuses);
});

it.each([
  ['日最大比', [1.25], FAIL],
  ['負荷率', [0.8], FAIL],
  ['夏期割増', [1.2], OPEN],
  ['α', [1.2], OPEN],
  ['ロス(%)', [10], OPEN],
  ['一日給水量(m3/日)', [28.8, 57.6, 14.4], PASS],
  ['戸数', [40, 12, 3], PASS],
  ['時間最大給水量(m3/h)', [3.6, 7.2, 1.8], PASS],
  ['時間最大給水量', [3.6, 7.2, 1.8], OPEN],
  ['計画時間最大給水量(L/s)', [1.0, 2.0, 0.8], 'J1 pass,J2 fail'],
])('with the column %s of %j gives %s', async (header, values, statuses) => {
  expect((await check(withColumn(header, ...values))).statuses).toBe(statuses);
});

it.each([
  ['余裕係数,1.15', OPEN],
  ['季節係数 β = 1.3', OPEN],
  ['※夏期は1.2倍とする', OPEN],
  ['※時間係数は指針の表3による', PASS],
])('with "%s" above the table gives %s', async (line, statuses) => {
  expect((await check([line, '', HEADER, ...ROWS])).statuses).toBe(statuses);
});

it("does not apply the load ratio to the peak day's unit demand", async () => {
  const sheet = ['給水箇所,用途,計画数量,1人1日最大給水量(L/日)', ...ROWS];
  expect((await check(sheet, ['負荷率(%),70', '有効率(%),90'])).statuses).toBe(PASS);
});

it("audits a node's subtotal", async () => {
  const [header] = withColumn('時間最大給水量(L/s)');
  const { statuses, findings } = await check([
    header,
    ROWS[0],
    ROWS[1],
    ',小計,,,2.70',
    ROWS[2],
    ',小計,,,0.50',
  ]);
  expect(statuses).toBe('J1 fail,J2 pass');
  expect(findings[0].message).toContain('printed as 2.7 L/s, but works out at 3 L/s');
  expect(findings[0].cells[0]).toMatch(/E6$/);
});

it('asks for yes or no where that is the answer', async () => {
  const { result } = await check([HEADER, ...ROWS], [], 'ja');
  expect(result.questions!.map(({ text }) => text)).toContain(
    '防火用水を見込むかどうかをお知らせください（設計条件の「防火用水」に「有」又は「無」）。',
  );
});
