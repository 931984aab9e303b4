import * as fs from 'node:fs';
import { join } from 'node:path';
import { resultsIn } from '../e2e/cli-support';
import { pipeaudit, ROOT, until } from '../e2e/service/support/processes';
import { ownDatabase, Service } from '../e2e/service/support/service';
import { npm, packed } from '../outside/npm';
import { Windows } from './wine';

// In Shift_JIS, the second bytes of 十 and 表 are that of a backslash.
const USER = 'C:\\users\\十勝 審査係';
const PROGRAM = `${USER}\\node_modules\\pipeaudit\\bin\\pipeaudit.js`;
const example = (name: string) => fs.readFileSync(join(ROOT, 'examples', 'ja', `${name}.xlsx`));

let windows: Windows;
let home: string;

beforeAll(() => {
  windows = new Windows();
  home = windows.path(USER);
  fs.mkdirSync(home);
  fs.writeFileSync(join(home, 'package.json'), '{ "private": true }');
  npm(
    home,
    'install',
    '--os=win32',
    '--cpu=x64',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    packed(home),
  );
  for (const [folder, name] of [
    ['第1 工区', 'revision-fails'],
    ['第2 工区', 'compliant'],
  ]) {
    fs.mkdirSync(join(home, '設計 図書', folder), { recursive: true });
    fs.writeFileSync(join(home, '設計 図書', folder, '水理 計算表.xlsx'), example(name));
  }
}, 900_000);

it('checks a folder, in Japanese, with the results that Linux gives', async () => {
  const run = windows.node([PROGRAM, 'check', '設計 図書', '--out', '照査 結果', '--json', '--marked'], USER);
  expect([await run.code, run.stderr()]).toEqual([1, expect.stringContaining('全 2 件')]);
  const onLinux = await pipeaudit(['check', join(home, '設計 図書'), '--out', join(home, 'linux'), '--json']);
  const said = (stdout: string) =>
    resultsIn(stdout).map(({ file, verdict, findings }) => [
      file,
      verdict,
      findings.map(({ message }) => message),
    ]);
  expect(said(run.stdout())).toEqual(said(onLinux.stdout));
  expect(fs.readdirSync(join(home, '照査 結果', '第1 工区'))).toEqual([
    '水理 計算表.marked.xlsx',
    '水理 計算表.report.xlsx',
  ]);
});

it('expands a wildcard, which cmd leaves to the program', async () => {
  const run = windows.node([PROGRAM, 'check', `${USER}\\設計 図書\\第2 工区\\*.xlsx`], USER);
  expect([await run.code, run.stdout()]).toEqual([
    0,
    expect.stringContaining('reports\\水理 計算表.report.xlsx'),
  ]);
});

it('serves the page, and takes an upload through its queue to a report', async () => {
  const env = { DATABASE_URL: (await ownDatabase()).url, PIPEAUDIT_PROCESSORS: '1' };
  const run = windows.node([PROGRAM, 'serve', '--port', '0'], USER, env);
  const service = new Service();
  service.url = (await until(() => /listening on (\S+) /.exec(run.stdout())))[1];
  await service.call('get', '/').expect(200).expect('Content-Type', /html/);
  const [submission] = await service.check({ '水理 計算表.xlsx': example('revision-fails') });
  expect(submission).toMatchObject({ fileName: '水理 計算表.xlsx', verdict: 'deficient' });
  expect(await service.sheets(`submissions/${submission.id}/report`)).toHaveProperty('指摘事項');
});

describe('the packaged PostgreSQL', () => {
  const choose = `process.env.TEMP = process.cwd();
    console.log(require('./node_modules/pipeaudit/dist/libs/store/src/embedded/packaged').packagedPrograms(process.cwd()))`;
  beforeAll(() => fs.writeFileSync(join(home, 'choose.js'), choose));

  it("is run from an ASCII path, though the user's own folders have none", async () => {
    const run = windows.node(['choose.js'], USER);
    expect([await run.code, run.stderr()]).toEqual([0, '']);
    expect(run.stdout()).toMatch(/^C:\\[ -~]+\\native\\bin\s*$/);
  });

  it('names the Visual C++ runtime when that is missing', async () => {
    const env = { WINEDLLOVERRIDES: 'mscoree,mshtml,vcruntime140=' };
    const run = windows.node([PROGRAM, 'serve', '--port', '0'], USER, env);
    expect([await run.code, run.stderr()]).toEqual([
      2,
      expect.stringMatching(/Visual C\+\+.*vc_redist\.x64\.exe/),
    ]);
  });
});
