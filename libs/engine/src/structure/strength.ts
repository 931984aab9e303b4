// What a wall of thickness t can carry under a pressure P. Any consistent units serve.
//   hoop stress            σ = P·D/2t
//   hoop and bending       P·D/2t + α·6M/t² = σa, solved for t
//   ductile iron           t = (P + √(P² + load·S))/2S·d
//   a pipe known by test   (PH/(Pc/S))ⁿ + Hp/(Hc/S) = 1, solved for Hp
// The first is in 2.6.6(1) and 2.6.8(1) of the farm water guideline (営農飲雑用水施設 設計指針), and the third in its
// 2.6.7.

/** The hoop stress from a pressure that acts on this diameter. */
export function hoopStress(pressure: number, diameter: number, wall: number): number {
  return (pressure * diameter) / (2 * wall);
}

/** The wall whose hoop stress, on the mid-wall diameter, is `stress`. */
export function wallForPressure(pressure: number, outer: number, stress: number): number {
  return (pressure * outer) / (2 * stress + pressure);
}

/** The wall at which the hoop stress plus α times the bending stress is `stress`. */
export function wallForStress(
  pressure: number,
  diameter: number,
  moment: number,
  alpha: number,
  stress: number,
): number {
  const tension = 0.5 * diameter * pressure;
  return (tension + Math.sqrt(tension ** 2 + 24 * alpha * stress * moment)) / (2 * stress);
}

/**
 * The waterworks formula for ductile iron, with its safety factors already in: `pressure` stands for
 * 1.25·Ps + Pd, and `load` for 8.4·(Kf·Wf + Kt·Wt).
 */
export function ductileIronWall(pressure: number, load: number, strength: number, size: number): number {
  return ((pressure + Math.sqrt(pressure ** 2 + load * strength)) / (2 * strength)) * size;
}

export interface TestedStrength {
  /** Pc, the line load that it takes with no pressure. */
  load: number;
  /** Hc, the pressure that it takes with no load. */
  pressure: number;
  /** n */
  exponent: number;
  /** S */
  safety: number;
}

/** Hp from (PH/(Pc/S))ⁿ + Hp/(Hc/S) = 1. It is negative when the line load alone is too much. */
export function allowablePressure(
  lineLoad: number,
  { load, pressure, exponent, safety }: TestedStrength,
): number {
  return (pressure / safety) * (1 - (lineLoad / (load / safety)) ** exponent);
}
