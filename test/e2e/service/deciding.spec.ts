import { caseFile, covered, leastCover, pack, twoPipes } from './support/designs';
import { Service } from './support/service';

let service: Service;
beforeAll(async () => void (service = await Service.start({ TZ: 'America/Lima' })));
afterAll(() => service.program.stop());

const [A, B] = ['審査担当A', '審査担当B'];
const as = (name: string, method: 'post' | 'put' | 'delete', path: string, body?: object) =>
  service.call(method, `/api/${path}`).set('Pipeaudit-Name', encodeURIComponent(name)).send(body);
const decide = (id: string, body: object, by = A) => as(by, 'post', `submissions/${id}/decisions`, body);
const signOff = (id: string, body = {}) => as(A, 'post', `submissions/${id}/review/sign-off`, body);
const items = async (id: string, query = ''): Promise<any[]> =>
  (await service.get(`submissions/${id}/items?pageSize=500&${query}`)).items;
const numbers = async (id: string, query = '') => (await items(id, query)).map(({ number }) => number);
const cover = async (id: string, pipe = 'P1') => (await items(id, `rule=cover.minimum&search=${pipe}`))[0];
const review = (id: string) => service.get(`submissions/${id}/review`);
const names = async (search: string) =>
  (await service.get(`submissions?search=${search}`)).items.map((one: any) => one.fileName);

async function submit(name: string, bytes: Buffer | Promise<Buffer>, previous?: string) {
  return (await service.check({ [name]: await bytes }, previous ? { previous } : {}))[0];
}

async function waiveAndSignOff(id: string) {
  await decide(id, {
    numbers: await numbers(id, 'decision=awaited'),
    kind: 'waived',
    reason: 'Agreed',
  }).expect(201);
  await signOff(id).expect(200);
}

