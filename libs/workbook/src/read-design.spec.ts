import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as SheetJs from '@e965/xlsx';
import { type Design, designOf, type Draft } from '@pipeaudit/design';
import fc from 'fast-check';
import { UnreadableError } from './errors';
import { formatInspection } from './format-inspection';
import { inspectWorkbook } from './inspect';
import { readDesign } from './read-design';
import { type Grid, type Page, patched, read, type Typed, valuesOf, xlsx } from './testing/books';
import { type Dice, Rewriter } from './testing/rewrite';

/** PIPEAUDIT_FUZZ=100 makes every property run a hundred times as long. */
const runs = (count: number) => ({ seed: 5, numRuns: count * Number(process.env.PIPEAUDIT_FUZZ ?? 1) });

const DRAFT: Draft = {
  conditions: {
    name: '北地区',
    pipelineType: 'closed',
    supply: 'gravity',
    staticLevel: 42.5,
    lossFactor: 1.1,
  },
  nodes: [
    { id: 'T', groundLevel: 40, centreLevel: 38.5, fixedHead: 42.5 },
    { id: 'N1', groundLevel: 12.25, centreLevel: 10.8 },
    { id: 'N2', groundLevel: 0.5, centreLevel: -0.85, demand: 0.012 },
    { id: '3', groundLevel: -1.2, centreLevel: -2.6, demand: 0.012 },
    { id: '末端', groundLevel: 0, demand: 0.0035 },
  ],
  pipes: [
    {
      id: 'P1',
      from: 'T',
      to: 'N1',
      length: 1234.5,
      material: 'ductile-iron',
      pipeClass: '3種',
      size: 300,
      c: 130,
      cover: 1.2,
      flow: 0.0275,
      staticPressure: 0.31,
    },
    {
      id: 'P2',
      from: 'N1',
      to: 'N2',
      length: 80,
      material: 'pvc',
      pipeClass: 'VP',
      size: 150,
      c: 140,
      cover: 1.2,
      compaction: 'I',
      soilUnitWeight: 18,
    },
    {
      id: 'P3',
      from: 'N1',
      to: '3',
      length: 80,
      material: 'pvc',
      pipeClass: 'VP',
      size: 150,
      c: 140,
      cover: 0.6,
      compaction: 'II',
      flow: 0.0155,
    },
    {
      id: '支-1',
      from: '3',
      to: '末端',
      length: 2005,
      material: 'frpm',
      size: 200,
      bedThickness: 150,
      staticPressure: 0.44,
    },
  ],
};

/** To 12 digits, since a unit such as kgf/cm² does not convert exactly. */
const rounded = (design: Design) =>
  JSON.parse(
    JSON.stringify(valuesOf(design), (_, value) =>
      typeof value === 'number' ? Number(value.toPrecision(12)) : value,
    ),
  );

const seededDice = fc.infiniteStream(fc.noBias(fc.nat())).map(
  (stream): Dice =>
    (bound) =>
      stream.next().value % bound,
);

it('reads the same design from any mix of layouts and ways of typing', async () => {
  const expected = rounded(designOf(DRAFT));
  await fc.assert(
    fc.asyncProperty(seededDice, async (roll) => {
      const design = await read(new Rewriter(roll).book(DRAFT));
      expect(design.problems).toEqual([]);
      expect(rounded(design)).toEqual(expected);
    }),
    runs(100),
  );
});

