import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as iconv from 'iconv-lite';
import { ownCells } from './grid';
import { readSheets } from './sheets';

const cellsIn = async (bytes: Uint8Array) => (await readSheets(bytes))[0].lines.flatMap(ownCells);
const valuesIn = async (text: string) => (await cellsIn(Buffer.from(text))).map(({ value }) => value);

describe('a CSV file', () => {
  it('is one sheet, named after the file', async () => {
    const bytes = readFileSync(join(__dirname, '../../../../test/cases/as-sent/11_flat.csv'));
    const [{ name, lines }] = await readSheets(bytes, 'all.zip/水理.v2.csv');
    expect(name).toBe('水理.v2');
    expect(lines[0].cells.get(1)!.value).toBe('蛍田地区 パイプライン水理計算');
    expect(lines[3].cells.get(4)).toEqual({ row: 4, col: 4, value: 185, format: '0.000' });
  });

  it.each<[string, unknown, string | undefined]>([
    ['150', 150, '0'],
    [' -0.50 ', -0.5, '0.00'],
    ['"1,234.5"', 1234.5, '0.0'],
    ['1.20E-03', 0.0012, '0.00E+00'],
    ['#DIV/0!', { error: '#DIV/0!' }, undefined],
    ['"a ""b"",\nc"', 'a "b",\nc', undefined],
    ...['007', '1-2', '1E5', '+20.0', '1234567890123456', '=A1', '4"', '"open', '"a"b'].map(
      (text): [string, string, undefined] => [text, text, undefined],
    ),
  ])('holds %j as %j', async (typed, value, format) => {
    expect((await cellsIn(Buffer.from(`a,b\n1,${typed}`)))[3]).toEqual({ row: 2, col: 2, value, format });
  });

  it('tells a comma in a number from one between fields', async () => {
    expect(await valuesIn('a\t1,500\nb\t2,500')).toEqual(['a', 1500, 'b', 2500]);
    expect(await valuesIn('a;1,500\nb;2,5')).toEqual(['a', 1.5, 'b', 2.5]);
  });

  it('may hold only sentences, or end in Ctrl+Z', async () => {
    expect(await valuesIn('構造計算,,,\nH = 1.2 m,,,\r\n\x1a')).toEqual(['構造計算', 'H = 1.2 m']);
  });

  it('gives back any table, in any encoding and with any delimiter and line end', async () => {
    const word = fc.string({ unit: fc.constantFrom(...'a表ソ①,;\t"\n '), maxLength: 5 });
    const encodings = fc.constantFrom<[string, boolean]>(
      ['utf8', false],
      ['utf8', true],
      ['cp932', false],
      ['utf16le', true],
      ['utf16be', true],
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(word, { minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 6 }),
        encodings,
        fc.constantFrom(',', '\t', ';'),
        fc.constantFrom('\n', '\r\n', '\r'),
        async (words, [encoding, addBOM], delimiter, end) => {
          const rows = words.map((row, index) => [index, ...row]);
          const typed = (value: string | number) =>
            /[,;\t"\n]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : value;
          const text = rows.map((row) => row.map(typed).join(delimiter) + end).join('');
          // The bytes begin at an odd place in their buffer.
          const bytes = Buffer.concat([Buffer.alloc(1), iconv.encode(text, encoding, { addBOM })]).subarray(
            1,
          );
          expect(await cellsIn(bytes)).toMatchObject(
            rows
              .flatMap((row, r) => row.map((value, c) => ({ row: r + 1, col: c + 1, value })))
              .filter(({ value }) => String(value).trim() !== ''),
          );
        },
      ),
      { seed: 5, numRuns: 300 },
    );
  });

  it.each([
    ['prose', 'Sir,\nWe enclose 3 files, as agreed.\nThe rest, we hope, will follow; thank you.'],
    ['binary data', '1,2\n3,4\n\0\x01'],
    ['JSON', '{"a": [\n1,\n2,\n3]}'],
    ['a web page', '<!DOCTYPE html>\n1,2\n3,4'],
  ])('is not what %s is taken for', async (_, text) => {
    await expect(valuesIn(text)).rejects.toThrow('not an Excel workbook');
  });

  it('is refused in an encoding that is not read', async () => {
    await expect(readSheets(Buffer.from('a,b\n1,\xfd\xfe', 'latin1'))).rejects.toThrow('UTF-8 or Shift_JIS');
  });
});
