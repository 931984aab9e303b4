import { checkWorkbook, renderBatchReport, renderReport } from '@pipeaudit/checker';
import { zipSync } from 'fflate';
import { caseFile, leastCover, pack, twoPipes } from './support/designs';
import { answered, savedAs } from './support/replies';
import { Service } from './support/service';

let service: Service;
beforeAll(async () => void (service = await Service.start()));

const shallow = (name: string, first = 0.5) => twoPipes({ name, p1: { cover: first }, p2: { cover: 0.9 } });
const fileOf = async (path: string) => (await service.download(`submissions/${path}`)).body as Buffer;
const itemsOf = async (id: string) =>
  (await service.get(`submissions/${id}/items?pageSize=500`)).items as any[];
const stateOf = async (id: string) => (await service.get(`submissions/${id}/review`)).state;
const total = async () => (await service.get('submissions?superseded=true')).total;

/** Names the pipe of each finding about cover, so that a reply on the wrong finding shows. */
const aboutCover = (row: string, round = '') => {
  const pipe = /\[Pipe (P\d): [^\]]*cover[^\]]*\]|【管路 (P\d): 最小土かぶり】/i.exec(row);
  return pipe ? `=Deeper ${pipe[1] ?? pipe[2]}${round}` : undefined;
};

async function coverReplies(id: string) {
  const items = (await itemsOf(id)).filter(({ finding }) => finding?.rule === 'cover.minimum');
  return Object.fromEntries(items.map(({ finding, replies }) => [finding.subject, replies.at(-1)?.text]));
}

async function design(name: string) {
  const [{ id }] = await service.check({ [`${name}.xlsx`]: await shallow(name) });
  return { id: id as string, letter: await fileOf(`${id}/letter`) };
}

const take = (id: string, bytes: Buffer, name = 'reply.xlsx') =>
  service.call('post', `/api/submissions/${id}/replies`).attach('file', bytes, name);

it('writes a letter of what is outstanding, and only a POST marks it as sent', async () => {
  const { id } = await design('Letter');
  const letter = async (query = '') =>
    Object.values(await service.sheets(`submissions/${id}/letter${query}`))[0];
  expect(await letter('?addressee=Firm%20A&date=2026-04-01')).toMatch(
    /To: Firm A.*1 April 2026[^]*Pipe P1[^]*Pipe P2/,
  );
  expect(await letter('?lang=ja')).toContain('最小土かぶり');
  await service
    .post(`submissions/${id}/decisions`, { numbers: [1], kind: 'waived', reason: 'Slab' })
    .set('Pipeaudit-Name', 'Reviewer A')
    .expect(201);
  expect(await letter()).not.toMatch(/Pipe P1: [^\]]*cover/);
  await service.call('get', `/api/submissions/${id}/letter?date=2026-02-30`).expect(400);
  expect(await stateOf(id)).toBe('open');
  await service.post(`submissions/${id}/letter`, { addressee: 'Firm A' }).expect(204);
  expect(await stateOf(id)).toBe('sent');
});

