import { cellsAround } from './cell-window';
import { xlsx } from './testing/books';

const letters = [...'ABCDEFGHIJKLMNO'];
const pipe = (row: number) => [`P${row}`, ...letters.slice(1).map((_, col) => row * 100 + col + 2)];
const book = xlsx({
  Pipes: {
    rows: [
      ['A title'],
      [],
      letters.map((letter) => `h${letter}`),
      ...[4, 5, 6, 7, 8, 9, 10, 11, 12].map(pipe),
    ],
  },
  'Odd!': {
    rows: [['Merged'], [{ value: 1.23456, format: '0.00"m"' }, { value: 0.125, format: '0.0%' }, 0.1 + 0.2]],
    merges: ['A1:C1'],
  },
});
const around = async (address: string) => cellsAround(await book, 'a.xlsx', address);

describe('the cells around an address', () => {
  it("have their column's heading and their row's name, however far away those are", async () => {
    const { columns, rows } = await around('Pipes!J9');
    expect(columns.join('')).toBe('ABFGHIJKLMN');
    expect(rows.map(({ row, isHeading, cells }) => [row, isHeading, cells[0], cells[6]])).toEqual([
      [3, true, 'hA', 'hJ'],
      ...[7, 8, 9, 10, 11].map((row) => [row, false, `P${row}`, `${row * 100 + 10}`]),
    ]);
  });

  it('show numbers as their formats do, and a merged cell once', async () => {
    expect((await around('Odd!！ｂ２')).rows.map(({ cells }) => cells)).toEqual([
      ['Merged', '', ''],
      ['1.23m', '12.5%', '0.3'],
    ]);
  });

  it('include a blank cell outside the table', async () => {
    const { columns, rows } = await around('Pipes!Z40');
    expect([columns.at(-1), rows.at(-1)?.row]).toEqual(['Z', 40]);
  });

  it.each(['Absent!A1', 'Pipes!', 'A1', 'Pipes!ZZZ1', 'Pipes!A0'])('are none for %s', async (address) => {
    expect((await around(address)).rows).toEqual([]);
  });
});
