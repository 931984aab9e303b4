import { type AuditOptions, type Result, summarise } from '@pipeaudit/audit';
import { type Design, designOf } from '@pipeaudit/design';
import { audit, PackLibrary } from '@pipeaudit/rules';
import { picturesOf, renderBatchReport, renderReport } from '.';
import { open, rowsOf, textOf } from './testing/read';
import { finding, result } from './testing/results';

const standard = PackLibrary.builtIn().get('irrigation-r3');
const audited = (design: Design, options: Partial<AuditOptions> = {}): Result =>
  audit(design, { file: 'a.xlsx', lang: 'en', standard, ...options });
const hydraulic = designOf({
  pipes: Array.from({ length: 40 }, (_, i) => ({ id: `P${i}`, c: 130, material: 'pvc' as const, size: 200 })),
});

it('gives each discipline its verdict, and one row to a discipline that was not submitted', async () => {
  const checked = audited(hydraulic);
  const book = await open(renderReport(checked));
  expect(textOf(book, 'Summary')).toMatch(/Hydraulics\nIncomplete\n[^]*Ground\nNot submitted\n/);
  const rows = rowsOf(book, 'Not checked');
  expect(rows).toHaveLength(checked.questions!.length);
  expect(
    rows.filter((row) => (row['Checks that wait on it'] as string).includes('Least cover')),
  ).toMatchObject([
    {
      'Column to fill in, or remedy': 'Ground',
      Subject: expect.stringMatching(/P29 and more$/),
      Reply: null,
    },
  ]);
});

it('states a limited scope next to the verdict, in the batch report too', async () => {
  const limited = audited(hydraulic, { scope: ['strength', 'hydraulics'] });
  expect(textOf(await open(renderReport(limited)), 'Summary')).toMatch(
    /Passed: \d+\.\nHydraulics, Strength only\nThis review is limited to/,
  );
  const entries = [limited, result()].map((one) => ({ file: one.file, summary: summarise(one) }));
  const batch = await open(renderBatchReport(entries, { lang: 'en' }));
  expect(textOf(batch, 'Summary')).toContain('Hydraulics, Strength only (1)');
  expect(Object.fromEntries(rowsOf(batch, 'Designs').map((row) => [row.File, row.Scope]))).toEqual({
    'a.xlsx': 'Hydraulics, Strength only',
    'line.xlsx': 'All disciplines',
  });
});

it('names the files of a submission, and lists what was left out of the design', async () => {
  const cell = '[a.xlsx]管路!D5';
  const { files, excluded } = audited({
    ...hydraulic,
    files: ['a.xlsx', 'b.xlsx'],
    excluded: [{ cell, text: '=P3', why: 'struck-out' }],
  });
  const findings = [finding({ subjectType: 'cell', subject: cell, cells: [cell] })];
  const book = await open(renderReport(result({ files, excluded, findings })));
  expect(textOf(book, 'Summary')).toMatch(/a.xlsx, b.xlsx[^]*Left out of the design: 1/);
  expect(rowsOf(book, 'Deficiencies')).toMatchObject([{ 'Source cell': cell }]);
  expect(rowsOf(book, 'Left out of the design')).toEqual([
    { 'Source cell': cell, Reason: 'Struck out', Text: '=P3' },
  ]);
});

it.each([
  ['pipes with no ends', hydraulic, 0],
  ['ends but no nodes', designOf({ pipes: [{ id: 'P', from: 'A', to: 'B' }, { id: 'Q' }] }), 1],
  ['only fittings', designOf({ fittings: [{ id: 'B1', angle: 45 }] }), 0],
  ['no rows at all', designOf({}), 0],
])('reports on a design with %s', async (_, design, pictures) => {
  const checked = audited(design);
  expect(picturesOf(checked)).toHaveLength(pictures);
  const book = await open(renderReport(checked));
  expect(textOf(book, 'Summary')).toContain('Incomplete');
  for (const { name } of book.worksheets) expect(textOf(book, name)).not.toMatch(/undefined|NaN/);
});
