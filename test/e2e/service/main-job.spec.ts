import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkWorkbook } from '@pipeaudit/checker';
import ExcelJS from 'exceljs';
import { zipSync } from 'fflate';
import { caseFile, copies, covered, twoPipes } from './support/designs';
import { isAlive, until } from './support/processes';
import { BACKENDS, onPostgresOnly, Service } from './support/service';

const LOOP = caseFile('loop-network.xlsx');

async function printedHeads() {
  const sheet = (await new ExcelJS.Workbook().xlsx.load(LOOP as any)).getWorksheet('節点')!;
  const [headers, ...rows] = sheet.getSheetValues().filter(Boolean) as any[][];
  return rows.map((row) => [String(row[headers.indexOf('節点番号')]), row[headers.indexOf('動水位(m)')]]);
}

describe.each(BACKENDS)('the main job, queued on %s', (backend, env) => {
  const itOnce = onPostgresOnly(backend);
  let service: Service;
  beforeAll(async () => void (service = await Service.start(env)));

  it('is healthy, and documents its routes', async () => {
    const { body } = await service.call('get', '/health').expect(200);
    expect(body.details).toEqual({
      database: { status: 'up' },
      queue: { status: 'up', backend },
      work: { status: 'up', unfinished: 0, stillSeconds: 0 },
    });
    await service.call('get', '/docs').expect(200).expect('Content-Type', /html/);
    const { paths } = (await service.call('get', '/docs-json')).body;
    expect(Object.keys(paths)).toEqual(
      expect.arrayContaining(['/api/submissions', '/api/batches/{id}/events', '/api/rechecks']),
    );
  });

  it("gives the sample network's printed heads and its four C-value deficiencies", async () => {
    const sent = await service.upload({ '管網計算 第1号.xlsx': LOOP });
    expect(sent.submissions).toEqual([
      { id: expect.any(String), fileName: '管網計算 第1号.xlsx', state: 'queued' },
    ]);
    await service.ended(`batches/${sent.batchId}`);
    const path = `submissions/${sent.submissions[0].id}`;
    expect(await service.get(path)).toMatchObject({ state: 'done', verdict: 'deficient', error: null });

    const result = await service.get(`${path}/result`);
    const heads = await printedHeads();
    expect(heads).toHaveLength(12);
    for (const [id, printed] of heads) {
      const { head } = result.hydraulics.asSubmitted.nodes.find((node: any) => node.id === id);
      expect(Math.abs(head - printed)).toBeLessThanOrEqual(0.003);
    }
    const failures = result.findings.filter((one: any) => one.status === 'fail');
    expect(failures.map((one: any) => `${one.rule} ${one.subject}`)).toEqual(
      ['6', '10', '11', '12'].map((id) => `hydraulics.c-value ${id}`),
    );
    expect(result).toEqual(
      JSON.parse(JSON.stringify((await checkWorkbook(LOOP, { file: result.file })).result)),
    );

    expect(Object.values(await service.sheets(`${path}/report`)).join()).toContain('hydraulics.c-value');
    const { headers } = await service.download(`${path}/report`);
    expect(decodeURIComponent(headers['content-disposition'])).toContain("UTF-8''管網計算 第1号.report.xlsx");
    expect((await service.download(`${path}/file`)).body).toEqual(LOOP);
  });

  itOnce('gives a result and a report in the other language on request', async () => {
    const [{ id }] = await service.check({ 'loop.xlsx': LOOP }, { standard: 'irrigation-h21' });
    const direct = await checkWorkbook(LOOP, { file: 'loop.xlsx', lang: 'en', standard: 'irrigation-h21' });
    expect(await service.get(`submissions/${id}/result?lang=en`)).toEqual(
      JSON.parse(JSON.stringify(direct.result)),
    );
    expect(await service.sheets(`submissions/${id}/report?lang=en`)).toHaveProperty('Summary');
  });

  it('ends a batch whose files are bad, tries none twice, and lists their causes', async () => {
    const zip = Buffer.from(
      zipSync({ 'old/a.xlsx': LOOP, '~$a.xlsx': LOOP, 'b.xlsx': Buffer.from('PK no') }),
    );
    const files = {
      'notes.xlsx': Buffer.from('hello'),
      'empty.xlsx': Buffer.alloc(0),
      'set.zip': zip,
      'cut.zip': zip.subarray(0, 99),
    };
    const all = await service.check(files, { lang: 'en' });
    expect(all.map(({ fileName, state, verdict }) => [fileName, state, verdict])).toEqual([
      ['notes.xlsx', 'done', 'unreadable'],
      ['empty.xlsx', 'done', 'unreadable'],
      ['set.zip/old/a.xlsx', 'done', 'deficient'],
      ['set.zip/b.xlsx', 'done', 'unreadable'],
      ['cut.zip', 'done', 'unreadable'],
    ]);
    expect(service.tasks('notes.xlsx')).toHaveLength(1);
    expect(await service.get(`submissions/${all[0].id}/result`)).toMatchObject({
      verdict: 'unreadable',
      error: all[0].error,
    });
    expect(await service.get(`batches/${all[0].batchId}`)).toMatchObject({
      state: 'done',
      total: 5,
      verdicts: { unreadable: 4, deficient: 1 },
    });
    const book = Object.values(await service.sheets(`batches/${all[0].batchId}/report`)).join();
    for (const { fileName, error } of all) expect(book).toContain(error ? `${fileName}|${error}` : fileName);
  });

  itOnce('streams progress until the batch ends', async () => {
    const { batchId } = await service.upload({ 'first.xlsx': LOOP, 'held.xlsx': LOOP });
    const response = await fetch(`${service.url}/api/batches/${batchId}/events`);
    expect(response.headers.get('content-type')).toContain('text/event-stream');
    let stream = '';
    for await (const chunk of response.body as any) {
      stream += Buffer.from(chunk).toString();
      if (stream.includes('data:')) service.mend();
    }
    service.mend(false);
    const events = [...stream.matchAll(/event: (\w+)\n(?:id: .*\n)?data: (.*)/g)].map(([, type, data]) => ({
      type,
      ...JSON.parse(data),
    }));
    expect(events[0]).toMatchObject({ type: 'progress', state: 'running', total: 2 });
    expect(events.at(-1)).toMatchObject({ type: 'done', state: 'done', done: 2 });
    await service.call('get', `/api/batches/${crypto.randomUUID()}/events`).expect(404);
  });

  it('checks a single upload ahead of a batch of hundreds, which can then be cancelled', async () => {
    const { batchId, submissions } = await service.upload(copies(300, 'slow', await twoPipes()));
    await until(async () => (await service.get(`batches/${batchId}`)).done > 0);
    const single = await service.upload({ 'urgent.xlsx': await covered(1) });
    const startedBefore = service.tasks().length;
    await service.ended(`batches/${single.batchId}`);
    // At most the two jobs in hand, and one that was being fetched, go before it.
    expect(
      service.tasks().findIndex(({ file }) => file === 'urgent.xlsx') - startedBefore,
    ).toBeLessThanOrEqual(3);
    expect((await service.get(`batches/${batchId}`)).state).toBe('running');
    await service.call('get', `/api/batches/${batchId}/report`).expect(409);
    await service.call('get', `/api/submissions/${submissions[299].id}/result`).expect(409);

    const { body: cancelled } = await service.post(`batches/${batchId}/cancel`).expect(200);
    expect(cancelled).toMatchObject({
      state: 'cancelled',
      queued: 0,
      running: 0,
      failed: 300 - cancelled.done,
    });
    expect(Object.values(await service.sheets(`batches/${batchId}/report?lang=en`)).join()).toContain(
      'Cancelled before',
    );

    await service.post(`submissions/${submissions[299].id}/retry`).expect(202);
    expect((await service.ended(`batches/${batchId}`)).done).toBe(cancelled.done + 1);
    await service.post(`submissions/${submissions[299].id}/retry`).expect(409);
  });

  it('stops cleanly, having logged only JSON', async () => {
    expect(await service.program.stop()).toBe(0);
    const log = service.program.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(log).toContainEqual(expect.objectContaining({ msg: 'checked', verdict: 'deficient' }));
    expect(log.filter(({ level }) => level === 'error')).toEqual([]);
    expect(log.at(-1).msg).toBe('stopped');
    await until(() => !isAlive(service.tasks().at(-1)!.pid));
    expect(readdirSync(service.data)).not.toContain('lock');
    expect(readdirSync(join(service.data, 'postgres', 'data'))).not.toContain('postmaster.pid');
  });
});
