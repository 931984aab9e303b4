import { type Context, numberParameter } from '@pipeaudit/audit/kit';
import { type Joint, type Pipe, text } from '@pipeaudit/design';

const LONGEST_PIPE = numberParameter(
  'thrust.pipe-length',
  text('管 1 本の長さ（未記入のとき）', 'Length of one pipe, where none is stated'),
  'm',
);

/** The joints that cannot pull apart. */
export const RESTRAINED_JOINTS: ReadonlySet<Joint | undefined> = new Set([
  'NS',
  'NS-E',
  'GX',
  'S',
  'restrained',
  'continuous',
] as const);

/** In m. With joints that can pull apart, no more than this moves with a fitting. */
export function onePipeLength(c: Context, pipe: Pipe): number {
  return c.given(pipe, 'unitLength') ?? c.read(LONGEST_PIPE);
}
