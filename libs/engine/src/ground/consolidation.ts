// Consolidation settlement (圧密沈下量) of a layer H thick, in H's unit, by 2.6.2(3) of the farm water guideline
// (営農飲雑用水施設 設計指針):
//   δ = (e0 − e)/(1 + e0)·H,   δ = mv·ΔP·H,   or   δ = Cc/(1 + e0)·H·log((P + ΔP)/P)

import { tanDeg } from './angles';

export function settlementByVoidRatio(e0: number, e: number, H: number): number {
  return ((e0 - e) / (1 + e0)) * H;
}

/** `mv` is in the inverse of the load's unit. */
export function settlementByCompressibility(mv: number, deltaP: number, H: number): number {
  return mv * deltaP * H;
}

export function settlementByCompressionIndex(
  Cc: number,
  e0: number,
  P: number,
  deltaP: number,
  H: number,
): number {
  return (Cc / (1 + e0)) * H * Math.log10((P + deltaP) / P);
}

/**
 * The drop (変位吸収量) that an odd number n of pipes, each l long, can follow when every joint turns by θ degrees:
 * the line steepens as far as the middle pipe, and flattens again.
 */
export function absorbedSettlement(l: number, theta: number, n: number): number {
  const middle = (n + 1) / 2;
  if (!Number.isInteger(middle) || middle < 1) throw new RangeError('n must be odd and positive');
  if (middle * theta >= 90) throw new RangeError('the middle pipe would stand upright');
  let sum = tanDeg(middle * theta);
  for (let k = 1; k < middle; k++) sum += 2 * tanDeg(k * theta);
  return l * sum;
}
