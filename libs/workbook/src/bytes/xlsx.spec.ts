import { grid, patched, xlsx } from '../testing/books';
import { NO_RESULT, ownCells } from './grid';
import { readSheets } from './sheets';

/** Two sheets, s and t. The first has these rows, and the workbook has `more` after its list of sheets. */
async function read(rows: string, more = '', parts: Parameters<typeof patched>[1] = {}) {
  const sheets = await readSheets(
    patched(await xlsx({ s: [[new Date(0), '']], t: grid('1') }), {
      'xl/worksheets/sheet1.xml': () => `<worksheet>${rows}</worksheet>`,
      'xl/workbook.xml': (xml) => xml.replace(/<\/sheets>.*/s, () => `</sheets>${more}</workbook>`),
      ...parts,
    }),
  );
  return { ...sheets[0], cells: sheets[0].lines.flatMap(ownCells), other: sheets[1] };
}
const row = (...cells: string[]) => `<row>${cells.join('')}</row>`;
const text = (words: string) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;

describe('what a formula sees of an .xlsx file', () => {
  it('has the serial numbers of dates', async () => {
    const dates = ['2024-01-02T06:00:00Z', '18:00:00', '1900-01-01'].map(
      (iso) => `<c t="d"><v>${iso}</v></c>`,
    );
    const { cells } = await read(row('<c s="1"><v>45293.1234567891</v></c>', ...dates, '<c><v>1</v></c>'));
    expect(cells.map(({ raw }) => raw)).toEqual([45293.1234567891, 45293.25, 0.75, 1, undefined]);
    expect(cells[1].value).toEqual({ date: '2024-01-02' });
  });

  it('has control characters', async () => {
    const { cells } = await read(row(...['a_x000D_b', 'a_x000d_b', 'a&#13;b', '_x005F_x000D_'].map(text)));
    expect(cells.map(({ value }) => value)).toEqual(['a\rb', 'a\rb', 'a\rb', '_x000D_']);
  });

  it('has the cells that look blank', async () => {
    const { lines, blanks } = await read(
      row(text(' 　'), text(''), '<c t="s"><v>0</v></c><c t="str"><f>""</f><v/></c><c s="1"/>'),
    );
    expect(lines).toEqual([]);
    expect(blanks!.map(({ value }) => value)).toEqual([' 　', '', '', '']);
    expect(blanks![3]).toEqual({ row: 1, col: 4, value: '', formula: '""' });
  });

  it('has the values under a merged cell', async () => {
    const { blanks } = await read(`${row(text('a'), text('b'))}<mergeCell ref="A1:B1"/>`);
    expect(blanks).toEqual([{ row: 1, col: 2, value: 'b' }]);
  });

  it.each([
    ['array', 'A1:B2', 2],
    ['dataTable', 'A1:B2', 2],
    ['array', 'A1:B1048576', 0],
  ])('has no constants in the %s %s', async (type, ref, unsaved) => {
    const { cells, blanks = [] } = await read(
      row(`<c><f t="${type}" ref="${ref}">D1:E2</f><v>1</v></c><c><v>2</v></c><c><v>3</v></c>`),
    );
    expect(cells.map(({ formula }) => formula)).toEqual(['', '', undefined]);
    expect(blanks).toMatchObject(Array(unsaved).fill({ row: 2, value: { error: NO_RESULT }, formula: '' }));
  });

  it('has no results where the writer left 0 for each', async () => {
    const { cells } = await read(
      row(
        '<c><f t="array" ref="A1:B1">D1:E1</f><v>0</v></c><c><v>0</v></c>',
        '<c s="1"><f>1</f><v>0.0</v></c><c><v>0</v></c>',
      ),
      '<calcPr fullCalcOnLoad="1"/>',
    );
    expect(cells.map(({ raw, value }) => raw ?? value)).toEqual([...Array(3).fill({ error: NO_RESULT }), 0]);
  });

  it("has names, with a sheet's own before the workbook's", async () => {
    const { names, other } = await read(
      '',
      [
        '"Flow">s!$A$1',
        '"flow" localSheetId="1">t!$A$1',
        '"g">9.8',
        '"g" localSheetId="1">t!A$1',
        '"_xlnm.Print_Area" localSheetId="0">s!$A$1:$B$2',
      ]
        .map((name) => `<definedName name=${name}</definedName>`)
        .join(''),
    );
    expect(Object.fromEntries(names!)).toEqual({ FLOW: 's!$A$1', G: '9.8' });
    expect(Object.fromEntries(other.names!)).toEqual({ FLOW: 't!$A$1' });
    expect([names!.get('G'), other.names!.get('G')]).toEqual(['9.8', undefined]);
  });

  it.each([
    ['[1]Sheet!A1+[1]Sheet!A2', '[a.xlsx]Sheet!A1+[a.xlsx]Sheet!A2'],
    ["'[1]It''s'!A1&amp;\"[1]S!A1\"", "'[a.xlsx]It''s'!A1&\"[1]S!A1\""],
    ['[2]管路!A1', "'[水 b.xlsx]管路'!A1"],
    ['[1]!Flow+Table[1]', '[a.xlsx]!Flow+Table[1]'],
    ['[3]Sheet!A1', ''],
  ])('has the link %s as %j', async (written, formula) => {
    const path = (target: string) => () =>
      `<r><Relationship Type="x/externalLinkPath" Target="${target}"/></r>`;
    const { cells } = await read(
      row(`<c><f>${written}</f></c>`),
      '<externalReference r:id="y"/><externalReference r:id="x"/>',
      {
        'xl/_rels/workbook.xml.rels': (xml) =>
          xml.replace('</', '<Relationship Id="x" Target="x.xml"/><Relationship Id="y" Target="y.xml"/></'),
        'xl/x.xml': () => '<externalLink/>',
        'xl/y.xml': () => '<externalLink/>',
        'xl/_rels/x.xml.rels': path('file:///C:\\work\\%E6%B0%B4%20b.xlsx'),
        'xl/_rels/y.xml.rels': path('../a.xlsx'),
      },
    );
    expect(cells[0].formula).toBe(formula);
  });

  it('says when values are rounded as shown', async () => {
    expect((await read('', '<calcPr fullPrecision="0"/>')).roundsAsShown).toBe(true);
    expect((await read('', '<calcPr/>')).roundsAsShown).toBeUndefined();
  });
});
