// The known results are in test/cases/as-sent/README.md.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Result } from '@pipeaudit/checker';
import { isInputName } from '@pipeaudit/workbook';
import { Service } from './support/service';

const FOLDER = join(__dirname, '../../cases/as-sent');
const FILES = readdirSync(FOLDER).filter(isInputName);
const PAIR = '10a_hydraulics.xlsx + 10b_structure.xlsx';
const PAIR_TWIN = '10a_hydraulics.xlsx + 10b_structure_twin.xlsx';
const SUBMISSIONS = [...FILES, PAIR, PAIR_TWIN];

let service: Service;
const ids: Record<string, string> = {};
const results: Record<string, Result> = {};

beforeAll(async () => {
  service = await Service.start();
  const read = (names: string[]) =>
    Object.fromEntries(names.map((name) => [name, readFileSync(join(FOLDER, name))]));
  const { id: batchId } = (await service.post('batches').expect(201)).body;
  await service.upload(read(FILES), { batchId, lang: 'en' });
  for (const pair of [PAIR, PAIR_TWIN])
    await service.upload(read(pair.split(' + ')), { batchId, lang: 'en', together: 'true' });
  await service.post(`batches/${batchId}/close`).expect(200);
  await service.ended(`batches/${batchId}`);
  for (const { id, fileName } of (await service.get(`submissions?batchId=${batchId}&pageSize=500`)).items) {
    ids[fileName] = id;
    results[fileName] = await service.get(`submissions/${id}/result`);
  }
});

const reportOf = async (file: string) =>
  Object.values(await service.sheets(`submissions/${ids[file]}/report`)).join('|');
const failing = (file: string) =>
  results[file].findings.filter(({ status, partOf }) => status === 'fail' && !partOf);
/** Each failure as its rule and the cell at fault. */
const faults = (file: string) => failing(file).map(({ rule, cells }) => `${rule} ${cells[0]}`);
const pipesOf = (file: string) => results[file].layout?.pipes ?? [];

it.each(SUBMISSIONS)('%s is read, and gets a report', async (file) => {
  expect(results[file].verdict).not.toBe('unreadable');
  const report = await reportOf(file);
  for (const name of file.split(' + ')) expect(report).toContain(name);
});

const LINE = ['velocity', 'gradient', 'loss', 'head'];

describe.each([
  ['01_station.xlsx', [...LINE, 'pressure', 'hammer', 'total']],
  ['02_branches.xls', [...LINE, 'pressure', 'total', 'carried']],
  ['03_sections.xlsx', [...LINE, 'total']],
  ['04_printout.xlsx', [...LINE, 'pressure']],
  ['05_narrative.xlsx', ['pressure', 'hammer', 'load', 'thickness', 'deflection']],
  ['06_transposed.xlsx', ['pressure', 'load', 'thickness']],
  ['07_thrust.xlsx', ['area', 'thrust']],
  ['08_hammer.xls', ['velocity', 'pressure', 'hammer']],
  ['09_sewer.xlsx', ['runoff', 'capacity', 'level', 'total']],
  ['10a_hydraulics.xlsx', ['velocity', 'loss', 'head', 'pressure']],
  ['10b_structure.xlsx', ['pressure', 'hammer']],
  [PAIR, ['velocity', 'loss', 'head', 'pressure', 'hammer', 'carried']],
  ['11_flat.csv', LINE],
  ['12_stagger.ods', LINE],
])('the arithmetic of %s', (file, topics) => {
  it('raises no false alarm', () => {
    const alarms = results[file].findings
      .filter(({ rule, status }) =>
        status === 'fail'
          ? /^(calc|formula|input)\./.test(rule)
          : status === 'advisory' && rule.startsWith('calc.'),
      )
      .map(({ rule }) => rule);
    expect(alarms).toEqual(file === '04_printout.xlsx' ? ['input.static-level'] : []);
  });

  it('is recalculated', () => {
    const passed = results[file].findings.filter(({ status }) => status === 'pass').map(({ rule }) => rule);
    expect(passed).toEqual(expect.arrayContaining(topics.map((topic) => `calc.${topic}`)));
  });
});

