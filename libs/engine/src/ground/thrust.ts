// Thrust (スラスト力) in kN, from a pressure H in kN/m², diameters in m and angles in degrees. It follows from the
// balance of momentum, with ac the area on the outer diameter and a that of the bore:
//   bend                P = 2·(H·ac + a·w0·V²/g)·sin(θ/2)
//   cap, valve or tee   P = H·ac
//   reducer             P = H·(ac1 − ac2)

import { acosDeg, cosDeg, sinDeg } from './angles';

export function circleArea(diameter: number): number {
  return (Math.PI * diameter ** 2) / 4;
}

/** a·w0·V²/g: the momentum, in kN, of a flow Q (m³/s) through a bore D, with w0 in kN/m³. */
export function flowMomentum(Q: number, D: number, w0: number, g: number): number {
  return (w0 * Q ** 2) / (g * circleArea(D));
}

/** The resultant of the same force along each leg of a bend. */
export function thrustOnBend(force: number, theta: number): number {
  return 2 * force * sinDeg(theta / 2);
}

export function bendThrust(H: number, Dc: number, momentum: number, theta: number): number {
  return thrustOnBend(H * circleArea(Dc) + momentum, theta);
}

/** On a cap or a shut valve, and on a tee from a branch of this outer diameter. */
export function endThrust(H: number, Dc: number): number {
  return H * circleArea(Dc);
}

export function reducerThrust(H: number, Dc1: number, Dc2: number): number {
  return H * Math.abs(circleArea(Dc1) - circleArea(Dc2));
}

/**
 * Resolves the thrust P of a bend in the vertical plane, which acts outwards along the bisector. The pipe
 * enters at `slope` (rising is positive) and turns by `turn` (upwards is positive).
 */
export function resolveVerticalBend(
  P: number,
  slope: number,
  turn: number,
): { horizontal: number; upward: number } {
  const mean = slope + turn / 2;
  return { horizontal: P * Math.abs(sinDeg(mean)), upward: -Math.sign(turn) * P * cosDeg(mean) };
}

/** θ of a bend that turns by α in plan, between slopes β1 and β2: cos θ = cos β1·cos β2·cos α + sin β1·sin β2. */
export function compoundAngle(alpha: number, beta1: number, beta2: number): number {
  return acosDeg(cosDeg(beta1) * cosDeg(beta2) * cosDeg(alpha) + sinDeg(beta1) * sinDeg(beta2));
}

/**
 * Resolves the thrust P of a bend of angle θ between slopes β1 and β2. It is F·(a − b), with a and b the unit
 * vectors of the two legs and F = P/(2·sin(θ/2)). `along` is parallel to the line's mean direction in plan.
 */
export function resolveCompoundBend(
  P: number,
  theta: number,
  beta1: number,
  beta2: number,
): { sideways: number; along: number; upward: number } {
  const F = P === 0 ? 0 : P / (2 * sinDeg(theta / 2));
  const [run1, run2] = [cosDeg(beta1), cosDeg(beta2)];
  // A vertical leg has no direction in plan, so such a bend lies in one vertical plane.
  const alpha =
    run1 * run2 < 1e-9 ? 0 : acosDeg((cosDeg(theta) - sinDeg(beta1) * sinDeg(beta2)) / (run1 * run2));
  return {
    sideways: F * (run1 + run2) * sinDeg(alpha / 2),
    along: F * Math.abs(run1 - run2) * cosDeg(alpha / 2),
    upward: F * (sinDeg(beta1) - sinDeg(beta2)),
  };
}
