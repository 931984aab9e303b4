import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { env, npm, packed } from './npm';

const ROOT = join(__dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'pipeaudit-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function addressOf(service: ChildProcess): Promise<string> {
  let printed = '';
  for await (const chunk of service.stdout!.iterator({ destroyOnReturn: false })) {
    const address = /http:\/\/127\.0\.0\.1:\d+/.exec((printed += chunk));
    if (address) return address[0];
  }
  throw new Error(`The service ended without an address:\n${printed}`);
}

const gitUrl = () =>
  `git+${pathToFileURL(ROOT).href}#${execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim()}`;

describe.each([
  ['npm pack', () => packed(scratch), false],
  ['a git URL, globally', gitUrl, true],
])('installed from %s', (name, source, isGlobal) => {
  const prefix = join(scratch, name);
  const home = isGlobal ? join(prefix, 'lib') : prefix;
  const program = join(prefix, isGlobal ? 'bin' : 'node_modules/.bin', 'pipeaudit');
  const example = join(home, 'node_modules/pipeaudit/examples/ja/revision-fails.xlsx');

  beforeAll(() => {
    mkdirSync(home, { recursive: true });
    if (!isGlobal) writeFileSync(join(home, 'package.json'), '{ "private": true }');
    npm(
      home,
      'install',
      ...(isGlobal ? ['--global', '--prefix', prefix] : []),
      '--no-audit',
      '--no-fund',
      source(),
    );
  }, 900_000);

  it('checks a workbook', () => {
    const { status, stdout } = spawnSync(program, ['check', example, '--json', '--out', 'out'], {
      cwd: home,
      env,
      encoding: 'utf8',
    });
    expect([status, JSON.parse(stdout).verdict]).toEqual([1, 'deficient']);
    expect(readdirSync(join(home, 'out'))).toHaveLength(1);
  });

  it('serves the page, and takes an upload through to its report', async () => {
    const service = spawn(program, ['serve', '--port', '0', '--data', 'data'], {
      cwd: home,
      env,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    try {
      const address = await addressOf(service);
      service.stdout.resume();
      expect(await (await fetch(address)).text()).toContain('<script');
      const body = new FormData();
      body.append('file', new Blob([readFileSync(example)]), '設計.xlsx');
      const upload: any = await (await fetch(`${address}/api/submissions`, { method: 'POST', body })).json();
      await (await fetch(`${address}/api/batches/${upload.batchId}/events`)).text();
      const submission = `${address}/api/submissions/${upload.submissions[0].id}`;
      expect(await (await fetch(submission)).json()).toMatchObject({
        fileName: '設計.xlsx',
        state: 'done',
        verdict: 'deficient',
      });
      expect((await (await fetch(`${submission}/report`)).text()).slice(0, 2)).toBe('PK');
    } finally {
      if (service.kill()) await once(service, 'exit');
    }
  });

  it('is a typed library', () => {
    writeFileSync(
      join(home, 'use.mts'),
      `import { readFileSync } from 'node:fs';
       import { checkWorkbook, type Verdict } from 'pipeaudit';
       const { result } = await checkWorkbook(readFileSync(process.argv[2]), { file: 'a.xlsx' });
       const verdict: Verdict = result.verdict;
       // @ts-expect-error The types are real ones, not any.
       result.findings[0].status = 'maybe';
       console.log(verdict);`,
    );
    const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
    const compile = [
      require.resolve('typescript/bin/tsc'),
      '--strict',
      '--skipLibCheck',
      '--module',
      'node16',
      '--target',
      'es2023',
      ...types,
      'use.mts',
    ];
    expect(spawnSync(process.execPath, compile, { cwd: home, encoding: 'utf8' }).stdout).toBe('');
    expect(execFileSync(process.execPath, ['use.mjs', example], { cwd: home, encoding: 'utf8' })).toBe(
      'deficient\n',
    );
  });
});
