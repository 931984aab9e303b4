// Vertical pressure from vehicles (自動車荷重) on the crown of a buried pipe, by 2.6.5(2) of the farm water
// guideline (営農飲雑用水施設 設計指針). Any consistent units serve.
//   T-load       Wt = 2P·(1 + i)·β/(width·(contact + 2H))
//   Boussinesq   Wt = 4·Σσ/(ℓ·Dc)·(1 + i)·P·β,   Σσ = Σ ±F(A, Dc/2, H)
// P is a rear wheel's load, i the impact factor, β the reduction factor, H the cover and Dc the outer
// diameter.

export interface Wheel {
  /** P, of one rear wheel. */
  load: number;
  /** i */
  impact: number;
  /** β */
  reduction: number;
}

/** The T-load (T 荷重): an axle spread over the vehicle's width, and at 45° along the road from its contact. */
export function tLoad(wheel: Wheel, cover: number, spread: { width: number; contact: number }): number {
  return (
    (2 * wheel.load * (1 + wheel.impact) * wheel.reduction) / (spread.width * (spread.contact + 2 * cover))
  );
}

/** F(A, B, H): the share of a point load that falls on an A × B rectangle, H below one of its corners. */
export function cornerShare(a: number, b: number, depth: number): number {
  const [a2, b2] = [a ** 2 + depth ** 2, b ** 2 + depth ** 2];
  const diagonal = Math.hypot(a, b, depth);
  const sine = Math.min(1, (depth * diagonal) / Math.sqrt(a2 * b2));
  return 0.25 - (Math.asin(sine) - ((a * b * depth) / diagonal) * (1 / a2 + 1 / b2)) / (2 * Math.PI);
}

/** The rectangles, by their length A, whose shares add up to that of all the wheels on a length of pipe. */
export interface WheelLayout {
  add: readonly number[];
  subtract: readonly number[];
  /** ℓ */
  length: number;
}

/** Boussinesq's pressure, with the sum of the shares, Σσ, behind it. */
export function boussinesqLoad(
  wheel: Wheel,
  cover: number,
  outer: number,
  layout: WheelLayout,
): { pressure: number; shares: number } {
  const sum = (lengths: readonly number[]): number =>
    lengths.reduce((total, a) => total + cornerShare(a, outer / 2, cover), 0);
  const shares = sum(layout.add) - sum(layout.subtract);
  const alpha = (4 * shares) / (layout.length * outer);
  return { pressure: alpha * (1 + wheel.impact) * wheel.load * wheel.reduction, shares };
}
