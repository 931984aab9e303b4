import { checkWorkbook, parseMapping } from '@pipeaudit/checker';
import { inspectWorkbook } from '@pipeaudit/workbook';
import { Workbook } from 'exceljs';
import { grid, xlsx } from '../../../libs/workbook/src/testing/books';

/** Every expected number here is worked by hand from the formula beside it. */
async function check(book, options = {}) {
  const bytes = Buffer.isBuffer(book) ? book : await xlsx(book);
  const { result, design } = await checkWorkbook(bytes, { file: 'firm.xlsx', lang: 'en', ...options });
  const of = (rule, status) => result.findings.filter((one) => one.rule === rule && one.status === status);
  const doubted = (status) =>
    result.findings
      .filter((one) => one.rule.startsWith('calc.') && one.status === status && !one.inheritedFrom)
      .map(({ cells }) => cells[0]);
  return { result, design, of, wrong: doubted('fail'), doubted: doubted('advisory') };
}

const sheet = (lines, name = 'S') => ({ [name]: grid(lines) });

// I = 10.67 · 130^-1.85 · 0.3^-4.87 · 0.09^1.85 = 5.36 ‰, and V = 0.09 / 0.07069 = 1.27 m/s.
const SECTIONS = `
  起点水位 | 50 | m

  区間 | 管種 | 管径(mm) | 延長(m) | 流量(m3/s) | C | 流速(m/s) | 損失水頭(m) | 動水位(m) | 地盤高(m)
  A～B | DCIP | 300 | 380 | 0.09 | 130 | 1.27 | 2.04 | 47.96 | 30
  B～C | DCIP | 300 | 870 | 0.09 | 130 | 1.27 | 4.66 | 43.30 | 28`;

describe('rows that are no part of the design', () => {
  const OLD = 'B～X | DCIP | 100 | 500 | 0.09 | 130 | 11.46 | 564 | -516.04 | 28';

  it('leaves out a struck row, and lists it', async () => {
    const book = new Workbook();
    await book.xlsx.load(await xlsx(sheet(`${SECTIONS}\n${OLD}`)));
    book.worksheets[0].getRow(6).eachCell((cell) => (cell.style = { font: { strike: true } }));
    const { design, result } = await check(Buffer.from(await book.xlsx.writeBuffer()));
    expect(design.pipes.map(({ to }) => to)).toEqual(['B', 'C']);
    expect(JSON.stringify(result.excluded)).toContain('S!A6');
  });

  it.each([
    [1250, ['B', 'C']],
    [1750, ['B', 'C', 'X']],
  ])('follows a total of %s m on whether a hidden row counts', async (total, ends) => {
    const rows = grid(`${SECTIONS}\n${OLD}\n合計 | | | ${total}`);
    const { design } = await check({ S: { rows, hiddenRows: [6] } });
    expect(design.pipes.map(({ to }) => to)).toEqual(ends);
  });
});

describe('a submission that contradicts itself', () => {
  const statuses = ({ result }, rule) =>
    result.findings.filter((one) => one.rule === rule).map(({ status }) => status);
  const line = (above, centre = 28.6) => `
    ${above}
    自然圧式クローズドタイプ
    L.W.L | 50 | m | H.W.L | 53 | m

    区間 | 管種 | 管径(mm) | 延長(m) | 流量(m3/s) | C | 地盤高(m) | 管中心高(m) | 土被り(m)
    A～B | VP | 300 | 380 | 0.09 | 150 | 30 | ${centre} | 1.2`;

  // The static pressure is (53 − 28.6) · 0.0098 = 0.239 MPa, and so is the empirical hammer.
  it('has the hammer above its table judged', async () => {
    const { of } = await check(sheet(line('水撃圧 | 0.1 | MPa')));
    expect(of('hammer.pressure', 'fail').map(({ cells }) => cells[0])).toEqual(['S!B1']);
  });

  it.each([
    [28.6, 'pass'],
    [29.4, 'fail'],
  ])('has its cover judged by a centre level of %s m', async (centre, status) => {
    expect(statuses(await check(sheet(line('', centre))), 'cover.minimum')).toEqual([status]);
  });

  it('takes neither of two classes for one pipe', async () => {
    const strength =
      '区間 | 管種 | 土被り(m) | 鉛直土圧(kN/m2) | 活荷重(kN/m2)\nA～B | VU | 1.2 | 21.6 | 35.2';
    const { design } = await check({ ...sheet(line('')), ...sheet(strength, 'T') });
    expect(design.pipes.map(({ pipeClass }) => pipeClass)).toEqual([undefined]);
    expect(design.problems.map(({ cells }) => cells)).toEqual([['S!B6', 'T!B2']]);
  });

  // Without friction, the factors are 42.21 / 16.73 = 2.52 and 42.21 / 20.07 = 2.10.
  it('is held to its own safety factor', async () => {
    const checked = await check(sheet(`地下水深さ | 5 | m\n所要安全率 | 2.3${BENDS}`));
    expect(statuses(checked, 'thrust.sliding')).toEqual(['pass', 'advisory']);
  });

  it.each(['特に必要なし', '対策不要とする', '無対策'])('has no countermeasure in %s', async (words) => {
    const bend = BENDS.replace('安全率', '安全率 | 対策工')
      .replace('11.25', '45')
      .replace('4.56', `4.56 | ${words}`);
    expect(statuses(await check(sheet(bend)), 'thrust.sliding')[0]).toBe('fail');
  });
});

