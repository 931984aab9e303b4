import { amendment, covered, leastCover, pack, twoPipes } from './support/designs';
import { until } from './support/processes';
import { BACKENDS, ownDatabase, Service } from './support/service';

const OFFICE = pack('office-2027', [leastCover(1.3)]);

const changesOf = (digest: any) =>
  digest.items.flatMap(({ fileName, changes }: any) =>
    changes.map((one: any) => [fileName, one.change, one.rule, one.subject, one.amendments]),
  );

describe.each(BACKENDS)('the nightly re-check, queued on %s', (_, env) => {
  it('flags exactly the designs under a newly installed least cover, once, and then does nothing', async () => {
    const shared = {
      ...env,
      DATABASE_URL: (await ownDatabase()).url,
      PIPEAUDIT_RECHECK_CRON: '*/2 * * * * *',
    };
    const service = await Service.start(shared);
    const twin = await Service.start(shared, service.home);
    const files = {
      '1.20.xlsx': await covered(1.2),
      '1.29.xlsx': await covered(1.29),
      '1.30.xlsx': await covered(1.3),
      '1.50.xlsx': await covered(1.5),
    };
    const designs = await service.check(files);
    const failures = async (id: string) =>
      (await service.get(`submissions/${id}/findings?status=fail&rule=cover.minimum`)).items;
    for (const { id } of designs) expect(await failures(id)).toEqual([]);

    await service.post('packs', { text: OFFICE }).expect(201);
    const runs = async () => (await twin.get('rechecks?pageSize=500')).items;
    const run = await until(async () => (await runs()).find((one: any) => one.total > 0 && one.finishedAt));
    expect(run).toMatchObject({
      trigger: 'schedule',
      total: 4,
      checked: 4,
      designsNewlyFailing: 2,
      designsNewlyPassing: 0,
    });
    const digest = await service.get(`rechecks/${run.id}/digest`);
    expect(changesOf(digest)).toEqual([
      ['1.20.xlsx', 'newly-failing', 'cover.minimum', 'P1', ['deeper-cover']],
      ['1.29.xlsx', 'newly-failing', 'cover.minimum', 'P1', ['deeper-cover']],
    ]);
    expect(digest.amendments).toEqual([{ id: 'deeper-cover', designs: 2 }]);
    expect(await failures(designs[0].id)).toMatchObject([
      { value: 1.2, limit: 1.3, revision: { change: 'newly-failing', amendments: ['deeper-cover'] } },
    ]);
    expect(await failures(designs[2].id)).toEqual([]);

    await until(async () => (await runs()).filter((one: any) => one.createdAt > run.finishedAt).length >= 2);
    expect((await runs()).filter((one: any) => one.total > 0)).toHaveLength(1);
    // Each design was re-checked once, from its stored Design, and no report was drawn.
    const tasks = service.tasks().filter(({ name }) => name !== 'firstCheck');
    expect(tasks.map(({ name, source }) => `${name} ${source}`)).toEqual(Array(4).fill('recheck design'));
    await Promise.all([service.program.stop(), twin.program.stop()]);
  });

  it('makes up a night that was missed, once, however many instances start', async () => {
    const shared = { ...env, DATABASE_URL: (await ownDatabase()).url };
    const service = await Service.start(shared);
    await service.check({ 'a.xlsx': await covered(1.2) });
    await service.post('packs', { text: OFFICE }).expect(201);
    await service.program.stop();
    await service.sql("update batches set created_at = now() - interval '2 days'");

    const usual = { ...shared, PIPEAUDIT_RECHECK_CRON: '' };
    const [first, second] = await Promise.all([Service.start(usual), Service.start(usual)]);
    const { items } = await first.get('rechecks');
    expect(items).toMatchObject([{ trigger: 'make-up', total: 1 }]);
    expect(await second.ended(`rechecks/${items[0].id}`)).toMatchObject({ newlyFailing: 1 });
    expect(await first.get('schedule')).toEqual({
      cron: '0 2 * * *',
      timeZone: 'Asia/Tokyo',
      next: expect.stringContaining('T17:00:00'),
    });
    await Promise.all([first.program.stop(), second.program.stop()]);
  });
});

