import { type Design } from '@pipeaudit/design';
import { bare, type Grid, grid, read } from '../testing/books';

const stations = (...remarks: string[]): Grid =>
  grid(`
測点|管長(m)|地盤高(m)|管中心高(m)|管径(mm)|流量(m3/s)|動水位(m)|備考
No.0||60|58.5|||62|${remarks[0] ?? ''}
No.2|100|50|48.5|200|0.03|61.5|${remarks[1] ?? ''}
No.4+20|120|56|54.5|200|0.03|60.9|${remarks[2] ?? ''}
No.8|180|40|38.5|200|0.03|60|${remarks[3] ?? ''}`);
const rowsIn = (design: Design) => design.appurtenances.map(bare);

describe("a station sheet's remarks", () => {
  it('give appurtenances at their stations and between them, each with its cell', async () => {
    const design = await read({
      水理計算: stations('制水弁φ200(下流5m)', '排泥工あり、空気弁なし', 'AV φ25', '仕切弁(No.6+10) 伏越'),
    });
    expect(rowsIn(design)).toEqual([
      { kind: 'valve', size: 200, pipe: 'No.2', offset: 5 },
      { kind: 'drain', node: 'No.2' },
      { kind: 'air-valve', size: 25, node: 'No.4+20' },
      // At a pitch of 50 m, No.6+10 is 310 − 220 m past No.4+20.
      { kind: 'valve', pipe: 'No.8', offset: 90 },
      { kind: 'siphon', node: 'No.8' },
    ]);
    expect(design.appurtenances[2].source.cells.kind).toBe('水理計算!H4');
  });

  it("on a branch's first row are measured along the branch", async () => {
    const [header] = stations();
    const branch = grid('No.0||50|48.5|||61.5|制水弁(No.0+3)\nNo.2|100|45|43.5|100|0.01|60|');
    const design = await read({
      幹線: [['路線名', '幹線'], ...stations('', '1号支線分岐')],
      支線: [['路線名', '1号支線'], header, ...branch],
    });
    expect(rowsIn(design)).toEqual([{ kind: 'valve', pipe: '1号支線:No.2', offset: 3 }]);
  });

  it('put one where they say that it stands', async () => {
    const design = await read({ 水理計算: stations('', '排泥工はNo.8に設ける', '空気弁はNo.0で兼用') });
    expect(rowsIn(design)).toEqual([{ kind: 'drain', node: 'No.8' }]);
  });

  it('leave out what is struck through, in whole or in part', async () => {
    const rows = stations();
    rows[2][7] = { richText: [{ text: '排泥工', font: { strike: true } }] };
    rows[3][7] = { richText: [{ text: '制水弁', font: { strike: true } }, { text: ' 空気弁' }] };
    expect(rowsIn(await read({ 水理計算: rows }))).toEqual([{ kind: 'air-valve', node: 'No.4+20' }]);
  });

  it("may be a ticked column, or part of a station's name", async () => {
    const rows = stations().map((row, i) => [...row, ['空気弁', null, '-', '○', '×'][i]]);
    rows[2][0] = 'No.2(排泥工)';
    const design = await read({ 水理計算: rows });
    expect(rowsIn(design)).toEqual([
      { kind: 'drain', node: 'No.2(排泥工)' },
      { kind: 'air-valve', node: 'No.4+20' },
    ]);
    expect([design.ignored, design.pipes[0].source.unread]).toEqual([[], undefined]);
  });
});

describe("a firm's list of appurtenances", () => {
  it('is placed by station or by running distance, and nothing in it is a problem', async () => {
    const design = await read({
      水理計算: stations('', '排泥工'),
      付帯工一覧: grid(`
番号|測点|追加距離(m)|施設名|口径(mm)|備考
1|No.2+0.00||1号排泥工|75|
2||230|急速空気弁|φ25|
3|No.7||量水器|既設|
4|No.20||制水弁|200|
5|No.1||制水弁|200|撤去`),
    });
    expect(rowsIn(design)).toEqual([
      { name: '1', kind: 'drain', node: 'No.2', size: 75 },
      { name: '2', kind: 'air-valve', pipe: 'No.8', offset: 10, size: 25 },
      { name: '3', kind: 'other', pipe: 'No.8', offset: 130 },
      { name: '4', kind: 'valve', node: 'No.20', size: 200 },
    ]);
    expect([design.problems, design.nodes.length]).toEqual([[], 4]);
  });

  it('leaves out what these works do not build, and follows what has moved', async () => {
    const design = await read({
      水理計算: stations(),
      附帯工: grid(`
番号|測点|種別|数量|施工区分|備考
1|No.2|排泥工|0||
2|No.2|排泥工|－||
3|No.2|排泥工|1|別途|
4|No.2|排泥工|1||用地未買収のため今回は施工しない
5|No.2|排泥工|1||排泥工は将来設置
6|No.2|排泥工|1||No.8へ移設
7|No.2|空気弁|1||保温不要
8|No.2|制水弁|||既設撤去後に新設
9|No.0|制水弁|1||なし`),
    });
    expect(design.appurtenances.map(({ name, node }) => `${name} ${node}`)).toEqual([
      '6 No.8',
      '7 No.2',
      '8 No.2',
      '9 No.0',
    ]);
  });

  it('may end in a total', async () => {
    const design = await read({
      水理計算: stations(),
      附帯工: grid('測点|種別|数量\nNo.2|排泥工|1\nNo.8|制水弁|1\n計||2'),
    });
    expect(rowsIn(design).map(({ kind }) => kind)).toEqual(['drain', 'valve']);
  });

  it('is only advised against if it has no header that is understood', async () => {
    const design = await read({ 水理計算: stations(), 附帯施設: grid('工事|数量\n空気弁|2') });
    expect(design.problems.map(({ kind }) => kind)).toEqual(['doubtful']);
  });

  it('is not found in a table of pipes that has the same headers', async () => {
    const design = await read({ Sheet1: grid('管路番号|種別|呼び径(mm)\nP1|VP|100') });
    expect([design.pipes.length, design.appurtenances]).toEqual([1, []]);
  });
});
