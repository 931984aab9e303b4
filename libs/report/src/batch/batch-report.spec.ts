import { type Finding, type Result, summarise } from '@pipeaudit/audit';
import { open, rowsOf, textOf } from '../testing/read';
import { finding, result } from '../testing/results';
import { isReport, renderBatchReport } from '..';

const layout = {
  nodes: [],
  pipes: [
    { id: 'P1', length: 100 },
    { id: 'P2', length: 250 },
  ],
};
const revised = (subject: string): Finding =>
  finding({ subject, revision: { change: 'newly-failing', baselineStatus: 'pass', amendments: ['deeper'] } });
const entry = (file: string, overrides: Partial<Result>) => ({
  file,
  summary: summarise(result({ baseline: 'old', layout, ...overrides })),
});

const bytes = renderBatchReport(
  [
    entry('good.xlsx', { verdict: 'compliant', findings: [finding({ status: 'pass' })] }),
    entry('one.xlsx', { findings: [revised('P2')] }),
    entry('locked.xlsx', { verdict: 'unreadable', error: 'It has a password.', findings: [] }),
    entry('=two.xlsx', { findings: [revised('P1'), finding({ subject: 'P2' })] }),
    entry('gaps.xlsx', { verdict: 'incomplete', findings: [finding({ status: 'not-checked' })] }),
    { file: 'slow.xlsx', cause: 'It timed out.' },
  ],
  {
    lang: 'en',
    name: 'Old designs, east',
    amendments: [{ id: 'deeper', clause: '5.2', before: '0.6', after: '1.2', movesFindings: true }],
  },
);

it("gives the batch's name", async () => {
  expect(textOf(await open(bytes), 'Summary')).toContain('Old designs, east');
});

it('ranks the designs by severity', async () => {
  const rows = rowsOf(await open(bytes), 'Designs');
  expect(rows.map((row) => row.File)).toEqual(['=two.xlsx', 'one.xlsx', 'gaps.xlsx', 'good.xlsx']);
  expect(rows[0]).toMatchObject({ Fail: 2, 'Length failing (m)': 350, 'Length affected (m)': 100 });
});

it('counts designs, findings and metres by amendment and by rule', async () => {
  const book = await open(bytes);
  expect(rowsOf(book, 'By amendment')).toMatchObject([
    { 'Amendment title': '5.2: 1.2', After: '1.2', 'Designs newly failing': 2, 'Length affected (m)': 350 },
  ]);
  expect(rowsOf(book, 'By rule')).toMatchObject([
    {
      'Rule id': 'cover.minimum',
      'Designs failing': 2,
      Fail: 3,
      'Not checked': 1,
      'Length failing (m)': 600,
    },
  ]);
  expect(textOf(book, 'Summary')).toContain('Total\n6\n2\n1400\n600');
});

it.each(['now', 'by an earlier release'])(
  'accounts for a change of standard, in a summary made %s',
  async (when) => {
    const revision = { change: 'newly-failing' as const, baselineStatus: 'pass' as const, amendments: [] };
    const packs = { baseline: 'waterworks-1966', standard: 'irrigation-r3' };
    const migrated = entry('old.xlsx', { ...packs, findings: [finding({ revision })] });
    if (when !== 'now') delete migrated.summary.unattributed;
    const book = await open(renderBatchReport([migrated, migrated], { lang: 'en' }));
    expect(textOf(book, 'Summary')).toContain('Total\n2\n2\n');
    expect(rowsOf(book, 'By amendment')).toMatchObject([
      {
        'Amendment title': 'A change of standard',
        After: expect.stringContaining('Irrigation'),
        'Designs newly failing': 2,
        'Length affected (m)': 200,
      },
    ]);
  },
);

it('lists each file that could not be checked, with its cause', async () => {
  expect(rowsOf(await open(bytes), 'Unreadable')).toEqual([
    { File: 'locked.xlsx', Cause: 'It has a password.' },
    { File: 'slow.xlsx', Cause: 'It timed out.' },
  ]);
});

it('is known for a report, so that it is never checked as a design', async () => {
  expect(isReport(await bytes)).toBe(true);
  expect(isReport(Buffer.from('PK'))).toBe(false);
});
