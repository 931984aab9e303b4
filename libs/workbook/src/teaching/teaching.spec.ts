import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type OwnTeaching, type Teaching } from '@pipeaudit/design';
import { bundleFiles } from '../bytes/bundle';
import { readDesign } from '../read-design';
import { assumptionsOf, type Book, grid, problemsOf, valuesOf, xlsx } from '../testing/books';
import { parseMapping } from '../words/mapping';
import { applyChanges, type Changes } from './changes';
import { whyNotKept } from './keeping';
import { NO_TEACHING, type Reading, showReading } from './reading';

const CASES = join(__dirname, '../../../../test/cases/as-sent');

const bytesOf = async (book: Book | Uint8Array) => (book instanceof Uint8Array ? book : xlsx(book));
const columnsOf = ({ sheets }: Reading) =>
  sheets.flatMap(({ parts }) => parts.flatMap(({ columns }) => columns));

async function teach(book: Book | Uint8Array, changes: Changes, before: OwnTeaching = NO_TEACHING) {
  const bytes = await bytesOf(book);
  const reading = await showReading(bytes, { teaching: { ...before, kept: [] } });
  const changed = applyChanges(before, reading, changes, '審査担当A');
  const teaching: Teaching = { ...changed.teaching, kept: [] };
  const kept = changed.added.map((correction) => ({ ...correction, mapping: { id: 'a', name: 'A社' } }));
  return { ...changed, teaching, asKept: { ...NO_TEACHING, kept } };
}

const read = async (book: Book | Uint8Array, teaching?: Teaching) =>
  readDesign(await bytesOf(book), { teaching });
const show = async (book: Book | Uint8Array, teaching?: Teaching) =>
  showReading(await bytesOf(book), { teaching });

const pipes = (headers: string, ...rows: string[]) =>
  grid([`管路番号|始点|終点|${headers}`, ...rows].join('\n'));
const FIRM = { 管路: pipes('スパン|ＨＷ値', 'P1|A|B|0.25|170', 'P2|B|C|0.4|130') };
const FIRMS_WORDS: Changes = {
  columns: [
    { cell: '管路!D1', meaning: 'pipes.length', unit: 'km' },
    { cell: '管路!E1', meaning: 'pipes.c' },
  ],
};

describe('the reading that is shown', () => {
  it('gives each column its meaning, unit and first values, and none to an unread one', async () => {
    const reading = await show({ 管路: pipes('管長(km)|ＨＷ値', 'P1|A|B|0.25|170', 'P2|B|C|0.4|130') });
    expect(columnsOf(reading).slice(3)).toMatchObject([
      { cell: '管路!D1', meaning: 'pipes.length', unit: 'km', samples: ['0.25', '0.4'], by: 'word' },
      { cell: '管路!E1', header: 'ＨＷ値', meaning: undefined, samples: ['170', '130'] },
    ]);
  });

  it('gives the cause for a file that cannot be opened', async () => {
    expect(await show(new Uint8Array())).toMatchObject({ sheets: [], error: { en: 'The file is empty.' } });
  });

  it.each(readdirSync(CASES).filter((name) => !/twin|README/.test(name)))(
    'is true of %s: to confirm every column changes no value',
    async (name) => {
      const bytes = readFileSync(join(CASES, name));
      // To call a running number the pipe's id says more than the reader knew.
      const columns = columnsOf(await show(bytes)).flatMap(({ cell, header, meaning, unit }) =>
        meaning && meaning !== 'pipes.id' ? { cell, header, meaning, unit } : [],
      );
      expect(columns.length).toBeGreaterThan(5);
      const { teaching, asKept } = await teach(bytes, { columns });
      const untaught = valuesOf(await read(bytes));
      expect(valuesOf(await read(bytes, teaching))).toEqual(untaught);
      expect(valuesOf(await read(bytes, asKept))).toEqual(untaught);
    },
  );
});

