import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { split } from '../split';
import { covered, leastCover, pack } from './support/designs';
import { pipeaudit, scratch } from './support/processes';
import { Service } from './support/service';

let service: Service;
beforeAll(async () => void (service = await Service.start()));

const together = { together: 'true' };

async function coverCells(id: string, query = '') {
  const { findings } = await service.get(`submissions/${id}/result${query}`);
  return findings.filter(({ rule }) => rule === 'cover.minimum').flatMap(({ cells }) => cells);
}

describe('together', () => {
  it('makes one submission, which downloads as a zip and is parsed again for a new reader', async () => {
    const files = await split(await covered(0.5));
    const submissions = await service.check(files, together);
    expect(submissions).toMatchObject([
      { fileName: 'nodes.xlsx + pipes.xlsx', together: true, verdict: 'deficient' },
    ]);
    const [{ id, runId, counts }] = submissions;
    const cells = await coverCells(id);
    expect(cells).toContainEqual(expect.stringMatching(/^\[pipes.xlsx\]Pipes!/));
    const report = await service.download(`submissions/${id}/report`);
    expect(report.headers['content-disposition']).toMatch(/nodes%2Bpipes.report.xlsx$/);

    const { body: zip, headers } = await service.download(`submissions/${id}/file`);
    expect(headers['content-disposition']).toMatch(/nodes%2Bpipes.zip$/);
    expect(files['pipes.xlsx'].equals(unzipSync(zip)['pipes.xlsx'])).toBe(true);
    expect(await service.check({ 'again.zip': zip })).toMatchObject([{ together: true, counts }]);

    await service.sql("update designs set reader_version = 'earlier'");
    await service.sql("update runs set stamp = 'earlier'");
    await service.digest();
    expect((await service.get(`submissions/${id}`)).runId).not.toBe(runId);
    expect(await coverCells(id)).toEqual(cells);
  });

  it('is inherited by a resubmission, and must be asked for when the first was one file', async () => {
    const [first] = await service.check({ 'line.xlsx': await covered(0.5) });
    const files = await split(await covered(0.5));
    expect(await service.send(files, { previous: first.id })).toMatchObject({
      status: 400,
      body: { message: expect.stringContaining('together') },
    });
    const [second] = await service.check(files, { previous: first.id, ...together });
    const zip = Buffer.from(zipSync(await split(await covered(1.5))));
    const third = await service.check({ 'v3.zip': zip }, { previous: second.id });
    expect(third).toMatchObject([{ fileName: 'v3.zip', together: true, designId: first.id }]);
    const { previous } = await service.get(`submissions/${third[0].id}/overview`);
    expect(previous.comparison.fixed).toContainEqual(expect.objectContaining({ rule: 'cover.minimum' }));
  });

  it('adds one submission for each request to an open batch', async () => {
    const { id: batchId } = (await service.post('batches').expect(201)).body;
    for (const cover of [0.5, 1.5])
      await service.upload(await split(await covered(cover)), { batchId, ...together });
    await service.post(`batches/${batchId}/close`).expect(200);
    expect(await service.ended(`batches/${batchId}`)).toMatchObject({ total: 2, done: 2 });
  });

  it('names the file that cannot be read, and refuses a whole that is too large', async () => {
    const files = {
      'line.xlsx': await covered(1.5),
      'empty.zip': Buffer.from(zipSync({ 'a.pdf': [Buffer.from('a'), {}] })),
    };
    expect(await service.check(files, together)).toMatchObject([
      { verdict: 'unreadable', error: expect.stringContaining('empty.zip: The zip holds no workbook') },
    ]);
    const half = Buffer.alloc(51 * 2 ** 20);
    const zip = Buffer.from(zipSync({ 'a.xlsx': half, 'b.xlsx': half }, { level: 1 }));
    expect(await service.send({ 'large.zip': zip }, together)).toMatchObject({
      status: 413,
      body: { message: expect.stringContaining('100 MB') },
    });
  });
});

