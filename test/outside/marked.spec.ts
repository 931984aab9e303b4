import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkWorkbook, renderMarked, type Result } from '@pipeaudit/checker';
import { openFiles } from '@pipeaudit/workbook';
import { marksIn, partsIn } from '../../libs/report/src/testing/marks';
import { open } from '../../libs/report/src/testing/read';
import { finding, result } from '../../libs/report/src/testing/results';
import { outside } from './folder';
import { saveAs, scratch } from './office';

const AS_SENT = join(__dirname, '../cases/as-sent');
/** The parts that marking may edit. Every other must keep its bytes. */
const EDITED = /(\.rels|\.vml|\]\.xml|(workbook|styles|app|comments\d*|sheet\d*)\.xml)$/i;

const filesIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => !name.endsWith('.md'))
    .map((name) => join(folder, name));
const sheetsOf = async (bytes: Uint8Array) => (await openFiles(bytes, 'a'))[0].sheets;
const check = async (bytes: Uint8Array, file: string) => (await checkWorkbook(bytes, { file })).result;

/** For a workbook that is no design: two findings on each sheet, of which one is mostly on a blank cell. */
async function madeUp(bytes: Uint8Array, file: string): Promise<Result> {
  const cells = (await sheetsOf(bytes)).flatMap(({ name }) => [`${name}!A1`, `${name}!Z90`]);
  return result({ file, findings: cells.map((cell) => finding({ cells: [cell] })) });
}

/** Marks a file, and sees that a workbook keeps its cells and its other parts. */
async function markedFile(path: string, resultOf: typeof check): Promise<string> {
  const bytes = readFileSync(path);
  const [copy] = await renderMarked(bytes, await resultOf(bytes, basename(path)));
  if (/\.xls[xm]$/.test(path)) {
    const [before, after] = [partsIn(bytes), partsIn(copy.bytes)];
    const names = Object.keys(before).filter((name) => !name.endsWith('/'));
    expect(
      names.filter((name) => (EDITED.test(name) ? !(name in after) : after[name] !== before[name])),
    ).toEqual([]);
    expect(await sheetsOf(copy.bytes)).toEqual(await sheetsOf(bytes));
  }
  writeFileSync(join(scratch, copy.name), copy.bytes);
  return join(scratch, copy.name);
}

/** What LibreOffice found in a workbook, counted in the .ods file that it saved. */
function inventory(folder: string, path: string): Record<string, number> {
  const content = partsIn(readFileSync(join(folder, basename(path).replace(/\w+$/, 'ods'))))['content.xml'];
  const count = (mark: string): number => content.split(mark).length - 1;
  return {
    sheets: count('<table:table '),
    formulas: count('table:formula='),
    charts: count('<draw:object '),
    pictures: count('<draw:image '),
    shapes: count('<draw:custom-shape '),
    printAreas: count('table:print-ranges='),
    ourNotes: count('▼ pipeaudit'),
  };
}

it('LibreOffice opens the marked copy of each submission, and saves it with its marks', async () => {
  const copies: string[] = [];
  for (const path of filesIn(AS_SENT)) copies.push(await markedFile(path, check));
  const saved = saveAs('xlsx', copies);
  for (const path of copies) {
    const [ours, theirs] = [path, join(saved, basename(path))].map((one) => readFileSync(one));
    expect(await marksIn(theirs)).toEqual(await marksIn(ours));
    expect((await check(theirs, 'a')).verdict).toBe((await check(ours, 'a')).verdict);
  }
});

it('a copy that LibreOffice has saved gets its own fills back when it is marked again', async () => {
  const path = join(AS_SENT, '15_unknown_header.xlsx');
  const copy = await markedFile(path, check);
  const saved = readFileSync(join(saveAs('xlsx', [copy]), basename(copy)));
  const [{ bytes }] = await renderMarked(saved, result({ findings: [] }));
  const fillIn = async (book: Uint8Array) =>
    (await open(Buffer.from(book))).getWorksheet('管路')!.getCell('I1').fill;
  expect(await marksIn(bytes)).toEqual({});
  expect(await fillIn(bytes)).toMatchObject({
    fgColor: { argb: ((await fillIn(readFileSync(path))) as any).fgColor.argb },
  });
});

it("LibreOffice finds in the marked copies of other people's workbooks all that it finds in the originals", async () => {
  const withCharts = outside('formulas', 'engineering', 'tw-hbf.xlsm');
  const originals = [withCharts, ...filesIn(outside('xlsx'))];
  const copies: string[] = [];
  for (const path of originals) copies.push(await markedFile(path, madeUp));
  expect(copies[0]).toMatch(/tw-hbf\.marked\.xlsm$/);
  const saved = saveAs('ods', [...originals, ...copies]);
  expect(inventory(saved, withCharts).charts).toBe(2);
  for (const [at, path] of originals.entries()) {
    const before = inventory(saved, path);
    const ourNotes = 2 * (await sheetsOf(readFileSync(path))).length;
    expect([path, inventory(saved, copies[at])]).toEqual([
      path,
      { ...before, sheets: before.sheets + 1, ourNotes },
    ]);
  }
}, 300_000);
