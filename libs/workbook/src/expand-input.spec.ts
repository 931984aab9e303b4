import { zipSync } from 'fflate';
import * as iconv from 'iconv-lite';
import { expandInput, isInputName } from './expand-input';
import { LIMITS } from './limits';
import { grid, xlsx } from './testing/books';

async function expand(name: string, bytes: Uint8Array): Promise<string[]> {
  const found: string[] = [];
  for await (const input of expandInput(name, bytes))
    found.push('error' in input ? `${input.name}: ${input.error.en}` : input.name);
  return found;
}

const replaced = (zip: Uint8Array, from: string, to: Buffer) =>
  Buffer.from(Buffer.from(zip).toString('latin1').replaceAll(from, to.toString('latin1')), 'latin1');

let book: Buffer;
beforeAll(async () => {
  book = await xlsx({ s: grid('a') });
});

describe('expandInput', () => {
  it('gives a workbook as it is, whatever its name', async () => {
    expect(await expand('a.zip', book)).toEqual(['a.zip']);
  });

  it("gives a zip's workbooks, those of inner zips too, and no lock file or macOS file", async () => {
    const zip = zipSync({
      'd/a.xlsx': book,
      'd/~$a.xlsx': book,
      '__MACOSX/d/._a.xlsx': book,
      'x.pdf': book,
      'in.zip': zipSync({ 'b.XLS': book }),
    });
    expect(await expand('all.zip', zip)).toEqual(['all.zip/d/a.xlsx', 'all.zip/in.zip/b.XLS']);
  });

  it('decodes Shift_JIS names, even where a character ends in the byte of a backslash', async () => {
    const zip = replaced(zipSync({ 'QQQQQQ.xlsx': book }), 'QQQQQQ', iconv.encode('管路表', 'cp932'));
    expect(await expand('a.zip', zip)).toEqual(['a.zip/管路表.xlsx']);
  });

  it('loses no member to a damaged one', async () => {
    const zip = replaced(
      zipSync({ 'a.xlsx': Buffer.from('sound'), 'b.xlsx': book }, { level: 0 }),
      'sound',
      Buffer.from('wrong'),
    );
    expect(await expand('z.zip', zip)).toEqual([
      expect.stringMatching(/^z.zip\/a.xlsx: The file is damaged/),
      'z.zip/b.xlsx',
    ]);
  });

  it('refuses a zip with no workbook, too many entries, or zips nested too deeply', async () => {
    const many = Object.fromEntries(
      Array.from({ length: LIMITS.zipEntries + 1 }, (_, n) => [`${n}.xlsx`, new Uint8Array()]),
    );
    let nested = zipSync({ 'a.xlsx': book });
    for (let depth = 0; depth < LIMITS.zipDepth; depth++) nested = zipSync({ 'z.zip': nested });
    expect(await expand('z.zip', zipSync({ 'a.pdf': book }))).toEqual([
      expect.stringContaining('no workbook'),
    ]);
    expect(await expand('z.zip', zipSync(many, { level: 0 }))).toEqual([
      expect.stringContaining('number of zip entries'),
    ]);
    expect(await expand('z.zip', nested)).toEqual([expect.stringContaining('nesting of zips')]);
  });
});

it.each([
  ['a.xlsm', true],
  ['dir\\model.INP', true],
  ['dir\\~$a.xlsx', false],
  ['.~lock.a.xlsx#', false],
  ['a.docx', false],
])('isInputName(%j) is %s', (name, expected) => {
  expect(isInputName(name)).toBe(expected);
});
