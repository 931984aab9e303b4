import { readdirSync, readFileSync } from 'node:fs';
import { checkFormulas } from '@pipeaudit/checker';
import { outside } from './folder';

const checked = (folder: string) =>
  Promise.all(
    readdirSync(outside('formulas', folder)).map((file) =>
      checkFormulas(readFileSync(outside('formulas', folder, file)), { file, lang: 'en' }),
    ),
  );

// The labels are those of Barowy, Berger and Zorn (ExceLint, OOPSLA 2018).
it("scores on the EUSES workbooks above ExceLint's share of true alarms", async () => {
  const labels = JSON.parse(readFileSync(outside('formulas', 'euses-labels.json'), 'utf8'));
  const labelled = (...kinds) =>
    new Set(
      labels
        .filter(({ BugKind }) => kinds.includes(BugKind))
        .map(({ Workbook, Worksheet, Address }) => `${Workbook} ${Worksheet}!${Address}`),
    );
  const [mistakes, references] = [labelled('ref', 'refi', 'cwfe'), labelled('ref')];
  const books = await checked('euses');
  // The labels say nothing of error values.
  const alarms = books.flatMap(({ file, findings }) =>
    findings.filter(({ rule }) => rule !== 'formula.error').map(({ cells }) => `${file} ${cells[0]}`),
  );
  const dormant = books.flatMap(({ file, dormant }) => dormant.map(({ cell }) => `${file} ${cell}`));
  const score = (name, cells) => {
    const [right, found] = [mistakes, references].map(
      (known) => cells.filter((cell) => known.has(cell)).length,
    );
    process.stdout.write(
      `${name}: ${right} of ${cells.length} alarms are true, and ${found} of ${references.size} reference errors are found\n`,
    );
    return { precision: right / cells.length, recall: found / references.size };
  };
  expect(score('Findings', alarms).precision).toBeGreaterThan(0.6);
  const all = score('With the dormant totals', [...alarms, ...dormant]);
  expect(all.precision).toBeGreaterThan(0.6);
  expect(all.recall).toBeGreaterThan(0.22);
});

it('gives the value that Excel saved for each formula that it does not decline', async () => {
  const books = [...(await checked('euses')), ...(await checked('engineering'))];
  const [formulas, calculated] = ['formulas', 'calculated'].map((key) =>
    books.reduce((sum, book) => sum + book[key], 0),
  );
  process.stdout.write(`${calculated} of ${formulas} formulas are recalculated\n`);
  expect(books.flatMap(({ findings }) => findings.filter(({ rule }) => rule === 'formula.stale'))).toEqual(
    [],
  );
  expect(calculated / formulas).toBeGreaterThan(0.85);
});

it('finds in the engineering workbooks only the one cap that differs from its column', async () => {
  const findings = (await checked('engineering')).flatMap(({ findings }) => findings);
  expect(findings.map(({ rule, cells }) => [rule, cells[0]])).toEqual([['formula.pattern', 'HBF!B3']]);
});
