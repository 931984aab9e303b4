import { covered, leastCover, pack } from './support/designs';
import { Service } from './support/service';

const TOKENS = { admin: 'admin-secret-for-this-test', reviewer: 'reviewer-secret-for-this-test' };
const R3 = 'packs/irrigation-r3';
const OFFICE = 'irrigation-r3-office';
const NO_ENGLISH_SENTENCE = /^(?!.*([a-z]+ ){3}).*[ぁ-ん]/s;

let service: Service;
let shallow: any;

const listed = async (path = R3) => (await service.get(`${path}/parameters`)).items as any[];
const itemOf = async (key: string, path = R3) => (await listed(path)).find((one) => one.key === key);
const change = async (key: string, fields: object = {}, path = R3) => ({
  key,
  version: (await itemOf(key, path)).version,
  ...fields,
});
const adopt = (body: object, path = R3) => service.post(`${path}/changes`, body);
const resultOf = ({ id }: any) => service.get(`submissions/${id}/result`);
const changesOf = (digest: any) =>
  digest.items.flatMap(({ fileName, changes }: any) =>
    changes.map((one: any) => [fileName, one.change, one.rule, one.amendments]),
  );

beforeAll(async () => {
  service = await Service.start({
    PIPEAUDIT_TOKENS: `管理係:admin:${TOKENS.admin},審査係:reviewer:${TOKENS.reviewer}`,
  });
  service.token = TOKENS.admin;
  [shallow] = await service.check({
    'shallow.xlsx': await covered(1.25),
    'deep.xlsx': await covered(1.5),
    'old.xlsx': await covered(1.5, { standard: 'irrigation-h21' }),
  });
});
afterAll(() => service.program.stop());

describe('the list of parameters', () => {
  it('has tables in full and what the pack leaves unknown, with those that designs depend on first', async () => {
    const { items, ...head } = await service.get(`${R3}/parameters`);
    expect(head).toMatchObject({ packId: 'irrigation-r3', editable: true, designs: 2, uncounted: 0 });
    const counts = items.map((one: any) => one.designs);
    expect(counts).toEqual([...counts].sort((a, b) => b - a));
    expect(items[0]).toMatchObject({ designs: 2, basis: 'unconfirmed' });
    const byKey = Object.fromEntries(items.map((one: any) => [one.key, one]));
    expect(byKey['cover.least']).toMatchObject({
      title: { ja: '最小土かぶり' },
      value: 0.6,
      unit: 'm',
      basis: 'printed',
      designs: 2,
    });
    expect(byKey['catalogue.outer.pvc']).toMatchObject({
      title: { ja: '規格表の外径（硬質ポリ塩化ビニル管）' },
      value: { 200: 216 },
    });
    expect(byKey['c-value.asbestos-cement']).toMatchObject({
      basis: null,
      designs: 0,
      words: { upTo: { ja: '呼び径（以下）' } },
    });
    await service.call('get', '/api/packs/absent/parameters').expect(404);
  });

  it('counts the results that an earlier release stored', async () => {
    await service.sql('update runs set keys_digest = null, keys_used = null, keys_asked = null');
    expect(await itemOf('cover.least')).toMatchObject({ designs: 2 });
  });

  it.each(['irrigation-r3', 'farm-water', 'sewer-manhole-loss', 'waterworks-1966'])(
    'of %s can be sent back whole, and gives a pack that loads',
    async (id) => {
      const corrections = (await listed(`packs/${id}`))
        .filter(({ basis }) => basis)
        .map(({ key, version, value }) => ({ key, version, value, page: '1' }));
      const { body } = await service.post(`packs/${id}/drafts`, { corrections }).expect(200);
      expect(body.amendments.map(({ title }: any) => title.en.split(', ').at(-1))).toEqual(
        corrections.map(() => 'confirmed'),
      );
    },
  );
});

