import { readdirSync, readFileSync } from 'node:fs';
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