describe('scope', () => {
  it('is kept by translations, previews, re-checks and resubmissions', async () => {
    const design = await covered(1.25);
    const [full] = await service.check({ 'same.xlsx': design });
    const [limited] = await service.check({ 'same.xlsx': design }, { scope: 'Water hammer,水理' });
    const scope = ['hydraulics', 'hammer'];
    expect([full.scope, limited.scope]).toEqual([null, scope]);
    expect(await service.get(`batches/${full.batchId}`)).toMatchObject({ limited: 0 });
    expect(await service.get(`batches/${limited.batchId}`)).toMatchObject({ limited: 1 });
    expect(await coverCells(full.id)).not.toEqual([]);
    expect(await coverCells(limited.id)).toEqual([]);
    expect(await service.get(`submissions/${limited.id}/result?lang=ja`)).toMatchObject({
      lang: 'ja',
      scope,
    });

    const text = pack('office', [leastCover(1.3)]);
    const previewed = await service.digest('previews', { text });
    await service.post('packs', { text }).expect(201);
    for (const { items } of [previewed, await service.digest()]) {
      const changed = items.map(({ submissionId }) => submissionId);
      expect(changed).toContain(full.id);
      expect(changed).not.toContain(limited.id);
    }
    expect(await service.get(`submissions/${limited.id}/result`)).toMatchObject({
      standard: 'office',
      scope,
    });

    const [second] = await service.check({ 'v2.xlsx': design }, { previous: limited.id });
    const [third] = await service.check({ 'v3.xlsx': design }, { previous: second.id, scope: 'all' });
    expect([second.scope, third.scope, third.verdict]).toEqual([scope, null, 'deficient']);
  });

  it('takes a repeated field, and names the valid disciplines when one is unknown', async () => {
    const design = await covered(1.5);
    const send = (...fields: [string, string][]) =>
      fields.reduce(
        (call, [name, value]) => call.field(name, value),
        service.call('post', '/api/submissions').attach('file', design, 'line.xlsx'),
      );
    const { body } = await send(['scope', 'thrust'], ['scope', 'structure,ground']).expect(202);
    const { scope } = await service.get(`submissions/${body.submissions[0].id}`);
    expect(scope).toEqual(['strength', 'ground', 'thrust']);
    expect((await send(['scope', 'pumps']).expect(400)).body.message).toContain('hydraulics, hammer');
    await send(['scope[a]', 'thrust']).expect(400);
  });
});

it('keeps both through a retry, and through a backup', async () => {
  const files = await split(await covered(0.5));
  const named = { 'crash.xlsx': files['nodes.xlsx'], 'pipes.xlsx': files['pipes.xlsx'] };
  const [{ id, batchId, state }] = await service.check(named, { scope: 'ground', ...together });
  expect(state).toBe('failed');
  service.mend();
  await service.post(`submissions/${id}/retry`).expect(202);
  await service.ended(`batches/${batchId}`);
  const result = await service.get(`submissions/${id}/result`);
  expect(result).toMatchObject({ verdict: 'deficient', scope: ['ground'] });

  const [file, copy] = [join(scratch(), 'pipeaudit.backup'), new Service()];
  expect(await pipeaudit(['backup', file, '--data', service.data])).toMatchObject({ code: 0 });
  expect(await pipeaudit(['restore', file, '--data', copy.data])).toMatchObject({ code: 0 });
  await copy.start();
  expect(await copy.get(`submissions/${id}`)).toMatchObject({ together: true, scope: ['ground'] });
  await copy.program.stop();
});

it('takes both from submit', async () => {
  const [folder, out] = [scratch(), scratch()];
  const files = Object.entries(await split(await covered(0.5)));
  for (const [name, bytes] of files) writeFileSync(join(folder, name), bytes);
  const paths = files.map(([name]) => join(folder, name));
  const flags = ['--together', '--scope', 'ground', '--out', out, '--json', '--url', service.url];
  const { code, stdout } = await pipeaudit(['submit', ...paths, ...flags]);
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    { file: 'nodes.xlsx + pipes.xlsx', scope: ['ground'] },
  ]);
  expect(readdirSync(out)).toEqual(['nodes+pipes.report.xlsx']);
  expect((await service.get('submissions')).items[0]).toMatchObject({ together: true, scope: ['ground'] });
});

it('describes both in OpenAPI', async () => {
  const { body } = await service.call('get', '/docs-json').expect(200);
  expect(body.components.schemas.UploadForm.properties).toMatchObject({
    together: { type: 'boolean' },
    scope: { description: expect.stringContaining('hydraulics, hammer') },
  });
});