describe('corrections', () => {
  it('are refused by title and cell, in Japanese too, and nothing is stored', async () => {
    const corrections = [
      await change('cover.least', { value: 'deep', page: '1' }),
      await change('c-value.pvc', { value: [{ c: 150 }, { upTo: 100, c: -1 }], page: '1' }),
      await change('c-value.asbestos-cement', { page: '1' }),
      { key: 'nothing', version: '', page: '1' },
    ];
    const { body } = await adopt({ corrections }).expect(400);
    expect(body.problemTexts.map(({ ja }: any) => ja)).toEqual(
      expect.arrayContaining([
        '最小土かぶり: 数値を入力してください',
        expect.stringMatching(
          /^流速係数 C の標準値（硬質ポリ塩化ビニル管） > 2 番目 > c: .*値にしてください/,
        ),
        '流速係数 C の標準値（石綿セメント管）: 値を入力してください',
        'nothing: このパラメータはありません',
      ]),
    );
    for (const wrong of [{}, { corrections: [] }, { corrections: [await change('cover.least')] }])
      await adopt(wrong).expect(400);
    expect((await service.get('packs')).filter((one: any) => !one.builtIn)).toEqual([]);
  });

  it('may be previewed by a reviewer, and adopted only by an administrator', async () => {
    const corrections = [await change('cover.least', { value: 1.3, page: '52' })];
    service.token = TOKENS.reviewer;
    const { body: draft } = await service.post(`${R3}/drafts`, { corrections }).expect(200);
    const digest = await service.digest('previews', { text: draft.text });
    await adopt({ corrections }).expect(403);
    service.token = TOKENS.admin;
    expect(changesOf(digest)).toEqual([['shallow.xlsx', 'newly-failing', 'cover.minimum', ['cover.least']]]);
    expect((await adopt({ corrections }).expect(201)).body).toMatchObject({
      id: OFFICE,
      isDefault: true,
      baseline: 'irrigation-h21',
      installedBy: '管理係',
    });
    expect(changesOf(await service.digest())).toEqual(changesOf(digest));
  });

  it('add to the earlier ones, and a confirmed number shows its page in findings and reports', async () => {
    const velocity = ({ findings }: any) =>
      findings.find((one: any) => one.rule === 'hydraulics.velocity-max');
    const before = await resultOf(shallow);
    expect(velocity(before).basis).toBe('unconfirmed');
    const keys = [...before.unconfirmed.map(({ key }: any) => key), 'rule:hydraulics.velocity-max'];
    const corrections = (await listed())
      .filter(({ key }) => keys.includes(key))
      .map(({ key, version }) => ({ key, version, page: '３４' }));
    expect((await adopt({ corrections }).expect(201)).body.id).toBe(OFFICE);
    expect(changesOf(await service.digest())).toEqual([]);

    const after = await resultOf(shallow);
    expect(after.unconfirmed).toEqual([]);
    expect(velocity(after)).toMatchObject({ basis: 'printed', clause: expect.stringContaining('(p. 34)') });
    expect(await itemOf('cover.least')).toMatchObject({ value: 1.3, page: '52' });
    expect((await service.sheets(`submissions/${shallow.id}/report`)).Assumptions).toContain('(p. 52)');
  });

  it('by two administrators at once are both kept, unless they are of the same value', async () => {
    const send = async (...changes: object[]) =>
      (await Promise.all(changes.map((one) => adopt({ corrections: [{ page: '9', ...one }] }))))
        .map(({ status }) => status)
        .sort();
    const [crowd, fastest] = [await change('loads.crowd'), await change('velocity.max')];
    expect(await send({ ...crowd, value: 3.5 }, { ...fastest, value: 4 })).toEqual([201, 201]);
    expect([(await itemOf('loads.crowd')).value, (await itemOf('velocity.max')).value]).toEqual([3.5, 4]);
    const again = await change('loads.crowd');
    expect(await send({ ...again, value: 4 }, { ...again, value: 5 })).toEqual([201, 409]);
  });
});

