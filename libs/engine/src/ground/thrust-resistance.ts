// What holds a fitting in place, in kN, from unit weights in kN/m³, lengths in m and φ in degrees. Earth
// pressure is Rankine's: tan²(45° ± φ/2) times the effective vertical stress, with + for passive and − for
// active.

import { tanDeg } from './angles';
import { effectiveStress, type SoilColumn, stressOverDepth } from './soil-column';
import { circleArea } from './thrust';

/** What the thrust must move: a length of bare pipe, or a block cast round it. */
export interface BuriedBody {
  shape: 'pipe' | 'block';
  /** Depth to its top. */
  H1: number;
  /** Depth to its underside. */
  H2: number;
  /** Along the pipe. */
  length: number;
  /** Across the pipe. */
  width: number;
}

/** Rankine's Kp = tan²(45° + φ/2). */
export function passiveCoefficient(phi: number): number {
  return tanDeg(45 + phi / 2) ** 2;
}

/** Passive earth pressure on a face B wide: F·½·w·B·(H2² − H1²)·tan²(45° + φ/2). */
export function passiveResistance(
  soil: SoilColumn,
  { H1, H2 }: BuriedBody,
  B: number,
  phi: number,
  F: number,
): number {
  return F * B * stressOverDepth(soil, H1, H2) * passiveCoefficient(phi);
}

/** The height above the body's underside, in m, at which passive pressure acts: the centroid of the stress. */
export function passiveHeight(soil: SoilColumn, { H1, H2 }: BuriedBody): number {
  const kink = Math.min(Math.max(soil.waterDepth, H1), H2);
  const moment = (z: number): number => effectiveStress(soil, z) * (H2 - z);
  // Simpson's rule is exact on each side of the water table, where the moment is a parabola.
  const summed = (from: number, to: number): number =>
    ((moment(from) + 4 * moment((from + to) / 2) + moment(to)) * (to - from)) / 6;
  return (summed(H1, kink) + summed(kink, H2)) / stressOverDepth(soil, H1, H2);
}

/** Friction round a pipe that is pulled along its axis: μ·w·Hc·π·Dc·L, with Hc the depth to its centre. */
export function axialFriction(soil: SoilColumn, { H1, H2, length, width }: BuriedBody, mu: number): number {
  return mu * effectiveStress(soil, (H1 + H2) / 2) * Math.PI * width * length;
}

/** Rv, the friction of active earth pressure on both sides: w·L·μ·(H2² − H1²)·tan²(45° − φ/2). */
export function flankFriction(
  soil: SoilColumn,
  { H1, H2, length }: BuriedBody,
  mu: number,
  phi: number,
): number {
  return 2 * length * mu * stressOverDepth(soil, H1, H2) * tanDeg(45 - phi / 2) ** 2;
}

/** The effective weight of the soil that stands on the body. */
export function overburden(soil: SoilColumn, { H1, length, width }: BuriedBody): number {
  return effectiveStress(soil, H1) * length * width;
}

/** U, the weight of the groundwater that the body displaces. */
export function buoyancy(
  { w0, waterDepth }: SoilColumn,
  { shape, H1, H2, length, width }: BuriedBody,
): number {
  const wet = Math.min(Math.max(H2 - waterDepth, 0), H2 - H1);
  if (shape === 'block') return w0 * wet * width * length;
  const angle = 2 * Math.acos(Math.max(-1, 1 - (2 * wet) / width));
  return (w0 * length * width ** 2 * (angle - Math.sin(angle))) / 8;
}

/** The weight of a metre of pipe full of water. */
export function fullPipeWeight(Dc: number, D: number, gammaP: number, w0: number): number {
  return gammaP * (circleArea(Dc) - circleArea(D)) + w0 * circleArea(D);
}

/** The weight of a block's concrete, less the hole that the pipe makes in it. */
export function blockWeight({ H1, H2, length, width }: BuriedBody, Dc: number, gammaC: number): number {
  return gammaC * length * (width * (H2 - H1) - circleArea(Dc));
}
