import { assumptionsOf, bare, type Book, grid, problemsOf, read } from '../testing/books';

const PIPES = [
  { id: 'P1', from: 'A', to: 'B', length: 100 },
  { id: 'P2', from: 'B', to: 'C', length: 200 },
];
const HEADER = '管路番号|始点|終点|管長(m)';
const ROWS = 'P1|A|B|100\nP2|B|C|200';

it('reads flow cases that are named like rows of totals', async () => {
  const design = await read({
    管路: grid(`${HEADER}\n${ROWS}`),
    流量ケース: grid('ケース名|流量倍率\n最小|0.1\n平均|0.5\n最大|1.2'),
  });
  expect(design.flowCases.map(({ factor }) => factor)).toEqual([0.1, 0.5, 1.2]);
});
const TABLE = `${HEADER}\n${ROWS}`;

describe('a table of pipes is found', () => {
  it.each<[string, Book]>([
    ['on any sheet, in any order', { x: grid('管長(m)|終点|管路番号|始点\n100|B|P1|A\n200|C|P2|B') }],
    ['under titles', { x: grid(`管路\n○○地区||令和6年度\n\n${TABLE}`) }],
    ["right under a title that is a header's word", { x: grid(`管路\n${TABLE}`) }],
    ['with symbol and unit rows', { x: grid(`管路番号|始点|終点|管長\n|i|j|L\n|||(m)\n${ROWS}`) }],
    ['with numbered columns', { x: grid(`${HEADER}\n①|②|③|④\n${ROWS}`) }],
    [
      'with merged headers',
      {
        x: {
          rows: grid(`管路番号|節点番号||管長(m)\n|始点|終点|\n${ROWS}`),
          merges: ['A1:A2', 'B1:C1', 'D1:D2'],
        },
      },
    ],
    [
      'with a unit under merged headers',
      {
        x: {
          rows: grid(`管路番号|始点|終点|管長\n|||km\nP1|A|B|0.1\nP2|B|C|0.2`),
          merges: ['A1:A2', 'B1:B2', 'C1:C2'],
        },
      },
    ],
    ['with names broken over rows', { x: grid(`管路|始|終|管\n番号|点|点|長(m)\n${ROWS}`) }],
    [
      'with upstream and downstream under one header',
      { x: { rows: grid(`管路番号|節点番号||管長(m)\n|上流|下流|\n${ROWS}`), merges: ['B1:C1'] } },
    ],
    [
      'with a header on each page',
      {
        x: grid(
          `管路表 (1/2)\n${HEADER}\nP1|A|B|100\n小計|||100\n||- 1 -\n\n管路表 (2/2)|||○○地区\n${HEADER}\nP2|B|C|200`,
        ),
      },
    ],
    [
      'with blank rows, a total and notes',
      {
        x: grid(
          `${HEADER}\nP1|A|B|100\n\n\nP2|B|C|200\n合　計|||300\n注) 管長は斜距離である。\n※1|別紙による`,
        ),
      },
    ],
    [
      'with a row of text above a repeated header',
      { x: grid(`|${HEADER}\n|P1|A|B|100 m\n|${HEADER}\n|P2|B|C|200`) },
    ],
    ['with a total that has no label', { x: grid(`${TABLE}\n|||300`) }],
    ['with an empty column inside it', { x: grid('管路番号|始点||終点|管長(m)\nP1|A||B|100\nP2|B||C|200') }],
    [
      'with an empty column after its id',
      { x: grid('管路番号||始点|終点|管長(m)\nP1||A|B|100\nP2||B|C|200') },
    ],
    [
      'with cells merged across',
      {
        x: {
          rows: grid('管路番号|始点|終点|管長(m)|\nP1|A|B|100\nP2|B|C|200'),
          merges: ['D1:E1', 'D2:E2', 'D3:E3'],
        },
      },
    ],
    [
      'above a table of something else',
      { x: grid(`${TABLE}\n\n工種|規格|単位|数量\n掘削|0.8|m3|1200\n埋戻し|0.8|m3|900`) },
    ],
    [
      'beside a list of sizes',
      { x: grid(TABLE), 規格: grid('番号|管種|呼び径(mm)|管厚(mm)\n1|鋼管|300|6\n2|鋼管|400|6') },
    ],
    [
      'on two sheets',
      { a: grid('管路番号|始点|終点\nP1|A|B\nP2|B|C'), b: grid('管路番号|管長(m)\nＰ２|200\nP1|100') },
    ],
    [
      'on two sheets, one without ids',
      { a: grid('始点|終点|管長(m)\nA|B|100\nC|B|200'), b: grid('管路番号|始点|終点\nP1|A|B\nP2|B|C') },
    ],
    [
      'over two rows for each pipe',
      { x: { rows: grid(`${HEADER}\nP1|A|B|\n|||100\nP2|B|C|\n|||200`), merges: ['A2:A3', 'A4:A5'] } },
    ],
    [
      'and not its hidden older copy',
      { old: { rows: grid(`${HEADER}\nP1|A|B|90`), hidden: true }, x: grid(TABLE) },
    ],
    ['on a hidden sheet, if nowhere else', { cover: grid('表紙'), x: { rows: grid(TABLE), hidden: true } }],
  ])('%s', async (_, book) => {
    const design = await read(book);
    expect(design.pipes.map(bare)).toEqual(PIPES);
    expect(design.problems).toEqual([]);
    expect(assumptionsOf(design)).not.toMatch(/was read as/);
  });

  it.each([
    ['beside', `節点番号|地盤高(m)||${HEADER}\nA|10||P1|A|B|100\nB|9||P2|B|C|200\nC|8`],
    ['beside and lower than', `節点番号|地盤高(m)\nA|10\nB|9||${HEADER}\nC|8||P1|A|B|100\n|||P2|B|C|200`],
    ['under', `節点番号|地盤高(m)\nA|10\nB|9\nC|8\n\n管路一覧\n${TABLE}`],
    ['right under', `節点番号|地盤高(m)\nA|10\nB|9\nC|8\n${TABLE}`],
  ])('%s the nodes', async (_, rows) => {
    const design = await read({ x: grid(rows) });
    expect(design.pipes.map(bare)).toEqual(PIPES);
    expect(design.nodes.map(({ id, groundLevel }) => `${id} ${groundLevel}`)).toEqual(['A 10', 'B 9', 'C 8']);
    expect(design.problems).toEqual([]);
  });
});