describe('a new edition', () => {
  const edition = async (from: string, least: number) => ({
    title: '令和81年版',
    from,
    amendments: [
      {
        clause: '5.2',
        before: '1.3 m 以上: #旧',
        after: '深くする',
        page: '60',
        parameters: [await change('cover.least', { value: least })],
      },
      { clause: '1.1', before: '管路', after: 'パイプライン' },
    ],
  });
  const LATER = 'irrigation-r3-2099';

  it('is previewed now, and does not apply before its date', async () => {
    const body = { edition: await edition('2099-04-01', 1.6) };
    const { text } = (await service.post(`${R3}/drafts`, body).expect(200)).body;
    expect(changesOf(await service.digest('previews', { text }))).toContainEqual([
      'deep.xlsx',
      'newly-failing',
      'cover.minimum',
      ['2099-5.2'],
    ]);
    expect((await adopt(body).expect(201)).body).toMatchObject({
      id: LATER,
      from: '2099-04-01',
      waiting: true,
      isDefault: false,
      baseline: OFFICE,
    });
    expect(changesOf(await service.digest())).toEqual([]);
    expect((await service.check({ 'new.xlsx': await covered(1.7) }))[0].standard).toBe(OFFICE);
    await adopt({ edition: await edition('2100-04-01', 2) }).expect(409);
    await adopt({ edition: await edition('2099-02-30', 2) }).expect(400);
  });

  it('keeps what is adopted while it waits, by hand too', async () => {
    await service.post('packs', { text: pack('by-hand', [leastCover(1.2)], OFFICE) }).expect(201);
    const corrections = [await change('velocity.min', { value: 0.1, page: '7' })];
    const { body } = await adopt({ corrections }).expect(201);
    expect(body).toMatchObject({ extends: 'by-hand', isDefault: true });
    expect(await itemOf('cover.least')).toMatchObject({ value: 1.2 });
    expect(await itemOf('velocity.min', `packs/${LATER}`)).toMatchObject({ value: 0.1, page: '7' });
    expect(await itemOf('cover.least', `packs/${LATER}`)).toMatchObject({ value: 1.6, page: '60' });
    await service.digest();
  });

  it('is applied by the first re-check on its date', async () => {
    const today = new Date(Date.now() + 9 * 3_600_000).toISOString().slice(0, 10);
    await service.sql("update pack_revisions set text = replace(text, '2099-04-01', $1)", [today]);
    expect(changesOf(await service.digest())).toContainEqual([
      'deep.xlsx',
      'newly-failing',
      'cover.minimum',
      ['2099-5.2'],
    ]);
    expect(await resultOf(shallow)).toMatchObject({
      standard: LATER,
      amendments: [{ before: '1.3 m 以上: #旧' }, { movesFindings: false }],
    });
  });
});

it("says when a pack written by hand leaves out the office's changes", async () => {
  await service.post('packs', { text: pack('apart', [leastCover(1.1, 'apart')]) }).expect(201);
  expect((await service.get('packs')).find(({ id }: any) => id === OFFICE).displacedBy).toBe('apart');
  expect(await service.get(`packs/${OFFICE}/parameters`)).toMatchObject({ packId: OFFICE, editable: false });
  await adopt({ corrections: [await change('cover.least', { page: '1' })] }, `packs/${OFFICE}`).expect(409);
});

describe('every refusal has Japanese', () => {
  const raw = (path: string, type: string, body: string) => service.post(path).type(type).send(body);
  it.each([
    ['yaml', () => service.post('packs', { text: 'id: [\n\tx' })],
    ['zod', () => service.post('packs', { text: 'id: A\ntitle: 1\nother: 2\nfrom: soon' })],
    [
      'an unknown pack',
      () => service.post('submissions').field('standard', 'x').attach('file', Buffer.from('x'), 'a.xlsx'),
    ],
    [
      'a mapping',
      () =>
        service.post('submissions').field('mapping', 'headers: [').attach('file', Buffer.from('x'), 'a.xlsx'),
    ],
    ['class-validator', () => service.call('get', '/api/submissions?page=0&pageSize=x&verdict=good&other=1')],
    ['multer', () => service.post('submissions').attach('other', Buffer.from('x'), 'a.xlsx')],
    ['a form that is cut short', () => raw('submissions', 'multipart/form-data; boundary=x', '--x')],
    ['broken JSON', () => raw('packs', 'json', '{')],
    ['a body that is too long', () => service.post('packs', { text: 'a'.repeat(3 * 2 ** 20) })],
    ['an unknown route', () => service.call('get', '/api/nothing')],
  ])('from %s', async (_, call) => {
    const { body, status } = await call();
    expect(status).toBeGreaterThanOrEqual(400);
    expect(body.problemTexts?.map(({ en }: any) => en)).toEqual(body.problems);
    for (const { ja } of [body.text, ...(body.problemTexts ?? [])]) expect(ja).toMatch(NO_ENGLISH_SENTENCE);
  });
});