describe('replies reach their findings, and nothing is audited', () => {
  let id: string;
  let letter: Buffer;
  let round = 0;
  beforeAll(async () => void ({ id, letter } = await design('Returned')));
  const renumbered = (rows: any[][]) => rows.toReversed().map(([, ...cells], at) => [at + 1, ...cells]);
  type Way = (
    fill: (bytes: Buffer, edit?: (rows: any[][]) => any[][]) => Promise<Buffer>,
  ) => Promise<unknown>;

  it.each<[string, Way]>([
    ["on the design's page", async (fill) => take(id, await fill(letter)).expect(201)],
    ['as an upload under another name', async (fill) => service.upload({ '回答.xlsx': await fill(letter) })],
    ['as a resubmission', async (fill) => service.upload({ 'a.xlsx': await fill(letter) }, { previous: id })],
    [
      'in a zip',
      async (fill) => service.upload({ 'a.zip': Buffer.from(zipSync({ 'b/c.xlsx': await fill(letter) })) }),
    ],
    [
      'sorted and numbered again',
      async (fill) => service.upload({ 'a.xlsx': await fill(letter, renumbered) }),
    ],
    [
      'with rows deleted',
      async (fill) =>
        service.upload({ 'a.xlsx': await fill(letter, (rows) => rows.filter((row) => row.at(-1))) }),
    ],
    ...(['xlsx', 'biff8', 'ods', 'csv'] as const).map((type): [string, Way] => [
      `saved as ${type} without its properties`,
      async (fill) => service.upload({ a: savedAs(type, await fill(letter)) }),
    ]),
    [
      'in the report',
      async (fill) => service.upload({ 'a.xlsx': await fill(await fileOf(`${id}/report`), renumbered) }),
    ],
    [
      'in the Japanese report, as .xls',
      async (fill) =>
        service.upload({ 'a.xls': savedAs('biff8', await fill(await fileOf(`${id}/report?lang=ja`))) }),
    ],
    [
      'in a Japanese report from the command line',
      async (fill) => {
        const { result } = await checkWorkbook(await shallow('Returned'), {
          file: 'Returned.xlsx',
          lang: 'ja',
        });
        return service.upload({ 'a.xlsx': await fill(await renderReport(result), renumbered) });
      },
    ],
  ])('%s', async (_, send) => {
    const [before, mark] = [await total(), ` ${++round}`];
    await send((bytes, edit) => answered(bytes, (row) => aboutCover(row, mark), edit));
    expect(await coverReplies(id)).toEqual({ P1: `=Deeper P1${mark}`, P2: `=Deeper P2${mark}` });
    expect([await total(), await stateOf(id)]).toEqual([before, 'answered']);
  });

  it('keeps a reply once, and shows one that has no finding', async () => {
    const bytes = await answered(letter, aboutCover, (rows) => [
      ...rows.slice(0, -1),
      [99, ...Array(7).fill(null), 'Stray'],
    ]);
    await take(id, bytes).expect(201);
    expect((await take(id, bytes)).body).toMatchObject([
      { attached: [], repeated: 2, unmatched: [{ number: '99', text: 'Stray' }] },
    ]);
  });

  it('does not take an old reply for the latest when its file comes again', async () => {
    const [first, second] = await Promise.all(
      [' first', ' second'].map((mark) => answered(letter, (row) => aboutCover(row, mark))),
    );
    for (const bytes of [first, second]) await take(id, bytes).expect(201);
    expect((await take(id, first)).body).toMatchObject([{ attached: [], repeated: 2 }]);
    expect(await coverReplies(id)).toEqual({ P1: '=Deeper P1 second', P2: '=Deeper P2 second' });
  });

  it('matches a letter that has lost its hidden column by its words, and not by its numbers', async () => {
    const bytes = await answered(
      letter,
      (row) => aboutCover(row, ' bare') ?? (row.startsWith('Q1|') ? 'An answer' : undefined),
      (rows) => rows.map((row, at) => row.with(7, null).with(0, at < 2 ? 2 - at : row[0])),
    );
    expect((await service.upload({ 'a.xlsx': bytes })).replies).toMatchObject([
      { attached: ['1', '2', 'Q1'], unmatched: [] },
    ]);
    expect(await coverReplies(id)).toEqual({ P1: '=Deeper P1 bare', P2: '=Deeper P2 bare' });
  });
});

it('keeps the rows that a consultant adds in the history, once, and attaches none', async () => {
  const { id, letter } = await design('Added rows');
  const added = (number: number | null, words: string, reply: string | null) =>
    Array(9).fill(null).with(0, number).with(4, words).with(8, reply);
  const bytes = await answered(
    letter,
    () => undefined,
    ([first]) => [
      first,
      added(null, 'No number', 'A'),
      added(2, 'The number of another', 'B'),
      first.with(0, 7).with(4, 'Copied from the first').with(8, 'C'),
      added(null, 'No reply', null),
    ],
  );
  for (const name of ['a.xlsx', 'b.xlsx'])
    expect((await take(id, bytes, name)).body).toMatchObject([{ attached: [], unmatched: { length: 4 } }]);
  expect((await itemsOf(id)).flatMap(({ replies }) => replies)).toEqual([]);
  const kept = (await service.get(`submissions/${id}/activity`)).filter(
    ({ action }) => action === 'unmatched',
  );
  expect(kept.map(({ text }) => text).sort()).toEqual([
    'No number\nA',
    'No reply',
    'No. 2: The number of another\nB',
    'No. 7: Copied from the first\nC',
  ]);
});

