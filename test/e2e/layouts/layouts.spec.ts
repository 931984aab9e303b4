import { checkWorkbook, type Result } from '@pipeaudit/checker';
import fc from 'fast-check';
import { type Book, xlsx } from '../../../libs/workbook/src/testing/books';
import { type Dice } from '../../../libs/workbook/src/testing/rewrite';
import { Firm, type Values, type Wording } from './firm';

/** PIPEAUDIT_FUZZ=100 makes every property run a hundred times as long. */
const runs = (count: number) => ({ seed: 13, numRuns: count * Number(process.env.PIPEAUDIT_FUZZ ?? 1) });
const seededDice = fc.infiniteStream(fc.noBias(fc.nat())).map(
  (stream): Dice =>
    (bound) =>
      stream.next().value % bound,
);

const metres = (decimals: number): Wording['units'] => [['m', 1, decimals]];
const MPA: Wording['units'] = [
  ['MPa', 1, 3],
  ['kN/m2', 1000, 0],
  ['kgf/cm²', 1 / 0.0980665, 4],
];
const KPA: Wording['units'] = [
  ['kN/m2', 1, 2],
  ['kPa', 1, 2],
  ['N/mm²', 0.001, 5],
];
const PIPE: Record<string, Wording> = {
  material: { names: ['管種', '使用管種', '管種・規格'] },
  size: { names: ['管径', '口径', '計画管径'], symbol: 'D', units: [['mm', 1, 0]] },
};

async function check(book: Book) {
  const onRuleError = (error: unknown) => {
    throw error;
  };
  return checkWorkbook(await xlsx(book), { file: 'x.xlsx', onRuleError });
}

/** The failures, each as its rule and its first cell. */
const failures = ({ findings }: Result) =>
  findings
    .filter(({ status }) => status === 'fail')
    .map(({ rule, cells }) => `${rule} ${cells[0]}`)
    .sort();
const doubts = ({ findings }: Result) =>
  findings.filter(
    ({ rule, status, inheritedFrom }) =>
      /^(calc|input)\./.test(rule) && status === 'advisory' && !inheritedFrom,
  );