it.each([
  ['01_station_twin.xlsx', 'calc.loss', ['水理計算書!L13']],
  ['02_branches_twin.xls', 'calc.carried', ['2号支線!K7']],
  ['03_sections_twin.xlsx', 'calc.total', ['2.水理計算!E16']],
  ['05_narrative_twin.xlsx', 'cover.minimum', ['断面3!P8']],
  ['07_thrust_twin.xlsx', 'calc.thrust', ['スラスト!L14']],
  [PAIR_TWIN, 'calc.carried', ['[10b_structure_twin.xlsx]構造計算!H9']],
  ['11_flat_twin.csv', 'hydraulics.c-value', ['11_flat_twin!H6']],
  ['12_stagger_twin.ods', 'calc.gradient', [6, 8, 10, 12, 14].map((row) => `水理計算!J${row}`)],
])('%s adds only its mistake, at its cell', (twin, rule, cells) => {
  // The name of a file is part of a cell's address in a pair, and in a CSV.
  const original = faults(twin.replace('_twin', ''));
  const added = faults(twin).filter((fault) => !original.includes(fault.replace('_twin', '')));
  expect([results[twin].verdict, added]).toEqual(['deficient', cells.map((cell) => `${rule} ${cell}`)]);
});

it.each([
  ...['01_station.xlsx', '02_branches.xls', '03_sections.xlsx', '04_printout.xlsx', PAIR, '11_flat.csv'],
  ...['12_stagger.ods', '13_mid_line.xlsx', '14_struck_out.xlsx'],
])('the network of %s is solved', (file) => {
  const solved = results[file].hydraulics.asSubmitted.pipes.map(({ id }) => id);
  expect(solved.length).toBeGreaterThan(3);
  expect(solved.sort()).toEqual(
    pipesOf(file)
      .map(({ id }) => id)
      .sort(),
  );
});

it('leaves out the struck-out row and the hidden row of 03', () => {
  expect(results['03_sections.xlsx'].excluded).toMatchObject([
    { why: 'struck-out', cell: expect.stringMatching(/^2.水理計算![A-Z]8$/) },
    { why: 'hidden', cell: expect.stringMatching(/^2.水理計算![A-Z]14$/) },
  ]);
  const sections = ['A～B', 'B～C', 'C～D', 'D～E', 'B～F', 'C～G', 'D～H'];
  expect(pipesOf('03_sections.xlsx').map(({ id }) => id)).toEqual(sections);
});

it('reads each pipe of 04 once, and fails four C values', () => {
  expect(pipesOf('04_printout.xlsx')).toHaveLength(12);
  const tooHigh = failing('04_printout.xlsx').filter(({ rule }) => rule === 'hydraulics.c-value');
  expect(tooHigh.map(({ subject }) => subject)).toEqual(['6', '10', '11', '12']);
});

it('reads six bends in 07, and no pipes', () => {
  const bends = results['07_thrust.xlsx'].findings.filter(({ rule }) => rule === 'calc.thrust');
  expect(bends.map(({ subjectType }) => subjectType)).toEqual(Array(6).fill('fitting'));
  expect(pipesOf('07_thrust.xlsx')).toEqual([]);
});

it('judges 09 as a sewer', () => {
  expect(results['09_sewer.xlsx'].standard).toMatch(/^sewer-/);
  expect(results['09_sewer.xlsx'].disciplines!.sewers.counts.pass).toBeGreaterThan(0);
});

it('finds the four slips of 13, and says that its first reach is not checked', () => {
  const file = '13_mid_line.xlsx';
  expect(faults(file).sort()).toEqual([
    'calc.head 水理計算書!U9',
    'calc.loss 水理計算書!L14',
    'hammer.pressure 水理計算書!W15',
    'input.geometry 水理計算書!E12',
  ]);
  expect(new Set(pipesOf(file).map(({ staticLevel }) => staticLevel))).toEqual(new Set([120]));
  expect(results[file].findings).toContainEqual(
    expect.objectContaining({ status: 'not-checked', subject: '水理計算書!E8' }),
  );
});

it('leaves out the struck-out pipe of 14, says so, and finds that E1 then lacks head', async () => {
  const file = '14_struck_out.xlsx';
  const { verdict, excluded } = results[file];
  expect([verdict, excluded]).toMatchObject(['deficient', [{ why: 'struck-out', cell: '管路!A6' }]]);
  expect(failing(file)).toMatchObject([{ rule: 'hydraulics.required-head', subject: 'E1' }]);
  expect(await reportOf(file)).toContain('M1旧');
});

it('does not pass the default C of 15, and names the column that was not understood', () => {
  const { verdict, findings } = results['15_unknown_header.xlsx'];
  expect(verdict).not.toBe('compliant');
  expect(findings.filter(({ rule }) => rule === 'hydraulics.c-value')).toMatchObject(
    Array(4).fill({ status: 'not-checked', message: expect.stringContaining('ＨＷ値') }),
  );
});
