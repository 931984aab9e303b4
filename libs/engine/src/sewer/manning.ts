// Uniform flow in a circular pipe, by Manning's formula, in m and s:
//   V = R^(2/3)·√I/n,   Q = A·V,   R = D/4 when full
// Part-full, where the wetted perimeter subtends the angle θ at the centre:
//   Q/Qfull = (θ − sin θ)/2π·(1 − sin θ/θ)^(2/3),   depth = D·(1 − cos(θ/2))/2
// The normal depth is found from these by bisection.

import { flowArea } from '../hydraulics/head-loss';

/** A circular sewer pipe. Lengths and levels are in m. */
export interface Conduit {
  diameter: number;
  length: number;
  /** Manning's n. */
  roughness: number;
  upstreamInvert: number;
  downstreamInvert: number;
}

export function gradientOf({ upstreamInvert, downstreamInvert, length }: Conduit): number {
  return (upstreamInvert - downstreamInvert) / length;
}

/** Manning's V = R^(2/3)·√I/n, where R is the hydraulic radius. */
export function manningVelocity(roughness: number, radius: number, slope: number): number {
  return (radius ** (2 / 3) * Math.sqrt(slope)) / roughness;
}

/** The slope that gives a velocity, by the same formula. */
export function manningSlope(roughness: number, radius: number, velocity: number): number {
  return (velocity / manningVelocity(roughness, radius, 1)) ** 2;
}

/** Kutter's V = (23 + 1/n + 0.00155/I)/(1 + (23 + 0.00155/I)·n/√R)·√(R·I). */
export function kutterVelocity(roughness: number, radius: number, slope: number): number {
  const term = 23 + 0.00155 / slope;
  return ((term + 1 / roughness) / (1 + (term * roughness) / Math.sqrt(radius))) * Math.sqrt(radius * slope);
}

/** K = A·R^(2/3)/n of the full pipe, so that Q = K·√I. */
function conveyance({ diameter, roughness }: Conduit): number {
  return flowArea(diameter) * manningVelocity(roughness, diameter / 4, 1);
}

/** What the pipe carries when just full (満管流量), in m³/s. A pipe with no fall carries nothing. */
export function fullPipeFlow(conduit: Conduit): number {
  return conveyance(conduit) * Math.sqrt(Math.max(0, gradientOf(conduit)));
}

/** The hydraulic gradient (動水勾配) that drives a flow through the full pipe. */
export function manningGradient(conduit: Conduit, flow: number): number {
  return (flow / conveyance(conduit)) ** 2;
}

/** The diameter that carries a flow when just full. The pipe must have a fall. */
export function diameterForFlow(conduit: Conduit, flow: number): number {
  return conduit.diameter * (flow / fullPipeFlow(conduit)) ** (3 / 8);
}

/** Q/Qfull, where the wetted perimeter subtends the angle θ at the centre. */
function flowRatio(theta: number): number {
  const area = (theta - Math.sin(theta)) / (2 * Math.PI);
  return area * (1 - Math.sin(theta) / theta) ** (2 / 3);
}

/** The ratio rises all the way to this angle, and is past 1 there. */
const WIDEST_ANGLE = 5;

/** The depth of uniform flow (等流水深) in m. A flow beyond the full pipe's fills the pipe. */
export function normalDepth(conduit: Conduit, flow: number): number {
  if (flow === 0) return 0;
  const ratio = flow / fullPipeFlow(conduit);
  if (ratio > 1) return conduit.diameter;
  let [low, high] = [0, WIDEST_ANGLE];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (flowRatio(middle) < ratio) low = middle;
    else high = middle;
  }
  return (conduit.diameter * (1 - Math.cos(high / 2))) / 2;
}