describe('a correction', () => {
  it('names a column, with its unit, and the design says who did', async () => {
    const design = await read(FIRM, (await teach(FIRM, FIRMS_WORDS)).teaching);
    expect(design.pipes).toMatchObject([
      { length: 250, c: 170 },
      { length: 400, c: 130 },
    ]);
    expect(design.assumptions[0]).toMatchObject({
      taught: { source: 'correction' },
      cells: ['管路!D1'],
      statement: { ja: '審査者（審査担当A）の指定により、「スパン」を「管長（km）」として読みました。' },
    });
  });

  it('makes a design of a sheet on which no word is known', async () => {
    const book = { 一覧: grid('調書\n\nラベル|こちら|あちら|スパン\n|||(m)\nP1|A|B|250\nP2|B|C|400') };
    const before = await show(book);
    expect(before).toMatchObject({ error: {}, sheets: [{ skipped: 'unknown', parts: [{ records: 2 }] }] });
    const meanings = ['id', 'from', 'to', 'length'];
    const columns = columnsOf(before).map(({ cell }, at) => ({ cell, meaning: `pipes.${meanings[at]}` }));
    const { teaching, asKept } = await teach(book, { columns });
    for (const taught of [teaching, asKept])
      expect((await read(book, taught)).pipes).toMatchObject([
        { id: 'P1', to: 'B', length: 250 },
        { id: 'P2' },
      ]);
  });

  it('tells apart two columns with one header, and reaches each printed page', async () => {
    const header = '管路番号|始点|終点|寸法値|寸法値';
    const book = { 管路: grid(`${header}\nP1|A|B|250|300\n\n${header}\nP2|B|C|400|200`) };
    const { teaching } = await teach(book, {
      columns: [{ cell: '管路!E1', meaning: 'pipes.size', unit: 'mm' }],
    });
    const design = await read(book, teaching);
    expect(design.pipes.map(({ size, length }) => [size, length])).toEqual([
      [300, undefined],
      [200, undefined],
    ]);
  });

  it('names a labelled number, and a labelled word', async () => {
    const book = { ...FIRM, 前提: grid('マックス|88.5\nマテリアル|ダクタイル鋳鉄管') };
    const { teaching } = await teach(book, {
      columns: [
        { cell: '前提!A1', meaning: 'conditions.staticLevel', unit: 'm' },
        { cell: '前提!A2', meaning: 'pipes.material' },
      ],
    });
    const design = await read(book, teaching);
    expect(design.conditions.staticLevel).toBe(88.5);
    expect(design.pipes[0].source.cells.material).toBe('前提!B2');
  });

  it('says what a sheet is', async () => {
    const book = { ...FIRM, 資料2: grid('番号|地盤高(m)|甲|乙|丙\nA|50|1|2|3\nB|40|1|2|3') };
    const { teaching } = await teach(book, { sheets: [{ sheet: '資料2', meaning: 'nodes' }] });
    const levels = async (taught?: Teaching) =>
      (await read(book, taught)).nodes.map((one) => one.groundLevel);
    expect(await levels()).not.toContain(50);
    expect(await levels(teaching)).toEqual(expect.arrayContaining([50, 40]));
  });

  it("leaves out one file's sheet, and not its twin in another file", async () => {
    const file = async (name: string, row: string) => ({
      name,
      bytes: await xlsx({ 管路: pipes('管長(m)', row) }),
    });
    const bundle = bundleFiles([await file('a.xlsx', 'P1|A|B|250'), await file('b.xlsx', 'P2|B|C|400')]);
    const { teaching } = await teach(bundle, { sheets: [{ sheet: '[a.xlsx]管路', meaning: 'ignore' }] });
    expect((await read(bundle, teaching)).pipes.map(({ id }) => id)).toEqual(['P2']);
  });

  it('does not hide another column that gives the same input differently', async () => {
    const book = { 計算: pipes('流速係数|ＨＷ値|流量(m3/s)|摩擦損失水頭(m)', 'P1|A|B|130|170|0.1|1.2') };
    const { teaching } = await teach(book, { columns: [{ cell: '計算!E1', meaning: 'pipes.c' }] });
    expect(problemsOf(await read(book, teaching))).toContain('unclear 計算!D2 計算!E2');
  });

  it('follows its design when a column is added, and can be taken back', async () => {
    const { teaching } = await teach(FIRM, FIRMS_WORDS);
    const next = { 管路: pipes('備考|スパン|ＨＷ値', 'P1|A|B||0.25|140') };
    expect((await read(next, teaching)).pipes).toMatchObject([{ length: 250, c: 140 }]);
    const back = await teach(next, { columns: [{ cell: '管路!F1' }] }, teaching);
    expect((await read(next, back.teaching)).pipes[0].c).toBeUndefined();
  });

  it.each<[Changes, RegExp]>([
    [{ columns: [{ cell: '管路!Z9', meaning: 'pipes.c' }] }, /no header or label at 管路!Z9/],
    [{ columns: [{ cell: '管路!D1', meaning: 'constructor' }] }, /not in the list/],
    [{ columns: [{ cell: '管路!D1', meaning: 'pipes.length' }] }, /Choose the unit of "スパン"/],
    [{ columns: [{ cell: '管路!D1', meaning: 'pipes.length', unit: 'L/s' }] }, /Choose the unit/],
    [{ sheets: [{ sheet: '節点', meaning: 'nodes' }] }, /no sheet "節点"/],
    [{ conditions: [{ meaning: 'pipes.cover', value: '深い' }] }, /not a number/],
    [{ conditions: [{ meaning: 'pipes.size', value: '-100' }] }, /at least 5 mm/],
    [{ conditions: [{ meaning: 'pipes.hammer', value: '0.1' }] }, /not a condition/],
  ])('is refused if it is %j', async (changes, cause) => {
    await expect(teach(FIRM, changes)).rejects.toThrow(cause);
  });
});

