import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { covered, leastCover, pack } from '../e2e/service/support/designs';
import { Program, ROOT, scratch } from '../e2e/service/support/processes';
import { Service } from '../e2e/service/support/service';

/** Release 0.2.0. A shallow clone does not have it. */
const RELEASED = '3e71452';
const isInClone = spawnSync('git', ['cat-file', '-e', RELEASED], { cwd: ROOT }).status === 0;

function buildReleased(): string {
  const folder = scratch();
  const tree = execFileSync('git', ['archive', RELEASED], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['--extract'], { cwd: folder, input: tree });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  execFileSync(process.execPath, ['node_modules/@nestjs/cli/bin/nest.js', 'build'], { cwd: folder });
  return folder;
}

(isInClone ? it : it.skip)('opens whole a data folder that the last release made', async () => {
  const released = buildReleased();
  const main = join(released, 'dist/apps/cli/src/main.js');
  const service = new Service();
  const run = (...args: string[]) =>
    new Program(process.execPath, [main, ...args, '--data', service.data], {
      PIPEAUDIT_RECHECK_CRON: 'off',
    });
  const adding = run('token', 'add', '審査係', '--role', 'admin');
  await adding.ended;
  service.token = adding.stdout.trim().split(/\s+/).at(-1);
  let old = run('serve', '--port', '0');
  service.url = (await old.says(/listening on (\S+) /))[1];

  const example = (name: string) => readFileSync(join(released, 'examples', name));
  const [first, ...others] = await service.check({
    '幹線.xlsx': await covered(0.3),
    '営農.xlsx': example('ja/farm-water.xlsx'),
    'stations.xlsx': example('firms/station-sheets.xlsx'),
    'notes.xlsx': Buffer.from('not a workbook'),
  });
  const [second] = await service.check({ '幹線2.xlsx': await covered(0.4) }, { previous: first.id });
  await service.post('packs', { text: pack('office', [leastCover(1.3)]) }).expect(201);
  const { recheck } = await service.digest();
  const waiver = { rule: 'cover.minimum', subject: 'P1', reason: '防護工あり' };
  await service.post(`submissions/${second.id}/acceptances`, waiver).expect(201);

  const ids = [first, second, ...others].map(({ id }) => id);
  const paths = [
    ...ids.flatMap((id) => ['', '/result', '/history'].map((part) => `submissions/${id}${part}`)),
    `batches/${first.batchId}`,
    `rechecks/${recheck.id}/digest`,
  ];
  const answers = async () => [
    ...(await Promise.all(paths.map((path) => service.get(path)))),
    (await service.get(`submissions/${second.id}/overview`)).acceptances,
    (await service.get('submissions?superseded=true')).items,
    (await service.download(`submissions/${first.id}/file`)).body,
  ];
  const before = await answers();
  await old.stop();
  old = run('serve', '--port', '0', '--role', 'api');
  service.url = (await old.says(/listening on (\S+) /))[1];
  const unfinished = await service.upload({ 'waiting.xlsx': await covered(1.5) });
  await old.stop();

  await service.start({ PIPEAUDIT_ROLE: 'api' });
  const after = await answers();
  after.at(-2).shift();
  // A later release may add fields, but changes none.
  expect(after).toMatchObject(JSON.parse(JSON.stringify(before.slice(0, -1))).concat([before.at(-1)]));
  await service.program.stop();

  await service.start();
  expect(await service.ended(`batches/${unfinished.batchId}`)).toMatchObject({ done: 1 });
  for (const id of ids) await service.download(`submissions/${id}/report`);
  expect((await service.digest()).recheck).toMatchObject({ total: 4, failed: 0 });
  expect((await service.get(`submissions/${second.id}/overview`)).acceptances).toMatchObject([
    { ...waiver, state: 'in-force' },
  ]);
  expect(Object.values(await service.sheets(`submissions/${second.id}/report`)).join()).toContain(
    '防護工あり',
  );
});
