// How to read the results that the designer states in the rows of nodes and pipes.
import { atLeast, type Comparison, type Context, mpa, type Subject, wholeDesign } from '@pipeaudit/audit/kit';
import { type Node, type Pipe, type Row } from '@pipeaudit/design';
import { velocityHead } from '@pipeaudit/engine';
import { statedPressure } from './design-pressure';
import { pipesByNode } from './graph';
import { type DesignPressure } from './pressure-parts';
import { type Solution } from './solution';
import { GRAVITY } from './water';

/** Half of the last digit that the designer printed, in SI. */
export function halfDigit(row: Row, key: string): number {
  return (row.source.steps?.[key] ?? 0) / 2;
}

/**
 * The rows that state one of these results. If there are none, the one subject is the whole design, whose
 * finding says so.
 */
export function stating<R extends Row>(
  subjects: Subject<R>[],
  ...keys: (keyof R & string)[]
): Subject<R | undefined>[] {
  const found = subjects.filter(({ item }) =>
    keys.some((key) => item[key] !== undefined || item.source.bad?.includes(key)),
  );
  return found.length > 0 ? found : wholeDesign();
}

/** Where an energy level is printed beside it, 動水位 is that level less the velocity head. */
export function velocityHeadAt(c: Context, solution: Solution, node: Node): number {
  if (node.energyLevel === undefined) return 0;
  const pipes = c.use(pipesByNode).get(node.id)!;
  const pipe = pipes.find(({ to }) => to === node.id) ?? pipes.at(0);
  return pipe ? velocityHead(solution.speed(pipe), GRAVITY) : 0;
}

/** The designer's hammer against the standard's, in MPa. It may fall short by `rounding`, half of its last digit. */
export function compareStatedHammer(
  c: Context,
  pipe: Pipe,
): { comparison: Comparison; rounding: number; pressure: DesignPressure } {
  const [{ hammer: stated }, pressure] = c.all(
    () => c.need(pipe, 'hammer'),
    () => c.use(statedPressure, pipe),
  );
  if (pressure.omitted) c.doubt(pressure.omitted);
  const [value, limit] = [mpa(stated), mpa(pressure.hammer)];
  const rounding = mpa(halfDigit(pipe, 'hammer'));
  const comparison = { ...atLeast(value, limit), status: atLeast(value + rounding, limit).status };
  return { comparison, rounding, pressure };
}
