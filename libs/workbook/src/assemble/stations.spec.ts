import { bare, type Book, grid, problemsOf, read } from '../testing/books';

const HEADER = '測点|管長(m)|流量(L/s)|管径(mm)|エネルギー標高(m)';
const MAIN = 'BP|0|30|200|100\nNo.1|50|30|200|99.7\nEP|60|10|150|99.5';
const BRANCH = 'BP|0|5|100|80\nEP|40|5|100|79.8';

describe('a station form', () => {
  it('gives a source, demands from the flows, and pipes named for their ends', async () => {
    const design = await read({ x: grid(`${HEADER}\n${MAIN}`) });
    expect(design.layout).toBe('stations');
    expect(design.nodes.map(bare)).toEqual([
      { id: 'BP', energyLevel: 100, fixedHead: 100 },
      { id: 'No.1', energyLevel: 99.7, demand: 0.02 },
      { id: 'EP', energyLevel: 99.5, demand: 0.01 },
    ]);
    expect(design.pipes.map(bare)).toEqual([
      { id: 'No.1', from: 'BP', to: 'No.1', length: 50, flow: 0.03, size: 200, innerDiameter: 0.2 },
      { id: 'EP', from: 'No.1', to: 'EP', length: 60, flow: 0.01, size: 150, innerDiameter: 0.15 },
    ]);
  });

  it.each<[string, Book]>([
    [
      'on pages',
      { x: grid(`${HEADER}\nBP|0|30|200|100\nNo.1|50|30|200|99.7\n\n${HEADER}\nEP|60|10|150|99.5`) },
    ],
    [
      'on pages that carry a row over',
      {
        x: grid(
          `${HEADER}\nBP|0|30|200|100\nNo.1|50|30|200|99.7\n${HEADER}\nNo.1|0|||99.7\nEP|60|10|150|99.5`,
        ),
      },
    ],
    [
      'on a sheet a page',
      { a: grid(`${HEADER}\nBP|0|30|200|100\nNo.1|50|30|200|99.7`), b: grid(`${HEADER}\nEP|60|10|150|99.5`) },
    ],
    [
      'in two tables',
      {
        a: grid('測点|管長(m)|管径(mm)\nBP|0|200\nNo.1|50|200\nEP|60|150'),
        b: grid('測点|流量(L/s)|エネルギー標高(m)\nBP|30|100\nNo.1|30|99.7\nEP|10|99.5'),
      },
    ],
    [
      'with each reach on a row between its stations',
      { x: grid(`${HEADER}\nBP||||100\n|50|30|200|\nNo.1||||99.7\n|60|10|150|\nEP||||99.5`) },
    ],
  ])('is the same %s', async (_, book) => {
    const [design, plain] = [await read(book), await read({ x: grid(`${HEADER}\n${MAIN}`) })];
    expect([design.nodes.map(bare), design.pipes.map(bare)]).toEqual([
      plain.nodes.map(bare),
      plain.pipes.map(bare),
    ]);
    expect(design.problems).toEqual([]);
  });

  const column = (name: string, rows: string) => rows.replace(/^/gm, '|').replace('|', `${name}|`);
  it.each<[string, Book]>([
    ['a sheet each', { 幹線: grid(`${HEADER}\n${MAIN}`), 支線: grid(`${HEADER}\n${BRANCH}`) }],
    [
      'a label above each',
      { x: grid(`路線名|幹線\n${HEADER}\n${MAIN}\n\n路線名|支線\n${HEADER}\n${BRANCH}`) },
    ],
    ['a label between the rows', { x: grid(`路線名：幹線\n${HEADER}\n${MAIN}\n路線名：支線\n${BRANCH}`) }],
    ['a column', { x: grid(`路線名|${HEADER}\n${column('幹線', MAIN)}\n${column('支線', BRANCH)}`) }],
  ])('holds several lines, with %s', async (_, book) => {
    const design = await read(book);
    expect(design.pipes.map(({ from, to }) => `${from} ${to}`)).toEqual([
      '幹線:BP 幹線:No.1',
      '幹線:No.1 幹線:EP',
      '支線:BP 支線:EP',
    ]);
    expect(design.nodes.flatMap(({ fixedHead }) => fixedHead ?? [])).toEqual([100, 80]);
    expect(design.problems).toEqual([]);
  });

  it('gives each line its own material and static level', async () => {
    const design = await read({
      x: grid(`管種|鋼管|静水位(m)|101\n${HEADER}\n${MAIN}\n\n管種|VP|静水位(m)|82\n${HEADER}\n${BRANCH}`),
    });
    expect(design.pipes.map(({ material }) => material)).toEqual(['steel', 'steel', 'pvc']);
    expect(design.nodes.flatMap(({ highWater }) => highWater ?? [])).toEqual([101, 82]);
    expect([design.conditions.staticLevel, design.problems]).toEqual([101, []]);
  });

  it('adds up the separate loss coefficients', async () => {
    const design = await read({
      x: grid('測点|流量(L/s)|湾曲損失係数|バルブ損失係数\nBP|1||\nEP|1|0.1|0.2'),
    });
    expect(design.pipes[0].lossCoefficient).toBe(0.3);
  });

  it('takes no blank flow for 0', async () => {
    const design = await read({ x: grid(`${HEADER}\n${MAIN.replace('60|10', '60|')}`) });
    expect(design.nodes.map(({ source }) => source.bad)).toEqual([undefined, ['demand'], ['demand']]);
    expect(problemsOf(design)).toEqual(['unclear x!C4']);
  });

  it('reports a station that is named twice, rather than begin a line there', async () => {
    const design = await read({ x: grid(`${HEADER}\n${MAIN}\nNo.1|20|10|150|99.4`) });
    expect(design.nodes.filter(({ fixedHead }) => fixedHead)).toHaveLength(1);
    expect(design.nodes.map(({ id }) => id)).toEqual(['BP', 'No.1', 'EP', 'No.1']);
  });

  it('solves a line that begins part of the way along from its first row, and says so', async () => {
    const design = await read({ x: grid(`${HEADER}\n${MAIN.replace('BP|0', 'BP|25')}`) });
    expect(problemsOf(design)).toEqual(['unclear x!B2']);
    expect([design.problems[0].lostRowOf, design.nodes[0].fixedHead, design.pipes.length]).toEqual([
      undefined,
      100,
      2,
    ]);
  });
});
