import { readFileSync } from 'node:fs';
import { writeDraft } from '@pipeaudit/workbook';
import { Workbook } from 'exceljs';
import { stormSewer } from '../../tools/examples/storm-sewer';
import { caseFile, resultsIn, workspace } from './cli-support';

const { path, put, book, run } = workspace();

it('template writes a blank workbook, and replaces a file only with --force', async () => {
  expect(await run('template', '--lang', 'en')).toMatchObject({ code: 0, stdout: 'template-en.xlsx\n' });
  expect((await book('template-en.xlsx')).getWorksheet('Pipes')).toBeDefined();
  put('mine.xlsx', 'a design');
  expect(await run('template', 'mine.xlsx')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(readFileSync(path('mine.xlsx'), 'utf8')).toBe('a design');
  await run('template', 'mine.xlsx', '--force');
  expect((await book('mine.xlsx')).getWorksheet('管路')).toBeDefined();
});

it("inspect and check learn a firm's headers from --mapping", async () => {
  const firm = new Workbook();
  firm.addWorksheet('A').addRows([
    ['管路番号', '始点', '終点', '呼び径(mm)', 'ながさ'],
    ['P1', 'a', 'b', 200, 1.5],
  ]);
  await firm.xlsx.writeFile(path('firm.xlsx'));
  put('firm.yaml', 'headers:\n  ながさ: 管長(km)\n');
  const [plain, mapped, checked] = await Promise.all([
    run('inspect', 'firm.xlsx'),
    run('inspect', 'firm.xlsx', '--mapping', 'firm.yaml'),
    run('check', 'firm.xlsx', '--mapping', 'firm.yaml', '--json'),
  ]);
  expect(plain.stdout).toContain('ながさ');
  expect(plain.stdout).not.toMatch(/ながさ.*Length/);
  expect(mapped.stdout).toMatch(/ながさ.*Length/);
  expect(resultsIn(checked.stdout)[0].layout?.pipes[0].length).toBe(1500);
});

it('inspect exits 2 on a file that is no workbook', async () => {
  put('a.xlsx', 'text');
  expect(await run('inspect', 'a.xlsx')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('a.xlsx: '),
  });
});

it('rules lists the packs, the rules and the amendments', async () => {
  const [listed, json] = await Promise.all([
    run('rules', '--lang', 'ja'),
    run('rules', '--json', '--standard', 'irrigation-r3'),
  ]);
  expect(listed.stdout).toMatch(/irrigation-h21[^]*hydraulics.c-value +流速係数[^]*c-epoxy-large/);
  const { packs, rules } = JSON.parse(json.stdout);
  expect(packs).toMatchObject([{ id: 'irrigation-r3', baseline: 'irrigation-h21' }]);
  expect(rules).toContainEqual(
    expect.objectContaining({ id: 'hydraulics.c-value', clauses: { 'irrigation-r3': 'table 4.4.2' } }),
  );
});

it('swmm exports a sewer, and refuses a pressure pipeline in plain words', async () => {
  put('雨水.xlsx', await writeDraft(stormSewer('ja'), 'ja'));
  const [sewer, pressure] = await Promise.all([run('swmm', '雨水.xlsx'), run('swmm', caseFile('revision'))]);
  expect(sewer).toMatchObject({ code: 0, stdout: '雨水.inp\n' });
  expect(readFileSync(path('雨水.inp'), 'utf8')).toMatch(/\[JUNCTIONS][^]*\nM1 [^]*\[LOSSES]/);
  expect(pressure).toMatchObject({ code: 2, stderr: expect.not.stringMatching(/\n\s+at /) });
});

describe('pack check', () => {
  const pack = (...parameters: string[]) =>
    [
      'id: office',
      'title: Office',
      'extends: irrigation-h21',
      'amendments:',
      '  - id: more-loss',
      '    clause: "1"',
      '    before: a',
      '    after: b',
      '    parameters:',
      ...parameters.map((line) => `      ${line}, clause: "1", basis: printed }`),
    ].join('\n');

  it('shows what a valid pack changes', async () => {
    put('office.yaml', pack('other-losses.least: { value: 15, unit: "%"'));
    const { code, stdout } = await run('pack', 'check', 'office.yaml');
    expect(code).toBe(0);
    expect(stdout).toContain('other-losses.least: 10 % -> 15 %');
  });

  it('names every wrong key, unit and value at once', async () => {
    put(
      'office.yaml',
      pack(
        'other-loses.least: { value: 15, unit: "%"',
        'pipe.sizes.pvc: { value: [13, 700], unit: kg',
        'friction.form: { value: manning',
      ),
    );
    const { code, stderr } = await run('pack', 'check', 'office.yaml');
    expect(code).toBe(2);
    expect(stderr).toMatch(/office.yaml.*other-loses.least.*\n.*pipe.sizes.pvc.*\n.*friction.form/);
  });
});

it('inspect --formulas names the cell, the cause and the remedy', async () => {
  const { stdout } = await run('inspect', '--formulas', caseFile('as-sent/03_sections_twin'));
  expect(stdout).toMatch(
    /findings 1\n.*formula\.range +2\.水理計算!E16\n.*leaves out E15.*\n.*Put =SUBTOTAL\(109,E12:E13,E15\)/,
  );
});
