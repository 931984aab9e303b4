import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { LIMITS } from '@pipeaudit/workbook';
import { copies, leastCover, pack, twoPipes, covered } from './support/designs';
import { pipeaudit, scratch, until } from './support/processes';
import { Service } from './support/service';

const ID = crypto.randomUUID();

describe('with no tokens', () => {
  let service: Service;
  const spool = scratch();
  const spooled = () => readdirSync(spool).filter((name) => name.startsWith('pipeaudit-upload-'));

  /** Starts an upload of one file and feeds it zeros, until the service answers or the limit is reached. */
  function flood(megabytes: number, headers = {}) {
    const type = { 'Content-Type': 'multipart/form-data; boundary=b' };
    const upload = request(`${service.url}/api/submissions`, {
      method: 'POST',
      headers: { ...type, ...headers },
    });
    const answer = new Promise((resolve, reject) =>
      upload.on('response', ({ statusCode }) => resolve(statusCode)).on('error', reject),
    );
    upload.write('--b\r\nContent-Disposition: form-data; name="file"; filename="big.xlsx"\r\n\r\n');
    upload.write(Buffer.alloc(megabytes * 2 ** 20));
    return { upload, answer };
  }

  beforeAll(async () => {
    const temporary = { TMPDIR: spool, TEMP: spool };
    service = await Service.start({
      ...temporary,
      PIPEAUDIT_UPLOAD_MB: '2',
      PIPEAUDIT_UPLOAD_FILES: '5',
      PIPEAUDIT_REQUESTS_PER_MINUTE: '1500',
    });
  });

  it('refuses another host name, and a page from another origin', async () => {
    const { host } = new URL(service.url);
    const recheck = (headers: Record<string, string>) => service.post('rechecks').set(headers);
    await recheck({ Host: 'rebound.example' }).expect(403);
    await recheck({ Host: '127.0.0.1.rebound.example' }).expect(403);
    await recheck({ Origin: 'http://other.example' }).expect(403);
    await recheck({ Origin: 'http://127.0.0.1:1' }).expect(403);
    await recheck({ Origin: 'null' }).expect(403);
    await service.call('get', '/api/submissions').set('Sec-Fetch-Site', 'same-site').expect(403);
    expect((await service.get('rechecks')).total).toBe(0);
    const { headers } = await recheck({ Origin: `http://${host}`, 'Sec-Fetch-Site': 'same-origin' }).expect(
      202,
    );
    expect(headers).not.toHaveProperty('access-control-allow-origin');
    expect(headers['content-security-policy']).toContain("script-src 'self'");
  });

  it('keeps a file name a label, and two files of one name apart', async () => {
    const name = '../../=HYPERLINK(1)<b>%0D%0AX-Evil: 1.xlsx';
    const both = await service.check([
      [name, await covered(1, { name: 'First' })],
      [name, await covered(1, { name: 'Second\0' })],
    ]);
    for (const [index, { id }] of both.entries()) {
      const { headers } = await service.download(`submissions/${id}/report`);
      expect(headers['content-disposition']).toMatch(
        /^attachment; filename="[\w.-]+"; filename\*=UTF-8''[\w.%-]+$/,
      );
      expect(decodeURIComponent(headers['content-disposition'])).not.toMatch(/[/\r\n<]/);
      expect(Object.values(await service.sheets(`submissions/${id}/report`))[0]).toContain(
        ['First', 'Second'][index],
      );
    }
    await service.call('get', `/api/examples/${encodeURIComponent('../package.json')}`).expect(404);
  });

  it('answers a wrong request with what is wrong', async () => {
    const design = { 'a.xlsx': await twoPipes() };
    const said = async (answer: Promise<{ status: number; body: any }>) =>
      answer.then(({ status, body }) => `${status} ${body.message}`);
    expect(await said(service.send({}))).toMatch(/^400 No design/);
    expect(await said(service.post('submissions'))).toMatch(/^400 No design/);
    expect(await said(service.send(design, { standard: 'nope' }))).toMatch(/^400 .*no pack "nope"/s);
    expect(await said(service.send(design, { lang: 'fr' }))).toMatch(/^400 .*lang must be/s);
    expect(await said(service.send(design, { standrad: 'farm-water' }))).toMatch(/^400 .*standrad/s);
    expect(await said(service.send(design, { workbook: new Blob(['x']) }))).toMatch(
      /^400 .*workbook.*"file"/s,
    );
    expect(await said(service.send(design, { previous: ID }))).toMatch(/^404/);
    expect(await said(service.send(design, { batchId: ID }))).toMatch(/^404/);
    expect(await said(service.post('packs').type('json').send('{'))).toMatch(/^400/);
    for (const query of [
      'page=0',
      'page=x',
      'pageSize=9999',
      'sort=1;drop',
      'search=%00',
      'search=a&search=b',
      'batchId=1',
    ]) {
      await service.call('get', `/api/submissions?${query}`).expect(400);
    }
    for (const path of [
      'submissions/1',
      `submissions/${ID}/report`,
      `submissions/${ID}/marked`,
      `batches/${ID}`,
      `rechecks/${ID}/digest`,
      'packs/%00/text',
      'nothing',
    ]) {
      await service.call('get', `/api/${path}`).expect(404);
    }
    expect((await service.send(design, { standard: '', lang: '' })).status).toBe(202);
  });

  it('refuses too many files and too many bytes, and keeps none of them', async () => {
    const before = (await service.get('submissions')).total;
    expect(await service.send(copies(6, 'a', Buffer.from('x')))).toMatchObject({
      status: 413,
      body: { message: expect.stringContaining('limit of 5') },
    });
    for (const [megabytes, headers] of [
      [0, { 'Content-Length': 3 * 2 ** 20 }],
      [2, {}],
    ] as const) {
      const { upload, answer } = flood(megabytes, headers);
      expect(await answer).toBe(413);
      upload.destroy();
    }
    const { upload, answer } = flood(1);
    await until(() => spooled().length > 0);
    upload.destroy();
    await expect(answer).rejects.toThrow();
    await until(() => spooled().length === 0);
    expect((await service.get('submissions')).total).toBe(before);
  });

  it('keeps a connection open while a client prepares a large upload', async () => {
    expect((await fetch(`${service.url}/health`)).headers.get('Keep-Alive')).toBe('timeout=300');
  });

  it('limits the rate of requests, but not of health checks', async () => {
    const statuses = async () =>
      Promise.all(
        Array.from(
          { length: 200 },
          async () => (await fetch(`${service.url}/api/schedule`, { method: 'HEAD' })).status,
        ),
      );
    await until(async () => (await statuses()).includes(429));
    await service.call('get', '/api/me').expect(429).expect('Retry-After', /\d+/);
    await service.call('get', '/health').expect(200);
  });
});

