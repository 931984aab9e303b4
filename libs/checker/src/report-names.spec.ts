import fc from 'fast-check';
import { foldersOf, stemOf } from './report-names';

it.each([
  ['a.zip/幹線 1.xlsx', '幹線 1'],
  ['..\\..\\up.xls', 'up'],
  ['C:stream.xlsx', 'C_stream'],
  ['a.xlsx + b.csv', 'a+b'],
  ['No.3 幹線', 'No.3 幹線'],
  ['NUL.xlsx', 'NUL_'],
  ['..', 'workbook'],
  ['-rf\u202e.xlsx', 'rf_'],
])('names the report of %j after %j', (name, stem) => expect(stemOf(name)).toBe(stem));

it.each([
  [['ja/x.xlsx', 'en/X.xls', 'ja/y.xlsx'], { 'ja/x.xlsx': ['ja'], 'en/X.xls': ['en'] }],
  [['x.xlsx', '旧/1/x.xlsx'], { 'x.xlsx': [], '旧/1/x.xlsx': ['旧', '1'] }],
  [['C:\\a\\b\\x.xlsx', 'C:\\a\\c\\x.xlsx'], { 'C:\\a\\b\\x.xlsx': ['b'], 'C:\\a\\c\\x.xlsx': ['c'] }],
  [['a/x.xls', 'a/x.xlsx'], { 'a/x.xls': [], 'a/x.xlsx': [] }],
  [['a.zip/../../nul/x.xlsx', 'x.xlsx'], { 'a.zip/../../nul/x.xlsx': ['a', 'nul_'], 'x.xlsx': [] }],
])('mirrors the folders of the names that collide in %j', (names, folders) => {
  expect(Object.fromEntries(foldersOf(names))).toEqual(folders);
});

it('makes one short, plain file name of anything', () => {
  const part = fc.oneof(fc.string({ unit: 'binary', maxLength: 80 }), fc.constantFrom('/', '\\', '..', ':'));
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const stem = stemOf(parts.join(''));
      expect(stem).toMatch(/^[^./\\:\p{C}][^/\\:\p{C}]*$/u);
      expect(Buffer.byteLength(`${stem}.report-10000.xlsx`)).toBeLessThan(256);
    }),
    { seed: 9 },
  );
});
