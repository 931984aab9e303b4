import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expandInput } from '../expand-input';
import { LIMITS } from '../limits';
import { readDesign } from '../read-design';
import { grid, xlsx } from '../testing/books';
import { bundleFiles, listBundle } from './bundle';
import { tabName } from './grid';
import { readSheets } from './sheets';
import { unpack } from './zip';

const CSV = Buffer.from('id,length\n1,2\n');
const bundleOf = (files: Record<string, Uint8Array>) =>
  bundleFiles(Object.entries(files).map(([name, bytes]) => ({ name, bytes })));
const labelsOf = async (...names: string[]) =>
  (await listBundle(bundleFiles(names.map((name) => ({ name, bytes: CSV }))))).map(({ name }) => name);

describe('a bundle', () => {
  it('is an ordinary zip, with no time of writing in it', () => {
    const bytes = bundleOf({ 'b.csv': CSV, '管路.csv': CSV });
    expect(Object.keys(unzipSync(bytes))).toEqual(['.pipeaudit-submission', 'b.csv', '管路.csv']);
    // 12:00 on 1 January 2000, as a zip writes it.
    expect(Buffer.from(bytes).toString('hex', 10, 14)).toBe('00602128');
  });

  it.each([
    [
      ['/home/a.xlsx', 'C:\\designs\\b[1].xlsx'],
      ['a.xlsx', 'b(1).xlsx'],
    ],
    [
      ['/x/north/a.xlsx', '/x/south/A.xlsx', 'x/b.xlsx'],
      ['north/a.xlsx', 'south/A.xlsx', 'b.xlsx'],
    ],
    [
      ['a.xlsx', 'a.xlsx', '../a.xlsx', ''],
      ['a.xlsx', 'a (2).xlsx', 'a (3).xlsx', 'file'],
    ],
  ])('labels %j as %j', async (names, labels) => {
    expect(await labelsOf(...names)).toEqual(labels);
  });

  it('keeps any files in order, under labels that differ and leave no folder', async () => {
    const part = fc.constantFrom(
      'a',
      'A',
      '1',
      '/',
      '\\',
      '..',
      '.x',
      '管',
      '\ud800',
      '.pipeaudit-submission',
    );
    const file = fc.record({ name: fc.string({ unit: part, maxLength: 4 }), bytes: fc.uint8Array() });
    await fc.assert(
      fc.asyncProperty(fc.array(file), async (files) => {
        const members = await listBundle(bundleFiles(files));
        expect(await Promise.all(members.map(unpack))).toEqual(files.map(({ bytes }) => Buffer.from(bytes)));
        expect(new Set(members.map(({ name }) => name.toLowerCase())).size).toBe(files.length);
        for (const { name } of members) expect(name).not.toMatch(/^\/|(^|\/)\.\.(\/|$)/);
      }),
      { seed: 5 },
    );
  });

  it('is not taken apart as a zip of designs is', async () => {
    const bytes = bundleOf({ 'a.csv': CSV, 'b.csv': CSV });
    const inputs = [];
    for await (const input of expandInput('both.zip', bytes)) inputs.push(input);
    expect(inputs).toEqual([{ name: 'both.zip', bytes }]);
  });

  it('gives the sheets of all its files, each under the name of its file', async () => {
    const sheets = await readSheets(bundleOf({ 'a.xlsx': await xlsx({ 管路: grid('a') }), 'b.csv': CSV }));
    expect(sheets.map((sheet) => [sheet.name, sheet.file, tabName(sheet)])).toEqual([
      ['[a.xlsx]管路', 'a.xlsx', '管路'],
      ['[b.csv]b', 'b.csv', 'b'],
    ]);
  });

  it('gives one design, whose cells name their file', async () => {
    const design = await readDesign(
      bundleOf({
        'a.xlsx': await xlsx({ 節点: grid('節点番号|地盤高(m)\nA|10\nB|9') }),
        'b.csv': Buffer.from('管路番号,始点,終点,管長(m)\nP1,A,B,120.5'),
      }),
    );
    expect(design.files).toEqual(['a.xlsx', 'b.csv']);
    expect(design.nodes[1].source.cells.groundLevel).toBe('[a.xlsx]節点!B3');
    expect(design.pipes).toMatchObject([{ length: 120.5, source: { cells: { length: '[b.csv]b!D2' } } }]);
  });

  it.each([
    ['empty.xlsx', Buffer.alloc(0), 'The file is empty'],
    ['cut.xlsx', Buffer.from('PK\x03\x04'), 'The file is damaged'],
    ['net.inp', Buffer.from('[PIPES]\n1\tA\tB\t10\n2\tB\tC\t10'), 'An .inp file cannot be checked together'],
    ['more.zip', zipSync({ 'a.csv': CSV }), 'A zip cannot be checked together'],
    ['inner.zip', bundleOf({ 'a.csv': CSV }), 'A zip cannot be checked together'],
  ])('is unreadable with %s in it, and names that file', async (name, bytes, cause) => {
    await expect(readDesign(bundleOf({ 'a.csv': CSV, [name]: bytes }))).rejects.toMatchObject({
      reason: { ja: expect.stringContaining(`${name}: `), en: expect.stringContaining(`${name}: ${cause}`) },
    });
  });

  it('has one limit on sheets, and one on cells, for all its files', async () => {
    const many = Array.from({ length: LIMITS.sheets + 1 }, (_, n) => ({ name: `${n}.csv`, bytes: CSV }));
    await expect(readSheets(bundleFiles(many))).rejects.toThrow('500.csv: The number of sheets');
    const half = Buffer.from('1,2\n'.repeat(LIMITS.cells / 4 + 1));
    await expect(readSheets(bundleOf({ 'a.csv': half, 'b.csv': half }))).rejects.toThrow(
      'b.csv: The number of cells',
    );
  });
});
