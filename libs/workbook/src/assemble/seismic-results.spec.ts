import { bare, type Book, grid, problemsOf, read } from '../testing/books';

const withPipes = (book: Book) =>
  read({ 管路: grid('管路番号|管種|呼び径(mm)\nA|DCIP|300\nB|DCIP|200'), ...book });

async function resultsIn(book: Book) {
  const design = await withPipes(book);
  expect(problemsOf(design)).toEqual([]);
  expect(design.pipes.map(bare)).toEqual((await withPipes({})).pipes.map(bare));
  return design.seismicResults.map(bare);
}

describe("a firm's table of seismic results", () => {
  it('is read with its allowances and judgements, and gives the pipes nothing', async () => {
    const rows = grid(`
管路No|口径|照査レベル|軸方向応力(N/mm2)|許容応力度(N/mm2)|判定|温度による伸縮量(mm)|伸縮量合計(mm)|許容値(mm)|判定
A|300|レベル1|20|270|○|1.2|8|30|○
||Lv2|31|270|○|1.2|41|30|×`);
    const limits = { pipe: 'A', stressLimit: 270e6, expansionLimit: 0.03 };
    expect(await resultsIn({ 結果: rows })).toEqual([
      { ...limits, quakeLevel: '1', stress: 20e6, expansion: 0.008, judgement: 'ok' },
      { ...limits, quakeLevel: '2', stress: 31e6, expansion: 0.041, judgement: 'ng' },
    ]);
  });

  it('may set the levels side by side', async () => {
    const rows = grid(`
管路番号|レベル1||レベル2|
|発生ひずみ(%)|許容ひずみ(%)|発生ひずみ(%)|許容ひずみ(%)
B|0.05|0.1|0.5|0.4`);
    expect(await resultsIn({ 結果: { rows, merges: ['A1:A2', 'B1:C1', 'D1:E1'] } })).toEqual([
      { pipe: 'B', quakeLevel: '1', strain: 0.0005, strainLimit: 0.001 },
      { pipe: 'B', quakeLevel: '2', strain: 0.005, strainLimit: 0.004 },
    ]);
  });
});

describe('a seismic calculation in prose', () => {
  const problemsIn = async (lines: string) =>
    (await withPipes({ 計算: grid(`5. 耐震性の検討\n\n${lines}`) })).problems.flatMap(({ kind }) =>
      kind === 'doubtful' ? [] : kind,
    );

  it.each([
    (value: number) => `継手の伸縮量|e|=|${value}|mm\n許容値|=|50|mm`,
    (value: number) => `許容応力 σa = 50 N/mm2\n発生応力 σ = 10.5 + 9.5 + σx = ${value} N/mm2`,
    (value: number) => `継手伸縮量は ${value}mm であり、許容伸縮量は 50mm である。`,
    (value: number) => `伸縮量の合計 = ${value} mm ${value > 50 ? '>' : '≦'} 50 mm`,
    (value: number) => `区分|その1|その2\n継手伸縮量(mm)|${value}|60\n許容伸縮量(mm)|50|70`,
    (value: number) => `照査の結果|→ ${value > 50 ? 'N.G.' : 'O.K.'}`,
    (value: number) => `以上より、許容値を超えて${value > 50 ? 'いる' : 'いない'}。`,
  ])('is asked about only where it shows a breach: %#', async (lines) => {
    expect([await problemsIn(lines(51)), await problemsIn(lines(50))]).toEqual([['unclear'], []]);
  });

  it('does not give its allowable stress to the pipes', async () => {
    expect(await resultsIn({ 耐震検討: grid('許容応力度|σa|=|270|N/mm2') })).toEqual([]);
  });
});