it.each(['with previous', 'alone', 'in a zip'])(
  'takes a corrected workbook that comes with the letter, %s',
  async (way) => {
    const { id, letter } = await design(`Corrected ${way}`);
    const files = {
      'reply.xlsx': await answered(letter, aboutCover),
      'second.xlsx': await shallow(`Corrected ${way}`, 1.5),
    };
    const sent = way === 'in a zip' ? { 'a.zip': Buffer.from(zipSync(files)) } : files;
    const [second, ...others] = await service.check(sent, way === 'with previous' ? { previous: id } : {});
    expect([second.designId, others]).toEqual([id, []]);
    const items = await itemsOf(second.id);
    expect(['1', '2', 'Q1'].map((number) => items.find((one) => one.number === number).progress)).toEqual([
      'fixed',
      'answered',
      'still-open',
    ]);
  },
);

it('makes one resubmission of the several files of a design that come with its letter', async () => {
  const files = {
    'a.xlsx': caseFile('as-sent/10a_hydraulics.xlsx'),
    'b.xlsx': caseFile('as-sent/10b_structure.xlsx'),
  };
  const [{ id }] = await service.check(files, { together: 'true' });
  const reply = await answered(await fileOf(`${id}/letter`), () => 'Corrected');
  expect(await service.check({ ...files, 'reply.xlsx': reply })).toMatchObject([
    { designId: id, together: true },
  ]);
});

it("does not take another project's workbook for the correction", async () => {
  const { id, letter } = await design('First project');
  const [other] = await service.check({
    'reply.xlsx': await answered(letter, aboutCover),
    'b.xlsx': await shallow('Second project'),
  });
  expect(other.designId).toBe(other.id);
  expect(await coverReplies(id)).toEqual({ P1: '=Deeper P1', P2: '=Deeper P2' });
});

it('reads a report that release 0.2 wrote, by what its rows say', async () => {
  const [{ id }] = await service.check({ 'revision.xlsx': caseFile('revision.xlsx') });
  const replyTo = (row: string) => /(?<=【)管路 \w+: 基床厚|(?<=管路の)「現地盤土質」/.exec(row)?.[0];
  const { replies } = await service.upload({
    'a.xlsx': await answered(caseFile('returned/report-of-release-0.2.xlsx'), replyTo),
  });
  expect(replies).toMatchObject([{ design: { submissionId: id }, unmatched: [] }]);
  const replied = (await itemsOf(id)).filter(({ replies }) => replies.length > 0);
  expect(
    replied.map(({ finding, question, replies }) => [finding?.subject ?? question.topic, replies[0].text]),
  ).toEqual([
    ['P1', '管路 P1: 基床厚'],
    ['P3', '管路 P3: 基床厚'],
    [expect.stringContaining('現地盤土質'), '「現地盤土質」'],
  ]);
});

it('says why it refuses a file, and supersedes nothing', async () => {
  const [one, other] = [await design('One'), await design('Other')];
  const reply = await answered(other.letter, aboutCover);
  const refused = { status: 400, body: { message: expect.stringContaining("another design's letter") } };
  expect(await take(one.id, reply)).toMatchObject(refused);
  expect(await service.send({ 'a.xlsx': reply }, { previous: one.id })).toMatchObject(refused);
  expect((await take(one.id, await shallow('One'))).body.message).toContain('neither a letter nor a report');
  expect((await take(one.id, await renderBatchReport([], { lang: 'ja' }))).body.message).toContain(
    'no column for replies',
  );
  await service.post(`submissions/${other.id}/void`).expect(204);
  expect(await service.check({ 'a.xlsx': reply })).toMatchObject([
    { verdict: 'unreadable', error: expect.stringContaining('not in the archive') },
  ]);
  expect(await service.get(`submissions/${one.id}`)).toMatchObject({ superseded: false });
});

it('finds the same findings after a re-check has added others', async () => {
  const [{ id }] = await service.check({ 'late.xlsx': await shallow('Late', 1.5) });
  const letter = await fileOf(`${id}/letter`);
  await service.post('packs', { text: pack('office', [leastCover(3)]) }).expect(201);
  await service.digest();
  await service.upload({ 'a.xlsx': await answered(letter, aboutCover) });
  expect(await coverReplies(id)).toStrictEqual({ P1: undefined, P2: '=Deeper P2' });
});
