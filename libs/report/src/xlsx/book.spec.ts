import fc from 'fast-check';
import { open } from '../testing/read';
import { writeBook } from './book';

const COLUMNS = 30;

const pageOf = (name, rows) => ({
  name,
  about: '',
  widths: Array(COLUMNS).fill(40),
  write: (sheet) => rows.forEach((row) => sheet.row(row)),
});

const valuesOf = (sheet) =>
  sheet
    .getRows(1, sheet.rowCount)
    .map((row) => Array.from({ length: COLUMNS }, (_, column) => row.getCell(column + 1).value));

it('keeps every value in its cell, in sheets that are deflated in several pieces', async () => {
  const value = fc.oneof(
    fc.constantFrom(
      null,
      '管径 <φ300> & "P1"',
      '=SUM(A1)',
      '𠮷田',
      ' ',
      ' a\nb\t',
      'a  b',
      'constructor',
      '__proto__',
    ),
    fc.stringMatching(/^[A-Z]\d{1,4}$/),
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => number !== 0),
  );
  const row = fc.array(value, { minLength: COLUMNS, maxLength: COLUMNS });
  const sheets = [1001, 3, 400].map((numRuns, seed) => fc.sample(row, { seed, numRuns }));
  const pages = sheets.map((rows, index) => pageOf(`Sheet ${index}`, rows));
  const book = await open(writeBook(pages, 'ja', ''));
  expect(book.worksheets.map(valuesOf)).toEqual(sheets);
});

it('leaves a cell blank where its number is not finite', async () => {
  const book = await open(writeBook([pageOf('Sheet', [[NaN, Infinity, 0]])], 'en', ''));
  expect(valuesOf(book.worksheets[0])[0].slice(0, 3)).toEqual([null, null, 0]);
});

it('keeps apart the reports that are written at the same time', async () => {
  const books = await Promise.all(
    [1, 2].map((n) => open(writeBook([pageOf('Sheet', [[n, `P${n}`]])], 'en', ''))),
  );
  expect(books.map((book) => valuesOf(book.worksheets[0])[0].slice(0, 2))).toEqual([
    [1, 'P1'],
    [2, 'P2'],
  ]);
});
