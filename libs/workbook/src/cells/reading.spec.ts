import { assumptionsOf, bare, problemsOf, read, type Typed } from '../testing/books';

const readCell = (header: string, cell: Typed) =>
  read({
    管路: [
      ['管路番号', header],
      ['P1', cell],
    ],
  });

describe('a cell as people type it', () => {
  it.each<[string, Typed, object]>([
    ['管長(m)', '１２５．５', { length: 125.5 }],
    ['管長(m)', ' 1,234.5　', { length: 1234.5 }],
    ['管長(m)', '1 234.5', { length: 1234.5 }],
    ['管長(m)', 'L=85.2m', { length: 85.2 }],
    ['管長(m)', '0.25 km', { length: 250 }],
    ['管長(m)', { value: 0.25, format: '0.00"km"' }, { length: 250 }],
    ['管長(m)', { value: 12, format: '0.0\\m' }, { length: 12 }],
    ['管長(m)', { formula: '2*3', result: 6 }, { length: 6 }],
    ['管　長 [ｋｍ]', 1.2, { length: 1200 }],
    ['管長\nL\n（単位：m）', 7, { length: 7 }],
    ['管長m', 7, { length: 7 }],
    ['Length, ft', 100, { length: 30.48 }],
    ['損失係数計', { formula: '1-1', result: 0 }, { lossCoefficient: 0 }],
    ['上流管底高(m)', '▲0.5', { upstreamInvert: -0.5 }],
    ['上流管底高(m)', '△１.５', { upstreamInvert: -1.5 }],
    ['上流管底高(m)', '−2', { upstreamInvert: -2 }],
    ['上流管底高(m)', 'EL.12.5', { upstreamInvert: 12.5 }],
    ['上流管底高(m)', 'T.P.-1.25m', { upstreamInvert: -1.25 }],
    ['呼び径(mm)', 'φ300', { size: 300 }],
    ['呼び径(mm)', 'Φ３００mm', { size: 300 }],
    ['呼び径(mm)', '300A', { size: 300 }],
    ['呼び径(m)', 0.3, { size: 300 }],
    ['土かぶり(m)', '120cm', { cover: 1.2 }],
    ['土被り(cm)', 120, { cover: 1.2 }],
    ['流量(ℓ/s)', 180, { flow: 0.18 }],
    ['流量(㎥/min)', 6, { flow: 0.1 }],
    ['流量(m³/日)', 864, { flow: 0.01 }],
    ['流量(m3/s)', '1.2×10⁻³', { flow: 0.0012 }],
    ['静水圧(kPa)', 350, { staticPressure: 350_000 }],
    ['静水圧(kgf/cm²)', 2, { staticPressure: 196_133 }],
    ['静水圧(m)', 10, { staticPressure: 98_000 }],
    ['土の単位体積重量(tf/m³)', 2, { soilUnitWeight: 19_613.3 }],
    ['設計たわみ率(%)', { value: 0.03, format: '0%' }, { designDeflection: 0.03 }],
    ['設計たわみ率(%)', '３％', { designDeflection: 0.03 }],
    ['掘削勾配', '1：0.3', { trenchSlope: 0.3 }],
    ['締固め', 'Ⅰ', { compaction: 'I' }],
    ['締固め', 'II', { compaction: 'II' }],
    ['締固め', 1, { compaction: 'I' }],
    ['自動車荷重', 'Ｔ－２５', { vehicle: 'T-25' }],
    ['管種', 'ﾀﾞｸﾀｲﾙ鋳鉄管', { material: 'ductile-iron' }],
    ['管種', 'FRPM', { material: 'frpm' }],
    ['管種', 'FRPM管 内圧3種', { material: 'frpm', pipeClass: '3種' }],
    ['管種', '塩ビ管 VP', { material: 'pvc', pipeClass: 'VP' }],
    ['管種', 'VUφ200', { material: 'pvc', pipeClass: 'VU', size: 200 }],
    ['管種', 'DCIP K形 3種', { material: 'ductile-iron', pipeClass: '3種', joint: 'K' }],
    ['管種', '鋼管(STW400)', { material: 'steel', pipeClass: 'STW400' }],
    ['種別', 'K形 3種', { material: 'ductile-iron', pipeClass: '3種', joint: 'K' }],
    ['種別', 'ＶＰ', { pipeClass: 'VP' }],
    ...['-', '―', '－', 'ー', '---', '　', 'n/a'].map((dash): [string, Typed, object] => [
      '管長(m)',
      dash,
      {},
    ]),
  ])('%j: %j', async (header, cell, expected) => {
    const design = await readCell(header, cell);
    expect(bare(design.pipes[0])).toEqual({ id: 'P1', ...expected });
    expect(design.problems).toEqual([]);
  });
});

