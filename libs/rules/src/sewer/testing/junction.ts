import { type Draft } from '@pipeaudit/design';
import { findingOf } from '../../testing/check';

type NodeValues = Partial<NonNullable<Draft['nodes']>[number]>;
type PipeValues = Partial<NonNullable<Draft['pipes']>[number]>;

export type Changes = { [Id in 'A' | 'B' | 'J' | 'O']?: NodeValues } & {
  [Id in 'PA' | 'PB' | 'PJ']?: PipeValues;
} & Draft;

export const WITH_LOSS = { standard: 'sewer-manhole-loss' };
export const CONVENTIONAL = { standard: 'sewer-conventional' };

/**
 * Manholes A and B drain to the junction J, and J to the outfall O at 11.000 m. Every pipe is drowned.
 * By hand, with n = 0.013, hf = n²·v²·L/R^(4/3) and g = 9.8:
 *
 *   pipe   D      L    Q      A         v        R^(4/3)    hf       v²/2g    f     f·v²/2g
 *   PJ     0.40   60   0.15   0.12566   1.1937   0.046416   0.3113   0.0727   1.6   0.1163
 *   PA     0.25   30   0.05   0.04909   1.0186   0.024803   0.2121   0.0529   1.0   0.0529
 *   PB     0.30   50   0.08   0.07069   1.1318   0.031629   0.3422   0.0654   0.8   0.0523
 *
 *   J = 11.0000 + 0.3113 + 0.1163 = 11.4276
 *   A = 11.4276 + 0.2121 + 0.0529 = 11.6926
 *   B = 11.4276 + 0.3422 + 0.0523 = 11.8221
 */
export function junction({ A, B, J, O, PA, PB, PJ, nodes = [], pipes = [], ...rest }: Changes = {}): Draft {
  const pipe = (from: string, to: string, size: number, length: number, upper: number, lower: number) => ({
    id: `P${from}`,
    from,
    to,
    size,
    length,
    upstreamInvert: upper,
    downstreamInvert: lower,
  });
  return {
    nodes: [
      { id: 'A', groundLevel: 12, inflow: 0.05, manhole: 'straight', invert: 'standard', ...A },
      { id: 'B', groundLevel: 12, inflow: 0.08, manhole: 'straight', invert: 'standard', ...B },
      { id: 'J', groundLevel: 12, inflow: 0.02, manhole: 'junction', invert: 'standard', ...J },
      { id: 'O', fixedHead: 11, ...O },
      ...nodes,
    ],
    pipes: [
      { ...pipe('A', 'J', 250, 30, 10.41, 10.15), ...PA },
      { ...pipe('B', 'J', 300, 50, 10.5, 10.1), ...PB },
      { ...pipe('J', 'O', 400, 60, 10, 9.64), ...PJ },
      ...pipes,
    ],
    ...rest,
  };
}

/** One rule's finding on a changed junction. */
export function evaluator(rule: string) {
  return (subject: string, changes: Changes = {}, options = WITH_LOSS) =>
    findingOf(rule, subject, junction(changes), options);
}