it('reads a table whose first column bears the name of a condition', async () => {
  const { design } = await check(
    sheet('余裕水頭(m) | 動水位(m) | 流量(m3/s) | 延長(m) | 区間\n5 | 47.96 | 0.09 | 380 | A～B'),
  );
  expect(design.pipes).toMatchObject([{ from: 'A', to: 'B', length: 380 }]);
});

it('reads a material and a C value from one note', async () => {
  const { design } = await check({
    S: [
      ['管種：硬質ポリ塩化ビニル管 VU　C=150　町道下埋設'],
      [],
      ...grid('区間 | 管径(mm) | 延長(m) | 流量(m3/s)\nA～B | 300 | 380 | 0.09'),
    ],
  });
  expect(design.pipes).toMatchObject([{ material: 'pvc', pipeClass: 'VU', c: 150 }]);
});

describe('a row whose results are all wrong', () => {
  const rows = (row) => sheet(`${SECTIONS}\nC～D | DCIP | ${row} | 42.76 | 27`);

  it('is blamed on the input that they do not follow', async () => {
    const { wrong, of } = await check(rows('250 | 100 | 0.09 | 130 | 1.27 | 0.54'));
    expect(wrong).toEqual(['S!C6', 'S!C6']);
    expect(of('calc.velocity', 'fail')[0].remedy).toContain('about 300 mm');
  });

  it('is blamed on each result where no one input explains them', async () => {
    expect((await check(rows('300 | 100 | 0.09 | 130 | 1.72 | 0.15'))).wrong).toEqual(['S!G6', 'S!H6']);
  });
});

describe('what a submission leaves open', () => {
  it("takes a mapping's condition as the reviewer's assumption", async () => {
    const mapping = parseMapping('conditions:\n  土かぶり(m): 0.3\n  埋設場所: 公道\n');
    expect((await check(sheet(SECTIONS))).of('cover.minimum', 'fail')).toEqual([]);
    const { of } = await check(sheet(SECTIONS), { mapping });
    expect(of('cover.minimum', 'fail').map(({ cells }) => cells[0])).toEqual(
      Array(2).fill('mapping!土かぶり(m)'),
    );
  });

  it('names an unread column that could be the missing input', async () => {
    const { result } = await check(
      sheet(`
        管路番号 | 管種 | 呼び径(mm) | 管長(m) | 埋設場所 | ほげ(m)
        P1 | DCIP | 300 | 380 | 公道 | 0.7
        P2 | DCIP | 300 | 870 | 公道 | 1.3`),
    );
    const cover = result.findings.filter(({ rule }) => rule === 'cover.minimum');
    expect(cover.map(({ status }) => status)).toEqual(['not-checked', 'not-checked']);
    expect(cover[0].missing.map(({ unread }) => unread?.cell)).toContain('S!F1');
  });

  it('does not pass on a condition while an unread column with no unit could override it', async () => {
    const { result } = await check(
      sheet(`
        土被り | 1.2 | m
        埋設場所 | 公道

        管路番号 | 管種 | 呼び径(mm) | 管長(m) | ほげ
        P1 | DCIP | 300 | 380 | 0.5
        P2 | DCIP | 300 | 870 | 0.7`),
    );
    const cover = result.findings.filter(({ rule }) => rule === 'cover.minimum');
    expect(cover.map(({ status }) => status)).toEqual(['not-checked', 'not-checked']);
    expect(cover[0].missing.map(({ unread }) => unread?.cell)).toContain('S!E4');
  });

  it('asks once for an input, whatever each finding says of it', async () => {
    const { result } = await check(sheet(BENDS));
    const asked = result.questions.filter(({ text }) => text.includes('Groundwater depth'));
    expect(asked.map(({ count }) => count)).toEqual([2]);
  });
});