describe('adopting packs, queued on postgres', () => {
  let service: Service;
  let shallow: any, tight: any;
  const standards = async () =>
    Object.fromEntries(
      (await service.get('submissions')).items.map((one: any) => [one.fileName, one.standard]),
    );

  beforeAll(async () => {
    service = await Service.start();
    [shallow, tight] = await service.check({
      'shallow.xlsx': await covered(1.25),
      'tight.xlsx': await twoPipes({ requiredHead: 15 }),
      'old.xlsx': await covered(1.25, { standard: 'irrigation-h21' }),
      'broken.xlsx': Buffer.from('no workbook'),
    });
    await service.check({ 'pinned.xlsx': await covered(1.25) }, { pin: 'true' });
  });
  afterAll(() => service.program.stop());

  it('names what is wrong with a pack, and stores nothing', async () => {
    for (const path of ['packs', 'previews']) {
      const { body } = await service
        .post(path, { text: OFFICE.replace('cover.least', 'cover.lest') })
        .expect(400);
      expect(body.problems.join()).toMatch(/cover\.lest.*cover\.least/);
      for (const text of ['', '[', '- 1', 'id: [1]', OFFICE.replace('office-2027', 'farm-water')])
        await service.post(path, { text }).expect(400);
    }
    expect((await service.get('packs')).filter((one: any) => !one.builtIn)).toEqual([]);
  });

  it('previews a pack, and changes nothing', async () => {
    const before = await service.get('submissions');
    const digest = await service.digest('previews', { text: OFFICE });
    expect(digest.recheck).toMatchObject({ trigger: 'preview', packId: 'office-2027', total: 2 });
    expect(changesOf(digest)).toEqual([
      ['shallow.xlsx', 'newly-failing', 'cover.minimum', 'P1', ['deeper-cover']],
    ]);
    await service.post('packs', { text: OFFICE, adopt: false }).expect(201);
    expect(changesOf(await service.digest('previews', { packId: 'office-2027' }))).toEqual(changesOf(digest));
    expect((await service.digest()).recheck.total).toBe(0);
    expect(await service.get('submissions')).toEqual(before);
  });

  it('names the amended C value upstream, alone, on the head shortfall that it causes', async () => {
    // By Hazen-Williams with 10% added, B has 15.9 m of head at C = 150 and 13.8 m at C = 120. It needs 15 m.
    const rougher = amendment(
      'rougher-pvc',
      "c-value.pvc: { value: [{ c: 120 }], clause: 'Office rule', basis: printed }",
    );
    const slower = amendment(
      'slower',
      "velocity.max: { value: 4, unit: m/s, clause: 'Office rule', basis: printed }",
    );
    await service.post('packs', { text: pack('office-2028', [slower, rougher], 'office-2027') }).expect(201);
    const changes = changesOf(await service.digest());
    expect(changes).toContainEqual([
      'tight.xlsx',
      'newly-failing',
      'hydraulics.required-head',
      'B',
      ['rougher-pvc'],
    ]);
    // Two packs came at once, so this amendment is older than the new result's own baseline.
    expect(changes).toContainEqual([
      'shallow.xlsx',
      'newly-failing',
      'cover.minimum',
      'P1',
      ['deeper-cover'],
    ]);
    const { items } = await service.get(
      `submissions/${tight.id}/findings?rule=hydraulics.required-head&status=fail`,
    );
    expect(items).toMatchObject([
      { subject: 'B', value: expect.closeTo(13.8, 1), revision: { amendments: ['rougher-pvc'] } },
    ]);
  });

  it('moves only the designs that follow the replaced pack, and counts those that an amendment touches', async () => {
    await service.check({ 'new.xlsx': await covered(1.5) });
    await service.check({ 'named.xlsx': await covered(1.5) }, { standard: 'irrigation-r3' });
    expect((await service.digest()).recheck.total).toBe(0);
    expect(await standards()).toMatchObject({
      'shallow.xlsx': 'office-2028',
      'new.xlsx': 'office-2028',
      'old.xlsx': 'irrigation-h21',
      'pinned.xlsx': 'irrigation-r3',
      'named.xlsx': 'irrigation-r3',
    });
    expect((await service.get('packs')).find((one: any) => one.isDefault)).toMatchObject({
      id: 'office-2028',
      designs: 3,
      amendments: [
        { id: 'slower', designsNewlyFailing: 0 },
        { id: 'rougher-pvc', designs: 3, designsNewlyFailing: 3 },
      ],
    });
    expect((await service.get('submissions?amendment=rougher-pvc')).total).toBe(3);
  });

  it('follows an edited pack and a withdrawn one, and still reproduces an old result', async () => {
    const [{ runs }] = await service.get(`submissions/${shallow.id}/history`);
    await service.post('packs', { text: pack('office-2027', [leastCover(1.25)]), adopt: false }).expect(201);
    expect(changesOf(await service.digest())).toEqual([
      ['shallow.xlsx', 'newly-passing', 'cover.minimum', 'P1', ['deeper-cover']],
    ]);
    const old = await service.get(`submissions/${shallow.id}/result?run=${runs[0].id}&lang=ja`);
    expect(old.lang).toBe('ja');
    expect(old.findings).toContainEqual(
      expect.objectContaining({ rule: 'cover.minimum', status: 'fail', limit: 1.3 }),
    );
    expect(
      (await service.download(`packs/office-2027/text?revision=${runs[0].packRevision}`)).body.toString(),
    ).toBe(OFFICE);

    await service.call('delete', '/api/packs/office-2028/adoption').expect(200);
    expect(changesOf(await service.digest())).toContainEqual([
      'tight.xlsx',
      'newly-passing',
      'hydraulics.required-head',
      'B',
      ['rougher-pvc'],
    ]);
    expect((await standards())['tight.xlsx']).toBe('irrigation-r3');
  });

  it('re-checks what an earlier release checked, and parses only what an earlier reader read', async () => {
    await service.sql("update runs set stamp = 'earlier'");
    await service.sql("update runs set reader_version = '0' where verdict = 'unreadable'");
    await service.sql("update designs set reader_version = '0' where submission_id = $1", [tight.id]);
    const before = service.tasks().length;
    const digest = await service.digest();
    expect(digest).toMatchObject({ total: 0, recheck: { checked: 7 } });
    const parsed = service
      .tasks()
      .slice(before)
      .filter(({ source }) => source === 'bytes');
    expect(parsed.map(({ file }) => file).sort()).toEqual(['broken.xlsx', 'tight.xlsx']);
    expect((await service.digest()).recheck.total).toBe(0);
  });

  it('keeps, through a re-check, the warning that a workbook names an unknown standard', async () => {
    const [{ id }] = await service.check({ 'odd.xlsx': await twoPipes({ standard: 'Bridge code' }) });
    await service.call('put', '/api/packs/office-2027/adoption').expect(200);
    await service.digest();
    const { standard, findings } = await service.get(`submissions/${id}/result`);
    expect(standard).toBe('office-2027');
    expect(findings).toContainEqual(
      expect.objectContaining({ status: 'not-checked', message: expect.stringContaining('Bridge code') }),
    );
  });
});
