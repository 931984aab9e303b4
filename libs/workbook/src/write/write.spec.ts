import {
  type Column,
  columnsOf,
  CONDITIONS,
  designOf,
  type Draft,
  headerOf,
  LANGS,
  serves,
} from '@pipeaudit/design';
import { type Table, TABLE_NAMES, TABLES } from '@pipeaudit/design';
import { Workbook } from 'exceljs';
import { readDesign } from '../read-design';
import { valuesOf } from '../testing/books';
import { writeDraft } from './draft';
import { writeTemplate } from './template';

function sampleOf({ kind, key, choices = {}, usual, min, max }: Column): string | number {
  if (kind === 'quantity') return usual?.[1] ?? max ?? (min ?? 0) + 7;
  return kind === 'choice' ? Object.keys(choices).at(-1)! : `${key}-x`;
}
const fullRow = (columns: Iterable<Column>) =>
  Object.fromEntries([...columns].map((column) => [column.key, sampleOf(column)]));
const load = (bytes: Buffer) => new Workbook().xlsx.load(bytes as unknown as ArrayBuffer);

describe.each(LANGS)('in %s', (lang) => {
  it('every column of every table comes back from a draft', async () => {
    const tables = TABLE_NAMES.map((name) => [name, [fullRow(TABLES[name].columns.values())]]);
    const draft = {
      conditions: fullRow(CONDITIONS.columns.values()),
      ...Object.fromEntries(tables),
    } as Draft;
    const design = await readDesign(await writeDraft(draft, lang));
    expect(valuesOf(design)).toEqual(valuesOf(designOf(draft)));
    expect(design).toMatchObject({ lang, problems: [], ignored: [], assumptions: [] });
  });

  it('every column of the pipes can be given once in the conditions', async () => {
    const pipeDefaults = fullRow([...TABLES.pipes.columns.values()].filter(({ kind }) => kind !== 'id'));
    const draft: Draft = { pipeDefaults, pipes: [{ id: 'P1' }, { id: 'P2', cover: 3 }] };
    expect(valuesOf(await readDesign(await writeDraft(draft, lang)))).toEqual(valuesOf(designOf(draft)));
  });

  it('the template keeps the optional sheets behind its notes, and says that they are optional', async () => {
    const names = (await load(await writeTemplate(lang))).worksheets
      .filter(({ state }) => state === 'visible')
      .map(({ name }) => name);
    const behind = names.slice(names.indexOf({ ja: '記入要領', en: 'Notes' }[lang]) + 1);
    expect(behind).toContain({ ja: '附帯施設(任意)', en: 'Appurtenances (optional)' }[lang]);
    expect(names.filter((name) => /任意|optional/.test(name))).toEqual(behind);
  });

  it.each(['pressure', 'sewer'] as const)(
    'the %s template is understood whole once a pipe is typed in',
    async (discipline) => {
      const workbook = await load(await writeTemplate(lang, { discipline, standards: ['a', 'b'] }));
      const served = ({ groups }: Table) =>
        groups.filter((group) => serves(group, discipline)).flatMap(columnsOf);
      const pipes = workbook.getWorksheet(TABLES.pipes.label[lang])!;
      expect((pipes.getRow(1).values as string[]).slice(1)).toEqual(
        served(TABLES.pipes).map((column) => headerOf(column, lang)),
      );
      const material = served(TABLES.pipes).findIndex(({ key }) => key === 'material') + 1;
      expect(pipes.getCell(500, material).dataValidation.type).toBe('list');
      expect(workbook.worksheets[0].getCell('B3').dataValidation.formulae).toEqual(['"a,b"']);

      pipes.getCell('A2').value = 'P1';
      const design = await readDesign(Buffer.from(await workbook.xlsx.writeBuffer()));
      expect(design).toMatchObject({ pipes: [{ id: 'P1' }], problems: [], ignored: [] });
      expect(Object.keys(design.conditions.source.cells)).toEqual(served(CONDITIONS).map(({ key }) => key));
    },
  );
});