describe("a firm's mapping", () => {
  it('applies to the same headers in any order and width, and the design names it', async () => {
    const { asKept } = await teach(FIRM, FIRMS_WORDS);
    const design = await read({ 幹線: pipes('HW値|スパン', 'Q1|X|Y|150|1.5') }, asKept);
    expect(design.pipes).toMatchObject([{ length: 1500, c: 150 }]);
    expect(assumptionsOf(design)).toContain('By the kept mapping "A社"');
  });

  it.each(['スパン|ＨＷ値|備考', 'スパン|管種', 'スパン(m)|ＨＷ値'])(
    'does not apply to %s',
    async (headers) => {
      const other = { 管路: pipes(headers, 'P1|A|B|250|140') };
      expect(await read(other, (await teach(FIRM, FIRMS_WORDS)).asKept)).toEqual(await read(other));
    },
  );

  it('yields to a mapping file', async () => {
    const { asKept: teaching } = await teach(FIRM, FIRMS_WORDS);
    const mapping = parseMapping('headers:\n  スパン: 管長(m)', 'mapping');
    const design = await readDesign(await xlsx(FIRM), { mapping, teaching });
    expect(design.pipes[0]).toMatchObject({ length: 0.25, c: 170 });
  });

  it("is not made from the template's headers, a denied unit or a sheet that is left out", async () => {
    const reasons = async (book: Book, changes: Changes) =>
      (await teach(book, changes)).added.map((one) => whyNotKept(one)?.en);
    const inKm = { columns: [{ cell: '管路!D1', meaning: 'pipes.length', unit: 'km' }] };
    expect(await reasons(FIRM, FIRMS_WORDS)).toEqual([undefined, undefined]);
    expect((await reasons({ 管路: pipes('管長(m)', 'P1|A|B|1') }, inKm))[0]).toMatch(/template/);
    expect((await reasons({ 管路: pipes('スパン(m)', 'P1|A|B|1') }, inKm))[0]).toMatch(/another unit/);
    expect((await reasons(FIRM, { sheets: [{ sheet: '管路', meaning: 'ignore' }] }))[0]).toMatch(
      /another design/,
    );
  });
});

describe('a supplied value', () => {
  it("fills only blank inputs, and is marked as the reviewer's", async () => {
    const book = { 管路: pipes('土かぶり(m)', 'P1|A|B|0.5', 'P2|B|C|', 'P3|C|D|不明な値') };
    const { teaching, added } = await teach(book, {
      conditions: [{ meaning: 'pipes.cover', value: '120 cm' }],
    });
    const design = await read(book, teaching);
    expect(design.pipes.map(({ cover }) => cover)).toEqual([0.5, 1.2, undefined]);
    expect(design.pipes[1].source.cells.cover).toBe('審査者の入力!土かぶり(m)');
    expect(design.assumptions[0].taught).toEqual({ source: 'supplied' });
    expect(added).toEqual([]);
  });

  it('is not used while an unread column may hold the real one', async () => {
    const book = readFileSync(join(CASES, '15_unknown_header.xlsx'));
    const { teaching } = await teach(book, { conditions: [{ meaning: 'pipes.c', value: '130' }] });
    expect((await read(book, teaching)).pipes[0].c).toBeUndefined();
    expect((await show(book, teaching)).supplied).toMatchObject([{ isUsed: false }]);
  });
});
