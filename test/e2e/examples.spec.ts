import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkWorkbook, PackLibrary, type Result } from '@pipeaudit/checker';
import { LANGS } from '@pipeaudit/design';
import { writeDraft } from '@pipeaudit/workbook';
import { pumpedMain } from '../../tools/examples/pumped-main';

const EXAMPLES = join(__dirname, '../../examples');
const failing = ({ findings }: Result) =>
  findings.filter(({ status, partOf }) => status === 'fail' && !partOf);
const failures = (result: Result) =>
  failing(result).map(({ rule, subject, revision }) =>
    [rule, subject, ...(revision?.amendments ?? [])].join(' '),
  );

describe.each(LANGS)('examples/%s', (lang) => {
  async function check(name: string, options = {}): Promise<Result> {
    const bytes = await readFile(join(EXAMPLES, lang, `${name}.xlsx`));
    const { result } = await checkWorkbook(bytes, { file: name, ...options });
    expect([result.lang, result.ignored]).toEqual([lang, []]);
    return result;
  }

  it.each(['compliant', 'old-design'])('%s is compliant', async (name) => {
    expect((await check(name)).verdict).toBe('compliant');
  });

  it.each([
    ['sample-network', [6, 10, 11, 12].map((pipe) => `hydraulics.c-value ${pipe}`)],
    ['farm-water', ['hydraulics.positive-pressure B', 'hydraulics.positive-pressure C', 'cover.frost D3']],
    ['storm-sewer', ['sewer.overflow M1 manhole-loss', 'sewer.overflow M2 manhole-loss']],
  ])('%s fails only where it is meant to', async (name, expected) => {
    expect(failures(await check(name))).toEqual(expected);
  });

  it('hilly fails where ground liquefies with no countermeasure, because of the amendment', async () => {
    expect(failures(await check('hilly'))).toEqual(['seismic.liquefaction P5 liquefaction']);
  });

  it('revision-fails passed before the revision, and each planted fault names its amendment', async () => {
    expect((await check('revision-fails', { standard: 'irrigation-h21' })).verdict).toBe('compliant');
    expect(failures(await check('revision-fails')).sort()).toEqual([
      'foundation.bed-thickness M1 rock-bed-small-pipe',
      'foundation.liquefaction M2 liquefaction',
      'foundation.solidified-strength B1 solidified-strength',
      'hydraulics.diameter B2 inner-diameter',
    ]);
  });

  it('old-design fails its migration check', async () => {
    const result = await check('old-design', { standard: 'farm-water', baseline: 'waterworks-1966' });
    expect(failures(result)).toEqual([
      'hydraulics.c-value 1-2',
      'hydraulics.c-value 2-3',
      'hydraulics.required-head 3',
    ]);
  });

  it("compliant fails the office's pack on each of its four pipes", async () => {
    const packs = PackLibrary.builtIn().withFolder(join(EXAMPLES, 'standards'));
    expect(failures(await check('compliant', { packs, standard: 'office-2027' }))).toEqual(
      ['M1', 'M2', 'B1', 'B2'].map((pipe) => `cover.minimum ${pipe} least-cover`),
    );
  });

  it('pumped-main fails on negative pressure alone, and passes with the flywheel that it proposes', async () => {
    const found = failing(await check('pumped-main'));
    expect(new Set(found.map(({ rule }) => rule))).toEqual(new Set(['hammer.negative-pressure']));
    const flywheel = Number(/GD² = ([\d.]+)/.exec(found[0].remedy)![1]);
    const { result } = await checkWorkbook(await writeDraft(pumpedMain(lang, flywheel), lang), {
      file: 'mended',
    });
    expect(result.verdict).toBe('compliant');
  });
});

describe('examples/firms', () => {
  async function check(file: string): Promise<Result> {
    return (await checkWorkbook(await readFile(join(EXAMPLES, 'firms', file)), { file })).result;
  }

  it.each([
    ['section-table.xlsx', ['velocity', 'gradient', 'loss', 'head', 'total'], []],
    ['station-sheets.xlsx', ['velocity', 'loss', 'head', 'total', 'carried'], ['calc.loss 1号支線!J8']],
    ['strength-prose.xlsx', ['hammer', 'pressure', 'load', 'thickness', 'stress'], []],
    // With the right thrust, the bend is not held.
    [
      'thrust-table.xlsx',
      ['area', 'pressure', 'thrust'],
      ['calc.thrust 曲管!I11', 'thrust.sliding 曲管!K11'],
    ],
    ['sewer-flow-table.csv', ['runoff', 'capacity', 'level'], []],
  ])('%s is recalculated, and fails only where it is meant to', async (file, topics, faults) => {
    const result = await check(file);
    expect(result.ignored).toEqual([]);
    expect(failing(result).map(({ rule, cells }) => `${rule} ${cells[0]}`)).toEqual(faults);
    const own = result.findings.filter(({ rule }) => rule.startsWith('calc.'));
    expect(own.filter(({ status, inheritedFrom }) => status === 'advisory' && !inheritedFrom)).toEqual([]);
    expect(own.filter(({ status }) => status === 'pass').map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(topics.map((topic) => `calc.${topic}`)),
    );
  });

  it('section-table is solved without its struck-out row', async () => {
    const { excluded, hydraulics } = await check('section-table.xlsx');
    expect(excluded).toMatchObject([{ why: 'struck-out', cell: '水理計算!A11' }]);
    expect(hydraulics.asSubmitted.pipes).toHaveLength(5);
  });

  it("station-sheets joins its lines, and marks the levels that inherit the branch's mistake", async () => {
    const { findings, hydraulics } = await check('station-sheets.xlsx');
    expect(hydraulics.asSubmitted.nodes).toHaveLength(9);
    expect(findings.filter(({ inheritedFrom }) => inheritedFrom).map(({ subject }) => subject)).toEqual([
      'IP.2',
      'IP.3',
      'EP',
    ]);
  });
});
