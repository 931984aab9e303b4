import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { createLog } from '@pipeaudit/service';
import { Store } from '@pipeaudit/store';
import { Redis } from 'ioredis';
import { copies, covered, leastCover, pack, twoPipes } from './support/designs';
import { isAlive, ownRedis, pipeaudit, until } from './support/processes';
import { BACKENDS, onPostgresOnly, ownDatabase, Service } from './support/service';

let design: Buffer;
beforeAll(async () => void (design = await twoPipes()));

/** Uploads a batch, and returns while a processor is stuck in its first file. */
async function holdBatch(service: Service, stem = 'held') {
  service.mend(false);
  const { batchId } = await service.upload(copies(4, stem, design));
  return { batchId, task: await until(() => service.tasks().find(({ file }) => file.startsWith(stem))) };
}

async function expectOneResultEach(service: Service, batchId: string) {
  const { total, done } = await service.ended(`batches/${batchId}`);
  expect(done).toBe(total);
  expect(await service.resultCounts(batchId)).toEqual(Array(total).fill(1));
}

describe.each(BACKENDS)('an API and two workers that share only their URLs, on %s', (_, env) => {
  let database: Awaited<ReturnType<typeof ownDatabase>>;
  let api: Service;
  let workers: Service[];

  beforeAll(async () => {
    database = await ownDatabase();
    const shared = { ...env, DATABASE_URL: database.url };
    api = new Service({ ...shared, PIPEAUDIT_ROLE: 'api' });
    workers = [1, 2].map(() => new Service({ ...shared, PIPEAUDIT_ROLE: 'worker', TEST_FAULTS: api.home }));
    await Promise.all([api, ...workers].map((part) => part.start()));
  });
  afterAll(() => Promise.all([api, ...workers].map((part) => part.program.stop())));

  it('share the work, and an installed pack', async () => {
    await api.post('packs', { text: pack('office', [leastCover(1.3)]) }).expect(201);
    const { batchId } = await api.upload(copies(6, 'held-shared', await covered(1.25)));
    await until(() => new Set(api.tasks().map(({ worker }) => worker)).size === 2);
    api.mend();
    await expectOneResultEach(api, batchId);
    expect((await api.get('submissions?amendment=deeper-cover&verdict=deficient')).total).toBe(6);
  });

  it('outlive kill -9 of a worker in the middle of a job', async () => {
    const { batchId, task } = await holdBatch(api, 'held-killed');
    const victim = workers.find(({ program }) => program.child.pid === task.worker)!;
    await victim.program.stop('SIGKILL');
    await until(() => !isAlive(task.pid));
    api.mend();
    await expectOneResultEach(api, batchId);
    expect(api.tasks(task.file).at(-1)!.worker).not.toBe(task.worker);
  });

  it('outlive kill -9 of the API in the middle of an upload, which leaves nothing behind', async () => {
    const { batchId } = await holdBatch(api, 'held-accepted');
    const before = (await api.get('submissions')).total;
    const headers = { 'Content-Type': 'multipart/form-data; boundary=b' };
    const upload = request(`${api.url}/api/submissions`, { method: 'POST', headers });
    const head = '--b\r\nContent-Disposition: form-data; name="file"; filename="cut.xlsx"\r\n\r\n';
    await new Promise((sent) =>
      upload.write(Buffer.concat([Buffer.from(head), design, Buffer.from(`\r\n${head}`)]), sent),
    );
    await api.get('me');
    await Promise.all([once(upload, 'error'), api.program.stop('SIGKILL')]);
    api.mend();
    await api.start();
    await expectOneResultEach(api, batchId);
    expect((await api.get('submissions')).total).toBe(before);
  });

  it('outlive a restart of PostgreSQL', async () => {
    const { batchId } = await holdBatch(api, 'held-database');
    await database.stop();
    api.mend();
    await api.call('get', '/health').expect(503);
    expect((await api.send({ 'refused.xlsx': design })).status).toBe(503);
    database = await ownDatabase(database.folder);
    await expectOneResultEach(api, batchId);
    expect(await api.check({ 'later.xlsx': design })).toMatchObject([{ state: 'done' }]);
    await api.call('get', '/health').expect(200);
  });
});

it('takes jobs although the database was away when it first asked for them', async () => {
  const { url, folder, stop } = await ownDatabase();
  const store = await Store.open({ databaseUrl: url, dataFolder: folder }, createLog('silent'));
  await stop();
  const taken: string[] = [];
  const consumer = store.queues.consume('events', 1, async ({ eventId }) => void taken.push(eventId));
  await ownDatabase(folder);
  await store.queues.addEvent('first');
  expect(await until(() => taken[0])).toBe('first');
  await consumer.close();
  await store.close();
});