describe('with tokens', () => {
  const service = new Service({ PIPEAUDIT_TOKENS: 'Head of office:admin:an-admin-secret-0123' });
  const token = (...args: string[]) => pipeaudit(['token', ...args, '--data', service.data]);
  let reviewer: string;

  beforeAll(async () => {
    reviewer = (await token('add', '照査担当')).stdout.trim();
    await service.start();
  });

  it('asks for one on every route but health and the page', async () => {
    const { paths } = (await service.call('get', '/docs-json').auth(reviewer, { type: 'bearer' })).body;
    const routes = Object.entries<object>(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => [method, path.replace(/\{\w+\}/g, ID)]),
    );
    expect(routes.length).toBeGreaterThan(30);
    for (const [method, path] of [
      ...routes,
      ['get', '/docs'],
      ['get', '/docs-json'],
      ['get', '/API/packs'],
    ]) {
      const { status } = await service.call(method as 'get', path).auth('wrong', { type: 'bearer' });
      expect([path, status]).toEqual([path, path === '/health' ? 200 : 401]);
    }
    await service.call('get', '/api/me').expect(401).expect('WWW-Authenticate', 'Bearer');
    for (const path of ['/', '/designs/1'])
      await service.call('get', path).expect(200).expect('Content-Type', /html/);
  });

  it("lets only an administrator install packs, and records a token's own name", async () => {
    const text = pack('office', [leastCover(1.3)]);
    service.token = reviewer;
    await service.post('packs', { text }).expect(403);
    await service.call('put', '/api/packs/office/adoption').expect(403);
    await service.call('delete', '/api/packs/office/adoption').expect(403);
    const [{ id }] = await service.check({ 'a.xlsx': await covered(1) });
    const { body } = await service.post(`submissions/${id}/acceptances`, {
      rule: 'cover.minimum',
      subject: 'P1',
      reason: 'Slab',
      by: 'Another',
    });
    expect(body.by).toBe('照査担当');
    service.token = 'an-admin-secret-0123';
    expect((await service.post('packs', { text }).expect(201)).body.installedBy).toBe('Head of office');
  });

  it('refuses a file over the limit, by its name', async () => {
    const { status, body } = await service.send({ 'huge.xlsx': Buffer.alloc(LIMITS.fileBytes + 1) });
    expect([status, body.message]).toEqual([413, 'The size of huge.xlsx is over the limit of 100 MB.']);
  });

  it('signs a browser in with a cookie that other pages cannot use, until the token is revoked', async () => {
    service.token = undefined;
    const [cookie] = (await service.post('session').auth(reviewer, { type: 'bearer' }).expect(200)).headers[
      'set-cookie'
    ];
    expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
    const me = () =>
      service.call('get', '/api/me').set({ Cookie: cookie.split(';')[0], Host: 'office-server:3000' });
    expect((await me()).body).toMatchObject({ name: '照査担当', role: 'reviewer', signIn: true });
    await me().set('Origin', 'http://office-server:8080').expect(403);
    expect((await token('revoke', '照査担当')).code).toBe(0);
    await me().expect(401);
  });

  it('writes no secret to its log or its token file', async () => {
    const fresh = (await token('add', 'Another', '--role', 'admin')).stdout.trim();
    await service.post('rechecks').auth(fresh, { type: 'bearer' }).expect(202);
    const written = service.program.stderr + readFileSync(join(service.data, 'tokens.json'), 'utf8');
    for (const secret of [fresh, reviewer, readFileSync(join(service.data, 'password'), 'utf8')])
      expect(written).not.toContain(secret);
  });
});
