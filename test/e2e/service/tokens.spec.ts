import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import request from 'supertest';
import { pipeaudit } from './support/processes';
import { Service } from './support/service';

const FIXED = 'settings-0123456789abcdef';

let service: Service;
let admin: any;

beforeAll(async () => void (service = await Service.start()));

const as = (secret: string, method: 'get' | 'post' | 'put' | 'delete', path: string) =>
  request(service.url)[method](`/api/${path}`).auth(secret, { type: 'bearer' });
const withCookie = (cookie: string) =>
  request(service.url).get('/api/me').set('Cookie', cookie.split(';')[0]);
const make = async (name: string, role?: string) =>
  (await service.post('tokens', { name, role }).expect(201)).body;

it("turns the sign-in on with the first token, which is an administrator's and signs its maker in", async () => {
  await service.post('tokens', { name: '審査担当A' }).expect(409);
  for (const name of [' ', 'a\nb', 'a'.repeat(101)])
    await service.post('tokens', { name, role: 'admin' }).expect(400);
  expect(await service.get('me')).toMatchObject({ signIn: false });

  const { body, headers } = await service.post('tokens', { name: '設計課長', role: 'admin' }).expect(201);
  admin = body;
  await service.call('get', '/api/me').expect(401);
  expect((await withCookie(headers['set-cookie'][0])).body).toMatchObject({
    name: '設計課長',
    role: 'admin',
    signIn: true,
  });
  service.token = admin.secret;
});

it('shows a token once, and stops it and its cookie as soon as it is revoked', async () => {
  const { id, secret } = await make('審査担当A');
  const listed = await service.get('tokens');
  expect(listed[1]).toMatchObject({ id, name: '審査担当A', role: 'reviewer', createdBy: '設計課長' });
  expect(
    JSON.stringify(listed) + readFileSync(join(service.data, 'tokens.json'), 'utf8') + service.program.stderr,
  ).not.toContain(secret);
  await service.post('tokens', { name: ' 審査担当A ' }).expect(409);

  await as(secret, 'get', 'tokens').expect(403);
  await as(secret, 'post', 'tokens').send({ name: 'B', role: 'admin' }).expect(403);
  await as(secret, 'delete', `tokens/${admin.id}`).expect(403);
  await as(secret, 'get', 'mail').expect(403);
  await as(secret, 'put', 'mail').send({ recipients: [] }).expect(403);
  await as(secret, 'post', 'mail/test').expect(403);

  const [cookie] = (await as(secret, 'post', 'session').expect(200)).headers['set-cookie'];
  await withCookie(cookie).expect(200);
  await service.call('delete', `/api/tokens/${id}`).expect(204);
  await withCookie(cookie).expect(401);
  await as(secret, 'get', 'me').expect(401);
  await service.call('delete', `/api/tokens/${id}`).expect(404);

  await make('審査担当A');
  await withCookie(cookie).expect(401);
});

it('always leaves an administrator, also when two revoke each other at once', async () => {
  await service.call('delete', `/api/tokens/${admin.id}`).expect(409);
  const other = await make('副管理者', 'admin');
  const answers = await Promise.all([
    as(admin.secret, 'delete', `tokens/${other.id}`),
    as(other.secret, 'delete', `tokens/${admin.id}`),
  ]);
  expect(answers.filter(({ status }) => status === 204)).toHaveLength(1);
  service.token = answers[0].status === 204 ? admin.secret : other.secret;
  expect((await service.get('tokens')).filter(({ role }) => role === 'admin')).toHaveLength(1);
});

it("keeps its tokens after a restart, beside those of the settings and the command line's", async () => {
  expect((await pipeaudit(['token', 'list', '--data', service.data])).stdout).toContain('審査担当A');
  await service.program.stop();
  await service.start({ PIPEAUDIT_TOKENS: `設置担当:admin:${FIXED}` });
  await request(service.url).get('/api/me').expect(401);
  const [fixed] = await service.get('tokens');
  expect(fixed).toMatchObject({ name: '設置担当', fixed: true });
  await service.call('delete', `/api/tokens/${fixed.id}`).expect(409);
  await as(FIXED, 'get', 'tokens').expect(200);
});
