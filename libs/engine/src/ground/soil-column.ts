/** Level ground with a water table. Depths are in m, and the unit weights share any one unit. */
export interface SoilColumn {
  /** Unit weight above the water table. */
  w: number;
  /** Saturated unit weight. */
  wSat: number;
  /** Unit weight of water. */
  w0: number;
  /** Infinity in dry ground. */
  waterDepth: number;
}

/** The effective vertical stress at depth z: w·z in dry ground. */
export function effectiveStress({ w, wSat, w0, waterDepth }: SoilColumn, z: number): number {
  return w * Math.min(z, waterDepth) + (wSat - w0) * Math.max(0, z - waterDepth);
}

/** The effective stress summed from depth H1 to H2: ½·w·(H2² − H1²) in dry ground. */
export function stressOverDepth(soil: SoilColumn, H1: number, H2: number): number {
  const kink = Math.min(Math.max(soil.waterDepth, H1), H2);
  const trapezium = (from: number, to: number): number =>
    ((effectiveStress(soil, from) + effectiveStress(soil, to)) / 2) * (to - from);
  return trapezium(H1, kink) + trapezium(kink, H2);
}
