import { writeBook } from '../examples/firms/book';
import { longLine } from '../examples/firms/long-line';
import { wholeCheck } from './check';
import { cpuTimes, type Measurement } from './measure';

const PIPES = 200;

export async function measure(): Promise<Measurement[]> {
  const sheet = longLine(Array.from({ length: PIPES }, (_, at) => 40 + (at % 7) * 10));
  const rows = sheet.rows.map((row) =>
    row.map((cell) => (cell && typeof cell === 'object' ? { ...cell, formula: undefined } : cell)),
  );
  const [live, pasted] = await Promise.all([writeBook([sheet]), writeBook([{ ...sheet, rows }])]);
  const [audited, plain] = await cpuTimes([() => wholeCheck(live), () => wholeCheck(pasted)], 21, 10);
  return [
    {
      name: `Whole check of ${PIPES} pipes, every result a formula / the same with values only`,
      ratio: audited / plain,
      target: 1.3,
      bound: 'max',
      detail: `${audited.toFixed(0)} ms against ${plain.toFixed(0)} ms`,
    },
  ];
}
