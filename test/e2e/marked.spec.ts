import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkWorkbook, renderMarked, renderReport, type Result } from '@pipeaudit/checker';
import { marksIn } from '../../libs/report/src/testing/marks';
import { open, rowsOf, textOf } from '../../libs/report/src/testing/read';
import { caseFile, resultsIn, workspace } from './cli-support';
import { split } from './split';

const AS_SENT = join(__dirname, '../cases/as-sent');

const check = async (bytes: Uint8Array, file: string) =>
  (await checkWorkbook(bytes, { file, lang: 'en' })).result;

async function marked(file: string) {
  const bytes = readFileSync(join(AS_SENT, file));
  const result = await check(bytes, file);
  return { result, copy: (await renderMarked(bytes, result))[0].bytes };
}

/** What does not rest on formulas, which a copy of the values lacks. */
const outline = ({ findings, ignored, excluded }: Result) => ({
  ignored,
  excluded,
  findings: findings
    .filter(({ rule }) => !rule.startsWith('formula.'))
    .map(({ rule, subject, status, value }) => [rule, subject, status, value]),
});

it.each(readdirSync(AS_SENT).filter((file) => !file.endsWith('.md')))(
  "the marked copy of %s has the report's numbers, and is checked as the original is",
  async (file) => {
    const { result, copy } = await marked(file);
    const marks = await marksIn(copy);
    for (const row of rowsOf(await open(renderReport(result)), 'Deficiencies')) {
      const [cell] = String(row['Source cell']).split('\n');
      if (cell.includes('!'))
        expect(marks[cell]).toEqual({
          colour: expect.any(String),
          note: expect.stringContaining(`No.${row['No.']} `),
        });
    }
    const again = await check(copy, file);
    if (file.endsWith('.xlsx')) expect(again).toEqual(result);
    else expect(outline(again)).toEqual(outline(result));
  },
);

it.each([
  ['15_unknown_header.xlsx', '管路!I1'],
  ['13_mid_line.xlsx', '水理計算書!E8'],
])("%s marks %s, which stops a check, with its question's number", async (file, cell) => {
  const { result, copy } = await marked(file);
  const number = `Q${result.questions!.findIndex(({ cells }) => cells.includes(cell)) + 1}`;
  const asked = Object.entries(await marksIn(copy)).filter(([, { note }]) => note?.includes('Not checked'));
  expect(asked).toEqual([
    [cell, { colour: 'question', note: expect.stringContaining(`${number}  Not checked`) }],
  ]);
  expect(textOf(await open(renderReport(result)), 'Not checked')).toContain(`${number}. `);
});

describe('check --marked', () => {
  const { path, put, run } = workspace();
  const design = readFileSync(caseFile('revision'));
  const copiesIn = (folder: string) =>
    readdirSync(path(folder))
      .filter((name) => name.includes('.marked'))
      .sort();

  it('replaces no file, and checks a copy in its own folder only once someone has saved it', async () => {
    put('line.xlsx', design);
    const first = await run('check', '.', '--marked', '--out', '.');
    expect(first).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('-> line.report.xlsx, line.marked.xlsx\n'),
    });
    const checked = async (input: string) =>
      resultsIn((await run('check', input, '--marked', '--out', '.', '--json')).stdout).map(
        ({ file }) => file,
      );
    expect(await checked('.')).toEqual(['line.xlsx']);
    expect(copiesIn('.')).toEqual(['line.marked-2.xlsx', 'line.marked.xlsx']);
    expect(readFileSync(path('line.xlsx'))).toEqual(design);

    expect(await checked('line.marked-2.xlsx')).toEqual(['line.marked-2.xlsx']);
    const saved = await (await open(readFileSync(path('line.marked.xlsx')))).xlsx.writeBuffer();
    put('line.marked.xlsx', Buffer.from(saved));
    expect(await checked('.')).toEqual(['line.marked.xlsx', 'line.xlsx']);
    expect(await marksIn(readFileSync(path('line.marked-4.xlsx')))).toEqual(
      await marksIn(readFileSync(path('line.marked-2.xlsx'))),
    );
  });

  it('writes a copy of each file of one submission, and the copies can be checked together', async () => {
    for (const [name, bytes] of Object.entries(await split(design))) put(`in/${name}`, bytes);
    const first = await run('check', 'in', '--together', '--marked', '--out', 'out', '--json');
    expect(copiesIn('out')).toEqual(['nodes.marked.xlsx', 'pipes.marked.xlsx']);
    const again = await run('check', 'out', '--together', '--json');
    expect(resultsIn(again.stdout.replaceAll('.marked', ''))[0].findings).toEqual(
      resultsIn(first.stdout)[0].findings,
    );
  });

  it('says which files have no copy, and loses nothing else', async () => {
    put(
      'in/a.inp',
      '[JUNCTIONS]\nA 0 30\n[RESERVOIRS]\nT 50\n[PIPES]\n1 T A 100 50 130\n[OPTIONS]\nUnits LPS',
    );
    put('in/b.xlsx', 'junk');
    put('in/c.xlsx', design);
    const { code, stderr } = await run('check', 'in', '--marked');
    expect(code).toBe(2);
    expect(stderr).toMatch(/a\.inp: no marked copy: An EPANET[^]*b\.xlsx: no marked copy: .*nothing to mark/);
    expect(readdirSync(path('reports')).sort().join(' ')).toBe(
      'a.report.xlsx b.report.xlsx batch-report.xlsx c.marked.xlsx c.report.xlsx',
    );
  });
});