describe('rows', () => {
  it.each([
    ['a choice', 'Pipe ID|Length (m)|Cover (m)|Paved\nP1|10||yes\nP2|20||no\nP3|30'],
    ['a choice alone', 'Pipe ID|Length (m)|Cover (m)|Paved\nP1|10||yes\nP2|||no\nP3|30'],
    ['remarks', '管路番号|管長(m)|土かぶり(m)|備考|摘要\nP1|10\nP2|20||始点|終点\nP3|30'],
  ])("go on past %s in a header's words", async (_, rows) => {
    const design = await read({ Pipes: grid(rows) });
    expect(design.pipes.map(({ id }) => id)).toEqual(['P1', 'P2', 'P3']);
    expect(design.problems).toEqual([]);
  });

  it('are not lost unseen beside a table that starts among their columns', async () => {
    const rows = '管路番号|管長(m)|土かぶり(m)|備考|摘要\nP1|10\n|||節点番号|地盤高(m)\nP2|20||A|5';
    expect(problemsOf(await read({ x: grid(rows) }))).toEqual(['unclear x!A4']);
  });

  it('keep the address of every cell, blank or not', async () => {
    const [pipe] = (await read({ 管路: grid(`題\n|${HEADER}\n|P1|A||`) })).pipes;
    expect(pipe.source.cells).toEqual({ id: '管路!B3', from: '管路!C3', to: '管路!D3', length: '管路!E3' });
  });

  it('take ditto marks and merged cells from above, over a page break too', async () => {
    const rows = grid('管路番号|管種|土かぶり(m)\nP1|VP|1.2\nP2|〃|\n管路番号|管種|土かぶり(m)\nP3|同上|0.6');
    const { pipes } = await read({ x: { rows, merges: ['C2:C3'] } });
    expect(pipes.map(({ pipeClass, cover }) => `${pipeClass} ${cover}`)).toEqual([
      'VP 1.2',
      'VP 1.2',
      'VP 0.6',
    ]);
  });

  it('are read when hidden, with an assumption', async () => {
    const design = await read({ x: { rows: grid(TABLE), hiddenRows: [3] } });
    expect([design.pipes.length, assumptionsOf(design)]).toEqual([2, expect.stringContaining('Hidden rows')]);
  });

  it('are reported as lost when they have no id, and every bad cell is named', async () => {
    const design = await read({ x: grid(`${HEADER}\nP1|A|B|abc\n|B|C|200\nP3|C|D|-1\n\nP4|D|E|xyz`) });
    expect(problemsOf(design).sort()).toEqual([
      'invalid x!A3',
      'invalid x!D2',
      'invalid x!D4',
      'invalid x!D6',
    ]);
    expect(design.problems.flatMap(({ lostRowOf }) => lostRowOf ?? [])).toEqual(['pipes']);
  });

  it('stay two when one table repeats an id', async () => {
    expect((await read({ x: grid(`${TABLE}\nP1|C|D|50`) })).pipes).toHaveLength(3);
  });

  it('lose a value on which two sheets disagree, but not one that is rounded', async () => {
    const header = '管路番号|管長(m)|土かぶり(m)';
    const design = await read({ a: grid(`${header}\nP1|125.5|1`), b: grid(`${header}\nP1|125.48|1.2`) });
    expect(bare(design.pipes[0])).toEqual({ id: 'P1', length: 125.48 });
    expect(problemsOf(design)).toEqual(['unclear a!C2 b!C2']);
  });

  it('of nodes may hold an id alone, unless it is a title', async () => {
    const design = await read({ n: grid('節点番号|地盤高(m)\nA|1\nB\nC\n\n以上'), p: grid(TABLE) });
    expect(design.nodes.map(({ id }) => id)).toEqual(['A', 'B', 'C']);
  });

  it('are never dropped in silence', async () => {
    const design = await read({
      x: grid(`${TABLE}\n\n工種|規格|単位|数量\n掘削|0.8|m3|1200\n\n支線1|C|D|50`),
    });
    expect([design.pipes.length, problemsOf(design)]).toEqual([2, ['unclear x!A8']]);
  });
});

