import * as SheetJs from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { LIMITS } from '../limits';
import { grid, patched, xlsx } from '../testing/books';
import { NO_RESULT } from './grid';
import { readSheets } from './sheets';

const SHEET = 'xl/worksheets/sheet1.xml';
const plain = () => xlsx({ s: grid('a|1\nb|2') });
const valuesIn = async (bytes: Uint8Array) =>
  (await readSheets(bytes))[0].lines.map(({ cells }) => [...cells.values()].map(({ value }) => value));
const withRows = async (rows: string) =>
  patched(await plain(), { [SHEET]: () => `<worksheet><sheetData>${rows}</sheetData></worksheet>` });

/** Makes a zip's directory state another unpacked size for every entry. */
function claiming(zip: Uint8Array, size: number): Buffer {
  const bytes = Buffer.from(zip);
  for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1))
    bytes.writeUInt32LE(size, at + 24);
  return bytes;
}

describe('cells', () => {
  it('lose their furigana, in shared and in inline strings', async () => {
    const words = '<r><t>管</t></r><r><t>路</t></r><rPh sb="0" eb="2"><t>カンロ</t></rPh>';
    const bytes = await withRows(`<row><c t="inlineStr"><is>${words}</is></c><c t="s"><v>0</v></c></row>`);
    expect(
      await valuesIn(patched(bytes, { 'xl/sharedStrings.xml': () => `<sst><si>${words}</si></sst>` })),
    ).toEqual([['管路', '管路']]);
  });

  it('lose the escapes that Excel writes for control characters', async () => {
    const bytes = await withRows('<row><c t="inlineStr"><is><t>管長_x000D_\n(m)</t></is></c></row>');
    expect(String((await valuesIn(bytes))[0][0]).replace(/\s+/g, ' ')).toBe('管長 (m)');
  });

  it('are read under a namespace prefix', async () => {
    const prefix = (xml: string) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace(' xmlns=', ' xmlns:x=');
    expect(await valuesIn(patched(await plain(), { [SHEET]: prefix, 'xl/workbook.xml': prefix }))).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
  });

  it('tell a result of 0 from an empty one, an error and none', async () => {
    const cells =
      '<c><f>1</f><v>0</v></c><c t="str"><f>1</f><v></v></c><c t="e"><f>1</f><v>#N/A</v></c><c><f>1</f></c>';
    expect(await valuesIn(await withRows(`<row>${cells}</row>`))).toEqual([
      [0, { error: '#N/A' }, { error: NO_RESULT }],
    ]);
  });

  it('take no placeholder of a workbook that was never calculated for a 0', async () => {
    const bytes = patched(await withRows('<row><c><f>2*3</f><v>0</v></c></row>'), {
      'xl/workbook.xml': (xml) => xml.replace('<calcPr', '<calcPr fullCalcOnLoad="1"'),
    });
    expect(await valuesIn(bytes)).toEqual([[{ error: NO_RESULT }]]);
  });

  it('are all that is kept of whole-column merges, validations and names', async () => {
    const extras =
      '<mergeCells><mergeCell ref="C1:XFD1048576"/></mergeCells><dataValidations><dataValidation type="list" sqref="A1:XFD1048576"/></dataValidations>';
    const bytes = patched(await plain(), {
      [SHEET]: (xml) => xml.replace('</sheetData>', `</sheetData>${extras}`),
      'xl/workbook.xml': (xml) =>
        xml.replace(
          '</sheets>',
          '</sheets><definedNames><definedName name="all">s!$A$1:$XFD$1048576</definedName></definedNames>',
        ),
    });
    expect(await valuesIn(bytes)).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
  });

  it.each(['xlsm', 'biff8'] as const)('are read from %s', async (bookType) => {
    const sheet = SheetJs.utils.aoa_to_sheet([
      ['管路', 1.5],
      [
        { t: 'e', v: 7 },
        { t: 'n', v: 45_293, z: 'yyyy/m/d' },
      ],
    ]);
    const book = SheetJs.utils.book_new(sheet, '表');
    if (bookType === 'xlsm') book.vbaraw = Buffer.from('never opened');
    expect(await valuesIn(SheetJs.write(book, { type: 'buffer', bookType }))).toEqual([
      ['管路', 1.5],
      [{ error: '#DIV/0!' }, { date: '2024-01-02' }],
    ]);
  });
});

describe('a refusal names its cause', () => {
  function compound(name: string, content: Buffer): Buffer {
    const file = SheetJs.CFB.utils.cfb_new();
    SheetJs.CFB.utils.cfb_add(file, name, content);
    return SheetJs.CFB.write(file, { type: 'buffer' });
  }
  const record = (type: number, hex: string) =>
    Buffer.concat([Buffer.from([type & 255, type >> 8, hex.length / 2, 0]), Buffer.from(hex, 'hex')]);
  const filePass = Buffer.concat([
    record(0x809, `00060500${'00'.repeat(12)}`),
    record(0x2f, `010001000100${'11'.repeat(48)}`),
    record(0x0a, ''),
  ]);
  const sheets = (xml: string) => xml.replace(/<sheet .*?>/, (sheet) => sheet.repeat(LIMITS.sheets + 1));

  it.each<[string, () => Uint8Array | Promise<Uint8Array>, RegExp]>([
    ['nothing', () => new Uint8Array(), /is empty/],
    ['text', () => strToU8('Dear Sir,\nThe design follows, as agreed.\nYours'), /not an Excel workbook/],
    ['a Word file', () => zipSync({ 'word/document.xml': strToU8('<a/>') }), /not an Excel workbook/],
    ['an old Word file', () => compound('WordDocument', Buffer.alloc(64)), /not an Excel workbook/],
    ['half a workbook', async () => (await plain()).subarray(0, 3000), /is damaged/],
    [
      'a changed byte',
      async () => Buffer.from((await plain()).toString('latin1').replace('<v>2<', '<v>3<'), 'latin1'),
      /wrong checksum/,
    ],
    ['an encrypted .xlsx', () => compound('EncryptedPackage', Buffer.alloc(64)), /password-protected/],
    ['an encrypted .xls', () => compound('Workbook', filePass), /password-protected/],
    [
      'a large file',
      () => Buffer.alloc(LIMITS.fileBytes + 1),
      /size of the file is over the limit of 100 MB/,
    ],
    [
      'a large unpacked size',
      async () => claiming(patched(await plain(), {}), LIMITS.unpackedBytes / 4),
      /unpacked size is over the limit of 256 MB/,
    ],
    ['an understated unpacked size', async () => claiming(patched(await plain(), {}), 10), /is damaged/],
    ['many sheets', async () => patched(await plain(), { 'xl/workbook.xml': sheets }), /number of sheets/],
    [
      'many cells',
      () => withRows(`<row>${'<c><v>1</v></c>'.repeat(1000)}</row>`.repeat(LIMITS.cells / 1000 + 1)),
      /number of cells/,
    ],
    ['deep XML', () => withRows('<a>'.repeat(100)), /nested too deeply/],
    ['an entity', () => withRows('<row><c><v>&x;</v></c></row>'), /is damaged/],
  ])('%s', async (_, make, reason) => {
    await expect(readSheets(await make())).rejects.toMatchObject({
      name: 'UnreadableError',
      message: expect.stringMatching(reason),
    });
  });
});
