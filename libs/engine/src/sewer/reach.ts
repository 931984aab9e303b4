// One step of the grade line (grade-line.ts), from the level below a pipe to the level H in the manhole above
// it:
//   full        H = max(level below, lower crown) + hf + f·v²/2g
//   part-full   H = max(upper invert + normal depth, level below + hf)
// The pipe is full when max(level below, lower crown) + hf is above its upper crown. hf is always that of the
// full pipe: no backwater curve is calculated.

import { meanVelocity, velocityHead } from '../hydraulics/head-loss';
import { type Conduit, manningGradient, normalDepth } from './manning';

/** A pipe at its design flow, with the manhole at its upper end. Heads and levels are in m. */
export interface Reach {
  conduit: Conduit;
  flow: number;
  /** Of the full pipe, like the velocity head and the friction loss. */
  velocity: number;
  velocityHead: number;
  friction: number;
  normalDepth: number;
}

export interface ReachLevels {
  /** The water level in the manhole or outfall below. */
  tailwater: number;
  /** The grade line just inside the pipe's lower and upper ends. */
  outlet: number;
  inlet: number;
  /** Whether the pipe runs full at its upper end. Only then does the manhole add a loss. */
  surcharged: boolean;
  /** Whether the level in the manhole rests on the tailwater. */
  backedUp: boolean;
  manholeLoss: number;
  /** The water level in the manhole above. */
  level: number;
}

/** Levels closer than this are equal. */
export const LEVEL_NOISE = 1e-9;

export function reachOf(conduit: Conduit, flow: number, gravity: number): Reach {
  const velocity = meanVelocity(flow, conduit.diameter);
  return {
    conduit,
    flow,
    velocity,
    velocityHead: velocityHead(velocity, gravity),
    friction: manningGradient(conduit, flow) * conduit.length,
    normalDepth: normalDepth(conduit, flow),
  };
}

/** One step upstream: from the water level below a pipe to that in the manhole above it, whose loss is f·v²/2g. */
export function levelsAlong(reach: Reach, tailwater: number, f: number): ReachLevels {
  const { conduit, friction, flow } = reach;
  const { diameter, upstreamInvert, downstreamInvert } = conduit;
  // A full pipe that falls into a lower level starts from its own crown.
  const start = flow > 0 ? Math.max(tailwater, downstreamInvert + diameter) : tailwater;
  if (start + friction > upstreamInvert + diameter + LEVEL_NOISE) {
    const inlet = start + friction;
    const manholeLoss = f * reach.velocityHead;
    const backedUp = start === tailwater;
    return {
      tailwater,
      outlet: start,
      inlet,
      surcharged: true,
      backedUp,
      manholeLoss,
      level: inlet + manholeLoss,
    };
  }
  // With a free surface the depth is the uniform flow's, unless the water below stands higher still.
  const uniform = upstreamInvert + reach.normalDepth;
  const level = Math.max(uniform, tailwater + friction);
  const outlet = Math.max(tailwater, downstreamInvert + reach.normalDepth);
  return {
    tailwater,
    outlet,
    inlet: level,
    surcharged: false,
    backedUp: level > uniform,
    manholeLoss: 0,
    level,
  };
}

/** `levelsAlong` backwards: the highest tailwater that keeps the manhole at or below a level that it can reach. */
export function highestTailwater(reach: Reach, level: number, f: number): number {
  const { conduit, friction, flow } = reach;
  const upperCrown = conduit.upstreamInvert + conduit.diameter;
  const lowerCrown = flow > 0 ? conduit.downstreamInvert + conduit.diameter : -Infinity;
  const whenFull = level - f * reach.velocityHead - friction;
  const fullAtAnyTailwater = lowerCrown + friction > upperCrown + LEVEL_NOISE;
  if (fullAtAnyTailwater) return Math.max(whenFull, lowerCrown);
  return Math.max(whenFull, Math.min(level, upperCrown) - friction);
}
