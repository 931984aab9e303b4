// Inputs of the rarer clauses, under the headers that firms give them.
import { checkWorkbook } from '@pipeaudit/checker';

async function check(rows: string[], standard?: string) {
  const { result } = await checkWorkbook(Buffer.from(rows.join('\n')), {
    file: 'a.csv',
    lang: 'en',
    standard,
  });
  expect(result.ignored).toEqual([]);
  return (rule: string) =>
    result.findings.filter((each) => each.rule === rule).map(({ subject, status }) => `${subject} ${status}`);
}

const NODES = ['節点番号,地盤高(m),固定水位(m),流出量(L/s)', 'T,98,100,', 'A,60,,5', 'B,55,,1', ''];
const pipes = (headers: string, first: string, second: string) => [
  `管路番号,始点,終点,管長(m),管種,呼び径,${headers}`,
  `P1,T,A,500,${first}`,
  `P2,A,B,500,${second}`,
  '',
];

it('multiplies out a table of water uses', async () => {
  const of = await check(
    [
      ...['時間係数,4', '消火用水,なし', '有機溶剤,なし', ''],
      ...NODES,
      ...pipes('土被り(m),電食', 'VP,100,1.2,無', 'VP,100,1.2,無'),
      '給水用途,節点,数量,給水原単位(L/日)',
      ...['生活用水,A,120,250', '乳牛,A,520,150', '乳牛,B,288,150'],
    ],
    'farm-water',
  );
  // A takes 5 L/s as it should. B needs 288 × 150 × 4 ÷ 86,400 = 2 L/s.
  expect(['demand.peak', 'hydraulics.fire-case', 'pipe.solvents'].map(of)).toEqual([
    ['A pass', 'B fail'],
    ['design not-applicable'],
    ['design pass'],
  ]);
});

it('reads crossings, their agreed cover and the greatest cover', async () => {
  const of = await check(
    [
      ...NODES,
      ...pipes(
        '土被り(m),最大土被り(m),埋設場所,協議土被り(m),自動車荷重',
        '亜鉛メッキ鋼管,100,1.5,4.5,河川横断,2.0,なし',
        '亜鉛メッキ鋼管,100,,,水管橋,,',
      ),
    ],
    'irrigation-r3',
  );
  expect([of('cover.agreed'), of('cover.minimum')]).toEqual([['P1 fail'], ['P1 pass', 'P2 not-applicable']]);
});

it("audits the designer's effective and static heads, and their highest spare head", async () => {
  const of = await check([
    ...['静水位(m),100', '最高余裕高さ(m),42', ''],
    '節点番号,地盤高(m),入力流量(m3/s),動水位(m),有効水頭(m),静水頭(m)',
    ...['T,98.0,,100.0,2.0,2.0', 'A,60.25,0.001,99.99,41.74,39.75', 'B,55.0,0.001,100.0,45.0,46.0'],
    'C,59.0,0.001,100.0,41.0,41.0',
    '',
    ...pipes('流速係数', 'VP,300,150', 'VP,300,150').slice(0, -1),
    'P3,B,C,500,VP,300,150',
  ]);
  expect(of('calc.head')).toEqual(['T pass', 'A fail', 'B pass', 'C pass']);
  expect(of('calc.pressure')).toEqual(['T pass', 'A pass', 'B fail', 'C pass']);
  expect(of('hydraulics.spare-head')).toEqual(['A pass', 'B advisory', 'C pass']);
});
