import { type Context } from '@pipeaudit/audit/kit';
import { type Pipe } from '@pipeaudit/design';
import { boreOf } from './dimensions';
import { pipeUnitWeight } from './material';

/** What a pipe's weight follows from, in m and kN/m³. A lining is of another material, and is left out. */
export function barrelOf(c: Context, pipe: Pipe): { Dc: number; D: number; gammaP: number } {
  const [{ outer, inner }, gammaP] = c.all(
    () => boreOf(c, { ...pipe, liningThickness: 0 }),
    () => c.use(pipeUnitWeight, pipe),
  );
  return { Dc: outer, D: inner, gammaP };
}
