import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { covered, leastCover, pack } from './support/designs';
import { atEnd, ROOT } from './support/processes';
import { answered } from './support/replies';
import { Service } from './support/service';
import { Mailbox } from './support/smtp';

const EXAMPLES = ['en/pumped-main.xlsx', 'ja/storm-sewer.xlsx', 'firms/station-sheets.xlsx'];
const NO_ID = '00000000-0000-4000-8000-000000000000';
const TOKENS = { admin: 'admin-0123456789abcdef', reviewer: 'reviewer-0123456789abcdef' };

let service: Service;
let document: any;
const succeeded = new Set<string>();

beforeAll(async () => {
  const mailbox = await new Mailbox().start();
  atEnd(() => mailbox.stop());
  service = await Service.start({
    PIPEAUDIT_SMTP_URL: mailbox.url,
    PIPEAUDIT_TOKENS: `A:admin:${TOKENS.admin},R:reviewer:${TOKENS.reviewer}`,
  });
  service.token = TOKENS.admin;
  document = (await service.call('get', '/docs-json').expect(200)).body;
});

function operations() {
  return Object.entries<any>(document.paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods).map(([method, { responses }]) => ({
      route: `${method.toUpperCase()} ${path}`,
      pattern: new RegExp(`^${method.toUpperCase()} ${path.replace(/\{\w+\}/g, '[^/]+')}$`),
      responses,
    })),
  );
}

/** A validator for a published schema. It also refuses any field that the schema does not name. */
function validatorOf(schema: object) {
  const closed = JSON.stringify({ ...schema, definitions: document.components.schemas }, (_, node) =>
    node?.type === 'object' && node.properties ? { additionalProperties: false, ...node } : node,
  );
  const local = JSON.parse(closed.replaceAll('#/components/schemas/', '#/definitions/'));
  return z.fromJSONSchema(local, { defaultTarget: 'openapi-3.0' });
}

/** Makes a request, and checks its answer's status, media type and body against the OpenAPI page. */
async function ask(call: string, status: number, content?: object, token = TOKENS.admin) {
  const [method, path] = call.split(' ');
  const isJson = content && !(content instanceof FormData);
  const response = await fetch(`${service.url}${path}`, {
    method,
    headers: { Authorization: `Bearer ${token}`, ...(isJson && { 'Content-Type': 'application/json' }) },
    body: isJson ? JSON.stringify(content) : (content as FormData),
  });
  const body = await response.text();
  const { route, responses } = operations().find(({ pattern }) => pattern.test(call.split('?')[0]))!;
  const type = response.headers.get('Content-Type')?.split(';')[0];
  expect([call, response.status]).toEqual([call, status]);
  expect({ [route]: responses }).toHaveProperty([route, status, ...(type ? ['content', type] : [])]);
  if (response.ok) succeeded.add(route);

  const values = [];
  if (type === 'application/json') values.push(JSON.parse(body));
  if (type === 'text/event-stream') {
    values.push(...body.match(/(?<=^data: ).*/gm)!.map((data) => JSON.parse(data)));
  }
  for (const value of values) {
    const { error } = validatorOf(responses[status].content[type!].schema).safeParse(value);
    expect([call, error?.issues]).toEqual([call, undefined]);
  }
  return values.at(-1);
}

async function submit(name: string, bytes: Buffer, fields: Record<string, string> = {}) {
  const form = new FormData();
  for (const [key, value] of Object.entries(fields)) form.append(key, value);
  form.append('file', new Blob([new Uint8Array(bytes)]), name);
  const { batchId, submissions } = await ask('POST /api/submissions', 202, form);
  await ask(`GET /api/batches/${batchId}/events`, 200);
  return { id: submissions[0].id, batchId, url: `/api/submissions/${submissions[0].id}` };
}

