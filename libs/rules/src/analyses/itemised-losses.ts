import { type Context, isBlank } from '@pipeaudit/audit/kit';
import { type Pipe } from '@pipeaudit/design';
import { meanVelocity, velocityHead } from '@pipeaudit/engine';
import { GRAVITY } from './water';

/** Above 0 if the pipe itemises losses, as coefficients or as a head. Undefined when both columns are blank. */
export function itemisedIn(c: Context, pipe: Pipe): number | undefined {
  const stated = (['lossCoefficient', 'otherLoss'] as const).flatMap((key) => c.given(pipe, key) ?? []);
  return stated.length > 0 ? Math.max(...stated) : undefined;
}

/** Σf. Other losses that are stated as a head count as the Σf that loses it at the stated flow. The larger governs. */
export function lossCoefficientOf(c: Context, pipe: Pipe, diameter: number): number {
  if (!itemisedIn(c, pipe)) return 0;
  const { lossCoefficient = 0, otherLoss } = pipe;
  if (!otherLoss || (lossCoefficient > 0 && isBlank(pipe, 'flow'))) return lossCoefficient;
  const velocity = meanVelocity(c.need(pipe, 'flow').flow, pipe.innerDiameter ?? diameter);
  return Math.max(lossCoefficient, velocity === 0 ? 0 : otherLoss / velocityHead(velocity, GRAVITY));
}