describe('deciding', () => {
  it('numbers findings and questions alike in both languages and on both routes, and leaves passes out', async () => {
    for (const name of ['revision.xlsx', 'as-sent/15_unknown_header.xlsx', 'as-sent/02_branches.xls']) {
      const { id } = await submit(name, caseFile(name));
      const [ja, en] = [await items(id, 'lang=ja'), await items(id, 'lang=en')];
      expect(en.map(({ number, key }) => [number, key])).toEqual(ja.map(({ number, key }) => [number, key]));
      const findings = ja.filter(({ kind }) => kind === 'finding');
      expect(findings.map(({ number }) => number)).toEqual(findings.map((_, index) => `${index + 1}`));
      const listed = await service.get(
        `submissions/${id}/findings?status=fail,advisory&pageSize=500&lang=ja`,
      );
      expect(listed.items).toMatchObject(findings.map(({ number, finding }) => ({ ...finding, number })));
      await waiveAndSignOff(id);
      for (const lang of ['ja', 'en']) expect(await numbers(id, `decision=awaited&lang=${lang}`)).toEqual([]);
    }
  });

  it("shows the consultant's cells around a finding", async () => {
    const { id } = await submit('cells.xlsx', covered(1.125));
    const [at] = (await cover(id)).finding.cells;
    const { columns, rows } = await service.get(`submissions/${id}/cells?at=${at}`);
    const column = columns.indexOf(/!([A-Z]+)/.exec(at)![1]);
    expect(rows[0]).toMatchObject({ isHeading: true, cells: { [column]: expect.stringMatching(/^cover/i) } });
    expect(rows.find(({ cells }: any) => cells[0] === 'P1').cells[column]).toMatch(/^1\.1(25|3)$/);
  });

  it('keeps a number through resubmissions, and says what became of its finding', async () => {
    const first = await submit('n1.xlsx', twoPipes({ p1: { cover: 0.7 }, p2: { cover: 1 } }));
    const [p1, p2] = [await cover(first.id), await cover(first.id, 'P2')];
    const own = (
      await as(A, 'post', `submissions/${first.id}/own-findings`, { message: 'No drain' }).expect(201)
    ).body;
    expect(Number(own.number)).toBe((await items(first.id, 'kind=finding')).length + 1);
    await decide(first.id, { numbers: [p2.number], kind: 'must-fix' }).expect(201);

    const second = await submit(
      'n2.xlsx',
      twoPipes({ p1: { c: 160, cover: 1.5 }, p2: { cover: 1.1 } }),
      first.id,
    );
    const at = (id: string, { number }: any) => service.get(`submissions/${id}/items/${number}`);
    expect(await at(second.id, p1)).toMatchObject({ key: p1.key, progress: 'fixed', isOpen: false });
    expect(await at(second.id, p2)).toMatchObject({
      progress: 'still-open',
      decision: { kind: 'must-fix', by: A },
    });
    expect(await at(second.id, own)).toMatchObject({
      own: { message: 'No drain' },
      decision: { kind: 'must-fix' },
    });
    const [added] = await items(second.id, 'rule=hydraulics.c-value');
    expect([added.progress, Number(added.number) > Number(own.number)]).toEqual(['new', true]);
    await decide(second.id, { numbers: [p1.number], kind: 'must-fix' }).expect(409);

    const third = await submit('n3.xlsx', twoPipes(), first.id);
    expect(await at(third.id, p1)).toMatchObject({ key: p1.key, finding: { status: 'pass' } });
    await service.call('get', `/api/submissions/${third.id}/items/999`).expect(404);
  });

  it('lets one of several racing reviewers decide, on either route, and tells the others who did', async () => {
    const { id } = await submit('race.xlsx', covered(1));
    const { number } = await cover(id);
    const answers = await Promise.all(
      [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) =>
        n % 2
          ? decide(id, { numbers: [number], kind: 'not-a-fault' }, `R${n}`)
          : as(`R${n}`, 'post', `submissions/${id}/acceptances`, {
              rule: 'cover.minimum',
              subject: 'P1',
              reason: 'Slab',
            }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, ...Array(9).fill(409)]);
    const { decision } = await cover(id);
    expect(answers.find(({ status }) => status === 409)!.body.text.ja).toContain(
      `No. ${number} は、${decision.by} さん`,
    );
    await as(A, 'delete', `submissions/${id}/decisions/${decision.id}`).expect(204);
    expect(await cover(id)).not.toHaveProperty('decision');
  });

  it('decides on many or none, and replaces only a decision that was seen', async () => {
    const { id } = await submit('many.xlsx', covered(1));
    const all = await numbers(id, 'decision=awaited');
    const waive = { numbers: all, kind: 'waived', reason: 'Temporary works' };
    const [first] = (await decide(id, { numbers: [all.at(-1)], kind: 'must-fix' }).expect(201)).body;
    expect((await decide(id, { numbers: [all.at(-1)], kind: 'must-fix' }).expect(201)).body).toEqual([first]);
    await decide(id, waive, B).expect(409);
    await decide(id, { ...waive, reason: ' ' }).expect(400);
    await decide(id, { ...waive, numbers: [] }).expect(400);
    await decide(id, { ...waive, numbers: ['1', '999'] }).expect(404);
    await decide(id, { numbers: ['1'], kind: 'settled' }).expect(400);
    expect(await numbers(id, 'decision=waived')).toEqual([]);
    await decide(id, { ...waive, replaces: [first.id] }, B).expect(201);
    expect(await numbers(id, 'decision=waived')).toEqual(all);
    await as(A, 'post', `submissions/${id}/comments`, { numbers: ['no.１'], text: 'Seen' }).expect(201);
    expect(await service.get(`submissions/${id}/activity`)).toMatchObject([
      { action: 'commented', by: A, numbers: ['1'], text: 'Seen' },
      { action: 'decided', by: B, numbers: all, decision: 'waived' },
      { action: 'decided', by: A, decision: 'must-fix' },
      { action: 'uploaded', file: 'many.xlsx' },
    ]);
  });

  it('shows an acceptance of a finding that was not checked, which has no number', async () => {
    const { id } = await submit('unchecked.xlsx', covered(1));
    const [{ finding }] = await items(id, 'status=not-checked');
    const { rule, subject, subjectType } = finding;
    await as(A, 'post', `submissions/${id}/acceptances`, {
      rule,
      subject,
      subjectType,
      reason: 'Later',
    }).expect(201);
    expect(await items(id, 'status=not-checked&decision=waived')).toMatchObject([
      { finding, decision: { by: A } },
    ]);
    expect((await service.get(`submissions/${id}/activity`))[0]).toMatchObject({
      finding: { rule, subject },
    });
  });

  it("gives times in the office's zone in the report, whatever the machine's", async () => {
    const { id } = await submit('zone.xlsx', covered(1));
    const [{ at }] = (
      await decide(id, { numbers: [(await cover(id)).number], kind: 'waived', reason: 'Slab' })
    ).body;
    const tokyo = new Date(Date.parse(at) + 9 * 3600_000).toISOString().slice(0, 16).replace('T', ' ');
    expect(Object.values(await service.sheets(`submissions/${id}/report`)).join()).toContain(tokyo);
  });
});