async function reviewAndErase() {
  const { url, batchId } = await submit('reviewed.xlsx', await covered(1));
  const { own } = await ask(`POST ${url}/own-findings`, 201, { message: 'No air valve', cell: 'Pipes!A2' });
  await ask(`PUT ${url}/own-findings/${own.id}`, 200, { message: 'No air valve at the summit' });
  await ask(`POST ${url}/comments`, 201, { numbers: [1], text: 'Ask the road office' });
  const [{ id }] = await ask(`POST ${url}/decisions`, 201, { numbers: [1], kind: 'not-a-fault' });
  await ask(`DELETE ${url}/decisions/${id}`, 204);
  const numbers = (await ask(`GET ${url}/items?decision=awaited`, 200)).items.map((one: any) => one.number);
  await ask(`POST ${url}/review/sign-off`, 409);
  await ask(`POST ${url}/decisions`, 201, { numbers, kind: 'must-fix' });
  await ask(`PUT ${url}/review/assignee`, 200, { assignee: 'R' });
  await ask(`GET ${url}/letter?addressee=A`, 200);
  await ask(`POST ${url}/letter`, 204, { addressee: 'A' });
  const form = new FormData();
  const letter = (await service.download(`${url.slice('/api/'.length)}/letter`)).body;
  form.append('file', new Blob([new Uint8Array(await answered(letter, () => 'Yes'))]), 'reply.xlsx');
  await ask(`POST ${url}/replies`, 201, form);
  await ask('POST /api/submissions', 202, form);
  await ask(`PUT ${url}/review/state`, 200, { state: 'sent' });
  await ask(`POST ${url}/review/sign-off`, 200, { conditional: true, note: 'Urgent' });
  for (const part of ['items', 'items/1', 'review', 'activity', 'cells?at=Pipes!A2'])
    await ask(`GET ${url}/${part}`, 200);
  await ask('GET /api/people', 200);
  const other = `/api/batches/${(await submit('other.xlsx', Buffer.from('other'))).batchId}`;
  for (const path of [url, other]) {
    for (const action of ['void', 'restore']) await ask(`POST ${path}/${action}`, 204);
    await ask(`DELETE ${path}`, 403, undefined, TOKENS.reviewer);
    await ask(`DELETE ${path}`, 204);
  }
  await ask(`GET /api/batches/${batchId}`, 404);
}

it('describes a success and the errors of every route, each with its media type and schema', () => {
  expect(operations().length).toBeGreaterThan(30);
  const gaps = operations().flatMap(({ route, responses }) => [
    ...['2', '4', '5']
      .filter((digit) => !Object.keys(responses).some((status) => status.startsWith(digit)))
      .map((digit) => `${route} has no ${digit}xx`),
    ...Object.entries<any>(responses)
      .filter(([status, { description, content = {} }]) => {
        const hasSchema = Object.values<any>(content).some(({ schema }) => schema.type ?? schema.$ref);
        return !description || (status !== '204' && !hasSchema);
      })
      .map(([status]) => `${route} does not describe ${status}`),
  ]);
  expect(gaps).toEqual([]);
});

it('has schemas that refuse a missing, an unknown and a mistyped field', () => {
  const accepts = (value: object) =>
    validatorOf({ $ref: '#/components/schemas/ExampleView' }).safeParse(value).success;
  const example = { name: 'a.xlsx', url: '/api/examples/a.xlsx' };
  const wrong = [{ name: 'a.xlsx' }, { ...example, size: 1 }, { ...example, url: null }];
  expect([example, ...wrong].map(accepts)).toEqual([true, false, false, false]);
});

it('lists null among the values of a field that may be null, as OpenAPI 3.0 requires', () => {
  expect(document.components.schemas.SubmissionView.properties.verdict.enum).toContain(null);
  expect(document.components.schemas.Result.properties.verdict.enum).not.toContain(null);
});

