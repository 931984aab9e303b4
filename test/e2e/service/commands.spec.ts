import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isInputName } from '@pipeaudit/workbook';
import { covered, leastCover, pack } from './support/designs';
import { type Env, freePort, MAIN, pipeaudit, Program, ROOT, scratch } from './support/processes';
import { Service } from './support/service';

function write(folder: string, files: Record<string, Buffer | string>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

describe('the clients of a running service', () => {
  let service: Service;
  const run = (...args: string[]) => pipeaudit([...args, '--url', service.url]);

  beforeAll(
    async () =>
      void (service = await Service.start({ PIPEAUDIT_UPLOAD_FILES: '2', PIPEAUDIT_UPLOAD_MB: '1' })),
  );

  it('submit sends a folder as one batch, in parts, against any pair of packs', async () => {
    const design = await covered(1.25);
    const folder = write(scratch(), {
      'north/幹線.xlsx': design,
      'south/幹線.xlsx': design,
      'south/~$幹線.xlsx': 'a lock file',
      'junk.xlsx': 'junk',
      'large.xlsx': Buffer.alloc(2 ** 20),
    });
    const out = scratch();
    const { code, stdout } = await run(
      'submit',
      folder,
      '--out',
      out,
      '--json',
      '--standard',
      'farm-water',
      '--baseline',
      'waterworks-1966',
    );
    expect(code).toBe(2);
    const results = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(results.map(({ file }) => file)).toEqual([
      'junk.xlsx',
      'north/幹線.xlsx',
      'south/幹線.xlsx',
      'large.xlsx',
    ]);
    expect(results[1]).toMatchObject({ standard: 'farm-water', baseline: 'waterworks-1966' });
    expect(results[3]).toMatchObject({
      verdict: 'unreadable',
      error: expect.stringContaining('limit on size'),
    });
    expect(readdirSync(out, { recursive: true })).toEqual(
      expect.arrayContaining([
        'batch-report.xlsx',
        ...['north', 'south'].map((part) => join(part, '幹線.report.xlsx')),
      ]),
    );
    const { items } = await service.get('batches');
    expect(items).toMatchObject([{ state: 'done', total: 4 }]);
    expect((await service.send({ 'late.xlsx': design }, { batchId: items[0].id })).status).toBe(409);
  });

  it('pack preview, pack install and recheck take an update through', async () => {
    const folder = write(scratch(), {
      'a.xlsx': await covered(1.25),
      'office.yaml': pack('office', [leastCover(1.3)]),
      'wrong.yaml': 'id: x',
    });
    expect((await run('submit', join(folder, 'a.xlsx'), '--out', scratch())).stdout).toMatch(
      /^a\.xlsx: \w+: .* -> .*a\.report\.xlsx\nsubmission: /,
    );
    const flagged = {
      code: 1,
      stdout: expect.stringContaining('newly fails: cover.minimum P1 (deeper-cover)'),
    };
    expect(await run('pack', 'preview', join(folder, 'office.yaml'))).toMatchObject(flagged);
    expect(await run('pack', 'install', join(folder, 'wrong.yaml'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('title'),
    });
    expect((await run('pack', 'install', join(folder, 'office.yaml'))).stdout).toContain(
      'adopted in place of irrigation-r3',
    );
    expect(await run('recheck')).toMatchObject(flagged);
    const again = await run('recheck', '--json');
    expect([again.code, JSON.parse(again.stdout).total]).toEqual([0, 0]);
  });

  it('say what to mend when they cannot start', async () => {
    const closed = `127.0.0.1:${await freePort()}`;
    const serve = (env: Env, port = '0') => pipeaudit(['serve', '--port', port, '--data', scratch()], env);
    const refusals: [() => ReturnType<typeof pipeaudit>, string][] = [
      [() => pipeaudit(['recheck', '--url', `http://${closed}`]), 'no service answers'],
      [() => serve({ PIPEAUDIT_RECHECK_CRON: 'nightly' }), 'PIPEAUDIT_RECHECK_CRON'],
      [() => serve({ DATABASE_URL: `postgres://user:secret@${closed}/db` }), 'Check DATABASE_URL'],
      [() => serve({}, new URL(service.url).port), 'Choose another with --port'],
    ];
    for (const [call, words] of refusals) {
      const { code, stderr } = await call();
      expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
      expect(stderr).not.toMatch(/\n +at |secret/);
    }
  });
});

it('the demo ends by itself, with a report on disk for every example', async () => {
  const folder = scratch();
  const demo = new Program(process.execPath, [join(dirname(MAIN), 'demo.js')], {}, folder);
  expect([await demo.ended, demo.stderr]).toEqual([0, expect.not.stringContaining('"level"')]);
  const examples = readdirSync(join(ROOT, 'examples'), { recursive: true, encoding: 'utf8' }).filter(
    isInputName,
  );
  const reports = readdirSync(join(folder, 'reports'), { recursive: true, encoding: 'utf8' });
  expect(reports.filter(isInputName)).toHaveLength(examples.length + 1);
  expect(reports).toEqual(
    expect.arrayContaining(['ja', 'en'].map((lang) => join(lang, 'hilly.report.xlsx'))),
  );
  expect(demo.stdout).toMatch(/[1-9]\d* compliant, [1-9]\d* deficient/);
});