describe('damaged input gives a design or a named refusal', () => {
  async function expectAnswer(bytes: Uint8Array): Promise<void> {
    const answer = await readDesign(bytes).catch((error: unknown) => {
      if (error instanceof UnreadableError) return error;
      throw error;
    });
    if (answer instanceof UnreadableError)
      return expect(answer.reason).toEqual({ ja: expect.any(String), en: expect.any(String) });
    // NaN, Infinity and undefined in a list would not survive.
    expect(JSON.stringify(answer)).not.toMatch(/[:,[]null/);
    expect(formatInspection(await inspectWorkbook(bytes), 'en')).toContain('Read: ');
  }

  const caseFile = (name: string) => readFileSync(join(__dirname, '../../../test/cases', name));
  const stationForm = caseFile('station-form.xlsx');
  const asXls: Buffer = SheetJs.write(SheetJs.read(stationForm), { type: 'buffer', bookType: 'biff8' });
  const inp = Buffer.from(
    '[JUNCTIONS]\nA 1 2 p\nB 1 2\n[TANKS]\nT 9 1 0 2\n[PIPES]\n1 T A 10 100 130 0 Open\n[PUMPS]\n2 A B HEAD c\n[VALVES]\n3 A B 100 PRV 5\n' +
      '[CURVES]\nc 1 2\n[PATTERNS]\np 1 2\n[CONTROLS]\nLINK 2 CLOSED AT TIME 0\n[TIMES]\nPattern Start 1:00\n[OPTIONS]\nUnits LPS',
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 8 });

  it.each([
    ['.xlsx', stationForm, 60],
    ['.xls', asXls, 25],
    ['.xls with strike-through and formulas', caseFile('formats/marks.xls'), 25],
    ['.csv', caseFile('as-sent/11_flat.csv'), 100],
    ['.inp', inp, 200],
  ])('with bytes of an %s changed or cut off', async (_, original, count) => {
    await fc.assert(
      fc.asyncProperty(edits, fc.nat(9), async (changes, cut) => {
        const bytes = Buffer.from(original);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        await expectAnswer(cut === 0 ? bytes.subarray(0, changes[0][0] % bytes.length) : bytes);
      }),
      runs(count),
    );
  });

  it('with the XML inside a sound zip changed', async () => {
    const part = fc.constantFrom('xl/worksheets/sheet1.xml', 'xl/styles.xml', 'xl/workbook.xml');
    const word = fc.constantFrom(
      '',
      '0',
      '-1',
      '1e999',
      '99999999',
      'XFD1048576',
      'A1:XFD1048576',
      's',
      'e',
      'd',
      '__proto__',
    );
    await fc.assert(
      fc.asyncProperty(part, edits, word, async (name, changes, other) => {
        const patch = (xml: string) => {
          const pieces = xml.split(/(?<=="|<v>)([^"<]*)/);
          for (const [at] of changes) pieces[(at % (pieces.length - 1)) | 1] = other;
          return pieces.join('');
        };
        await expectAnswer(patched(stationForm, { [name]: patch }));
      }),
      runs(60),
    );
  });

  it('with cells changed, or rows dropped or repeated', async () => {
    const odd = fc.constantFrom<Typed>(
      null,
      0,
      -1,
      1e308,
      5e-324,
      true,
      '〃',
      '計',
      '測点',
      '管路番号',
      '路線名',
      '__proto__',
      'constructor',
      '(',
      '1e999',
      'x'.repeat(30_000),
      { error: '#REF!' },
      new Date(0),
    );
    const stations = SheetJs.utils.sheet_to_json(Object.values(SheetJs.read(stationForm).Sheets)[0], {
      header: 1,
    }) as Grid;
    await fc.assert(
      fc.asyncProperty(
        seededDice,
        fc.array(fc.oneof(odd, fc.string({ unit: 'grapheme' }), fc.double({ noNaN: true })), {
          minLength: 1,
        }),
        async (roll, values) => {
          const book = roll(2)
            ? new Rewriter(roll).book(DRAFT)
            : { form: { rows: stations.map((row) => [...row]) } };
          const pages = Object.values(book) as Page[];
          for (const value of values) {
            const { rows } = pages[roll(pages.length)];
            const at = roll(rows.length);
            if (roll(5) === 0) rows.splice(at, roll(2), [...rows[roll(rows.length)]]);
            else rows[at][roll(rows[at].length + 1)] = value;
          }
          await expectAnswer(await xlsx(book));
        },
      ),
      runs(60),
    );
  });
});
