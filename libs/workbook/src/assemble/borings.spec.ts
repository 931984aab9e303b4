import { type Book, grid, problemsOf, read } from '../testing/books';

const PIPES = { 管路: grid('管路番号|管種|呼び径(mm)|ボーリング番号\nP1|DCIP|300|B-2') };

async function logsIn(book: Book) {
  const design = await read({ ...PIPES, ...book });
  expect(problemsOf(design)).toEqual([]);
  return design;
}

describe('a boring log as firms write it', () => {
  it('has layers by the depth of their bottom, and its name and water table above it', async () => {
    const { borings, pipes } = await logsIn({
      地質: grid(`
ボーリング番号|B-2||地下水位|GL-1.20m

深度(m)|層厚(m)|土質|N値|単位体積重量 γt (kN/m3)|細粒分含有率 FC(%)|塑性指数|FL値|判定
2.0|2.0|盛土|4|18|20|NP|対象外|
6.5|4.5|細砂|自沈|19|8|NP|0.42|液状化
9.0|2.5|砂礫|50/12|20|5|-|2.0以上|`),
    });
    expect(borings).toMatchObject([
      { boring: 'B-2', waterDepth: 1.2, bottom: 2, soilName: '盛土', plasticity: 0 },
      {
        bottom: 6.5,
        thickness: 4.5,
        nValue: 0,
        unitWeight: 19000,
        finesContent: 0.08,
        resistanceFactor: 0.42,
      },
      { bottom: 9, nValue: 50 },
    ]);
    expect([pipes.length, pipes[0].boring, pipes[0].groundwaterDepth]).toEqual([1, 'B-2', undefined]);
  });

  it('has tests by their depth, with a sheet for each boring', async () => {
    const tests = grid(`
孔内水位 GL-0.8m
深度 x(m)|土質名|N値|細粒分含有率(%)|全上載圧(kN/m2)|有効上載圧(kN/m2)|N1|Na|RL|L|FL
1.3|砂|5|8|23.4|18.5|9.6|9.6|0.216|0.397|0.54
2.3|〃|7|8|41.4|26.7|12.3|12.3|0.24|0.479|0.5
3.3|シルト|2|70|57.4|32.9|||||`);
    const { borings } = await logsIn({ '柱状図(B-1)': tests, '柱状図(B-2)': tests });
    expect(borings.map(({ boring, testDepth, bottom }) => [boring, testDepth, bottom])).toEqual(
      ['B-1', 'B-2'].flatMap((name) =>
        [1.3, 2.3, 3.3].map((depth, i) => [i ? undefined : name, depth, undefined]),
      ),
    );
    expect(borings[1]).toMatchObject({ soilName: '砂', totalStress: 41400, resistanceFactor: 0.5 });
    expect(borings[3].waterDepth).toBe(0.8);
  });

  it.each([[[]], [['A2:A3', 'B2:B3']]])(
    'has several tests in one layer, with the merged cells %j',
    async (merges) => {
      const rows = grid('土質|層厚(m)|試験深度(m)|N値\n細砂|3|1.15|5\n||2.15|8\n粘土|2|3.15|2');
      const { borings } = await logsIn({ Sheet2: { rows, merges } });
      expect(borings.map(({ soilName, bottom, nValue }) => [soilName, bottom, nValue])).toEqual([
        ['細砂', 3, 5],
        ['細砂', 3, 8],
        ['粘土', 5, 2],
      ]);
    },
  );

  it('has several borings down one sheet', async () => {
    const log = (name: string) => `ボーリング ${name}\n深度(m)|土質|N値\n3|砂|5\n8|粘土|3\n`;
    const { borings } = await logsIn({ 土質調査: grid(`${log('No.1')}\n${log('No.2')}`) });
    expect(borings.map(({ boring, bottom }) => `${boring} ${bottom}`)).toEqual([
      'No.1 3',
      'undefined 8',
      'No.2 3',
      'undefined 8',
    ]);
  });

  it('has symbols for headers, and ranges for depths', async () => {
    const { borings } = await logsIn({
      計算: grid(`
層No|深度|地下水位|土質|N|γt|Fc|Ip|σv|σv'|FL
|(GL-m)|(GL-m)|||(tf/m3)|(%)||(kN/m2)|(kN/m2)|
1|0.0～1.5|GL-1.0|表土|3|2|40|12|15|15|-
2|1.5～5.0||細砂|6|2|9|NP|64|42|0.45`),
    });
    expect(borings).toMatchObject([
      { bottom: 1.5, waterDepth: 1, nValue: 3, unitWeight: 19613.3, finesContent: 0.4, plasticity: 12 },
      { bottom: 5, totalStress: 64000, resistanceFactor: 0.45 },
    ]);
  });

  it.each<[string, string, object]>([
    ['地下水位', 'EL=34.0', { waterLevel: 34 }],
    ['地下水位', 'T.P.-0.5m', { waterLevel: -0.5 }],
    ['地下水位(EL.m)', '34', { waterLevel: 34 }],
    ['地下水位標高', '34', { waterLevel: 34 }],
    ['孔内水位', 'ＧＬ－１．５ｍ', { waterDepth: 1.5 }],
    ['孔内水位', 'GL-2.0～1.5m', { waterDepth: 1.5 }],
    ['孔内水位', 'GL+0.3', { waterDepth: 0 }],
    ['孔内水位(GL-m)', '-1.5', { waterDepth: 1.5 }],
    ['孔内水位', '水位なし', { waterFound: 'no' }],
  ])('reads %s %s, in a column or above the table', async (label, typed, water) => {
    for (const log of [
      `深度(m)|土質|N値|孔口標高(m)|${label}\n3|砂|5|35|${typed}\n8|粘土|3`,
      `孔口標高|T.P.+35.0m||${label}|${typed}\n\n深度(m)|土質|N値\n3|砂|5\n8|粘土|3`,
    ]) {
      const [{ waterDepth, waterLevel, waterFound, topLevel }] = (await logsIn({ 地質: grid(log) })).borings;
      expect({ waterDepth, waterLevel, waterFound, topLevel }).toEqual({ topLevel: 35, ...water });
    }
  });

  it.each(['調査孔|K-7', '調査孔No.|K-7', '試錐番号：K-7', '調査位置 K-7'])(
    'is named by %s',
    async (title) => {
      const { borings } = await logsIn({ 地質: grid(`${title}\n\n深度(m)|土質|N値\n3|砂|5`) });
      expect(borings[0].boring).toBe('K-7');
    },
  );

  it('takes a lower bound where that is safe, and asks about what is only unclear', async () => {
    const design = await read({
      管路: grid(`
管路番号|埋戻し締固め度(%)|一軸圧縮強度(kN/m2)|地下水深さ(m)|不同沈下量(m)
P1|95%以上|qu≧150|GL-1.5m|
P2|0.95|150以下|EL=34.0|0.1以上`),
      地質: grid('深度(m)|土質|N値|孔内水位(m)\n3|砂|5|-2'),
    });
    expect(design.pipes[0]).toMatchObject({
      backfillCompaction: 0.95,
      unconfinedStrength: 150e3,
      groundwaterDepth: 1.5,
    });
    expect(problemsOf(design)).toEqual(
      ['管路!B3', '管路!C3', '管路!D3', '管路!E3', '地質!D2'].map((cell) => `unclear ${cell}`),
    );
  });

  it('is not a table of soil constants', async () => {
    const { borings } = await read({
      ...PIPES,
      定数: grid('土質|N値|単位体積重量(kN/m3)\n砂|10|18\n粘土|4|16'),
    });
    expect(borings).toEqual([]);
  });
});