it('says how each column was recognised', async () => {
  const rows = `${SECTIONS}\nC～D | DCIP | 300 | 100 | 0.09 | 130 | 1.27 | 0.54 | 42.76 | 27`;
  const inspection = await inspectWorkbook(
    await xlsx(sheet(rows.replace('流速(m/s)', 'V(m/s)').replace('損失水頭(m)', '乙'))),
  );
  const { columns } = inspection.sheets[0].tables[0];
  const by = Object.fromEntries(columns.map((column) => [column.cell, column.by]));
  expect(['D', 'G', 'H'].map((column) => by[`S!${column}3`])).toEqual(['word', 'symbol', 'arithmetic']);
});

// P = 2 · 600 · 0.14226 · sin(θ/2); Rh = 0.65 · 18 · 2 · (1.6256² − 1.2²) · 3 / 2; Rf = 0.5 · 18 · 1.4128 · π · 0.4256 · 2.
const BENDS = `
  水平曲管のスラスト検討
  土の単位体積重量 | 18 | kN/m3
  内部摩擦角 | 30 | °
  摩擦係数 | 0.5

  IP | 管種 | 呼び径(mm) | 外径(mm) | 屈曲角(°) | 設計水圧(MPa) | 土被り(m) | 受圧幅(m) | スラスト力(kN) | 受働土圧(kN) | 摩擦抵抗力(kN) | 安全率
  IP.1 | DCIP | 400 | 425.6 | 11.25 | 0.6 | 1.2 | 2 | 16.73 | 42.21 | 34.00 | 4.56
  IP.2 | DCIP | 400 | 425.6 | 13.5 | 0.6 | 1.2 | 2 | 20.07 | 42.21 | 34.00 | 3.80`;

describe('a table of thrust', () => {
  it('has its resistances recalculated', async () => {
    expect(await check(sheet(BENDS))).toMatchObject({ wrong: [], doubted: [] });
    expect((await check(sheet(BENDS.replace('42.21', '62.21')))).wrong[0]).toBe('S!J7');
    expect((await check(sheet(BENDS.replace('34.00', '43.00')))).wrong[0]).toBe('S!K7');
  });

  it('fails a row that leaves out the factor for a round face', async () => {
    expect((await check(sheet(BENDS.replace('20.07 | 42.21', '20.07 | 64.94')))).wrong[0]).toBe('S!J8');
  });

  it('has a block where the face is higher than the pipe', async () => {
    const { design } = await check(
      sheet(`
        IP | 外径(mm) | 屈曲角(°) | 設計水圧(MPa) | スラスト力(kN) | 背面幅(m) | 上面深さ(m) | 底面深さ(m)
        IP.1 | 425.6 | 45 | 0.6 | 65.33 | 2 | 0.9 | 2.0
        IP.2 | 425.6 | 45 | 0.6 | 65.33 | 2 | 1.2 | 1.63`),
    );
    expect(design.fittings.map(({ blockHeight }) => blockHeight)).toEqual([1.1, undefined]);
  });
});

describe('a pumped main', () => {
  const head = (part, total) => `
    計画揚水量 | | 5.4 | m3/min
    吸水位 LWL | | 21.5 | m
    吐出水位 HWL | | 68.2 | m

    区間 | 管種 | 管径(m) | 延長(m) | 流量(m3/s) | C | 流速(m/s) | 摩擦損失(m)
    機場～A | DCIP | 0.3 | 380 | 0.09 | 130 | 1.27 | 2.04
    A～水槽 | DCIP | 0.3 | 870 | 0.09 | 130 | 1.27 | 4.66
    計 | | | 1250 | | | | 6.70

    実揚程 | Ha | 46.7 | m
    摩擦損失 | hf | 6.70 | m
    曲管損失 | hb | 0.67 | m
    ${part} | hp | 1.53 | m
    損失水頭 計 | | 8.90 | m
    合計 | | 55.60 | m
    全揚程 | H | ${total} | m`;

  it.each(['ポンプ廻り損失', '場内の諸々'])('adds each loss once, with a line named %s', async (part) => {
    const { wrong, of } = await check(sheet(head(part, 55.6)));
    expect([wrong, of('calc.pump', 'pass').length]).toEqual([[], 1]);
    expect((await check(sheet(head(part, 53.6)))).wrong).toEqual(['S!C16']);
  });

  it('does not start the line at the suction level', async () => {
    const { design } = await check(sheet(head('ポンプ廻り損失', 55.6)));
    expect(design.nodes.flatMap(({ fixedHead }) => fixedHead ?? [])).toEqual([]);
  });

  // ΔH = 1160 · V / 9.8.
  it.each([
    [0.09, 1.27, 150.3, []],
    [0.054, 0.76, 90.0, ['H!C2']],
  ])('compares a hammer calculation for %s m3/s with its flow', async (flow, velocity, rise, doubted) => {
    const hammer = `
      管内径 | D | 0.3 | m
      流量 | Q | ${flow} | m3/s
      流速 | V | ${velocity} | m/s
      圧力波伝播速度 | a | 1160 | m/s
      上昇水頭 | ΔH | ${rise} | m`;
    const book = { ...sheet(head('ポンプ廻り損失', 55.6)), ...sheet(hammer, 'H') };
    expect(await check(book)).toMatchObject({ wrong: [], doubted });
  });
});

