// Losses in a full pipe, in m and m³/s. Friction is by Hazen-Williams, in one of three forms. That with
// 10.666 is in 2.4.3 of the farm water guideline (営農飲雑用水施設 設計指針).
//   hf = k·C^−1.85·D^−4.87·Q^1.85·L,   k = 10.67 or 10.666
//   Q = 0.27853·C·D^2.63·I^0.54,       I = hf/L
// A bend, a valve or the like loses f·V²/2g.

import { frictionGradient, type FrictionLaw } from './friction-laws';

/** The official forms of Hazen-Williams and EPANET's (10.667), each known by its constant. */
export type HazenWilliamsForm = '10.67' | '10.666' | '0.27853' | '10.667';

/** Each form as hf = k·L·(Q/C)ⁿ/Dᵐ. */
const FORMS: Record<HazenWilliamsForm, { k: number; n: number; m: number }> = {
  '10.67': { k: 10.67, n: 1.85, m: 4.87 },
  '10.666': { k: 10.666, n: 1.85, m: 4.87 },
  // Q = 0.27853·C·D^2.63·I^0.54, solved for I.
  '0.27853': { k: 0.27853 ** (-1 / 0.54), n: 1 / 0.54, m: 2.63 / 0.54 },
  // 4.727 in feet and cubic feet.
  '10.667': { k: 4.727 * 0.3048 ** (4.871 - 3 * 1.852), n: 1.852, m: 4.871 },
};

interface Bore {
  length: number;
  diameter: number;
  c: number;
  law?: FrictionLaw;
}

export function flowExponent(form: HazenWilliamsForm): number {
  return FORMS[form].n;
}

/** r in hf = r·Qⁿ. */
export function frictionResistance(form: HazenWilliamsForm, { length, diameter, c }: Bore): number {
  const { k, n, m } = FORMS[form];
  return k * length * Math.exp(-n * Math.log(c) - m * Math.log(diameter));
}

/** The friction loss (摩擦損失水頭) in m, whichever way the water flows. */
export function frictionLoss(form: HazenWilliamsForm, pipe: Bore, flow: number): number {
  const { law, length, diameter } = pipe;
  if (law) return length * frictionGradient(law, diameter, Math.abs(meanVelocity(flow, diameter)));
  return frictionResistance(form, pipe) * Math.abs(flow) ** flowExponent(form);
}

export function flowArea(diameter: number): number {
  return (Math.PI * diameter * diameter) / 4;
}

/** In m/s, with the sign of the flow. */
export function meanVelocity(flow: number, diameter: number): number {
  return flow / flowArea(diameter);
}

/** v²/2g, in m. */
export function velocityHead(velocity: number, gravity: number): number {
  return (velocity * velocity) / (2 * gravity);
}

/** The Darcy-Weisbach gradient, λ/D·V²/2g. */
export function darcyGradient(lambda: number, diameter: number, velocity: number, gravity: number): number {
  return (lambda / diameter) * velocityHead(velocity, gravity);
}

/** λ by Weston's formula for small pipes, from D in m and V in m/s. */
export function westonFactor(diameter: number, velocity: number): number {
  return 0.0126 + (0.01739 - 0.1087 * diameter) / Math.sqrt(Math.abs(velocity));
}

/** A pipe's whole loss in m, whichever way the water flows. */
export function pipeLoss(
  { form, gravity }: { form: HazenWilliamsForm; gravity: number },
  pipe: Bore & { lossFactor: number; lossCoefficient: number; leastLossFactor?: number },
  flow: number,
): number {
  const hf = frictionLoss(form, pipe, flow);
  const itemised = pipe.lossCoefficient * velocityHead(meanVelocity(flow, pipe.diameter), gravity);
  return Math.max(pipe.lossFactor * hf + itemised, (pipe.leastLossFactor ?? 0) * hf);
}
