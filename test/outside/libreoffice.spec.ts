import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkWorkbook, renderReport } from '@pipeaudit/checker';
import { open } from '../../libs/report/src/testing/read';
import { ownCells } from '../../libs/workbook/src/bytes/grid';
import { readSheets } from '../../libs/workbook/src/bytes/sheets';
import { outside } from './folder';
import { saveAs, scratch } from './office';

const ROOT = join(__dirname, '../..');

const check = async (path: string) => (await checkWorkbook(readFileSync(path), { file: 'design' })).result;

describe.each(['examples/ja', 'examples/en', 'test/cases'])('%s', (folder) => {
  const names = readdirSync(join(ROOT, folder))
    .filter((file) => file.endsWith('.xlsx'))
    .map((file) => basename(file, '.xlsx'));
  const pathOf = (name: string) => join(ROOT, folder, `${name}.xlsx`);

  describe.each(['xlsx', 'xls', 'ods'])('saved by LibreOffice as .%s', (format) => {
    let saved: string;
    beforeAll(() => void (saved = saveAs(format, names.map(pathOf))));

    it.each(names)('%s gives the same findings', async (name) => {
      const { findings } = await check(pathOf(name));
      expect(findings.length).toBeGreaterThan(0);
      expect((await check(join(saved, `${name}.${format}`))).findings).toEqual(findings);
    });
  });
});

it.each(['xlsx', 'xls', 'ods'])('a report saved by LibreOffice as .%s is still no design', async (format) => {
  const path = join(scratch, 'report.xlsx');
  writeFileSync(path, await renderReport(await check(join(ROOT, 'examples/ja/pumped-main.xlsx'))));
  const { error } = await check(join(saveAs(format, [path]), `report.${format}`));
  expect(error).toContain('a report that pipeaudit wrote');
});

it.each(['xls', 'ods'])(
  "a workbook's formulas read the same from .%s, links to other files too",
  async (format) => {
    const formulasOf = async (file: string) =>
      (await readSheets(readFileSync(file)))
        .flatMap(({ lines }) => lines.flatMap(ownCells))
        .flatMap(({ formula }) => formula?.replace(/[\s']/g, '') ?? []);
    const path = outside('formulas', 'euses', 'FinalBudget.xlsx');
    const expected = await formulasOf(path);
    expect(expected).toContain('[AfterCDR.xls]Cost($)!F16');
    expect(await formulasOf(join(saveAs(format, [path]), `FinalBudget.${format}`))).toEqual(expected);
  },
);

it('LibreOffice opens a report with all of its sheets and pictures', async () => {
  const path = join(scratch, 'report.xlsx');
  writeFileSync(path, await renderReport(await check(join(ROOT, 'examples/ja/pumped-main.xlsx'))));
  const outline = async (file: string) =>
    (await open(readFileSync(file))).worksheets.map((sheet) => [sheet.name, sheet.getImages().length]);
  expect(await outline(join(saveAs('xlsx', [path]), 'report.xlsx'))).toEqual(await outline(path));
});
