import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { caseFile, resultsIn, workspace } from './cli-support';
import { split } from './split';

const { path, put, run } = workspace();
const whole = caseFile('revision');

describe('--together', () => {
  beforeEach(async () => {
    const files = await split(readFileSync(whole));
    for (const [name, bytes] of Object.entries(files)) put(`No.3 幹線/${name}`, bytes);
    for (const [name, bytes] of Object.entries(files)) put(name, bytes);
    put('line.zip', zipSync(files));
  });

  it.each([
    [['nodes.xlsx', 'pipes.xlsx'], 'nodes.xlsx + pipes.xlsx', 'nodes+pipes.report.xlsx'],
    [['No.3 幹線'], 'No.3 幹線', 'No.3 幹線.report.xlsx'],
    [['line.zip'], 'line.zip', 'line.report.xlsx'],
  ])('gives %j one result and one report', async (inputs, file, report) => {
    const { code, stdout } = await run('check', '--together', ...inputs, '--json');
    const results = resultsIn(stdout);
    expect([code, results]).toMatchObject([1, [{ file, verdict: 'deficient' }]]);
    expect(results[0].findings.flatMap(({ cells }) => cells)).toContain('[pipes.xlsx]管路!J2');
    expect(readdirSync(path('reports'))).toEqual([report]);
  });

  it('compares with an earlier submission in several files', async () => {
    const { stdout } = await run('check', '--together', 'nodes.xlsx', 'pipes.xlsx', '--previous', 'line.zip');
    expect(stdout).toMatch(/since line.zip: 0 fixed, [1-9]\d* still open, 0 new, 0 not verified/);
  });

  it('never checks a part as if it were the whole', async () => {
    expect(await run('check', '--together', 'nodes.xlsx', 'typo.xlsx')).toEqual({
      code: 2,
      stdout: '',
      stderr: 'pipeaudit: cannot read typo.xlsx: no such file or folder\n',
    });
    put('cut.zip', readFileSync(path('line.zip')).subarray(0, 500));
    const { stdout } = await run('check', '--together', whole, 'cut.zip', '--json');
    expect(resultsIn(stdout)).toMatchObject([
      { verdict: 'unreadable', error: expect.stringContaining('cut.zip: ') },
    ]);
  });

  it('inspects the files as one', async () => {
    const { code, stdout } = await run('inspect', '--together', 'nodes.xlsx', 'pipes.xlsx', '--json');
    expect([code, resultsIn(stdout)]).toMatchObject([0, [{ file: 'nodes.xlsx + pipes.xlsx' }]]);
    expect(stdout).toContain('[pipes.xlsx]管路');
  });
});

describe('--scope', () => {
  it('leaves out the other disciplines, and may be repeated', async () => {
    const { stdout } = await run('check', whole, '--scope', 'water-hammer', '--scope', '水理', '--json');
    const [{ scope, findings }] = resultsIn(stdout);
    expect(scope).toEqual(['hydraulics', 'hammer']);
    const families = findings.map(({ rule }) => rule.split('.')[0]);
    expect(families).toContain('hydraulics');
    expect(families).not.toContain('foundation');
  });

  it.each(['check', 'submit'])('stops %s at an unknown discipline, before any work', async (command) => {
    const { code, stderr } = await run(command, 'absent.xlsx', '--scope', 'hydraulics,pumps');
    expect(code).toBe(2);
    expect(stderr).toContain('no discipline "pumps". Choose from hydraulics, hammer, strength');
    expect(readdirSync(path('.'))).toEqual([]);
  });
});
