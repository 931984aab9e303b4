import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { NO_RESULT, ownCells } from './grid';
import { readSheets } from './sheets';

function ods(rows: string, parts: Record<string, string> = {}): Uint8Array {
  const all = {
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content><table:table table:name="s">${rows}</table:table></office:document-content>`,
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, xml]) => [name, strToU8(xml)])));
}
const row = (cells: string, times = 1) =>
  `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
const cell = (value: number | undefined, times = 1) =>
  `<table:table-cell table:number-columns-repeated="${times}" ${value === undefined ? '' : `office:value-type="float" office:value="${value}"`}/>`;
const cellsIn = async (bytes: Uint8Array) => (await readSheets(bytes))[0].lines.flatMap(ownCells);

describe('an .ods file', () => {
  it('puts every copy of a repeated row or cell in its place', async () => {
    const times = fc.integer({ min: 1, max: 4 });
    const cells = fc.array(fc.tuple(fc.option(fc.integer(), { nil: undefined, freq: 2 }), times), {
      maxLength: 5,
    });
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(cells, times), { maxLength: 5 }), async (rows) => {
        const spread = <T>(items: [T, number][]) =>
          items.flatMap(([item, count]) => Array<T>(count).fill(item));
        const expected = spread(rows).flatMap((line, r) =>
          spread(line).map((value, c) => ({ row: r + 1, col: c + 1, value })),
        );
        const xml = rows
          .map(([line, count]) => row(line.map((one) => cell(...one)).join(''), count))
          .join('');
        expect(await cellsIn(ods(xml))).toEqual(expected.filter(({ value }) => value !== undefined));
      }),
      { seed: 5 },
    );
  });

  it('may be blank to the end of the sheet', async () => {
    const bytes = ods(row(cell(1) + cell(undefined, 16_383)) + row(cell(undefined, 16_384), 1_048_575));
    expect(await cellsIn(bytes)).toEqual([{ row: 1, col: 1, value: 1 }]);
  });

  it("takes a cell's style from its column and from the style's parent", async () => {
    const styles =
      '<s><style:style style:name="gone" style:family="table-cell"><style:text-properties style:text-line-through-style="solid"/></style:style>' +
      '<style:style style:name="child" style:family="table-cell" style:parent-style-name="gone"/></s>';
    const columns = '<table:table-column/><table:table-column table:default-cell-style-name="child"/>';
    const cells = await cellsIn(ods(columns + row(cell(1, 3)), { 'styles.xml': styles }));
    expect(cells.map(({ struck }) => struck)).toEqual([undefined, true, undefined]);
  });

  it('loses its furigana, and tells an empty result from none', async () => {
    const cells =
      '<table:table-cell><text:p><text:ruby><text:ruby-base>管</text:ruby-base><text:ruby-text>カン</text:ruby-text></text:ruby></text:p></table:table-cell>' +
      '<table:table-cell table:formula="of:=A"><text:p/></table:table-cell><table:table-cell table:formula="of:=1"/>';
    expect((await cellsIn(ods(row(cells)))).map(({ value }) => value)).toEqual(['管', { error: NO_RESULT }]);
  });

  it.each([
    ['LibreOffice/7.4', 0],
    ['SheetJS', { error: NO_RESULT }],
  ])('of %s, whose results are all 0, has the result %j', async (program, value) => {
    const formula = '<table:table-cell table:formula="of:=1" office:value-type="float" office:value="0"/>';
    const meta = `<m><meta:generator>${program}</meta:generator></m>`;
    expect(await cellsIn(ods(row(formula), { 'meta.xml': meta }))).toMatchObject([{ value }]);
  });

  it('has errors that were saved as 0, and times of over a day', async () => {
    const cells =
      '<table:table-cell table:formula="of:=A" office:value-type="float" office:value="0"><text:p>Err:502</text:p></table:table-cell>' +
      '<table:table-cell office:value-type="time" office:time-value="-PT36H00M00S"/>';
    expect(await cellsIn(ods(row(cells)))).toMatchObject([{ value: { error: 'Err:502' } }, { raw: -1.5 }]);
  });

  it.each([
    ['a value repeated over the whole sheet', ods(row(cell(1, 16_384), 1_048_576)), 'number of cells'],
    ['a cell beyond the last row', ods(row('', 1_048_576) + row(cell(1))), 'outside its sheet'],
    ['a negative count', ods(row(cell(1, -1))), 'is damaged'],
    [
      'a password',
      ods('', { 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' }),
      'password-protected',
    ],
    [
      'text in place of sheets',
      ods('', { mimetype: 'application/vnd.oasis.opendocument.text' }),
      'not an Excel workbook',
    ],
  ])('is refused with %s', async (_, bytes, cause) => {
    await expect(readSheets(bytes)).rejects.toThrow(cause);
  });
});
