import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDraft } from '@pipeaudit/workbook';
import { zipSync } from 'fflate';
import { rowsOf } from '../../libs/report/src/testing/read';
import { line } from '../../libs/rules/src/testing/check';
import { caseFile, resultsIn, workspace } from './cli-support';

const { path, put, book, run, runWith } = workspace();
const revision = readFileSync(caseFile('revision'));

describe('check', () => {
  it("writes a report in the workbook's language, and exits 1 on deficiencies", async () => {
    const { code, stdout } = await run('check', caseFile('loop-network'));
    expect(code).toBe(1);
    expect(stdout).toMatch(/^loop-network.xlsx: deficient: .* -> reports.loop-network.report.xlsx\n$/);
    const rows = rowsOf(await book('reports/loop-network.report.xlsx'), '指摘事項');
    const subjects = rows.filter((row) => row['規則ID'] === 'hydraulics.c-value').map((row) => row['対象']);
    expect(subjects).toEqual(['6', '10', '11', '12']);
  });

  it('says what a returned report is, and checks nothing', async () => {
    const { code, stderr } = await run('check', caseFile('returned/report-of-release-0.2'));
    expect([code, existsSync(path('reports'))]).toEqual([2, false]);
    expect(stderr).toContain('a letter or a report that pipeaudit wrote, not a design');
  });

  it("tells a lone submission's disciplines and questions, beside the line that scripts read", async () => {
    const { stderr } = await run('check', caseFile('loop-network'), '--lang', 'en');
    expect(stderr).toMatch(/Hydraulics: Deficient\n[^]*Ground: Not submitted\n[^]*Q1\. We found no/);
  });

  it('prints a result per line and nothing else with --json, and lets no bad file hold up the rest', async () => {
    put('notes.xlsx', 'not a workbook');
    const { code, stdout, stderr } = await run(
      'check',
      'notes.xlsx',
      'absent.xlsx',
      caseFile('revision'),
      '--json',
      '--lang',
      'en',
    );
    expect(code).toBe(2);
    expect(resultsIn(stdout)).toMatchObject([
      { file: 'notes.xlsx', verdict: 'unreadable', error: expect.any(String) },
      { file: 'absent.xlsx', verdict: 'unreadable', error: expect.stringContaining('no such file') },
      {
        file: 'revision.xlsx',
        verdict: 'deficient',
        lang: 'en',
        standard: 'irrigation-r3',
        baseline: 'irrigation-h21',
      },
    ]);
    expect(stderr).toContain('3 files');
  });

  it("exits 0 when compliant and 3 when something could not be checked, under an office's own pack", async () => {
    put(
      'packs/office.yaml',
      [
        'id: office',
        'title: Office',
        'rules:',
        '  hydraulics.c-value: { clause: "1", basis: printed }',
        'parameters:',
        '  c-value.ductile-iron.mortar: { value: [{ c: 130 }], clause: "1", basis: printed }',
      ].join('\n'),
    );
    put('line.xlsx', await writeDraft(line({ c: 130 }), 'en'));
    put('gap.xlsx', await writeDraft(line({ c: 130, material: undefined }), 'en'));
    const codeOf = async (file: string) =>
      (await run('check', file, '--standards', 'packs', '--standard', 'office')).code;
    expect(await Promise.all([codeOf('line.xlsx'), codeOf('gap.xlsx')])).toEqual([0, 3]);
  });

  it.each([
    [['--standard', 'r9'], /no pack "r9".*irrigation-r3/],
    [['--lang', 'fr'], /ja, en/],
    [['--jobs', '0'], /from 1 to 99/],
    [['--mapping', 'none.yaml'], /cannot read none.yaml: no such file/],
  ])('exits 2 on %j, before it writes anything', async (flags, message) => {
    const { code, stdout, stderr } = await run('check', caseFile('revision'), ...flags);
    expect([code, stdout, existsSync(path('reports'))]).toEqual([2, '', false]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  it('checks a folder with its zips into one batch workbook, and keeps every report apart and inside --out', async () => {
    put('in/a/設計.xlsx', revision);
    put('in/b/設計.xlsx', readFileSync(caseFile('loop-network')));
    put('in/b/~$設計.xlsx', 'lock');
    put(
      'in/old.zip',
      zipSync({ '設計.xlsx': revision, '../../up.xlsx': revision, '=bad.xlsx': new Uint8Array(9) }),
    );
    const { code } = await run('check', 'in', '--out', 'in/out', '--lang', 'en');
    expect(code).toBe(2);
    const batch = await book('in/out/batch-report.xlsx');
    const reports = rowsOf(batch, 'Designs').map((row) => row.Report);
    expect(reports.sort()).toEqual([
      join('a', '設計.report.xlsx'),
      join('b', '設計.report.xlsx'),
      join('old', '設計.report.xlsx'),
      'up.report.xlsx',
    ]);
    expect(readdirSync(path('in/out'), { recursive: true })).toEqual(expect.arrayContaining(reports));
    expect(readdirSync(path('.'))).toEqual(['in']);
    expect(rowsOf(batch, 'Unreadable')).toMatchObject([{ File: 'old.zip/=bad.xlsx' }]);
    expect(rowsOf(batch, 'By amendment')).toContainEqual(
      expect.objectContaining({ Amendment: 'c-epoxy-large', 'Designs newly passing': 3 }),
    );
  });

  it('checks several files at once, in their order, and loses only those that hang or crash', async () => {
    const names = ['1-held', '2-good', '3-crash', '4-good'];
    for (const name of names) put(`in/${name}.xlsx`, revision);
    const faults = {
      NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'service', 'support', 'faults.js'))}`,
      TEST_FAULTS: path('.'),
      PIPEAUDIT_JOB_SECONDS: '15',
    };
    const { code, stdout } = await runWith(faults, 'check', 'in', '--jobs', '2', '--json', '--lang', 'en');
    expect(code).toBe(2);
    expect(resultsIn(stdout)).toMatchObject([
      {
        file: '1-held.xlsx',
        verdict: 'unreadable',
        error: expect.stringContaining('within the limit of 15 s'),
      },
      { file: '2-good.xlsx', verdict: 'deficient' },
      { file: '3-crash.xlsx', verdict: 'unreadable', error: expect.stringContaining('SIGKILL') },
      { file: '4-good.xlsx', verdict: 'deficient' },
    ]);
    const tasks = readFileSync(path('tasks'), 'utf8')
      .trim()
      .split('\n')
      .map((task) => JSON.parse(task));
    const startOf = (stem: string) => tasks.find(({ file }) => file.startsWith(stem)).at;
    expect(startOf('2-good')).toBeLessThan(startOf('1-held') + 15_000);
  });

  it('takes no earlier report for a design, and replaces none', async () => {
    put('line.xlsx', revision);
    await run('check', '.');
    const first = readFileSync(path('reports/line.report.xlsx'));
    expect(resultsIn((await run('check', '.', '--json')).stdout)).toHaveLength(1);
    expect(readdirSync(path('reports'))).toEqual(['line.report-2.xlsx', 'line.report.xlsx']);
    expect(readFileSync(path('reports/line.report.xlsx')).equals(first)).toBe(true);
  });

  it('compares a resubmission with the one before it', async () => {
    put('v1.xlsx', await writeDraft(line({ c: 150 }), 'en'));
    put('v2.xlsx', await writeDraft(line({ c: 130 }), 'en'));
    expect((await run('check', 'v2.xlsx', '--previous', 'v1.xlsx')).stdout).toContain(
      'since v1.xlsx: 1 fixed',
    );
    expect(rowsOf(await book('reports/v2.report.xlsx'), 'Since last submission')).toContainEqual(
      expect.objectContaining({
        Outcome: 'Fixed',
        'Rule id': 'hydraulics.c-value',
        'Before:\nvalue': 150,
        'Now:\nvalue': 130,
      }),
    );
  });
});
