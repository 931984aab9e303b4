import { type Context, num } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Text, text } from '@pipeaudit/design';
import { endsOf, graph, standsAlone } from '../graph';
import { centreLevelOf } from '../levels';
import { type Surge } from './surge';

/** A point of an envelope. Levels and heads are in m. */
export interface Extreme {
  head: number;
  level: number;
  /** head − level */
  pressure: number;
  where: Text;
}

/** A smaller swing, in m, is rounding. */
const LEAST_SWING = 1e-4;

/** The value a share of the way along evenly spaced ones. */
export function interpolate(values: ArrayLike<number>, share: number): number {
  const place = share * (values.length - 1);
  const i = Math.min(Math.floor(place), values.length - 2);
  return values[i] + (values[i + 1] - values[i]) * (place - i);
}

/** Whether the scenario's waves get to the pipe at all. */
export function reaches(c: Context, { run }: Surge, pipe: Pipe): boolean {
  if (standsAlone(pipe)) return false;
  const { highest, lowest } = run.pipes[c.use(graph).indexOf(pipe)];
  return highest.some((head, i) => head - lowest[i] > LEAST_SWING);
}

/** The point of the highest (1) or lowest (−1) pressure. The pipe runs straight between its ends. */
function extremeOf(c: Context, pipe: Pipe, heads: Float64Array, sign: 1 | -1, only?: Node): Extreme {
  const ends = endsOf(c, pipe);
  const last = heads.length - 1;
  const levels = c.each(only ? [only, only] : ends, (node) => centreLevelOf(c, node));
  const pressureAt = (i: number): number => heads[i] - interpolate(levels, i / last);
  let worst = only === ends[0] ? 0 : last;
  if (!only) for (let i = 0; i < last; i++) if (sign * (pressureAt(i) - pressureAt(worst)) > 1e-9) worst = i;

  const { id } = ends[worst === last ? 1 : 0];
  const distance = num((pipe.length! * worst) / last, 0);
  const where =
    worst % last === 0
      ? text(`節点 ${id}`, `node ${id}`)
      : text(`節点 ${id} から ${distance} m`, `${distance} m from node ${id}`);
  return { head: heads[worst], level: interpolate(levels, worst / last), pressure: pressureAt(worst), where };
}

/** Along the pipe, or at one end of it. Past a breakdown, only what was reached before counts. */
export function peakOf(c: Context, { run }: Surge, pipe: Pipe, only?: Node): Extreme {
  const k = c.use(graph).indexOf(pipe);
  return extremeOf(c, pipe, run.breakdown?.pipes[k] ?? run.pipes[k].highest, 1, only);
}

export function troughOf(c: Context, { run }: Surge, pipe: Pipe): Extreme {
  return extremeOf(c, pipe, run.pipes[c.use(graph).indexOf(pipe)].lowest, -1);
}