it('gives the answers that it describes, on every route', async () => {
  for (const path of ['me', 'rules', 'schedule', 'template']) await ask(`GET /api/${path}`, 200);
  await ask('GET /health', 200);
  await ask('POST /api/session', 200);
  await ask('DELETE /api/session', 204);
  await ask(`GET ${(await ask('GET /api/examples', 200))[0].url}`, 200);

  const first = await submit('a.xlsx', await covered(1));
  const finding = { rule: 'cover.minimum', subject: 'P1', reason: 'Slab' };
  const withdrawn = await ask(`POST ${first.url}/acceptances`, 201, finding);
  await ask(`DELETE ${first.url}/acceptances/${withdrawn.id}`, 204);
  await ask(`POST ${first.url}/acceptances`, 201, finding);
  const second = await submit('b.xlsx', await covered(1.25), { previous: first.id });
  const junk = await submit('junk.xlsx', Buffer.from('junk'));
  const designs = [first, second, junk];
  for (const name of EXAMPLES) designs.push(await submit(name, readFileSync(join(ROOT, 'examples', name))));
  for (const { url } of designs) {
    for (const part of ['', '/result', '/overview', '/findings', '/history'])
      await ask(`GET ${url}${part}`, 200);
  }
  for (const part of ['report', 'marked', 'file']) await ask(`GET ${first.url}/${part}`, 200);
  await ask(`GET ${(await ask(`GET ${first.url}/pictures`, 200))[0].url}`, 200);
  await reviewAndErase();
  await ask(`POST ${junk.url}/retry`, 202);
  await ask(`GET /api/batches/${first.batchId}/report`, 200);

  const firms = await submit('firms.csv', Buffer.from('Pipe ID,From,To,Span\nP1,A,B,250'));
  const columns = [{ cell: 'firms!D1', meaning: 'pipes.length', unit: 'm' }];
  for (const { url } of [firms, first]) await ask(`GET ${url}/reading`, 200);
  const mapping = `/api/mappings/${(await ask(`POST ${firms.url}/reading`, 202, { columns })).mappings[0].id}`;
  for (const list of ['meanings', 'mappings']) await ask(`GET /api/${list}`, 200);
  await ask(`PUT ${mapping}`, 204, { name: 'Firm A' });
  await ask(`DELETE ${mapping}`, 204);

  const open = await ask('POST /api/batches', 201, { name: 'Open' });
  await ask(`GET /api/batches/${open.id}/report`, 409);
  await ask(`POST /api/batches/${open.id}/close`, 200, { unsent: [{ file: 'c.xlsx', cause: 'locked' }] });
  await ask(`POST /api/batches/${open.id}/cancel`, 200);
  await ask(`GET /api/batches/${open.id}`, 200);

  const text = pack('office', [leastCover(1.3)]);
  await ask('POST /api/previews', 202, { text });
  await ask('POST /api/packs', 201, { text });
  await ask('DELETE /api/packs/office/adoption', 200);
  await ask('PUT /api/packs/office/adoption', 200);
  await ask('GET /api/packs/office/text', 200);
  const { key, version } = (await ask('GET /api/packs/office/parameters', 200)).items[0];
  const corrections = [{ key, version, page: '34' }];
  await ask('POST /api/packs/office/drafts', 200, { corrections });
  await ask('POST /api/packs/office/changes', 201, { corrections });
  await ask('POST /api/packs/office/changes', 409, { corrections });
  const recheck = `/api/rechecks/${(await ask('POST /api/rechecks', 202)).id}`;
  await ask(`GET ${recheck}/events`, 200);
  await ask(`GET ${recheck}`, 200);
  expect((await ask(`GET ${recheck}/digest`, 200)).items[0].changes).not.toEqual([]);
  for (const list of ['submissions', 'batches', 'packs', 'rechecks']) await ask(`GET /api/${list}`, 200);
  await ask('GET /metrics', 200);

  for (const path of ['home', 'archive/report', 'tokens', 'mail']) await ask(`GET /api/${path}`, 200);
  await ask(`GET ${recheck}/report`, 200);
  await ask(`GET /api/batches/${first.batchId}/reports`, 200);
  await ask(`PUT /api/batches/${first.batchId}/name`, 200, { name: 'Renamed' });
  await ask(`DELETE /api/tokens/${(await ask('POST /api/tokens', 201, { name: 'B' })).id}`, 204);
  await ask('PUT /api/mail', 200, { recipients: ['a@office.example'] });
  await ask('POST /api/mail/test', 204);

  await ask(`POST ${second.url}/retry`, 409);
  await ask(`GET ${junk.url}/marked`, 409);
  expect(
    operations()
      .map(({ route }) => route)
      .filter((route) => !succeeded.has(route)),
  ).toEqual([]);
});

it('refuses as it describes', async () => {
  await ask('GET /api/submissions?page=0', 400);
  await ask('POST /api/packs', 400, { text: 'id: [' });
  await ask('GET /api/me', 401, undefined, 'wrong');
  await ask('PUT /api/packs/office/adoption', 403, undefined, TOKENS.reviewer);
  await ask(`GET /api/batches/${NO_ID}/events`, 404);
  await ask('POST /api/previews', 404, { packId: 'absent' });
  await ask('POST /api/packs', 413, { text: 'a'.repeat(3 * 2 ** 20) });
});
