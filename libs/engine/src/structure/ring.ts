// A unit length of pipe as a thin ring, under a vertical pressure W. Any consistent units serve.
// With no support from the soil, by 2.6.6 of the farm water guideline (営農飲雑用水施設 設計指針):
//   σ = Σ(k·W)·R²/Z,   δ/2R = Σ(k·W)·R³/(2E·I)
// With Spangler's side pressure, by 2.6.8:
//   ΔX/2R = Kx·W·R³/(E·I + 0.06146E′·R³)
//   σ = 2W/(f·Z)·(Kb·R²·E·I + (0.06146Kb − 0.08303Kx)·E′·R⁵)/(E·I + 0.06146E′·R³)

export interface Ring {
  /** The mid-wall radius (管厚中心半径). */
  R: number;
  /** The section modulus. */
  Z: number;
  /** The second moment of area. */
  I: number;
}

export function ringOf(outer: number, wall: number): Ring {
  return { R: (outer - wall) / 2, Z: wall ** 2 / 6, I: wall ** 3 / 12 };
}

/** The bending stress of a ring with no side support. `load` is the sum of each pressure times its coefficient. */
export function ringStress({ R, Z }: Ring, load: number): number {
  return (load * R ** 2) / Z;
}

/** δ/2r of the same ring, as a fraction. */
export function ringDeflection({ R, I }: Ring, modulus: number, load: number): number {
  return (load * R ** 3) / (2 * modulus * I);
}

/** A ring that the soil holds from the sides, under Spangler's parabolic pressure. */
export interface SupportedRing extends Ring {
  /** The pipe's E. */
  modulus: number;
  /** The soil's E′. */
  reaction: number;
  /** The deflection and the moment that the side pressure takes back: about 0.061 and 0.083. */
  side: { deflection: number; moment: number };
}

function stiffness({ modulus, I, side, reaction, R }: SupportedRing): number {
  return modulus * I + side.deflection * reaction * R ** 3;
}

/** ΔX/2R under a vertical pressure, as a fraction. */
export function spanglerDeflection(ring: SupportedRing, kx: number, load: number): number {
  return (kx * load * ring.R ** 3) / stiffness(ring);
}

/** The bending stress at the invert, over the shape factor f. */
export function spanglerStress(
  ring: SupportedRing,
  { kb, kx }: { kb: number; kx: number },
  load: number,
  shapeFactor: number,
): number {
  const { R, Z, I, modulus, reaction, side } = ring;
  const moment = kb * R ** 2 * modulus * I + (side.deflection * kb - side.moment * kx) * reaction * R ** 5;
  return (2 * load * moment) / (shapeFactor * Z * stiffness(ring));
}