describe('a strength calculation', () => {
  it('is read from lines that each hold several statements', async () => {
    const lines = [
      '使用管種　ダクタイル鋳鉄管 3種　呼び径 D = 400 mm　規格管厚 T = 7.0 mm',
      '土被り　H = 1.20 m　　土の単位重量　γ = 18 kN/m3',
      '静水圧　0.75 MPa　　水撃圧　0.35 MPa',
      '静水圧に水撃圧を加えたものとする。',
      'Hp = 0.75 + 0.35 = 1.10 MPa',
      '鉛直土圧　Wv = 18 × 1.20 = 21.6 kN/m2',
      '必要管厚　t = P・D／(2σa)　　ここに α = 0.7',
    ];
    const { design, wrong, doubted, of } = await check({ S: lines.map((line) => [line]) });
    expect(design.pipes).toMatchObject([{ material: 'ductile-iron', size: 400, staticPressure: 0.75e6 }]);
    expect([wrong, doubted, of('calc.pressure', 'pass').length]).toEqual([[], [], 1]);
  });

  it('takes the material from the title where a cell gives only the class', async () => {
    const { design } = await check(
      sheet(`
        ダクタイル鋳鉄管 管厚計算

        ケース | 管種 | 呼び径(mm) | 土被り(m) | 鉛直土圧(kN/m2) | 活荷重(kN/m2)
        1 | 3種 | 300 | 1.2 | 21.6 | 35.2
        2 | 1種 | 400 | 1.5 | 27.0 | 26.6`),
    );
    expect(design.problems).toEqual([]);
    expect(design.pipes.map(({ material, pipeClass }) => `${material} ${pipeClass}`)).toEqual([
      'ductile-iron 3種',
      'ductile-iron 1種',
    ]);
  });
});

// I = 10.67 · C^-1.85 · D^-4.87 · 0.02^1.85.
it('takes for each row the C value of its size', async () => {
  const { wrong, doubted } = await check({
    ...sheet('流速係数（φ200以上） | 150\n流速係数（φ150以下） | 140', '条件'),
    ...sheet(`
      区間 | 管径(mm) | 延長(m) | 流量(m3/s) | 流速(m/s) | 動水勾配(‰)
      A～B | 200 | 100 | 0.02 | 0.637 | 1.834
      B～C | 200 | 100 | 0.02 | 0.637 | 1.834
      C～D | 150 | 100 | 0.02 | 1.132 | 8.458`),
  });
  expect([wrong, doubted]).toEqual([[], []]);
});

// V = (1 / 0.01) · 0.05^(2/3) · √0.005.
it('takes the cover at the upstream end where only that ground is printed', async () => {
  const { wrong, doubted, of } = await check(
    sheet(`
      粗度係数 | 0.01

      管番号 | 流入先 | 延長(m) | 汚水量(m3/s) | 管径(mm) | 勾配(‰) | 満管流速(m/s) | 満管流量(m3/s) | 上流管底高(m) | 下流管底高(m) | 上流地盤高(m) | 土被り(m)
      1 | 2 | 80 | 0.001 | 200 | 5 | 0.960 | 0.0302 | 30.65 | 30.25 | 32.10 | 1.25
      2 | 3 | 80 | 0.002 | 200 | 5 | 0.960 | 0.0302 | 30.23 | 29.83 | 31.75 | 1.32
      3 | | 80 | 0.003 | 200 | 5 | 0.960 | 0.0302 | 29.81 | 29.41 | 31.10 | 1.09`),
  );
  expect([wrong, doubted]).toEqual([[], []]);
  expect(of('calc.level', 'pass')[0].cells).toContain('S!L4');
});
