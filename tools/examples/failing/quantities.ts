import { columnLetters, text } from '@pipeaudit/design';
import { readFormulas } from '@pipeaudit/workbook';
import { type Entered, writeBook } from '../firms/book';
import { type FailingExample } from './example';

const SHEET = text('数量', 'Quantities');
const HEADERS = [text('延長(m)', 'Length (m)'), text('単管長(m)', 'Unit length (m)'), text('本数', 'Pipes')];
const LENGTHS = [120, 85, 240, 60, 150];

const counted = (formula: string, result?: number): Entered => ({ formula, result, decimals: 0 });

/** A saved workbook that counts the pipes of five sections and adds them up, with one cell replaced. */
export function quantities(
  cell: string,
  content: number | [formula: string, saved?: number],
): FailingExample {
  return async (lang) => {
    const rows: (number | Entered | null)[][] = [
      ...LENGTHS.map((length, index) => [length, 5, counted(`A${index + 2}/B${index + 2}`, length / 5)]),
      [null, null, counted('SUM(C2:C6)')],
    ];
    const cells = rows.flatMap((row, line) =>
      row.map((_, column) => ({ address: `${columnLetters(column)}${line + 2}`, row, column })),
    );
    const { row, column } = cells.find(({ address }) => address === cell)!;
    row[column] = typeof content === 'number' ? content : counted(...content);
    const sheet = { name: SHEET[lang], rows: [HEADERS.map((header) => header[lang]), ...rows], widths: [12] };
    const written = (value: number | Entered): string =>
      typeof value === 'number'
        ? String(value)
        : `=${value.formula}${value.result === undefined ? '' : ` → ${value.result}`}`;
    return {
      design: { ...(await readFormulas(await writeBook([sheet]))), lang },
      standard: 'irrigation-r3',
      introduction: () =>
        text(
          '区間ごとの管の本数（延長 ÷ 単管長）を C2:C6 で求め、C7 で合計する数量表です。',
          'A sheet counts the pipes of each section in C2:C6, as length ÷ unit length, and adds them up in C7.',
        ),
      values: () =>
        cells
          .filter((one) => one.column === 2 || one.row === row)
          .flatMap(({ address, row, column }) => {
            const value = row[column];
            if (value === null) return [];
            const mark = address === cell ? '__' : '';
            return [[`${sheet.name}!${address}`, HEADERS[column][lang], `${mark}${written(value)}${mark}`]];
          }),
    };
  };
}
