import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as SheetJs from '@e965/xlsx';
import { checkWorkbook } from '@pipeaudit/checker';
import { addressOf, ownCells } from '../../libs/workbook/src/bytes/grid';
import { readSheets } from '../../libs/workbook/src/bytes/sheets';
import { outside } from './folder';

const bytesOf = (file: string) => readFileSync(outside('xlsx', file));

async function ours(file: string) {
  return Object.fromEntries(
    (await readSheets(bytesOf(file))).flatMap(({ name, lines }) =>
      lines.flatMap(ownCells).map((cell) => [addressOf(name, cell), cell.value]),
    ),
  );
}

/** The same from SheetJS, which shares no code with our reading of .xlsx. */
function theirs(file: string) {
  const { Sheets } = SheetJs.read(bytesOf(file), { cellDates: true, UTC: true });
  const valueOf = ({ t, v, w }) =>
    t === 'e' ? { error: w } : t === 'd' ? { date: v.toISOString().slice(0, 10) } : v;
  return Object.fromEntries(
    Object.entries(Sheets)
      .filter(([, sheet]) => sheet['!type'] !== 'chart')
      .flatMap(([name, sheet]) =>
        Object.entries(sheet)
          .filter(([address, cell]) => !address.startsWith('!') && cell.v !== '')
          .map(([address, cell]) => [`${name}!${address}`, valueOf(cell)]),
      ),
  );
}

describe.each(readdirSync(outside('xlsx')))('%s', (file) => {
  it('gives the cells that SheetJS reads', async () => {
    const cells = await ours(file);
    expect(cells).not.toEqual({});
    expect(cells).toEqual(theirs(file));
  });

  it('is refused as no design', async () => {
    const { result } = await checkWorkbook(bytesOf(file), { file, lang: 'en' });
    expect([result.verdict, result.error]).toEqual(['unreadable', expect.stringMatching(/table of pipes/)]);
  });
});

it.each([
  ['poi__51519.xlsx', { 'Sheet1!B2': '豊田', 'Sheet1!C2': '豊田車会社' }],
  ['calamine__date_1904.xlsx', { 'Sheet1!A1': { date: '2021-01-01' } }],
  ['calamine__errors.xlsx', { 'Feuil1!A1': { error: '#DIV/0!' } }],
])('%s holds %j', async (file, cells) => {
  expect(await ours(file)).toMatchObject(cells);
});

describe('formulas, beside those of a copy that LibreOffice saved', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'pipeaudit-formulas-'));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  /** Without the differences of spelling. Texts stay as they are. */
  const plain = (formula: string) =>
    formula.replace(/"[^"]*"|[^"]+/g, (part) =>
      part.startsWith('"')
        ? part
        : part
            .replace(/('[^']*'!|[\p{L}\d_.]+!)?#REF!/gu, '#REF!')
            .replace(/[\s']|(?<=TRUE|FALSE)\(\)/g, '')
            .replace(/(?<![\w$.])[\d.]+(E[+-]?\d+)?/g, (number) => Number(number).toPrecision(15)),
    );

  async function formulasOf(path: string) {
    const formulas = new Map<string, string>();
    for (const { name, lines, blanks = [] } of await readSheets(readFileSync(path))) {
      for (const cell of [...lines.flatMap(ownCells), ...blanks])
        if (cell.formula !== undefined) formulas.set(addressOf(name, cell), plain(cell.formula));
    }
    return formulas;
  }

  it.each([
    ['engineering/jp-load.xls', 'xlsx'],
    ['engineering/jp-reaction.xls', 'xlsx'],
    ['engineering/tw-hbf.xlsm', 'xls'],
    ['engineering/tw-hbf.xlsm', 'ods'],
  ])(
    'are the same in %s as .%s',
    async (file, format) => {
      const path = outside('formulas', file);
      const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, 'profile')).href}`;
      execFileSync('soffice', [profile, '--headless', '--convert-to', format, '--outdir', scratch, path], {
        stdio: 'pipe',
      });
      const formulas = await formulasOf(path);
      expect([...formulas.values()].filter(Boolean).length).toBeGreaterThan(0.9 * formulas.size);
      expect(await formulasOf(join(scratch, `${parse(file).name}.${format}`))).toEqual(formulas);
    },
    120_000,
  );
});
