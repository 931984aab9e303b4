import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import { type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import ExcelJS from 'exceljs';
import { amendment, caseFile, covered, leastCover, pack, twoPipes } from './support/designs';
import { atEnd, until } from './support/processes';
import { BACKENDS, onPostgresOnly, Service } from './support/service';

const SECRET = 'a secret of some length';
const COVER = { rule: 'cover.minimum', subject: 'P1' };

/** Refuses the first delivery of each event. */
async function receiver() {
  const calls: { headers: IncomingHttpHeaders; body: string; event: any }[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const event = JSON.parse(body);
    response.writeHead(calls.some((call) => call.event.id === event.id) ? 204 : 500).end();
    calls.push({ headers: request.headers, body, event });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  atEnd(() => server.close().closeAllConnections());
  return { calls, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook` };
}

describe.each(BACKENDS)('reviewing, queued on %s', (backend, env) => {
  const itOnce = onPostgresOnly(backend);
  let service: Service;
  let hook: Awaited<ReturnType<typeof receiver>>;
  const acceptanceOn = async (id: string) =>
    (await service.get(`submissions/${id}/findings?rule=cover.minimum&search=p1`)).items[0];
  const names = async (query: string) =>
    (await service.get(`submissions?${query}`)).items.map((one: any) => one.fileName);

  beforeAll(async () => {
    hook = await receiver();
    service = await Service.start({
      ...env,
      PIPEAUDIT_WEBHOOK_URL: hook.url,
      PIPEAUDIT_WEBHOOK_SECRET: SECRET,
    });
  });
  afterAll(() => service.program.stop());

  itOnce('compares a resubmission with the last readable one before it', async () => {
    const [first] = await service.check(
      { 'line v1.xlsx': await twoPipes({ p1: { cover: 1 }, p2: { cover: 1 } }) },
      { lang: 'en' },
    );
    const [broken] = await service.check({ 'line v2.xlsx': Buffer.from('oops') }, { previous: first.id });
    expect(await names('search=line')).toEqual(['line v2.xlsx', 'line v1.xlsx']);
    const [last] = await service.check(
      { 'line v3.xlsx': await twoPipes({ p1: { c: 160, cover: 1.5 }, p2: { cover: 1.1 } }) },
      { previous: broken.id },
    );
    const { previous } = await service.get(`submissions/${last.id}/overview`);
    expect(previous.id).toBe(first.id);
    expect(previous.comparison.fixed).toMatchObject([COVER]);
    expect(previous.comparison.stillOpen).toContainEqual(
      expect.objectContaining({ rule: 'cover.minimum', subject: 'P2' }),
    );
    expect(previous.comparison.new).toContainEqual(
      expect.objectContaining({ rule: 'hydraulics.c-value', subject: 'P1' }),
    );
    expect(Object.values(await service.sheets(`submissions/${last.id}/report`)).join()).toContain(
      'Still open',
    );
    expect(await names('search=line')).toEqual(['line v3.xlsx']);
    expect((await service.get(`submissions/${first.id}/history`)).map((one: any) => one.id)).toEqual([
      last.id,
      broken.id,
      first.id,
    ]);
  });

  itOnce(
    'records an acceptance, carries it over a re-check, and lapses it when a value changes',
    async () => {
      const [{ id, runId }] = await service.check({ 'accepted.xlsx': await covered(1) });
      const accept = (body: object, to = id) =>
        service.post(`submissions/${to}/acceptances`, {
          ...COVER,
          reason: 'Slab above',
          by: 'Reviewer A',
          ...body,
        });
      await accept({ reason: ' ' }).expect(400);
      await accept({ subject: 'P9' }).expect(404);
      await accept({ subject: 'P2' }).expect(409);
      const { body: acceptance } = await accept({ runId }).expect(201);
      expect(acceptance).toMatchObject({ by: 'Reviewer A', state: 'in-force' });
      expect(Math.abs(Date.parse(acceptance.at) - Date.now())).toBeLessThan(60_000);

      const slower = amendment(
        'slower',
        "velocity.max: { value: 4, unit: m/s, clause: 'Office rule', basis: printed }",
      );
      await service.post('packs', { text: pack('office', [slower]) }).expect(201);
      await service.digest();
      await accept({ runId }).expect(409);
      expect(await acceptanceOn(id)).toMatchObject({ status: 'fail', acceptance });
      expect((await service.get(`submissions/${id}`)).verdict).toBe('deficient');
      expect(Object.values(await service.sheets(`submissions/${id}/report`)).join()).toContain('Slab above');

      const [same] = await service.check(
        { 'same.xlsx': await covered(1, { name: 'Renamed' }) },
        { previous: id },
      );
      expect((await acceptanceOn(same.id)).acceptance.state).toBe('in-force');
      const [worse] = await service.check({ 'worse.xlsx': await covered(0.9) }, { previous: id });
      expect((await acceptanceOn(worse.id)).acceptance.state).toBe('lapsed');

      const { body: second } = await accept({ reason: 'Thicker slab' }, worse.id).expect(201);
      await service.post('packs', { text: pack('office', [slower, leastCover(1.3)]) }).expect(201);
      await service.digest();
      expect((await acceptanceOn(worse.id)).acceptance).toMatchObject({ id: second.id, state: 'lapsed' });
      await service.call('delete', `/api/submissions/${worse.id}/acceptances/${second.id}`).expect(204);
      expect((await service.get(`submissions/${worse.id}/overview`)).acceptances[1].withdrawn).toHaveProperty(
        'at',
      );
      expect(Object.values(await service.sheets(`submissions/${worse.id}/report`)).join()).not.toContain(
        'Thicker slab',
      );
    },
  );

  it('signs its webhook, and repeats one that was refused', async () => {
    const { batchId } = await service.upload({ 'hook.xlsx': await twoPipes() });
    const { recheck } = await service.digest();
    for (const [type, id] of [
      ['batch.finished', batchId],
      ['recheck.finished', recheck.id],
    ]) {
      const callsOf = () => hook.calls.filter(({ event }) => event.data.id === id);
      await until(() => callsOf().length === 2);
      const [refused, { headers, body, event }] = callsOf();
      expect(event).toMatchObject({ id: refused.event.id, type, data: { state: 'done' } });
      const signature = createHmac('sha256', SECRET)
        .update(`${headers['pipeaudit-timestamp']}.${body}`)
        .digest('hex');
      expect(headers['pipeaudit-signature']).toBe(`sha256=${signature}`);
    }
  });

  itOnce("reads a firm's own headers through a mapping, sent as a file or given on a retry", async () => {
    const book = await new ExcelJS.Workbook().xlsx.load((await covered(1)) as any);
    book
      .getWorksheet('Pipes')!
      .getRow(1)
      .eachCell((cell) => void (/^cover/i.test(cell.text) && (cell.value = 'ZZ9')));
    const files = { 'firm.xlsx': Buffer.from(await book.xlsx.writeBuffer()) };
    const mapping = 'headers:\n  ZZ9: 土かぶり(m)\n';
    const [plain] = await service.check(files);
    expect((await service.get(`submissions/${plain.id}/overview`)).ignored).toMatchObject([
      { header: 'ZZ9' },
    ]);
    for (const form of [mapping, new Blob([mapping])]) {
      const [{ id }] = await service.check(files, { mapping: form });
      expect(await acceptanceOn(id)).toMatchObject({ status: 'fail', value: 1 });
    }
    const { status, body } = await service.send(files, { mapping: 'headers:\n  ZZ9: nonsense\n' });
    expect([status, body.problems.join()]).toEqual([400, expect.stringContaining('nonsense')]);

    const [unreadable] = await service.check({ 'junk.xlsx': Buffer.from('junk') });
    await service.post(`submissions/${unreadable.id}/retry`, { mapping }).expect(202);
    await service.ended(`batches/${unreadable.batchId}`);
    expect(service.tasks('junk.xlsx')).toHaveLength(2);
  });

  itOnce('searches, filters and pages the archive and the findings, and draws the pictures', async () => {
    const [{ id, batchId }] = await service.check(
      {
        '改定 100%.xlsx': caseFile('revision.xlsx'),
        'ｌｏｏｐ.xlsx': caseFile('loop-network.xlsx'),
        'x.xlsx': Buffer.from('x'),
      },
      { standard: 'irrigation-r3' },
    );
    expect(await names('search=LOOP')).toEqual(['ｌｏｏｐ.xlsx']);
    expect(await names('search=%25')).toEqual(['改定 100%.xlsx']);
    expect(await names('amendment=rock-bed-small-pipe')).toEqual(['改定 100%.xlsx']);
    expect(await names(`batchId=${batchId}&rule=foundation.bed-thickness`)).toEqual(['改定 100%.xlsx']);
    expect(await names(`batchId=${batchId}&problems=true`)).toEqual(['x.xlsx']);
    expect(await names(`batchId=${batchId}&verdict=deficient&sort=severity&pageSize=1&page=2`)).toEqual([
      'ｌｏｏｐ.xlsx',
    ]);

    const revised = await service.get(
      `submissions/${id}/findings?revised=true&status=fail&family=foundation&amendment=rock-bed-small-pipe`,
    );
    expect(revised.items).toMatchObject([{ subject: 'P1', limit: 300, title: expect.any(String) }]);
    const [picture] = await service.get(`submissions/${id}/pictures`);
    const { body } = await service
      .call('get', picture.url)
      .expect(200)
      .expect('Content-Type', 'image/svg+xml');
    expect(body.toString()).toContain('<svg');
  });
});