describe('a cell that cannot be used', () => {
  it.each<[string, Typed, string, RegExp]>([
    ['管長(m)', '1,5', 'invalid 管路!B2', /not a number/],
    ['管長(m)', '0,125', 'invalid 管路!B2', /not a number/],
    ['管長(m)', '1.234,5', 'invalid 管路!B2', /not a number/],
    ['管長(m)', '10~20', 'invalid 管路!B2', /not a number/],
    ['管長(m)', '10³', 'invalid 管路!B2', /not a number/],
    ['管長(m)', '約100', 'invalid 管路!B2', /not a number/],
    ['管長(m)', '12 34', 'invalid 管路!B2', /not a number/],
    ['管長(m)', true, 'invalid 管路!B2', /not a number/],
    ['管長(m)', -5, 'invalid 管路!B2', /above 0/],
    ['管長(m)', { error: '#DIV/0!' }, 'invalid 管路!B2', /error cell \(#DIV\/0!\)/],
    ['管長(m)', { formula: 'OWNMACRO(A1)' }, 'invalid 管路!B2', /no saved result/],
    ['管長(m)', { formula: 'A1*2' }, 'invalid 管路!B2', /error cell \(#VALUE!\)/],
    ['管長(m)', new Date('2024-01-02'), 'invalid 管路!B2', /date \(2024-01-02\)/],
    ['管長(m)', '5 kPa', 'unclear 管路!B2', /unit does not suit/],
    ['管長(m)', '〃', 'unclear 管路!B2', /no value above/],
    ['管長(kPa)', 5, 'unclear 管路!B1', /does not suit/],
    ['管長(間)', 5, 'unclear 管路!B1', /not understood/],
    ['流量(gpm)', 5, 'unclear 管路!B1', /not understood/],
    ['管種', '竹管', 'unclear 管路!B2', /not understood/],
    ['管種', '鋼管 VP', 'unclear 管路!B2', /not understood/],
  ])('%j: %j', async (header, cell, problem, cause) => {
    const design = await readCell(header, cell);
    expect(problemsOf(design)).toEqual([problem]);
    expect(design.problems[0].cause.en).toMatch(cause);
    expect(bare(design.pipes[0])).toEqual({ id: 'P1' });
    expect(design.pipes[0].source.bad).toHaveLength(1);
  });
});

describe('a doubt about the unit', () => {
  it('is an assumption for a length with no unit, and a problem for a flow', async () => {
    const length = await readCell('管長', 5);
    expect([assumptionsOf(length), length.problems]).toEqual([expect.stringContaining('read in m'), []]);
    expect(problemsOf(await readCell('流量', 5))).toEqual(['doubtful 管路!B1']);
    expect(problemsOf(await readCell('流量', '5 L/s'))).toEqual([]);
  });

  it('is raised by a value that is implausible for its unit, which is still used', async () => {
    const design = await readCell('基床厚(mm)', 0.15);
    expect([problemsOf(design), design.pipes[0].bedThickness]).toEqual([['doubtful 管路!B2'], 0.00015]);
  });
});

describe("the last digit of a designer's result", () => {
  it.each<[Typed, number]>([
    [0.507, 0.001],
    [{ value: 0.50712, format: '0.00' }, 0.01],
    [{ value: 0.5, format: '#,##0.000_);[Red](#,##0.000)' }, 0.001],
    ['0.50', 0.01],
  ])('%j', async (cell, step) => {
    expect((await readCell('流速(m/s)', cell)).pipes[0].source.steps).toEqual({ velocity: step });
  });
});