describe('columns', () => {
  it('that are not understood are listed, and so are sheets', async () => {
    const { ignored } = await read({ x: grid(`${HEADER}|色\nP1|A|B|100|青`), 表紙: grid('報告書\n頁|1') });
    expect(ignored).toEqual([
      { cell: 'x!E1', header: '色' },
      { cell: '表紙!A1', header: '表紙' },
    ]);
  });

  it('under two unknown groups are used under neither', async () => {
    const rows = grid('管路番号|変更前||変更後|\n|管長(m)|土かぶり(m)|管長(m)|土かぶり(m)\nP1|100|1.2||0.6');
    const design = await read({ x: { rows, merges: ['A1:A2', 'B1:C1', 'D1:E1'] } });
    expect(bare(design.pipes[0])).toEqual({ id: 'P1' });
    expect(design.problems[0].cause.en).toMatch(/both "変更前" and "変更後"/);
  });

  it('under one unknown group are read with an assumption', async () => {
    const design = await read({ x: grid('|修正後\n管路番号|流速(m/s)\nP1|2') });
    expect(assumptionsOf(design)).toContain('"修正後 流速(m/s)" was read as Velocity.');
  });

  it('that several tables share go to the table that the rest of the header and the values fit', async () => {
    const design = await read({
      a: grid(TABLE),
      b: grid('ケース名|節点番号|種別\n急閉|C|弁閉鎖'),
      c: grid('ケース名|節点番号|種別\n火災|C|消火時'),
    });
    expect(design.transients.map(bare)).toEqual([{ name: '急閉', node: 'C', operation: 'valve-closure' }]);
    expect(design.flowCases.map(bare)).toEqual([{ name: '火災', node: 'C', kind: 'fire' }]);
  });

  it("are missed aloud on a sheet that bears a table's name", async () => {
    const design = await read({ 管路: grid(TABLE), 過渡条件: grid('名前|操作時間(s)\nA|5') });
    expect(design.problems).toMatchObject([{ kind: 'unclear', lostRowOf: 'transients' }]);
  });
});

