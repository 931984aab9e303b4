import { type Analysis, type Context } from '@pipeaudit/audit/kit';
import { type Design, grouped, type Pipe, type QuakeLevel, type RowIn, rowsOf } from '@pipeaudit/design';

export type ResultRow = RowIn<'seismicResults'>;

export function resultRowsOf(design: Design): ResultRow[] {
  return rowsOf(design, 'seismicResults') as ResultRow[];
}

const resultsByPipe: Analysis<ReadonlyMap<string, ResultRow[]>> = ({ design }) =>
  grouped(resultRowsOf(design), ({ pipe }) => pipe);

/** The designer's own results for a pipe at one level. */
export function resultsFor(c: Context, pipe: Pipe, level: QuakeLevel): ResultRow[] {
  const rows = c.use(resultsByPipe).get(pipe.id) ?? [];
  return rows.filter((row) => c.readable(row, 'quakeLevel').quakeLevel === level);
}
