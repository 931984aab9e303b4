import { type Analysis, type Context, NotChecked } from '@pipeaudit/audit/kit';
import { type Pipe, type Text, text } from '@pipeaudit/design';
import { type Fitting } from '../fittings';

/** The columns that a fitting shares with a pipe. */
const OWN = [
  'material',
  'pipeClass',
  'size',
  'outerDiameter',
  'joint',
  'soilUnitWeight',
  'frictionAngle',
  'groundwaterDepth',
] as const;

export const pipesById: Analysis<ReadonlyMap<string, Pipe>> = ({ design }) =>
  new Map(design.pipes.map((pipe) => [pipe.id, pipe]));

/** The answer for cells of a fitting that contradict the rest of the workbook. */
export function inconsistent(fitting: Fitting, keys: (keyof Fitting)[], reason: Text): NotChecked {
  return new NotChecked({
    reason,
    remedy: text(
      '異形管の表の該当するセルを修正してください。',
      'Correct that cell on the sheet of fittings.',
    ),
    cells: keys.map((key) => fitting.source.cells[key]),
  });
}

export function pipeAt(c: Context, fitting: Fitting, key: 'pipe' | 'branchPipe'): Pipe {
  const id = c.need(fitting, key)[key];
  const pipe = c.use(pipesById).get(id);
  if (!pipe)
    throw inconsistent(
      fitting,
      [key],
      text(`管路「${id}」が管路の表にありません。`, `There is no pipe "${id}".`),
    );
  return pipe;
}

/** Undefined for a fitting that gives its own size, and names no pipe of the submission. */
export function namedPipeOf(c: Context, fitting: Fitting): Pipe | undefined {
  const hasSize =
    (fitting.outerDiameter ?? c.given(fitting, 'size') ?? c.given(fitting, 'outerDiameter')) !== undefined;
  const isAlone = hasSize && (c.design.pipes.length === 0 || c.given(fitting, 'pipe') === undefined);
  return isAlone ? undefined : pipeAt(c, fitting, 'pipe');
}

/** The pipe and soil at a fitting: its own columns, and for the rest the pipe that it names. */
export function pipeOf(c: Context, fitting: Fitting): Pipe {
  const named = namedPipeOf(c, fitting);
  const stated = OWN.filter((key) => (named ? c.given(fitting, key) : fitting[key]) !== undefined);
  const own = Object.fromEntries(stated.map((key) => [key, fitting[key]]));
  if (!named) return { ...own, id: fitting.id, source: fitting.source };
  if (stated.length === 0) return named;
  const isOtherSize = fitting.size !== undefined && fitting.size !== named.size;
  return { ...named, ...(isOtherSize && { outerDiameter: undefined, thickness: undefined }), ...own };
}