describe('conditions', () => {
  it.each([
    ['in a list whose values come first', '値|項目|単位\n12000|静水位|cm\n1.1|損失割増係数'],
    ['in a list', '項目|値\n静水位(m)|120\n損失割増係数|1.1'],
    [
      'with a column of units',
      '項目|単位|値|備考\n静水位|cm|12000|HWL\n損失割増係数||1.1|10%増\n地区名|||未定',
    ],
    ['numbered, with symbols', '(1) 静水位|H|=|120|m\n② 損失割増係数：||1.1'],
    ['in one cell each', '静水位：EL.120.00m||損失割増係数＝1.1'],
    ['along a row', '静水位(m)|損失割増係数\n120|1.1'],
    ['in pairs along a row', '静水位|120|m|損失割増係数|1.1'],
  ])('are read %s', async (_, rows) => {
    const design = await read({ c: grid(rows), x: grid(TABLE) });
    expect(bare(design.conditions)).toEqual({ staticLevel: 120, lossFactor: 1.1 });
    expect(design.problems).toEqual([]);
  });

  it.each([
    ['right above', `送水方式|自然圧|系統区分|送水系\n${TABLE}`],
    ['under', `${TABLE}\n送水方式|自然圧\n系統区分|送水系`],
    ['beside', `${HEADER}||送水方式|自然圧\nP1|A|B|100||系統区分|送水系\nP2|B|C|200`],
    ['left of', `送水方式|自然圧||${HEADER}\n系統区分|送水系||P1|A|B|100\n|||P2|B|C|200`],
  ])('are read %s a table', async (_, rows) => {
    const design = await read({ x: grid(rows) });
    expect(bare(design.conditions)).toEqual({ supply: 'gravity', system: 'conveyance' });
    expect(design.pipes.map(bare)).toEqual(PIPES);
  });

  it('that disagree are withdrawn', async () => {
    const design = await read({ a: grid('静水位(m)|120'), b: grid('静水位(m)|130'), x: grid(TABLE) });
    expect([design.conditions.source.bad, problemsOf(design)]).toEqual([
      ['staticLevel'],
      ['unclear a!B1 b!B1'],
    ]);
  });

  it('fill the blanks of pipes, never a bad cell, and bring no class of another material', async () => {
    const { pipes } = await read({
      設計条件: grid('項目|値\n土かぶり(m)|1.2\n管種|DCIP 3種'),
      管路: grid('管路番号|土かぶり(m)|管種\nP1||\nP2|0.6|鋼管\nP3|?|'),
    });
    expect(pipes.map(({ cover, pipeClass }) => [cover, pipeClass])).toEqual([
      [1.2, '3種'],
      [0.6, undefined],
      [undefined, '3種'],
    ]);
    expect(pipes[0].source.cells.cover).toBe('設計条件!B2');
  });

  it("serve all sheets of pipes from the conditions' sheet, and otherwise their own", async () => {
    const { pipes } = await read({
      設計条件: grid('土かぶり(m)|1.2'),
      a: grid(`管種|鋼管\n\n${HEADER}\nP1|A|B|100`),
      b: grid(`${HEADER}\nP2|B|C|200`),
    });
    expect(pipes.map(({ cover, material }) => [cover, material])).toEqual([
      [1.2, 'steel'],
      [1.2, undefined],
    ]);
  });
});

describe('the source', () => {
  const nodes = (rows: string) =>
    read({ n: grid(`節点番号|流出量(L/s)|動水位(m)\n${rows}`), p: grid(TABLE) });

  it('is the highest node with a level and no demand, and not a junction below it', async () => {
    const design = await nodes('B||39\nA|0|40\nC|5|38');
    expect(design.nodes.map(({ fixedHead }) => fixedHead)).toEqual([undefined, 40, undefined]);
    expect(assumptionsOf(design)).toContain('node A');
  });

  it('may be one of two tanks, each at the end of a pipe that carries water', async () => {
    const { nodes } = await read({
      n: grid('節点番号|流出量(L/s)|動水位(m)\nA||40\nB|5|38\nC||39'),
      p: grid('管路番号|始点|終点|流量(L/s)\nP1|A|B|3\nP2|B|C|2'),
    });
    expect(nodes.map(({ fixedHead }) => fixedHead)).toEqual([40, undefined, 39]);
  });

  it("is a pump's suction tank, and not its outlet", async () => {
    const { nodes } = await read({
      n: grid('節点番号|流出量(L/s)|動水位(m)\nS||10\nA||40\nB||39\nC|5|38'),
      p: grid(TABLE),
      q: grid('ポンプ番号|吸込側節点|吐出側節点\nM|S|A'),
    });
    expect(nodes.map(({ fixedHead }) => fixedHead)).toEqual([10, undefined, undefined, undefined]);
  });

  it('may show what it supplies as a negative demand', async () => {
    expect(bare((await nodes('A|-5|40\nB||39\nC|5|38')).nodes[0])).toEqual({
      id: 'A',
      head: 40,
      fixedHead: 40,
    });
  });
});

it.each<[Book, RegExp]>([
  [{ x: grid('氏名|点数\n甲|80') }, /no table of pipes or stations/],
  [{ x: grid(HEADER) }, /no row/],
])('refuses a workbook with no pipes', async (book, reason) => {
  await expect(read(book)).rejects.toThrow(reason);
});