describe.each(BACKENDS)('the embedded service, on %s', (backend, env) => {
  const itOnce = onPostgresOnly(backend);
  let service: Service;
  const postmaster = () =>
    parseInt(readFileSync(join(service.data, 'postgres', 'data', 'postmaster.pid'), 'utf8'));

  beforeAll(async () => void (service = await Service.start(env)));
  afterAll(() => service.program.stop());

  itOnce('refuses a second service on its data folder, and goes on', async () => {
    const second = await pipeaudit(['serve', '--port', '0', '--data', service.data], env);
    expect(second).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^pipeaudit: Another pipeaudit service is using .*\n$/),
    });
    await service.call('get', '/health').expect(200);
  });

  it.each([
    ['with', true],
    ['without', false],
  ])('resumes after kill -9, %s its PostgreSQL', async (stem, all) => {
    const { batchId, task } = await holdBatch(service, `held-${stem}-`);
    if (all) process.kill(postmaster(), 'SIGKILL');
    await service.program.stop('SIGKILL');
    await until(() => !isAlive(task.pid));
    service.mend();
    await service.start();
    await expectOneResultEach(service, batchId);
  });

  itOnce('stops cleanly when Ctrl+C reaches its PostgreSQL too', async () => {
    for (let trial = 0; trial < 3; trial++) {
      process.kill(postmaster(), 'SIGINT');
      expect(await service.program.stop('SIGINT')).toBe(0);
      expect(service.program.stderr).not.toMatch(/"level":"(error|fatal)"|^\s+at /m);
      await service.start();
    }
  });

  it('starts its PostgreSQL again when that dies', async () => {
    const { batchId } = await holdBatch(service, 'held-database');
    process.kill(postmaster(), 'SIGKILL');
    service.mend();
    await until(() => service.program.stderr.includes('starting it again'));
    await expectOneResultEach(service, batchId);
  });

  it('retries, with growing pauses, a job whose processor was killed', async () => {
    service.mend(false);
    const { batchId } = await service.upload({ 'crash.xlsx': design });
    await until(() => service.tasks('crash.xlsx').length === 2);
    service.mend();
    await expectOneResultEach(service, batchId);
    const times = service.tasks('crash.xlsx').map(({ at }) => at);
    times
      .slice(1)
      .forEach((at, index) => expect(at - times[index]).toBeGreaterThanOrEqual(1000 * 2 ** index));
  });

  itOnce('fails a job that hangs or exhausts its memory alone, with its cause', async () => {
    await service.program.stop();
    await service.start({
      PIPEAUDIT_JOB_SECONDS: '12',
      PIPEAUDIT_JOB_MEMORY_MB: '300',
      PIPEAUDIT_PROCESSORS: '2',
    });
    service.mend(false);
    const names = ['held.xlsx', 'heap.xlsx', 'buffers.xlsx', 'good.xlsx'];
    const all = await service.check(
      names.map((name) => [name, design] as [string, Buffer]),
      { lang: 'en' },
    );
    expect(all).toMatchObject([
      { state: 'failed', verdict: null, error: expect.stringContaining('within the limit of 12 s') },
      { state: 'failed', error: expect.stringContaining('more memory than the limit of 300 MB') },
      { state: 'failed', error: expect.stringContaining('more memory than the limit of 300 MB') },
      { state: 'done' },
    ]);
    expect(names.map((name) => service.tasks(name).length)).toEqual([1, 1, 1, 1]);
    service.mend();
    await service.post(`submissions/${all[0].id}/retry`).expect(202);
    expect(await service.ended(`batches/${all[0].batchId}`)).toMatchObject({ done: 2, failed: 2 });
  });
});

(process.env.TEST_REDIS_URL ? describe : describe.skip)('a service whose Redis', () => {
  let redis: Awaited<ReturnType<typeof ownRedis>>;
  let service: Service;
  const runs = async () => (await service.get('rechecks')).total;

  beforeAll(async () => {
    redis = await ownRedis();
    service = await Service.start({ REDIS_URL: redis.url, PIPEAUDIT_RECHECK_CRON: '*/2 * * * * *' });
  });

  it('is emptied queues its work and its schedule again', async () => {
    const { batchId } = await holdBatch(service, 'held-emptied');
    const client = new Redis(redis.url);
    await client.flushall().finally(() => client.disconnect());
    service.mend();
    await expectOneResultEach(service, batchId);
    const before = await runs();
    await until(async () => (await runs()) > before + 1);
  });

  it('is restarted loses nothing, not even an upload made meanwhile', async () => {
    const { batchId } = await holdBatch(service, 'held-restarted');
    await redis.server.stop('SIGKILL');
    service.mend();
    const [meanwhile] = await Promise.all([
      service.upload({ 'meanwhile.xlsx': design }),
      service.call('get', '/health').expect(503),
    ]);
    redis = await ownRedis(redis.port);
    await expectOneResultEach(service, batchId);
    await expectOneResultEach(service, meanwhile.batchId);
  });

  it('is away still stops', async () => {
    await redis.server.stop('SIGKILL');
    expect(await service.program.stop()).toBe(0);
  });
});