describe('a hydraulic calculation', () => {
  const WORDINGS: Record<string, Wording> = {
    ...PIPE,
    station: { names: ['測点', '地点名', '位置'] },
    section: { names: ['区間', '区間名', '計算区間'] },
    from: { names: ['始点', '上流節点', '上流側地点'] },
    to: { names: ['終点', '下流節点', '下流側地点'] },
    length: {
      names: ['延長', '区間延長', '管路長', 'Length'],
      symbol: 'L',
      units: [
        ['m', 1, 1],
        ['km', 0.001, 4],
      ],
    },
    flow: {
      names: ['流量', '計画通水量', '送水量'],
      symbol: 'Q',
      units: [
        ['m3/s', 1, 4],
        ['ℓ/s', 1000, 1],
        ['m³/min', 60, 3],
        ['m3/日', 86400, 0],
      ],
    },
    c: { names: ['流速係数', 'C値'], symbol: 'C' },
    velocity: {
      names: ['流速', '管内平均流速'],
      symbol: 'V',
      units: [
        ['m/s', 1, 3],
        ['m/sec', 1, 2],
      ],
      isResult: true,
    },
    gradient: {
      names: ['動水勾配', '単位損失水頭'],
      symbol: 'I',
      units: [
        ['‰', 1000, 3],
        ['%', 100, 4],
      ],
      isResult: true,
    },
    loss: { names: ['損失水頭', '損失', '区間損失水頭'], symbol: 'h', units: metres(3), isResult: true },
    head: { names: ['動水位', '動水位標高', '水位'], symbol: 'WL', units: metres(3) },
    ground: { names: ['地盤高', '田面高', '現況地盤標高'], symbol: 'GL', units: metres(2) },
    spare: { names: ['有効水頭', '残存水頭'], symbol: 'He', units: metres(2), isResult: true },
    remark: { names: ['備考', '摘要'] },
  };
  const SOURCE = 80;
  // The last reach leaves the main line at 分水B. Its C is above the standard's 130.
  const REACHES = [
    { from: '水槽', to: '分水A', length: 310.5, size: 400, flow: 0.16, c: 130, ground: 71.2 },
    { from: '分水A', to: '分水B', length: 428, size: 350, flow: 0.115, c: 130, ground: 66.45 },
    { from: '分水B', to: '分水C', length: 265.3, size: 300, flow: 0.068, c: 130, ground: 63.8 },
    { from: '分水C', to: '末端D', length: 512, size: 250, flow: 0.041, c: 130, ground: 58.15 },
    { from: '分水B', to: '末端E', length: 190.8, size: 200, flow: 0.029, c: 145, ground: 61.6 },
  ];

  /** By Hazen-Williams, with a tenth added. `slip` scales the loss of one reach. */
  function calculate(slip?: number): Values[] {
    const heads: Record<string, number> = { 水槽: SOURCE };
    return REACHES.map((reach, at) => {
      const diameter = reach.size / 1000;
      const gradient = 10.67 * reach.c ** -1.85 * diameter ** -4.87 * reach.flow ** 1.85;
      const loss = 1.1 * gradient * reach.length * (at === slip ? 0.6 : 1);
      const head = (heads[reach.to] = heads[reach.from] - loss);
      const velocity = reach.flow / ((Math.PI * diameter ** 2) / 4);
      const named = { station: reach.to, section: `${reach.from}～${reach.to}`, material: 'DCIP 3種' };
      return { ...reach, ...named, velocity, gradient, loss, head, spare: head - reach.ground };
    });
  }

  function render(firm: Firm, records: Values[]): Book {
    const reach = ['length', 'material', 'size', 'flow', 'c', 'velocity', 'gradient', 'loss'];
    if (firm.one(2)) reach.unshift(...reach.splice(1, 3));
    const levels = firm.pick([
      ['head', 'ground', 'spare'],
      ['ground', 'head', 'spare'],
    ]);
    const title = [
      ['水理計算書'],
      firm.pick([
        ['配水池 L.W.L', SOURCE, 'm'],
        [`始点水位：${SOURCE}.00m`],
        ['水源水位', 'WL', '=', SOURCE],
      ]),
      [],
    ];
    const layout = firm.dice(5);
    if (layout < 2)
      return {
        計算: firm.rows(
          '計算',
          title,
          [...(layout ? ['section'] : ['from', 'to']), ...reach, ...levels],
          records,
        ),
      };
    if (layout === 2) return { 計算: firm.columns('計算', title, ['section', ...reach, ...levels], records) };
    const keys = ['station', ...reach, ...levels, 'remark'];
    const upper = layout === 3 ? reach : [];
    const start = { station: '水槽', head: SOURCE, ground: 78, spare: SOURCE - 78 };
    const { head, ground, spare } = records[1];
    const branch = {
      head,
      ground,
      spare,
      ...firm.pick([{ station: '分水B' }, { station: 'BP', remark: '分水Bより' }]),
    };
    return {
      幹線: firm.rows('幹線', [['幹線']], keys, [start, ...records.slice(0, 4)], upper),
      支線: firm.rows('支線', [['支線']], keys, [branch, records[4]], upper),
    };
  }

  it('gives the same design and the same findings in any layout, wording and units', async () => {
    await fc.assert(
      fc.asyncProperty(seededDice, async (dice) => {
        const firm = new Firm(dice, WORDINGS);
        const slip = firm.one(2) ? dice(REACHES.length) : undefined;
        const records = calculate(slip);
        const { design, result } = await check(render(firm, records));
        const cell = (at: number, key: string) => firm.cells.get(records[at])![key];
        const near = (value: number) => expect.closeTo(value, 4);
        expect(design!.pipes).toMatchObject(
          REACHES.map(({ from, to, length, size, flow, c }) => ({
            from,
            to,
            length: near(length),
            size,
            flow: near(flow),
            c,
            pipeClass: '3種',
          })),
        );
        const nodes = Object.fromEntries(design!.nodes.map((node) => [node.id, node]));
        expect(nodes).toMatchObject({
          水槽: { fixedHead: SOURCE },
          分水B: { demand: near(0.115 - 0.068 - 0.029), groundLevel: 66.45 },
          末端E: { demand: near(0.029) },
        });
        expect([design!.conditions.lossFactor, design!.problems, doubts(result)]).toEqual([1.1, [], []]);
        expect(failures(result)).toEqual([
          ...(slip === undefined ? [] : [`calc.loss ${cell(slip, 'loss')}`]),
          `hydraulics.c-value ${cell(4, 'c')}`,
        ]);
        const audited = result.findings.flatMap(({ rule, cells }) => (rule.startsWith('calc.') ? cells : []));
        expect(audited).toEqual(
          expect.arrayContaining(
            ['velocity', 'gradient', 'loss', 'head', 'spare'].map((key) => cell(0, key)),
          ),
        );
      }),
      runs(40),
    );
  });
});

