import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const ROOT = join(__dirname, '..', '..');
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pipeaudit-runner-')));
afterAll(() => rmSync(folder, { recursive: true }));

const counts = (expected: string) => `import { count } from './counter';
  it('counts', () => {
    expect(process.env.LEFT_BEHIND).toBeUndefined();
    process.env.LEFT_BEHIND = 'yes';
    expect(count()).${expected};
  });`;

const FILES = {
  'tsconfig.json': JSON.stringify({ extends: join(ROOT, 'tsconfig.json'), include: ['*.ts'] }),
  'counter.ts': 'let calls = 0; export const count = () => ++calls;',
  'first.spec.ts': counts('toBe(1)'),
  'second.spec.ts': counts('toBe(2)'),
  'mocks.spec.ts': `jest.mock('./counter', () => ({ count: () => 99 })); ${counts('toBe(99)')}`,
  'fails.spec.ts': `type Gone = number;\n\nit('fails', () => {\n  expect(1 as Gone).toBe(2);\n});`,
  'broken.spec.ts': `it('never runs', () => {}); throw new Error('cannot load');`,
  'order.js': `module.exports = class extends require(${JSON.stringify(require.resolve('@jest/test-sequencer'))}).default {
    sort(specs) { return specs.sort((a, b) => a.path.localeCompare(b.path)); }
  };`,
};

it('loads a module once for all specs, keeps their mocks and variables apart, and names the line that fails', () => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const config = {
    rootDir: folder,
    cacheDirectory: join(folder, 'cache'),
    testRunner: join(__dirname, 'run-spec.js'),
    testSequencer: join(folder, 'order.js'),
    transform: { '\\.ts$': [require.resolve('ts-jest'), { diagnostics: false }] },
  };
  const { status, stdout } = spawnSync(
    process.execPath,
    [require.resolve('jest/bin/jest'), '--runInBand', '--json', '--config', JSON.stringify(config)],
    { encoding: 'utf8' },
  );
  const results = Object.fromEntries(JSON.parse(stdout).testResults.map((one) => [basename(one.name), one]));
  expect([status, results]).toMatchObject([
    1,
    {
      'broken.spec.ts': { status: 'failed', message: expect.stringContaining('cannot load') },
      'fails.spec.ts': { status: 'failed', message: expect.stringContaining('fails.spec.ts:4:') },
      'first.spec.ts': { status: 'passed' },
      'mocks.spec.ts': { status: 'passed' },
      'second.spec.ts': { status: 'passed' },
    },
  ]);
});
