import { type Decision, type Note, numberFindings, reviewItems } from '@pipeaudit/audit';
import { renderLetter, renderReport } from '.';
import { open, rowsOf, textOf } from './testing/read';
import { finding, result } from './testing/results';

const SHEET = 'Findings and questions';
const checked = result({
  project: 'North district',
  findings: [
    ...['P1', 'P2', 'P3'].map((subject) => finding({ subject })),
    finding({ subject: 'P4', status: 'pass' }),
    finding({ subject: 'P5', status: 'not-checked', missing: [{ sheet: 'Pipes', column: 'Cover (m)' }] }),
  ],
});
const keys = numberFindings(checked).map(({ key }) => key);
const made = { id: '', by: 'Reviewer A', at: '2026-04-01T00:00:00Z' };
const decision = (at: number, kind: Decision['kind'], reason: string) => ({
  ...made,
  key: keys[at],
  kind,
  digest: '',
  reason,
});
const note = (kind: Note['kind'], text: string) => ({ ...made, key: keys[2], kind, text });
const review = {
  reference: 'design-id',
  items: reviewItems(checked, {
    numbered: ['a finding that was fixed', ...keys].map((key, at) => (at ? key : '["gone","pipe","P0",""]')),
    decisions: [decision(0, 'waived', 'Under a slab'), decision(2, 'must-fix', 'No slab here')],
    notes: [note('comment', 'For the office'), note('reply', 'We will add a slab')],
    own: [{ ...made, message: 'The drawing shows another route.', cell: 'Pipes!A9' }],
  }),
};
const numbersIn = async (bytes: Promise<Buffer>) =>
  (await open(bytes)).worksheets[0].getColumn(1).values.filter((value) => /^Q?\d+$/.test(String(value)));

it('lists every failure and question before anything is decided', async () => {
  expect(await numbersIn(renderLetter(checked))).toEqual([1, 2, 3, 'Q1']);
  const words = textOf(await open(renderLetter(checked)), SHEET);
  for (const part of [
    'Pipes!K2',
    'Clause: 5.2',
    'H = 0.9 m < 1.2 m',
    'Lay the pipe deeper.',
    'Cover (m)',
    'Approved',
  ])
    expect(words).toContain(part);
});

it("keeps the design's numbers, and leaves out what was waived and what was said in the office", async () => {
  expect(await numbersIn(renderLetter(checked, review))).toEqual([3, 4, 5, 'Q1']);
  const words = textOf(await open(renderLetter(checked, review)), SHEET);
  expect(words).toMatch(/Must fix[^]*We will add a slab[^]*No slab here[^]*another route/);
  expect(words).not.toMatch(/For the office|Under a slab/);
});

it('runs in the order of its numbers, though a failure was numbered after an advisory', async () => {
  const mixed = result({
    findings: [finding({ subject: 'P1', status: 'advisory' }), finding({ subject: 'P2' })],
  });
  const numbered = numberFindings(mixed)
    .map(({ key }) => key)
    .reverse();
  const items = reviewItems(mixed, { numbered, decisions: [], notes: [], own: [] });
  expect(items.map(({ number }) => number)).toEqual(['2', '1']);
  expect(await numbersIn(renderLetter(mixed, { items }))).toEqual([1, 2]);
});

it("prints a short reference in place of the design's id", async () => {
  const letter = renderLetter(checked, { reference: '0b1f6c1e-7a34-4c57-9d1e-0123456789ab' });
  expect(textOf(await open(letter), SHEET)).toContain('Reference: 0B1F-6C1E');
});

it('has the numbers of the report, which keeps the waived finding for the record', async () => {
  const rows = rowsOf(await open(renderReport(checked, review)), 'Deficiencies');
  expect(rows.map((row) => [row['No.'], row.Reference])).toEqual(
    [2, 3, 4, 5].map((n) => [n, `design-id/${n}`]),
  );
  expect(rows[0].Review).toMatch(/Waived\nReviewer A .*\nUnder a slab/);
  expect(rows[3]).toMatchObject({
    Status: "Reviewer's finding",
    Finding: 'The drawing shows another route.',
  });
});

it.each([
  ['設計会社A', '設計会社A 御中'],
  ['設計会社A 管理技術者 様', '設計会社A 管理技術者 様\n'],
  [undefined, '＿ 御中'],
])('addresses %s in Japanese, with its dates', async (addressee, line) => {
  const heading = { addressee, date: '2026-04-01', replyBy: '2026-04-15' };
  const words = textOf(await open(renderLetter({ ...checked, lang: 'ja' }, {}, heading)), '指摘事項一覧');
  expect(words).toContain(line);
  expect(words).toMatch(/2026年4月1日[^]*回答期限: 2026年4月15日/);
});

it('says so when there is nothing to ask, or when the file could not be read', async () => {
  const letterOf = async (changes) =>
    textOf(await open(renderLetter(result({ findings: [], ...changes }))), SHEET);
  expect(await letterOf({ verdict: 'compliant' })).toContain('nothing for you to correct');
  expect(await letterOf({ verdict: 'unreadable', error: 'It has a password.' })).toContain(
    'It has a password.',
  );
});
