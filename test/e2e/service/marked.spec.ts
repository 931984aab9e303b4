import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as SheetJs from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { marksIn } from '../../../libs/report/src/testing/marks';
import { split } from '../split';
import { covered } from './support/designs';
import { pipeaudit, scratch } from './support/processes';
import { Service } from './support/service';

const INP = Buffer.from(
  '[JUNCTIONS]\nA 0 30\n[RESERVOIRS]\nT 50\n[PIPES]\n1 T A 100 50 130\n[OPTIONS]\nUnits LPS',
);

let service: Service;
let design: Buffer;
beforeAll(async () => void ([service, design] = await Promise.all([Service.start(), covered(0.5)])));

const notesIn = async (bytes: Uint8Array) =>
  Object.values(await marksIn(bytes))
    .map(({ note }) => note)
    .join();

it('gives the marked copy in either language, and shows an acceptance in it', async () => {
  const [{ id }] = await service.check({ 'line.xlsx': design }, { lang: 'en' });
  const notes = async (query = '') =>
    notesIn((await service.download(`submissions/${id}/marked${query}`)).body);
  const { headers } = await service.download(`submissions/${id}/marked`);
  expect(headers['content-disposition']).toMatch(/line\.marked\.xlsx$/);
  expect(await notes()).toContain('No.1  Fail');
  expect(await notes('?lang=ja')).toContain('No.1  不適合');
  expect((await service.download(`submissions/${id}/file`)).body).toEqual(design);

  const [{ rule, subject }] = (await service.get(`submissions/${id}/findings`)).items;
  await service
    .post(`submissions/${id}/acceptances`, { rule, subject, reason: 'A slab protects it' })
    .expect(201);
  expect(await notes()).toMatch(/Waived .*A slab protects it/);
});

it('gives a zip for several files, which is one submission when it is sent back', async () => {
  const [{ id, counts }] = await service.check(await split(design), { together: 'true' });
  const { body, headers } = await service.download(`submissions/${id}/marked`);
  expect(headers).toMatchObject({
    'content-type': 'application/zip',
    'content-disposition': expect.stringMatching(/nodes%2Bpipes\.marked\.zip$/),
  });
  expect(await notesIn(unzipSync(body)['pipes.marked.xlsx'])).toContain('No.1');
  expect(await service.check({ 'back.zip': body })).toMatchObject([{ together: true, counts }]);
});

it('describes the route and its three kinds of answer in OpenAPI', async () => {
  const { paths } = (await service.call('get', '/docs-json')).body;
  expect(JSON.stringify(paths['/api/submissions/{id}/marked'].get)).toMatch(
    /spreadsheetml.*macroEnabled.*application\/zip/,
  );
});

it('answers 409 with the reason where there is nothing to mark', async () => {
  const [network, junk] = await service.check(
    { 'a.inp': INP, 'b.xlsx': Buffer.from('junk') },
    { lang: 'en' },
  );
  const refusalOf = async (id: string) =>
    (await service.call('get', `/api/submissions/${id}/marked?lang=en`).expect(409)).body.message;
  expect(await refusalOf(network.id)).toContain('no cells to mark');
  expect(await refusalOf(junk.id)).toContain('nothing to mark');
});

it('submit --marked saves each copy under the extension that it needs', async () => {
  const [folder, parts, out] = [scratch(), scratch(), scratch()];
  const submit = (...args: string[]) =>
    pipeaudit(['submit', ...args, '--marked', '--out', out, '--url', service.url]);
  writeFileSync(join(folder, 'a.inp'), INP);
  writeFileSync(
    join(folder, 'b.xlsm'),
    SheetJs.write(SheetJs.read(design), { type: 'buffer', bookType: 'xlsm' }),
  );
  expect(await submit(folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('a.inp: no marked copy'),
  });
  for (const [name, bytes] of Object.entries(await split(design))) writeFileSync(join(parts, name), bytes);
  await submit(parts, '--together');
  const copies = readdirSync(out).filter((name) => !name.includes('report'));
  expect(copies.sort()).toEqual(['b.marked.xlsm', 'nodes.marked.xlsx', 'pipes.marked.xlsx']);
  expect(await notesIn(readFileSync(join(out, 'b.marked.xlsm')))).toContain('No.1');
});
