import { formatInspection } from '../format-inspection';
import { inspectWorkbook } from '../inspect';
import { bare, grid, read, xlsx } from '../testing/books';
import { parseMapping } from './mapping';

const SOURCE = `
headers:
  整理No: 管路番号
  L2: 管長(km)
  通水: Flow (t/d)
  管径: ignore
units:
  t/d: m3/d
  間: 1.818 m
values:
  ダク: ダクタイル鋳鉄管
sheets:
  旧案: ignore
`;
const BOOK = {
  新案: grid('整理No|L2|通水|管径|管種|土かぶり(間)\nP1|0.2|864|999|ダク|1'),
  旧案: grid('整理No|L2\nP1|0.3'),
};

describe('a mapping', () => {
  it("teaches a firm's headers, units, values and sheets, and survives JSON", async () => {
    const mapping = JSON.parse(JSON.stringify(parseMapping(SOURCE, 'firm.yaml')));
    const design = await read(BOOK, { mapping });
    expect(design.pipes.map(bare)).toEqual([
      { id: 'P1', length: 200, flow: 0.01, material: 'ductile-iron', cover: 1.818 },
    ]);
    expect(design.problems).toEqual([]);
  });

  it("yields to a unit in the workbook's own header", async () => {
    const design = await read(
      { x: grid('整理No|L2 (m)\nP1|200') },
      { mapping: parseMapping(SOURCE, 'firm.yaml') },
    );
    expect(design.pipes[0].length).toBe(200);
  });

  it.each([
    ['headers:\n  L: 管の色', 'firm.yaml, line 2: headers.L: "管の色" is not a header'],
    ['headers:\n  L: 管長(kPa)', 'line 2: headers.L: "管長(kPa)" has a unit that does not suit'],
    ['headers:\n  L: 管長(間)', 'line 2: headers.L: "管長(間)" has a unit that is not known'],
    ['headers:\n  L: 管長\n  Ｌ: 管厚', 'line 3: headers.Ｌ: is given twice'],
    ['units:\n\n  間: six feet', 'line 3: units.間:'],
    ['sheets:\n  a: b', 'line 2: sheets.a:'],
    ['columns:\n  a: b', 'line 1: columns: expected the sections'],
    ['headers: [a, b]', 'line 1: headers: expected lines'],
    ['headers:\n  a: "b', 'firm.yaml, line 2:'],
    ['just words', 'line 1: expected the sections'],
  ])('is refused with its file, line and key: %j', (source, message) => {
    expect(() => parseMapping(source, 'firm.yaml')).toThrow(message);
  });
});

describe('an inspection', () => {
  it('shows each sheet and column as it was understood', async () => {
    const inspection = await inspectWorkbook(await xlsx(BOOK), {
      mapping: parseMapping(SOURCE, 'firm.yaml'),
    });
    const shown = formatInspection(inspection, 'en');
    expect(shown).toMatch(/Pipes table at A1:F2, 1 row/);
    expect(shown).toMatch(/B1 +L2 +→ Length \[km\]/);
    expect(shown).toMatch(/D1 +管径 +→ \(not used\)/);
    expect(shown).toMatch(/"旧案": not read, as the mapping asks/);
  });

  it('still shows the sheets of a workbook that holds no design', async () => {
    const inspection = await inspectWorkbook(await xlsx(BOOK));
    expect(inspection.sheets.map(({ name }) => name)).toEqual(['新案', '旧案']);
    expect(formatInspection(inspection, 'ja')).toContain('管路の表も測点の表も見つかりません');
  });
});
