import fc from 'fast-check';
import { Redis } from 'ioredis';
import { copies, covered, leastCover, pack, twoPipes } from './support/designs';
import { atEnd, ownRedis, until } from './support/processes';
import { ownDatabase, Service } from './support/service';

const TOKEN = 'monitor-0123456789abcdef';

describe('an API whose worker has not started', () => {
  let api: Service;
  let worker: Service;

  async function metrics() {
    const { text } = await api
      .call('get', '/metrics')
      .expect(200)
      .expect('Content-Type', /^text\/plain/);
    const samples = text.split('\n').filter((line) => line.startsWith('pipeaudit_'));
    return Object.fromEntries(
      samples.map((line) => [line.split(' ')[0].slice(10), Number(line.split(' ')[1])]),
    );
  }

  beforeAll(async () => {
    const shared = { DATABASE_URL: (await ownDatabase()).url };
    api = await Service.start({ ...shared, PIPEAUDIT_ROLE: 'api', PIPEAUDIT_TOKENS: `A:admin:${TOKEN}` });
    worker = new Service({ ...shared, PIPEAUDIT_ROLE: 'worker' });
  });

  it('asks for a token for its metrics', async () => {
    await api.call('get', '/metrics').expect(401);
    api.token = TOKEN;
    expect(await metrics()).toMatchObject({ unfinished_jobs: 0, oldest_job_age_seconds: 0 });
  });

  it('is unhealthy once work has stood still for longer than a job may take, until it moves', async () => {
    const { batchId } = await api.upload(copies(3, 'waiting', await covered(1.25)));
    expect((await api.call('get', '/health').expect(200)).body.info.work).toMatchObject({ unfinished: 3 });
    await api.sql("update submissions set created_at = now() - interval '1 hour'");
    const { body } = await api.call('get', '/health').expect(503);
    expect(body).toMatchObject({ info: { database: { status: 'up' } }, error: { work: { unfinished: 3 } } });
    const waiting = await metrics();
    expect(waiting).toMatchObject({ 'queue_depth{queue="checks"}': 3, unfinished_jobs: 3 });
    expect(waiting.oldest_job_age_seconds).toBeGreaterThanOrEqual(3600);

    await worker.start();
    await api.ended(`batches/${batchId}`);
    await api.call('get', '/health').expect(200);
  });

  it("counts another process's jobs once each, and gives the last re-check", async () => {
    await api.post('packs', { text: pack('office', [leastCover(1.3)]) }).expect(201);
    await api.digest();
    const count = (kind: string) => `job_duration_seconds_count{kind="${kind}",outcome="ended"}`;
    await until(async () => (await metrics())[count('recheck')] === 3);
    const [first, second] = await Promise.all([metrics(), metrics()]);
    expect(first).toMatchObject({
      [count('submission')]: 3,
      'last_recheck_designs{outcome="checked"}': 3,
      'last_recheck_designs{outcome="newly_failing"}': 3,
      failed_submissions: 0,
    });
    expect(second[count('submission')]).toBe(3);
    expect(first.last_recheck_timestamp_seconds).toBeCloseTo(Date.now() / 1000, -3);
  });

  it('counts an upload whose check broke down', async () => {
    await worker.program.stop();
    await worker.start({ PIPEAUDIT_JOB_SECONDS: '0.2' });
    await api.check({ 'held.xlsx': await twoPipes() });
    expect(await metrics()).toMatchObject({ failed_submissions: 1 });
  });
});

(process.env.TEST_REDIS_URL ? describe : describe.skip)('a Redis that evicts keys', () => {
  let client: Redis;
  let api: Service;
  let worker: Service;
  let design: Buffer;

  beforeAll(async () => {
    const { url } = await ownRedis();
    client = new Redis(url);
    atEnd(() => client.disconnect());
    await client.config('SET', 'maxmemory-policy', 'allkeys-lru');
    const shared = { DATABASE_URL: (await ownDatabase()).url, REDIS_URL: url };
    api = await Service.start({ ...shared, PIPEAUDIT_ROLE: 'api' });
    worker = new Service({ ...shared, PIPEAUDIT_ROLE: 'worker' });
    design = await twoPipes();
  });

  async function evict(pattern: RegExp) {
    const keys = await until(async () => {
      const found = (await client.keys('*')).filter((key) => pattern.test(key));
      return found.length > 0 && found;
    });
    await client.del(keys as string[]);
  }

  it('is warned about', async () => {
    expect(api.program.stderr).toMatch(/"policy":"allkeys-lru".*noeviction/);
    expect((await api.call('get', '/health').expect(200)).body.info.queue.warning).toContain('allkeys-lru');
  });

  it.each([
    ['their places in the queue', /:checks:prioritized$/],
    ['their data', /:checks:[0-9a-f-]{36}-\d+$/],
  ])('loses no uploads with %s', async (_, pattern) => {
    const { batchId } = await api.upload(copies(3, 'evicted', design));
    await evict(pattern);
    await worker.start();
    await api.ended(`batches/${batchId}`);
    expect(await api.resultCounts(batchId)).toEqual([1, 1, 1]);
    await worker.program.stop();
  });

  it('still makes a report whose job lost its place', async () => {
    const [{ id }] = (await api.get('submissions')).items;
    const downloading = api.sheets(`submissions/${id}/report?lang=ja`);
    await evict(/:renders:wait$/);
    await worker.start();
    expect(Object.keys(await downloading)).toContain('総括');
  });

  it('loses no uploads when keys go at random while the worker runs', async () => {
    const { batchId } = await api.upload(copies(20, 'slow', design));
    for (const picks of fc.sample(fc.array(fc.nat(), { minLength: 4, maxLength: 8 }), {
      seed: 19,
      numRuns: 8,
    })) {
      const keys = (await client.keys('*')).sort();
      if (keys.length > 0) await client.del(picks.map((pick) => keys[pick % keys.length]));
      await new Promise((resume) => setTimeout(resume, 400));
    }
    await api.ended(`batches/${batchId}`);
    expect(await api.resultCounts(batchId)).toEqual(Array(20).fill(1));
  });
});
