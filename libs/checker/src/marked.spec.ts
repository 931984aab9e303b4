import * as SheetJs from '@e965/xlsx';
import { type Finding } from '@pipeaudit/audit';
import { bundleFiles } from '@pipeaudit/workbook';
import { Workbook } from 'exceljs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { COLOURS, marksIn, partsIn } from '../../report/src/testing/marks';
import { open, textOf } from '../../report/src/testing/read';
import { finding, result } from '../../report/src/testing/results';
import { readSheets } from '../../workbook/src/bytes/sheets';
import { patched, xlsx } from '../../workbook/src/testing/books';
import { renderMarked } from './marked';

const SHEET = 'xl/worksheets/sheet1.xml';
const GREEN = { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FF00FF00' } } as const;
const REVISED = { change: 'newly-failing', baselineStatus: 'pass', amendments: ['a'] } as Finding['revision'];

const at = (cell: string, more: Partial<Finding> = {}) =>
  finding({ cells: [cell.includes('!') ? cell : `Pipes!${cell}`], ...more });
const mark = async (bytes: Uint8Array, ...findings: Finding[]) =>
  Buffer.from((await renderMarked(bytes, result({ findings })))[0].bytes);
const plain = () =>
  xlsx({
    Pipes: [
      ['id', 'cover'],
      ['P1', 0.9],
    ],
  });

async function built(build: (book: Workbook) => void): Promise<Buffer> {
  const book = new Workbook();
  book.addWorksheet('Pipes').addRows([
    ['id', 'cover'],
    ['P1', 0.9],
  ]);
  build(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

const before = (closing: string, xml: string) => (part: string) => part.replace(closing, xml + closing);
const relation = (id: string, type: string, target: string) =>
  before(
    '</Relationships>',
    `<Relationship Id="${id}" Type="http://example.com/${type}" Target="${target}"/>`,
  );

describe('a cell at fault', () => {
  it('has a note with the number, the fault, the right value and the clause', async () => {
    const findings = [
      at('A2', { status: 'advisory', rule: 'formula.pattern', value: undefined, limit: undefined }),
      at('B2', { bound: 'equal', value: 0.512, limit: 0.9508 }),
      at('A1', { status: 'pass' }),
      at('B1', { status: 'not-checked' }),
    ];
    const marks = await marksIn(await mark(await plain(), ...findings));
    expect(Object.keys(marks)).toEqual(['Pipes!A2', 'Pipes!B2']);
    expect(marks['Pipes!B2'].colour).toBe('fail');
    expect(marks['Pipes!B2'].note).toMatch(
      /No\.1 {2}Fail[^]*too shallow[^]*Right value: 0\.951 m[^]*deeper[^]*Clause: 5\.2/,
    );
    expect(marks['Pipes!A2']).toEqual({
      colour: 'advisory',
      note: expect.stringContaining('No.2  Advisory'),
    });
    expect(marks['Pipes!A2'].note).not.toMatch(/Right value|Limit/);
  });

  it('takes the colour of its worst finding, and shows the revision', async () => {
    const advisory = { status: 'advisory', revision: REVISED } as const;
    const findings = [at('A2', advisory), at('A2'), at('B2'), at('B2', { revision: REVISED })];
    const marks = await marksIn(await mark(await plain(), ...findings));
    expect(marks['Pipes!A2']).toEqual({ colour: 'fail', note: expect.stringMatching(/No\.1[^]*No\.4/) });
    expect(marks['Pipes!B2']).toEqual({
      colour: 'revision',
      note: expect.stringContaining('◆ Newly failing'),
    });
  });

  it('keeps its formula, font, border and number format', async () => {
    const style = {
      font: { bold: true, size: 14 },
      border: { top: { style: 'thick' } },
      numFmt: '0.000',
    } as const;
    const value = { formula: 'B2*2', result: 1.8 };
    const bytes = await built((book) => Object.assign(book.worksheets[0].getCell('C2'), { value, style }));
    const untouched = Buffer.from(bytes);
    const cell = (await open(mark(bytes, at('C2')))).getWorksheet('Pipes')!.getCell('C2');
    expect([cell.value, cell.style]).toMatchObject([
      value,
      { ...style, fill: { fgColor: { argb: COLOURS.fail } } },
    ]);
    expect(bytes).toEqual(untouched);
  });

  it("may be blank, in an absent row, or merged, and keeps its row's or column's style", async () => {
    const bytes = await built(({ worksheets: [sheet] }) => {
      sheet.mergeCells('A5:B6');
      sheet.getCell('F7').value = 1;
      sheet.getRow(7).numFmt = '0.0';
      sheet.getColumn('D').numFmt = '0.00';
    });
    const marked = await mark(bytes, ...['D9', 'C7', 'G7', 'B6', 'A5', 'D3', 'D2'].map((cell) => at(cell)));
    const marks = await marksIn(marked);
    expect(Object.keys(marks)).toEqual(['D2', 'D3', 'A5', 'C7', 'G7', 'D9'].map((cell) => `Pipes!${cell}`));
    expect(marks['Pipes!A5'].note).toMatch(/No\.4[^]*No\.5/);
    // The note's box starts in column C, beside the merged cell.
    expect(partsIn(marked)['xl/drawings/vmlDrawing1.vml']).toContain('<x:Anchor>2, 15, 4, 2, ');
    const sheet = (await open(marked)).getWorksheet('Pipes')!;
    expect(['D3', 'C7'].map((cell) => sheet.getCell(cell).numFmt)).toEqual(['0.00', '0.0']);
    const order = [...partsIn(marked)[SHEET].matchAll(/<c r="(\w+)"/g)].map(([, cell]) => cell);
    expect(order.join(' ')).toMatch(/B2 D2 D3 A5 .*C7 .*F7 G7 D9$/);
  });

  it('is found in a sheet with a prefix and with no addresses', async () => {
    const bytes = patched(await plain(), {
      [SHEET]: (xml) =>
        xml
          .replace(/ r="\w+"/g, '')
          .replace(/<(\/?)(?=\w)/g, '<$1x:')
          .replace('xmlns=', 'xmlns:x='),
    });
    const xml = partsIn(await mark(bytes, at('B2'), at('D2')))[SHEET];
    expect(xml).toMatch(/<x:c s="\d+"><x:v>0.9<\/x:v><\/x:c><x:c r="D2" s="\d+"\/><\/x:row>/);
    expect(xml).toContain('<x:legacyDrawing ');
  });

  it('holds any text as text, and a note stays short', async () => {
    const message = `=1+1 <b> & _x000D_ \u0007 $& ▲ pipeaudit ${'long '.repeat(9000)}`;
    const marked = await mark(
      await plain(),
      ...Array.from({ length: 60 }, () => at('B2', { message, remedy: '=A1' })),
    );
    const parts = partsIn(marked);
    expect(parts['xl/comments1.xml']).toContain('=1+1 &lt;b&gt; &amp; _x005F_x000D_ \ufffd $&amp; pipeaudit');
    expect(parts['xl/comments1.xml']).toContain('No.6, No.7');
    expect(parts['xl/comments1.xml'].length).toBeLessThan(4000);
    expect(parts['xl/worksheets/sheet2.xml']).not.toContain('<f>');
    expect((await open(marked)).worksheets[0].getCell('F5')).toMatchObject({ value: '=A1', numFmt: '@' });
  });
});

describe('what the workbook already has', () => {
  const withNote = () =>
    built(({ worksheets: [sheet] }) =>
      Object.assign(sheet.getCell('B2'), { note: 'From the survey', fill: GREEN }),
    );

  it('a note keeps its text', async () => {
    const marked = await mark(await withNote(), at('B2'));
    expect((await marksIn(marked))['Pipes!B2'].note).toMatch(/^From the survey\n▼ pipeaudit\nNo\.1/);
    expect(partsIn(marked)['xl/drawings/vmlDrawing1.vml'].match(/<v:shape /g)).toHaveLength(1);
  });

  it('a form control keeps its shape, and the new shapes have numbers of their own', async () => {
    const button =
      '<v:shape id="_x0000_s2049"><div>Run<br>it</div><x:ClientData ObjectType="Button"/></v:shape>';
    const bytes = patched(await withNote(), { 'xl/drawings/vmlDrawing1.vml': before('</xml>', button) });
    const drawing = partsIn(await mark(bytes, at('A1'), at('A2')))['xl/drawings/vmlDrawing1.vml'];
    expect(drawing).toContain(button.replace('<br>', '<br/>'));
    expect(drawing.match(/(?<=_x0000_s)\d+/g)).toEqual(['1025', '2049', '3073', '3074']);
    expect(drawing).toContain('data="1,3"');
  });

  it('the legacy drawing takes its place in the order of a sheet', async () => {
    const controls = '<mc:AlternateContent><mc:Choice><controls/></mc:Choice></mc:AlternateContent><extLst/>';
    const bytes = patched(await plain(), { [SHEET]: before('</worksheet>', controls) });
    expect(partsIn(await mark(bytes, at('A1')))[SHEET]).toMatch(
      /<pageSetup [^>]*><legacyDrawing [^>]*><mc:Alt/,
    );
  });

  it('a threaded comment gains one reply, however often it is marked', async () => {
    const thread = (cell: string) =>
      `<threadedComment ref="${cell}" id="{${cell}}"><text>Why?</text></threadedComment>`;
    const bytes = patched(await withNote(), {
      'xl/threads.xml': () => `<ThreadedComments>${thread('B2')}${thread('B3')}</ThreadedComments>`,
      'xl/persons.xml': () => '<personList/>',
      'xl/worksheets/_rels/sheet1.xml.rels': relation('t', 'threadedComment', '../threads.xml'),
      'xl/_rels/workbook.xml.rels': relation('p', 'person', 'persons.xml'),
    });
    const parts = partsIn(await mark(await mark(bytes, at('B2')), at('B2')));
    expect(parts['xl/threads.xml'].match(/Why\?|parentId="\{B2\}"><text>▼ pipeaudit\nNo\.1/g)).toEqual([
      'Why?',
      expect.stringContaining('No.1'),
      'Why?',
    ]);
    expect(parts['xl/persons.xml'].match(/displayName="pipeaudit"/g)).toHaveLength(1);
  });

  it('a package that declares each list of relations by name gets a type for the new ones', async () => {
    const bytes = patched(await plain(), {
      '[Content_Types].xml': (xml) =>
        xml.replace('<Default Extension="rels"', '<Override PartName="/_rels/.rels"'),
    });
    expect(partsIn(await mark(bytes, at('A1')))['[Content_Types].xml']).toContain(
      '<Default Extension="rels"',
    );
  });

  it('macros stay, in an .xlsm', async () => {
    const bytes = patched(await plain(), {
      'xl/vbaProject.bin': () => 'the macros',
      '[Content_Types].xml': (xml) =>
        xml.replace(/[^"]*sheet\.main/, 'application/vnd.ms-excel.sheet.macroEnabled.main'),
    });
    const [copy] = await renderMarked(bytes, result({ file: 'in/line.marked-2.xlsx' }));
    expect([copy.name, partsIn(copy.bytes)['xl/vbaProject.bin']]).toEqual(['line.marked.xlsm', 'the macros']);
  });

  it('marking again replaces our list, notes and colours, and keeps what was added to a note', async () => {
    const first = await mark(await withNote(), at('B2'), at('A2'), at('A1'));
    const answered = patched(first, {
      'xl/comments1.xml': (xml) => xml.replace(/(ref="A2"[^]*?▲ pipeaudit)/, '$1Fixed'),
      'xl/workbook.xml': (xml) => xml.replaceAll('Findings', 'Renamed'),
    });
    const second = await mark(answered, at('B1', { status: 'advisory' }));
    expect(await marksIn(second)).toEqual({
      'Pipes!B1': { colour: 'advisory', note: expect.stringContaining('No.1') },
      'Pipes!A2': { note: 'Fixed' },
      'Pipes!B2': { note: 'From the survey' },
    });
    const book = await open(second);
    expect(book.worksheets.map(({ name }) => name)).toEqual(['Findings', 'Pipes']);
    expect(book.worksheets[1].getCell('B2').fill).toMatchObject(GREEN);
    expect(partsIn(second)['xl/drawings/vmlDrawing1.vml'].match(/<v:shape /g)).toHaveLength(3);
    expect(partsIn(second)['xl/workbook.xml'].match(/Print_Titles/g)).toHaveLength(1);
  });

  it('marking a corrected copy leaves no note behind', async () => {
    const clean = await mark(await mark(await plain(), at('B2')));
    expect(await marksIn(clean)).toEqual({});
    expect(Object.values(partsIn(clean)).join()).not.toMatch(/comments1|<v:shape /);
    expect(textOf(await open(clean), 'Findings')).toContain('No deficiencies');
  });
});

describe('the first sheet', () => {
  it('links each finding to its cell, and lists one that has none', async () => {
    const bytes = await xlsx({ "Tom's A&B!": [[1]], Old: { rows: [[1]], hidden: true } });
    const marked = await mark(bytes, at("Tom's A&B!!A1"), finding({ cells: [] }), at('Old!A1'));
    expect(partsIn(marked)['xl/worksheets/sheet3.xml'].match(/<hyperlink [^>]*>/g)).toEqual([
      `<hyperlink ref="C5" location="'Tom''s A&amp;B!'!A1"/>`,
      `<hyperlink ref="C7" location="'Old'!A1"/>`,
    ]);
    const list = (await open(marked)).worksheets[0];
    expect([5, 6, 7].map((row) => list.getCell(row, 1).value)).toEqual([1, 2, 3]);
    expect(list.getCell('C7').text).toBe('Old!A1 (hidden)');
  });

  it('takes a free name, is alone selected, and leaves print areas with their sheets', async () => {
    const bytes = await built((book) => {
      book.addWorksheet('FINDINGS', { pageSetup: { printArea: 'A1:C9' }, views: [{}] });
      book.views = [{ activeTab: 1, firstSheet: 1 } as Workbook['views'][number]];
    });
    const selected = patched(bytes, {
      'xl/worksheets/sheet2.xml': (xml) => xml.replace('<sheetView ', '$&tabSelected="1" '),
    });
    const marked = await mark(await mark(selected, at('B2')), at('B2'));
    const book = await open(marked);
    expect(
      book.worksheets.map(({ name, pageSetup }) => [name, pageSetup.printArea, pageSetup.printTitlesRow]),
    ).toEqual([
      ['Findings (2)', undefined, '4:4'],
      ['Pipes', undefined, undefined],
      ['FINDINGS', 'A1:C9', undefined],
    ]);
    const parts = partsIn(marked);
    expect(parts['xl/workbook.xml']).toContain('name="_xlnm.Print_Area" localSheetId="2"');
    expect(parts['xl/workbook.xml']).not.toMatch(/activeTab|firstSheet/);
    expect(Object.keys(parts).filter((name) => parts[name].includes('tabSelected'))).toEqual([
      'xl/worksheets/sheet3.xml',
    ]);
    expect(parts['docProps/app.xml']).toMatch(
      /<vt:i4>3<.*size="3".*?><vt:lpstr>Findings \(2\)<\/vt:lpstr><vt:lpstr>Pipes</,
    );
  });

  it("of each file of a submission has that file's findings, under the numbers of the whole", async () => {
    const files = ['a.xlsx', 'b.csv'];
    const bytes = bundleFiles([
      { name: files[0], bytes: await plain() },
      { name: files[1], bytes: strToU8('id,cover\nP1,0.90\n') },
    ]);
    const copies = await renderMarked(
      bytes,
      result({ files, findings: [at('[a.xlsx]Pipes!B2'), at('[b.csv]b!A2')] }),
    );
    expect(copies.map(({ name }) => name)).toEqual(['a.marked.xlsx', 'b.marked.xlsx']);
    expect(await marksIn(copies[1].bytes)).toEqual({
      'b!A2': { colour: 'fail', note: expect.stringContaining('No.2') },
    });
    const list = textOf(await open(Buffer.from(copies[0].bytes)), 'Findings');
    expect(list).toContain('Findings in the other files (1)');
    expect(list).not.toContain('b!A2');
  });
});

describe('a copy of the values', () => {
  it.each(['biff8', 'ods'] as const)('of a %s file keeps addresses, merges and formats', async (bookType) => {
    const rows = [
      ['A long heading over two columns'],
      [],
      [null, { value: 1234567.891, format: '0.00' }, '=A1'],
    ];
    const source = SheetJs.read(await xlsx({ Pipes: { rows, merges: ['A1:B1'] } }), { cellNF: true });
    const marked = await mark(SheetJs.write(source, { type: 'buffer', bookType, bookSST: true }), at('B3'));
    const book = await open(marked);
    const sheet = book.getWorksheet('Pipes')!;
    expect(sheet.getCell('B3')).toMatchObject({ value: 1234567.891, numFmt: '0.00' });
    expect(sheet.getCell('C3')).toMatchObject({ value: '=A1', numFmt: '@' });
    expect(sheet.getCell('B1').master.address).toBe('A1');
    expect(sheet.getColumn('B').width).toBeGreaterThan(11);
    expect(Object.keys(await marksIn(marked))).toEqual(['Pipes!B3']);
    expect(textOf(book, 'Findings')).toContain('a copy of the values alone');
    expect(partsIn(marked)['xl/workbook.xml']).toContain('<bookViews>');
  });

  it("gives a CSV file's sheet a name that Excel allows", async () => {
    const name = 'The pipes [north], as they were sent in April';
    const [copy] = await renderMarked(
      strToU8('id,cover\nP1,0.90\n'),
      result({ file: `${name}.csv`, findings: [at(`${name}!B2`)] }),
    );
    expect(Object.keys(await marksIn(copy.bytes))).toEqual(['The pipes north , as they were !B2']);
  });

  it('stands in for a workbook that cannot be patched, and says so', async () => {
    const parts = unzipSync(await built(({ worksheets: [sheet] }) => (sheet.getCell('A1').note = 'Mine')));
    const marked = await mark(zipSync({ ...parts, 'xl/comments1.xml': strToU8('<comments><a') }), at('B2'));
    expect(Object.keys(await marksIn(marked))).toEqual(['Pipes!B2']);
    expect(textOf(await open(marked), 'Findings')).toMatch(/could not be marked[^]*values alone/);
    expect((await readSheets(marked))[1].lines[1].cells.get(2)?.value).toBe(0.9);
  });
});

it('refuses an unreadable file and an EPANET file, with the reason', async () => {
  await expect(renderMarked(strToU8('junk'), result({ verdict: 'unreadable' }))).rejects.toThrow(
    'nothing to mark',
  );
  await expect(mark(strToU8('[JUNCTIONS]\nA 0 30\n[PIPES]\n1 T A 100 50 130\n'))).rejects.toThrow(
    'no cells to mark',
  );
});