describe('a strength calculation', () => {
  const mm = (decimals: number): Wording['units'] => [
    ['mm', 1, decimals],
    ['cm', 0.1, decimals + 1],
  ];
  const WORDINGS: Record<string, Wording> = {
    ...PIPE,
    id: { names: ['ケース', '断面名', '検討断面'] },
    outer: { names: ['外径', '管の外径'], symbol: 'Dc', units: mm(1) },
    wall: { names: ['管厚', '規格管厚'], symbol: 't', units: mm(1) },
    cover: {
      names: ['土被り', '土かぶり厚', '管頂土被り'],
      symbol: 'H',
      units: [
        ['m', 1, 2],
        ['cm', 100, 0],
      ],
    },
    place: { names: ['埋設場所', '布設箇所'] },
    vehicle: { names: ['自動車荷重', '荷重条件'] },
    weight: { names: ['土の単位体積重量', '埋戻し土の単位重量'], symbol: 'w', units: [['kN/m3', 1, 1]] },
    angle: {
      names: ['支持角', '設計支承角'],
      symbol: '2θ',
      units: [
        ['°', 1, 0],
        ['度', 1, 0],
      ],
    },
    still: { names: ['静水圧', '最大静水圧'], symbol: 'Ps', units: MPA },
    hammer: { names: ['水撃圧', '水衝圧'], symbol: 'Pd', units: MPA },
    pressure: { names: ['設計水圧', '設計内圧'], symbol: 'Pp', units: MPA },
    earth: { names: ['鉛直土圧', '埋戻し土による鉛直土圧'], symbol: 'Wv', units: KPA },
    live: { names: ['活荷重', '路面荷重による鉛直荷重'], symbol: 'Ww', units: KPA },
    moment: {
      names: ['曲げモーメント', '管底の最大曲げモーメント'],
      symbol: 'M',
      units: [
        ['kN・m/m', 1, 4],
        ['N·mm/mm', 1000, 1],
      ],
    },
    stress: {
      names: ['許容応力度', '許容引張応力度'],
      symbol: 'σa',
      units: [
        ['N/mm2', 1, 0],
        ['kN/m2', 1000, 0],
      ],
    },
    needed: { names: ['必要管厚', '所要管厚'], symbol: 't', units: mm(2) },
  };
  // The last lies under a public road with less than the 1.2 m that it needs.
  const SECTIONS = [
    { size: 400, outer: 425.6, wall: 7, cover: 1.2, still: 0.3 },
    { size: 350, outer: 374, wall: 6.5, cover: 1.8, still: 0.48 },
    { size: 300, outer: 322.8, wall: 6.5, cover: 1.4, still: 0.62 },
    { size: 250, outer: 271.6, wall: 6, cover: 1.0, still: 0.55 },
  ];

  function calculate(slip?: number): Values[] {
    return SECTIONS.map((section, at) => {
      const { size, outer, wall, cover, still } = section;
      const hammer = Math.min(still, 0.35);
      const earth = 18 * cover * (at === slip ? 0.7 : 1);
      const live = (2 * 100 * (cover < 1.5 ? 1.4 : 1.3) * 0.9) / 2.75 / (0.2 + 2 * cover);
      const radius = (outer - wall) / 2000;
      const moment = 0.314 * (earth + live) * radius ** 2 + 0.321 * 9.8 * radius ** 3;
      const half = 0.5 * size * (still + hammer);
      const needed = (half + Math.sqrt(half ** 2 + 24 * 0.7 * 189 * moment * 1000)) / (2 * 189);
      const given = {
        id: `断面${at + 1}`,
        material: 'DCIP 3種',
        place: '町道',
        vehicle: 'T-25',
        weight: 18,
        angle: 90,
        stress: 189,
      };
      return { ...section, ...given, hammer, pressure: still + hammer, earth, live, moment, needed };
    });
  }

  it('gives the same design and the same findings in any layout, wording and units', async () => {
    await fc.assert(
      fc.asyncProperty(seededDice, async (dice) => {
        const firm = new Firm(dice, WORDINGS);
        const slip = firm.one(2) ? dice(SECTIONS.length) : undefined;
        const records = calculate(slip);
        const keys = Object.keys(WORDINGS).filter((key) => key !== 'id');
        const title = [['管体構造計算書'], []];
        const book: Book = firm.pick([
          () => ({ 構造: firm.rows('構造', title, ['id', ...keys], records) }),
          () => ({ 構造: firm.columns('構造', title, ['id', ...keys], records) }),
          () =>
            Object.fromEntries(
              records.map((record) => [record.id, firm.prose(String(record.id), title, keys, record)]),
            ),
        ])();
        const { design, result } = await check(book);
        const cell = (at: number, key: string) => firm.cells.get(records[at])![key];
        expect(design!.pipes).toMatchObject(
          SECTIONS.map(({ size, outer, cover, still }, at) => ({
            ...{
              id: `断面${at + 1}`,
              size,
              cover,
              location: 'public-road',
              vehicle: 'T-25',
              supportAngle: 90,
            },
            outerDiameter: expect.closeTo(outer / 1000, 6),
            staticPressure: expect.closeTo(still * 1e6, -2),
          })),
        );
        expect([design!.problems, doubts(result)]).toEqual([[], []]);
        expect(failures(result)).toEqual([
          ...(slip === undefined ? [] : [`calc.load ${cell(slip, 'earth')}`]),
          `cover.minimum ${cell(3, 'cover')}`,
        ]);
        const passing = result.findings.filter(({ status }) => status === 'pass').map(({ rule }) => rule);
        expect(passing).toEqual(
          expect.arrayContaining(['calc.pressure', 'calc.hammer', 'calc.load', 'calc.thickness']),
        );
      }),
      runs(30),
    );
  });
});
