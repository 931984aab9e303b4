import { type Draft } from '@pipeaudit/design';
import { findingsOf, line } from './check';
import { type PipeValues } from './on-pipe';

export type FittingValues = Partial<NonNullable<Draft['fittings']>[number]>;

/**
 * A fitting at the outlet of the line, under 1.2 m of dry soil with φ = 30°. By hand: H = 490 + 350 kN/m²,
 * Dc = 0.3228 m, H·ac = 68.744 kN, a·w0·V²/g = 0.070 kN, and the full pipe weighs 1.191 kN/m.
 */
export function withFitting(fitting: FittingValues, pipe: PipeValues = {}): Draft {
  return line(
    { cover: 1.2, frictionAngle: 30, groundwaterDepth: 5, joint: 'NS', ...pipe },
    { conditions: { lossFactor: 1.1 }, fittings: [{ id: 'F', pipe: 'P', node: 'N', ...fitting }] },
  );
}

export function onFitting(rule: string, usual: FittingValues = {}) {
  return (fitting: FittingValues = {}, pipe: PipeValues = {}) =>
    findingsOf(rule, withFitting({ ...usual, ...fitting }, pipe))[0];
}

/** Its top is 0.8614 m down, and with the soil above it weighs 114.13 kN. */
export const BLOCK = { blockLength: 2, blockWidth: 1.5, blockHeight: 1 };