describe('closing', () => {
  it('needs every failure and question decided, and keeps the verdict', async () => {
    const { id } = await submit('close.xlsx', covered(1));
    await decide(id, {
      numbers: await numbers(id, 'decision=awaited&kind=finding'),
      kind: 'must-fix',
    }).expect(201);
    expect((await signOff(id, { conditional: true }).expect(409)).body.message).toContain('Q1');
    await decide(id, { numbers: await numbers(id, 'kind=question'), kind: 'settled' }).expect(201);
    expect((await signOff(id).expect(409)).body.message).toContain('must still be fixed');
    await as(B, 'put', `submissions/${id}/review/assignee`, { assignee: A }).expect(200);
    expect((await signOff(id, { conditional: true }).expect(200)).body).toMatchObject({
      state: 'signed-off',
      assignee: A,
      signOff: { by: A },
    });
    expect((await service.get(`submissions/${id}`)).verdict).toBe('deficient');

    const { decision } = await cover(id);
    await signOff(id, { conditional: true }).expect(409);
    await as(B, 'delete', `submissions/${id}/decisions/${decision.id}`).expect(409);
    await as(B, 'post', `submissions/${id}/own-findings`, { message: 'Late' }).expect(409);
    await as(B, 'put', `submissions/${id}/review/state`, { state: 'open' }).expect(200);
    await as(B, 'delete', `submissions/${id}/decisions/${decision.id}`).expect(204);
  });

  it('waits for a failure that a narrower scope hides, which stays in the letter', async () => {
    const bytes = await covered(1);
    const first = await submit('hidden-1.xlsx', bytes);
    const { number } = await cover(first.id);
    const narrower = { previous: first.id, scope: 'hydraulics' };
    await service.check({ 'hidden-2.xlsx': bytes }, narrower);
    const [{ id }] = await service.check({ 'hidden-3.xlsx': bytes }, narrower);
    expect(await cover(id)).toMatchObject({ number, isOpen: true, progress: 'unverified' });
    const others = (await numbers(id, 'decision=awaited')).filter((one) => one !== number);
    await decide(id, { numbers: others, kind: 'waived', reason: 'Agreed' }).expect(201);
    expect((await signOff(id).expect(409)).body.message).toContain(`No. ${number}.`);
    const [mark] = (await decide(id, { numbers: [number], kind: 'must-fix' }).expect(201)).body;
    expect(Object.values(await service.sheets(`submissions/${id}/letter?lang=en`)).join()).toMatch(
      /cover[^]*raised on an earlier submission/,
    );
    await service.download(`submissions/${id}/report`);
    await signOff(id).expect(409);
    await decide(id, { numbers: [number], kind: 'settled', replaces: [mark.id] }).expect(201);
    await signOff(id).expect(200);
  });

  it('takes in another design as a resubmission, says so, and counts nothing as fixed', async () => {
    const first = await submit('east.xlsx', covered(1, { name: 'East' }));
    const { id } = await submit('west.xlsx', covered(1.5, { name: 'West' }), first.id);
    const { previous } = await service.get(`submissions/${id}/overview`);
    expect(previous).toMatchObject({ project: 'East', mismatches: ['project'], comparison: { fixed: [] } });
    expect(previous.comparison.unverified).toMatchObject([{ number: (await cover(first.id)).number }]);
  });

  it('is undone by a resubmission, and comes back when that is voided', async () => {
    const first = await submit('void-1.xlsx', covered(1));
    await waiveAndSignOff(first.id);
    const wrong = await submit('void-2.xlsx', covered(0.7), first.id);
    expect(await review(wrong.id)).toMatchObject({ state: 'open' });
    await signOff(first.id).expect(409);

    await as(B, 'post', `submissions/${wrong.id}/void`, { reason: 'Wrong file' }).expect(204);
    expect(await names('void-')).toEqual(['void-1.xlsx']);
    expect(await review(first.id)).toMatchObject({ state: 'signed-off', signOff: { by: A } });
    await decide(wrong.id, { numbers: ['1'], kind: 'must-fix' }).expect(409);
    await as(B, 'post', `submissions/${wrong.id}/restore`).expect(204);
    expect([await names('void-'), (await review(wrong.id)).state]).toEqual([['void-2.xlsx'], 'open']);

    await waiveAndSignOff(wrong.id);
    await as(B, 'post', `submissions/${wrong.id}/void`).expect(204);
    expect((await review(first.id)).state).toBe('open');
    const right = await submit('void-3.xlsx', covered(1.1), wrong.id);
    expect((await service.get(`submissions/${right.id}/overview`)).previous.id).toBe(first.id);
  });

  it('flags a signed-off design that newly fails, and re-checks nothing that is voided', async () => {
    const [signed, open, voided] = await service.check(
      await Promise.all(
        ['s', 'o', 'v'].map(async (name): Promise<[string, Buffer]> => [
          `flag-${name}.xlsx`,
          await covered(1.25),
        ]),
      ),
    );
    const waived = await submit('flag-w.xlsx', covered(1));
    await waiveAndSignOff(waived.id);
    await waiveAndSignOff(signed.id);
    await service.post(`submissions/${voided.id}/void`).expect(204);
    await service.post('packs', { text: pack('office', [leastCover(1.3)]) }).expect(201);
    await service.digest();
    expect(await review(signed.id)).toMatchObject({
      state: 'signed-off',
      flagged: true,
      undecided: { findings: 1 },
    });
    expect(await review(signed.id)).not.toHaveProperty('signOff');
    expect(await review(waived.id)).toMatchObject({ flagged: true, undecided: { findings: 1 } });
    expect((await review(open.id)).flagged).toBe(false);
    expect((await service.get(`submissions/${voided.id}`)).runId).toBe(voided.runId);
    await decide(open.id, { numbers: ['1'], kind: 'must-fix', runId: open.runId }).expect(409);
    await as(A, 'put', `submissions/${signed.id}/review/state`, { state: 'open' }).expect(200);
    await waiveAndSignOff(signed.id);
    expect((await review(signed.id)).flagged).toBe(false);
  });

  it('voids and restores a batch, but not an upload that was voided by itself', async () => {
    const [one] = await service.check({ 'lot-1.xlsx': Buffer.from('1'), 'lot-2.xlsx': Buffer.from('2') });
    await service.post(`submissions/${one.id}/void`).expect(204);
    await service.post(`batches/${one.batchId}/void`).expect(204);
    expect(await names('lot-')).toEqual([]);
    await service.post(`batches/${one.batchId}/restore`).expect(204);
    expect(await names('lot-')).toEqual(['lot-2.xlsx']);
  });

  it('erases an upload, its bytes once no other has them, and a design with its last submission', async () => {
    const bytes = await covered(1, { name: 'To erase' });
    const stored = async () => (await service.sql('select from workbooks where bytes = $1', [bytes])).length;
    const first = await submit('erase-1.xlsx', bytes);
    await decide(first.id, { numbers: ['1'], kind: 'must-fix' }).expect(201);
    const second = await submit('erase-2.xlsx', bytes, first.id);
    await as(B, 'delete', `submissions/${first.id}`).expect(204);
    await service.call('get', `/api/submissions/${first.id}`).expect(404);
    expect([await stored(), await numbers(second.id, 'decision=must-fix')]).toEqual([1, ['1']]);
    expect((await service.get(`submissions/${second.id}/activity`))[0]).toMatchObject({
      action: 'erased',
      by: B,
      file: 'erase-1.xlsx',
    });
    await service.download(`submissions/${second.id}/marked`);

    await as(B, 'delete', `batches/${second.batchId}`).expect(204);
    expect(await stored()).toBe(0);
    expect(
      await service.sql('select from decisions where design_id = $1 union all select from renderings', [
        first.id,
      ]),
    ).toEqual([]);
  });
});
